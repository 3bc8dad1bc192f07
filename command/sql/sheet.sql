-- The queries on one sheet. Each is sent after "sheet_with", with the same parameters. The server
-- works out only those parts of a WITH clause that it uses.

-- query: sheet_with
WITH argument AS NOT MATERIALIZED (
    SELECT $1::bytea AS file, $2::bytea AS second_reading, $3::jsonb || '{"wording": "flags"}' AS given,
           $4::jsonb AS rules, $5::jsonb AS together, $6::jsonb AS shown, $7::text AS file_name),

-- The sheet is read once for each --rules, or once if there is none.
asked AS (
    SELECT coalesce(min(place), 1) AS rules_place,
           given || jsonb_strip_nulls(jsonb_build_object('rules', lower(btrim(name) COLLATE "C"))) AS given
    FROM argument
         LEFT JOIN jsonb_array_elements_text(rules) WITH ORDINALITY AS r (name, place) ON true
    GROUP BY 2),

-- "name" is what --together calls the row. In Turkish, the lower case of I has no dot.
sheet AS (
    SELECT rules_place, sheet_row, device, r.rules, radio, label, source, problem,
           translate(lower(regexp_replace(btrim(coalesce(radio, label)), '\s*\+\s*', '+', 'g')),
                     lower('I'), 'i') AS name
    FROM argument, asked, fccrf.read_sheet(file, asked.given) AS r),

combination AS (
    SELECT scenario, min(place) AS scenario_place,
           regexp_split_to_array(btrim(scenario), '\s*\+\s*') AS words
    FROM argument, jsonb_array_elements_text(together) WITH ORDINALITY AS t (scenario, place)
    GROUP BY scenario),

-- A name may hold a plus itself, as BT+EDR does. So every run of words is tried as a name,
run AS (
    SELECT scenario, first, last, name
    FROM combination,
         generate_subscripts(words, 1) AS first,
         generate_series(first, cardinality(words)) AS last,
         translate(lower(array_to_string(words[first:last], '+')), lower('I'), 'i') AS name
    WHERE name IN (SELECT name FROM sheet)),

-- and a run counts if it alone explains one of its words.
member AS (
    SELECT * FROM run
    WHERE EXISTS (SELECT FROM generate_series(first, last) AS word
                  WHERE 1 = (SELECT count(*) FROM run AS any_run
                             WHERE any_run.scenario = run.scenario
                               AND word BETWEEN any_run.first AND any_run.last))),

-- A device has the scenarios if they list one of its radios. A row that none lists, or that was
-- not read, is in them all. The joins on devices use arrays, in which NULL equals NULL.
transmitter AS (
    SELECT sheet.*, scenario, scenario_place
    FROM sheet
         LEFT JOIN (SELECT DISTINCT ARRAY[device] AS of_device, combination.*
                    FROM sheet, combination
                    WHERE name IN (SELECT name FROM member)) AS c ON of_device = ARRAY[device]
    WHERE scenario IS NULL OR name IS NULL OR problem IS NOT NULL
       OR name NOT IN (SELECT name FROM member)
       OR (scenario, name) IN (SELECT scenario, name FROM member)),

assessed AS (
    SELECT device, min(rules) AS rules, scenario, rules_place, scenario_place,
           min(min(sheet_row)) OVER (PARTITION BY device) AS first_row,
           count(*) AS sources, count(problem) AS problems,
           fccrf.assess_device(source, radio, rules) AS a,
           fccrf.assess_device(source, true, rules) AS in_turns
    FROM transmitter
    GROUP BY device, rules_place, scenario_place, scenario),

-- A workbook's number is sent whole, but was printed with the digits of "shown".
figure AS (
    SELECT rules_place, f.sheet_row, f.heading, coalesce(rounded, f.printed) AS printed,
           f.computed, f.unit, f.hint,
           f.agrees OR coalesce((fccrf.check_figure(rounded, f.computed, f.unit)).agrees, false)
               AS agrees, place
    FROM argument, asked,
         fccrf.audit_sheet(file, asked.given) WITH ORDINALITY
             AS f (sheet_row, heading, printed, computed, unit, agrees, hint, place),
         regexp_replace(f.printed, '[^\x01-\x7f]|<U\+[0-9A-F]+>', '', 'g') AS in_ascii,
         jsonb_extract_path_text(shown, f.sheet_row || ' ' || in_ascii) AS rounded),

-- A sheet prints the figures of one rule set, so it is enough to agree under one. In a form, a
-- result has a row of its own, and counts for the first device.
audit AS (
    SELECT DISTINCT ON (sheet_row, heading, printed) figure.*,
           CASE WHEN s.sheet_row IS NULL THEN (SELECT device FROM sheet ORDER BY sheet_row LIMIT 1)
                ELSE s.device END AS device
    FROM figure LEFT JOIN (SELECT DISTINCT sheet_row, device FROM sheet) AS s USING (sheet_row)
    ORDER BY sheet_row, heading, printed, agrees DESC NULLS LAST, rules_place)

-- query: reading
SELECT d.* FROM argument, fccrf.describe_sheet(file, given) AS d
WHERE file_name IS NOT NULL OR sheet_row IS NULL

