SET search_path = '';
\pset format unaligned
\pset tuples_only on

-- A whole document. 2A3SY-HPF007S's report prints these ERPs: 9.23, 92.26 and 9.66 mW.
CREATE TEMP TABLE fan (radio, label, s) AS VALUES
    ('2.4 GHz', 'Wi-Fi', fccrf.source(2412, 18, 3.8, 20, freq_hi_mhz => 2462)),
    ('radar', 'FMCW', fccrf.source(57000, 7, 5, 20, freq_hi_mhz => 61560)),
    ('2.4 GHz', 'Bluetooth', fccrf.source(2402, 8, 3.8, 20, freq_hi_mhz => 2480));
SELECT fccrf.exhibit(s, radio, label, '2A3SY-HPF007S', 'fcc_2021', 'markdown') FROM fan;

-- The page names the installed version, has both charts, and runs and fetches nothing.
SELECT strpos(page, '>fccrf ' || extversion || '<') > 0, regexp_count(page, '<figure>'),
       page !~* '<script|src=|href=|url\('
FROM (SELECT fccrf.exhibit(s, radio, label, 'Fan', 'FCC_2021', 'HTML') FROM fan) AS e (page),
     pg_catalog.pg_extension
WHERE extname = 'fccrf';

-- The lines of a device's Markdown that match, each source being a radio of its own.
CREATE FUNCTION pg_temp.lines(pattern text, rules text, VARIADIC sources fccrf.source[])
RETURNS SETOF text
BEGIN ATOMIC
    SELECT line
    FROM string_to_table((SELECT fccrf.exhibit(sources[n], NULL, 'mode ' || n, NULL, rules, 'markdown')
                          FROM generate_subscripts(sources, 1) AS n), E'\n') AS line
    WHERE line ~ pattern;
END;

-- Over by 4 parts in 100,000, which is 0.00017 dB: alone, and as two terms that round to 0.5000.
SELECT pg_temp.lines('Margin|Ratio to|\| MPE \||manual:', 'fcc_kdb_v06',
                     fccrf.source(2450, fccrf.mw_to_dbm(1600 * pi() * 1.00004), 0, 20));
SELECT pg_temp.lines('Margin|Ratio to|[0-9]\*\* \|$', 'fcc_kdb_v06', s, s)
FROM (SELECT fccrf.source(2450, fccrf.mw_to_dbm(1600 * pi() * 0.50003), 0, 20)) AS half (s);
-- 2AHUGSLX100H's report prints 0.000445, 0.000223 and 0.018695. Four decimals would not add up.
SELECT pg_temp.lines('Ratio to|[0-9]\*\* \|$', 'fcc_kdb_v06', fccrf.source(2402, 1.5, 2, 20),
                     fccrf.source(2402, -2, 2.5, 20), fccrf.source(24150, 10.5, 9.23, 20));
-- 9.5 mW rounds to 10, and so fails with no decibel to show for it.
SELECT pg_temp.lines('Margin|Ratio to', 'fcc_kdb_v06', fccrf.source(2480, fccrf.mw_to_dbm(9.5), 0, 0.5));

-- A portable: what to do, and no chart of MPE. Under RSS-102 nothing passes closer than 20 cm.
SELECT pg_temp.lines('Margin|^- Source|would pass at \*', rules,
                     fccrf.source(5800, fccrf.mw_to_dbm(300), 0, 5))
FROM unnest(ARRAY['fcc_2021', 'rss102_i6']) AS rules;
SELECT distance_cm, freq_mhz,
       strpos(fccrf.exhibit(fccrf.source(freq_mhz, 10, 0, distance_cm), 'a', 'b', 'c', 'fcc_2021', 'html'),
              'id="distance"') > 0 AS has_chart
FROM (VALUES (19.9, 6000), (20, 6000), (1, 6001), (0, 6001), (20, 0.1)) AS v (distance_cm, freq_mhz)
GROUP BY 1, 2
ORDER BY 1, 2;

