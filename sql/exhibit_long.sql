-- The long exhibit: its identity, its parts, and the figures of five filings by their own methods.
SET search_path = '';
\pset format unaligned
\pset tuples_only on

-- The lines that match, of the Markdown of a query's (s, radio, label, rules, scenario, details).
CREATE FUNCTION pg_temp.lines(pattern text, query text) RETURNS SETOF text LANGUAGE plpgsql AS $$
BEGIN
    RETURN QUERY EXECUTE format($query$
        SELECT line
        FROM string_to_table((SELECT fccrf.exhibit(s, radio, label, 'Tag', rules, 'markdown',
                                                   scenario::text, details::jsonb)
                              FROM (%s) AS q (s, radio, label, rules, scenario, details)), E'\n') AS line
        WHERE line ~ $1$query$, query) USING pattern;
END $$;

-- Known keys come first, in any spelling. The signers go to the end, and a null leaves its line empty.
SELECT pg_temp.lines('^- \*\*([A-Z]{2}|[a-z]|Model|Date|Zone|Annex)|ed by \|', $$
    SELECT fccrf.source(2450, 0, 0, 20), 'BLE', 'GFSK', 'fcc_2021', NULL,
           '{"Zone": true, "Date": "2026-03-02", "Model": 1.50, "IC": null, "fcc_id": "2AAAA-TAG",
             "Annex": "<b>*1*|", "prepared by": "The laboratory", "applicant": "A & B"}'$$);

-- Head and body: (1.2 + 0.3) / 1.6 and (0.4 + 0.9) / 1.6, or half of each in Europe. Merged, they
-- would fail. The transmitters are listed once, and each position has its own sentence.
CREATE TEMP VIEW handset AS
SELECT fccrf.source(freq_mhz, 20, 0, cm, measured_sar_w_kg => sar) AS s, radio, 'max' AS label, rules,
       scenario, NULL::jsonb AS details
FROM (VALUES ('head', 0.5, 'LTE', 1880, 1.2), ('head', 0.5, 'WLAN', 2450, 0.3),
             ('body', 1, 'LTE', 1880, 0.4), ('body', 1, 'WLAN', 2450, 0.9)) AS v (scenario, cm, radio, freq_mhz, sar),
     unnest(ARRAY['eu_1999', 'FCC_2021']) AS rules;
SELECT pg_temp.lines('^#|^\*\*Comp|^The worst|^\| \d\.\d|\| 100 \| 0.00|used|^With|^For|^> Install', 'TABLE handset');

-- A row without a scenario is on in each. At 20 cm, 35 dBm is 0.6291 of the limit, 30 dBm 0.1989 and
-- 20 dBm 0.0199. One scenario fails, so the product has neither a passing conclusion nor a sentence.
SELECT pg_temp.lines('^\*\*Exc|^\| 2\.\d|^With|manual|Install', $$
    SELECT fccrf.source(2450, dbm, 0, 20), radio, 'CW', 'fcc_2021/mpe', scenario, NULL
    FROM (VALUES (35, 'always', NULL), (30, 'a', 'low'), (35, 'b', 'high'), (20, 'blank', ' ')) AS v (dbm, radio, scenario)$$);

-- So too if one rule set fails, a source is missing, or a row has no rules.
SELECT pg_temp.lines('^With the|Install', format($$
    VALUES (fccrf.source(2450, 0, 0, 0.5), 'BLE', 'GFSK', 'fcc_2021', 'a', NULL), (%s, 'BLE', 'GFSK', %L, 'b', NULL)$$, s, rules))
FROM (VALUES ('fccrf.source(2450, 0, 0, 0.5)', 'rss102_i6'), ('NULL', 'fcc_2021'),
             ('fccrf.source(2450, 0, 0, 0.5)', NULL)) AS v (s, rules);