-- query: uncertain_rows
-- A cell with no sure value starts with # in the first reading only. As a name, it would group rows.
SELECT string_agg(DISTINCT sheet_row::text, ',')
FROM argument, asked,
     LATERAL (SELECT sheet_row, source, device ^@ '#', radio ^@ '#'
              FROM fccrf.read_sheet(file, asked.given) WHERE problem IS NULL
              EXCEPT
              SELECT sheet_row, source, device ^@ '#', radio ^@ '#'
              FROM fccrf.read_sheet(second_reading, asked.given)) AS r

-- query: unknown_radios
SELECT scenario, words[word] AS word,
       EXISTS (SELECT FROM run WHERE run.scenario = c.scenario AND word BETWEEN first AND last)
           AS is_ambiguous,
       (SELECT string_agg('"' || radio || '"', ', ' ORDER BY first_row)
        FROM (SELECT min(coalesce(radio, label)), min(sheet_row) FROM sheet WHERE name IS NOT NULL
              GROUP BY name ORDER BY 2 LIMIT 50) AS r (radio, first_row)) AS radios
FROM combination AS c, generate_subscripts(words, 1) AS word
WHERE NOT EXISTS (SELECT FROM member AS m WHERE m.scenario = c.scenario AND word BETWEEN first AND last)
ORDER BY scenario_place, word

-- query: verdicts
, tally AS (
    SELECT device, count(agrees) AS figures, count(*) FILTER (WHERE NOT agrees) AS disagreements
    FROM audit GROUP BY device)
SELECT d.device, d.rules, scenario, d.sources, (a).verdict, fccrf.passes(a) AS passes,
       (a).method, (a).freq_mhz, (a).value, (a).limit_value, (a).unit, (a).ratio, (a).margin_db,
       (a).citation, (a).reason, fccrf.passes(in_turns) AS passes_in_turns, problems,
       coalesce(figures, 0) AS figures, coalesce(disagreements, 0) AS disagreements,
       NULL::text AS exhibit
FROM assessed AS d
     LEFT JOIN tally ON ARRAY[tally.device] = ARRAY[d.device]
ORDER BY first_row, rules_place, scenario_place

-- query: problems
SELECT DISTINCT sheet_row, device, problem FROM sheet WHERE problem IS NOT NULL ORDER BY sheet_row

-- query: disagreements
SELECT sheet_row, heading, printed, computed, unit, hint
FROM audit WHERE NOT agrees ORDER BY sheet_row, place

-- query: sheet_pages
-- What pages.sql needs.
, scenario AS (
    SELECT device, min(rules) AS rules, scenario, rules_place, scenario_place,
           fccrf.assess_device(source, radio, rules) AS a,
           fccrf.headroom_db(source, radio, rules) AS headroom_db,
           array_agg(source) AS sources, array_agg(radio) AS radios, array_agg(label) AS labels,
           array_agg('Row ' || sheet_row || ' was not read: ' || problem) AS problems
    FROM (SELECT * FROM transmitter ORDER BY device, rules_place, scenario_place, scenario, sheet_row) AS t
    GROUP BY device, rules_place, scenario_place, scenario),

-- Of a market's scenarios that have its worst verdict, the one with the least headroom decides.
deciding AS (
    SELECT DISTINCT ON (device, rules_place) *
    FROM (SELECT *, fccrf.worst(a) OVER market AS worst,
                 CASE WHEN every(headroom_db IS NOT NULL) OVER market
                      THEN min(headroom_db) OVER market END AS least_db
          FROM scenario WINDOW market AS (PARTITION BY device, rules_place)) AS s
    WHERE (a).verdict = (worst).verdict
    ORDER BY device, rules_place, headroom_db NULLS FIRST, scenario_place),

standing AS (
    SELECT device AS product, rules, (a).verdict, passes, NOT passes AS open,
           CASE (a).verdict WHEN 'exceeds_limit' THEN 3 WHEN 'incomplete' THEN 2
                            ELSE (NOT passes)::int END AS severity,
           least_db AS headroom_db, (a).ratio, scenario, radios[n] AS radio, labels[n] AS mode,
           coalesce(problems[n], (a).reason) AS reason
    FROM deciding CROSS JOIN fccrf.passes(a) AS passes
         LEFT JOIN fccrf.shares(sources, radios, rules) ON limiting),

exhibit_row AS (SELECT device AS product, rules, scenario, radio, label, source FROM transmitter),

identity (product, details) AS (VALUES (NULL::text, '{}'::jsonb)),

given_value AS (
    SELECT device AS product, key, value
    FROM (SELECT DISTINCT device FROM sheet) AS d, argument, jsonb_each_text(given)),

misprint AS (
    SELECT device AS product, place, format('row %s, %s', sheet_row, heading) AS figure,
           concat_ws(' ', 'printed ' || printed || ', computed',
                     to_char(computed, '9.9999EEEE')::float8, nullif(unit, 'ratio'), '(' || hint || ')')
               AS remark
    FROM audit WHERE NOT agrees)