-- The manual's separation is rounded up, is the greatest of several, and keeps its conditions.
SELECT pg_temp.lines('^> Install', 'fcc_2021', fccrf.source(2450, 10, 0, 7.1234), fccrf.source(900, 10, 0, 3));
SELECT pg_temp.lines('^> Install|manual:', 'fcc_2021', fccrf.source(2450, 40, 0, 20, occupational => true));
-- The sum has 3.6 dB, but 44.7 mW stays excluded only up to 48.5 mW.
SELECT pg_temp.lines('Margin|limited by', 'fcc_kdb_v06',
                     fccrf.source(2450, 16, 0, 2.5), fccrf.source(2450, 16.5, 0, 2.5));

-- A measurement over its limit; a source that has no term; a missing source; no rule set.
SELECT pg_temp.lines('Margin|Ratio to|manual:|measurement is', 'fcc_2021',
                     fccrf.source(1900, 23, 0, 0.5, measured_sar_w_kg => 2), fccrf.source(2450, 0, 0, 0.5));
SELECT pg_temp.lines('Margin|unknown|^- Source', 'fcc_2021',
                     fccrf.source(13.56, -3, 0, 1), fccrf.source(2450, 3, 0, 1));
SELECT pg_temp.lines('Margin|Missing|^No sum|^- Source|manual:', 'fcc_2021', fccrf.source(2450, 0, 0, 20), NULL);
SELECT pg_temp.lines('Margin|Rule set|whole device', NULL, fccrf.source(2450, 0, 0, 20));

-- Names stay text.
SELECT line
FROM (VALUES (E'<script>"a" | \'b\'\n*c* [d](http://e) &lt; \\')) AS hostile (name),
     unnest(ARRAY['markdown', 'html']) AS format,
     string_to_table((SELECT fccrf.exhibit(s, name, name, name, 'fcc_2021', format)
                      FROM fan WHERE label = 'FMCW'), E'\n') AS line
WHERE line ~ '^# |^\| 1 .* 100 |<title>|<h1>|^<svg y';

-- A long name is cut with an ellipsis, yet radios that differ only at their ends are two.
SELECT length(page) < 10000, page ~ '# RF exposure exhibit: t{200}&hellip;\n', page ~ '2 sources in 2 radios'
FROM (SELECT fccrf.exhibit(fccrf.source(2450, 0, 0, 20), repeat('r', 100000) || n, repeat('é', 1000000),
                           repeat('t', 1000000), 'fcc_2021', 'markdown')
      FROM generate_series(1, 2) AS n) AS e (page);

-- No rows or no format give NULL. A row without a title takes that of the others.
SELECT fccrf.exhibit(s, radio, label, 'Fan', 'fcc_2021', 'html') IS NULL FROM fan WHERE false;
SELECT fccrf.exhibit(s, radio, label, 'Fan', 'fcc_2021', NULL) IS NULL FROM fan;
SELECT split_part(fccrf.exhibit(s, radio, label, nullif(radio, '2.4 GHz'), 'fcc_2021', 'markdown'), E'\n', 1)
FROM fan;

SELECT test.error(format('SELECT fccrf.exhibit(%s) FROM fan', arguments))
FROM (VALUES ($$s, radio, label, 'Fan', 'fcc_2021', 'pdf'$$),
             ($$s, radio, label, 'Fan', 'fcc', 'html'$$),
             ($$s, radio, label, radio, 'fcc_2021', 'html'$$),
             ($$s, radio, label, 'Fan', CASE radio WHEN 'radar' THEN 'eu_1999' ELSE 'fcc_2021' END, 'html'$$),
             ($$s, radio, label, 'Fan', 'fcc_2021', CASE radio WHEN 'radar' THEN 'html' ELSE 'markdown' END$$),
             ($$ROW(2450, 120, 0, 20, 0, 100, 0, 2450, 1, false, false, 0, 0)::fccrf.source,
                radio, label, 'Fan', 'fcc_2021', 'html'$$),
             ($$s, repeat('r', 30000000), label, 'Fan', 'fcc_2021', 'html'$$)) AS v (arguments);
SELECT test.error($$SELECT fccrf.exhibit(NULL, 'a', 'b', 'c', 'fcc_2021', 'html')
                    FROM generate_series(1, 100001)$$);