-- Radios under different rules are never added up, and the summary says so.
SELECT pg_temp.lines('Not every', $$
    VALUES (fccrf.source(915, 14, 0, 20), 'US', 'LoRa', 'fcc_2021', NULL, NULL),
           (fccrf.source(2450, 14, 0, 20), 'WLAN', 'CW', 'fcc_2021', NULL, NULL),
           (fccrf.source(2450, 14, 0, 20), 'WLAN', 'CW', 'eu_1999', NULL, NULL)$$);

-- Like rows without a radio are two radios in one part, and one transmitter in two.
SELECT pg_temp.lines('sources? in', format($$
    SELECT fccrf.source(2450, 0, 0, 20), NULL, 'CW', 'fcc_2021', scenario, NULL FROM unnest(%L::text[]) AS scenario$$, scenarios))
FROM unnest(ARRAY['{a,a}', '{a,b}', '{a,b,NULL}']) AS scenarios;

-- The filings print: Option C, 92.26 against 768 mW, and a sum of 0.13;
SELECT pg_temp.lines('Ratio to|^- Sum|Stated|Class|used|^- Threshold|Option C\) \| 2412', $$
    SELECT fccrf.source(f, dbm, dbi, 20), radio, f::text, 'fcc_2021/erp_threshold', NULL, NULL
    FROM (VALUES ('a', 2412, 18, 3.8), ('a', 2402, 8, 3.8), ('b', 57000, 7, 5)) AS v (radio, f, dbm, dbi)$$);
-- 0.0005 against 1.00 mW/cm2, and for Canada 2.52 against 2676.42 mW;
SELECT pg_temp.lines('Ratio to|used', $$
    SELECT fccrf.source(2402, -0.99, 4.01, 20, tolerance_db => 1), 'BLE', 'Dipole', rules, NULL, NULL
    FROM unnest('{fcc_kdb_v06/mpe, rss102_i5/eirp_threshold}'::text[]) AS rules$$);
-- 685.49 and 1485.94 against 3060 mW, and 0.71;
SELECT pg_temp.lines('Ratio to|\*\* \|$', $$
    SELECT fccrf.source(f, dbm, dbi, 20), f::text, 'Wi-Fi', 'fcc_2021/sar_threshold', NULL, NULL
    FROM (VALUES (2412, 24, 6.51), (5745, 25.5, 8.37)) AS v (f, dbm, dbi)$$);
-- 16.0 dBm, 39.81 mW and 2.4925 < 3.0; 16.5 dBm, 44.67 mW and 2.7967 < 3.0.
SELECT pg_temp.lines('Class|used|\| 100 \| 0.00|SAR exclusion a\) \||^- Estimated', $$
    SELECT fccrf.source(2450, dbm, 0, 2.5, tolerance_db => 1), dbm::text, 'Wi-Fi', 'fcc_kdb_v06/sar_exclusion', NULL, NULL
    FROM unnest('{15, 15.5}'::float8[]) AS dbm$$);

-- Canada prints W/m2: 1000 mW at 20 cm is 1.989, against 0.02619 * 2402^0.6834 = 5.351.
SELECT pg_temp.lines('Ratio to|^\| (Frequency f|[0-9]+-)', $$
    SELECT fccrf.source(2402, 30, 0, 20), 'a', 'b', 'rss102_i5/mpe', NULL, NULL$$);
-- Its Table 1, a 35th of the way from 4 mW at 2450 MHz to 2 mW at 3500 MHz.
SELECT pg_temp.lines('Frequency f|used|^- Limit', $$
    SELECT fccrf.source(2402, 3.781, 0, 0.5, freq_hi_mhz => 2480), 'a', 'b', 'rss102_i5', NULL, NULL$$);
-- An edge belongs to the row that gives its limit: the lower of two, or Canada's upper one.
SELECT pg_temp.lines('used', format($$SELECT fccrf.source(%s, 0, 0, 1000), 'a', 'b', %L, NULL, NULL$$, f, rules))
FROM (VALUES (30, 'fcc_2021/erp_threshold'), (300, 'fcc_2021/erp_threshold'), (300, 'rss102_i5/eirp_threshold')) AS v (f, rules);
-- Each population has its own table.
SELECT pg_temp.lines('Population|exposure \(47|used|^For|^> Install', $$
    VALUES (fccrf.source(444, 40, 0, 30, occupational => true), 'UHF', 'FM', 'fcc_2021/mpe', 'operator', NULL),
           (fccrf.source(444, 40, 0, 90), 'UHF', 'FM', 'fcc_2021/mpe', 'bystander', NULL)$$);

-- The factors: 4 (x^2 + x^4) with x = 351.87 / 20; 10^0.6 for -6 dBi; 0.1 / 0.005 for pulses.
-- Each also shows where it keeps MPE from applying, or bears on an exemption: 100 mW at 1 cm is 7.9577
-- times the limit, and 20 times 5 mW at 20 cm is 0.0199 of it.
SELECT pg_temp.lines('(case|ulse) factor', format($$SELECT fccrf.source(%s), 'a', 'b', %L, NULL, NULL$$, arguments, rules))
FROM (VALUES ('13.56, -35, 0, 20', 'fcc_kdb_v06'), ('6500, 3, -6, 1', 'fcc_kdb_v06'),
             ('9400, 66, 25, 100, duty_pct => 0.005', 'eu_1999'), ('6105, 20, -10, 1', 'fcc_kdb_v06'),
             ('9400, 50, 0, 20, duty_pct => 0.005', 'eu_1999')) AS v (arguments, rules);

-- Each SAR is an eighth of its limit. But each 1 W at 146 MHz and 25 cm is 0.6366 of the MPE limit.
SELECT pg_temp.lines('Margin|Whole body', format($$
    SELECT fccrf.source(146, %s, 0, 25, measured_sar_w_kg => 0.2), radio, 'FM', 'fcc_2021', NULL, NULL
    FROM unnest('{a, b}'::text[]) AS radio$$, dbm))
FROM unnest('{30, 27}'::int[]) AS dbm;

-- With one rule set and no scenario or details, it is the short form.
SELECT fccrf.exhibit(s, radio, label, 'Tag', rules, 'html', NULL, '{}') = fccrf.exhibit(s, radio, label, 'Tag', rules, 'html')
FROM handset WHERE rules = 'eu_1999';

-- The head of each page has the name and the report's number, and they cannot leave their strings.
SELECT substring(fccrf.exhibit(s, radio, label, E'µ\'}</style>\\', rules, 'html', scenario, '{"FCC ID": "A", "Report no.": "R/1"}')
                 FROM '@page\{@top-left[^\n]*')
FROM handset;

SELECT test.error(format($$SELECT fccrf.exhibit(s, radio, label, 'Tag', rules, 'html', scenario, (%s)::jsonb) FROM handset$$, details))
FROM (VALUES ($$'[]'$$), ($$'"2AAAA"'$$), ($$'null'$$), ($$'{"a": {}}'$$), ($$'{"a": 1, "b": [2]}'$$),
             ($$jsonb_build_object('Model', radio)$$), ($$CASE radio WHEN 'LTE' THEN '{"a": 1.0}' ELSE '{"a": 1.00}' END$$),
             ($$SELECT jsonb_object_agg(n, n) FROM generate_series(1, 201) AS n$$)) AS v (details);

-- Too many parts, and too many rows once those that are always on are counted in each.
SELECT test.error(format($$SELECT fccrf.exhibit(NULL, 'a', 'b', 'c', 'fcc_2021', 'html', CASE WHEN n <= %s THEN n::text END, NULL)
                           FROM generate_series(1, 1001) AS n$$, scenarios))
FROM unnest('{1001, 500}'::int[]) AS scenarios;

-- A sheet's word "one" is not a radio's name. Beside a named radio it is, and a row without one has its own.
SELECT pg_temp.lines('sources in|Frequency \(|\| 100 \| 0.00|co-locat', format($$
    SELECT fccrf.source(2450, n, 0, 20), radio, 'mode ' || n, 'eu_1999', NULL, NULL
    FROM unnest(%L::text[]) WITH ORDINALITY AS r (radio, n)$$, radios))
FROM unnest(ARRAY['{one,one}', '{NULL,NULL}', '{one,NULL}']) AS radios;

-- A column has one number of decimals: 0.0251, 1 and 3162.28 mW. Each keeps three digits.
SELECT pg_temp.lines('^\| \d \|', $$
    SELECT fccrf.source(2450, dbm, 0, cm, duty_pct => duty), NULL, NULL, 'fcc_2021/erp_threshold', NULL, NULL
    FROM (VALUES (-16, 20, 100), (0, 20.32, 12.5), (35, 100, 100)) AS v (dbm, cm, duty)$$);

-- What was given is marked, and a figure that disagrees is named. Neither is a line of the identity.
SELECT pg_temp.lines('[Gg]iven|isagree|^- In|Model', $$
    SELECT fccrf.source(2450, 20, 2, 20), 'a', 'b', 'eu_1999', NULL,
           '{"Given: distance": "20cm", "Given: gain": "2 dBi", "Given: power in other.csv": "1 W", "Model": "M",
             "Disagrees: row 10, EIRP": "printed 21, computed 22 dBm", "Disagrees: row 9, S": "printed 1, computed 2"}'$$);

-- Each regulator's number is asked for once, unless it is stated. Europe has none.
SELECT details, pg_temp.lines('^- \*\*(FCC|fcc|IC|ISED)', format($$
    SELECT fccrf.source(2450, 0, 0, 20), 'a', 'b', rules, NULL, %L
    FROM unnest('{fcc_2021, fcc_kdb_v06, rss102_i5, eu_1999}'::text[]) AS rules$$, details))
FROM unnest(ARRAY[NULL, '{"fcc_id": null, "ISED ID": "1-D"}', '{"fcc_id": "2AAAA"}']) AS details;

-- A reflection factor is explained only where a prediction uses one.
SELECT reflection, rules, (SELECT count(*) FROM pg_temp.lines('eflection factor', format($$
    SELECT fccrf.source(2450, 0, 0, 20, reflection => %s), 'a', 'b', %L, NULL, NULL$$, reflection, rules)))
FROM (VALUES (1, 'fcc_2021/mpe'), (2.56, 'fcc_2021/mpe'), (2.56, 'fcc_2021/sar_threshold')) AS v (reflection, rules);

-- Measured densities of 0.6 and 0.7 times the limit. The third radio's prediction, 1.9894, is over the
-- limit too, but no measurement of it would help. A stated exemption leaves the prediction out.
SELECT pg_temp.lines('^These|^- (Sum|Source|The whole)|left out \||alone add', format($$
    SELECT fccrf.source(2450, dbm, 0, 20, measured_mw_cm2 => s), s::text, 'CW', %L, NULL, NULL
    FROM (VALUES (0, 0.6), (0, 0.7), (40, 0)) AS v (dbm, s)$$, rules))
FROM unnest('{fcc_2021, fcc_2021/sar_threshold}'::text[]) AS rules;

-- The headroom is the least of the parts: 10 log(5026.5 / 1000) = 7.0127 dB at 20 cm, and 10 dB less.
SELECT pg_temp.lines('Headroom', format($$
    SELECT fccrf.source(2450, %s, 0, cm), 'a', 'b', 'fcc_2021', cm, NULL FROM unnest('{20, 30}'::int[]) AS cm$$, dbm))
FROM unnest('{30, 40}'::int[]) AS dbm;

-- Each of these names takes 1,600 bytes, in three tables: 412 MB in all.
SELECT test.error($$SELECT fccrf.exhibit(NULL, repeat(chr(1), 200), repeat(chr(1), 200), 'c', 'fcc_2021', 'html')
                    FROM generate_series(1, 45000)$$);
