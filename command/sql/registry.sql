-- The queries of --registry.

-- query: use_registry
SELECT set_config('search_path', format('pg_catalog, %I, pg_temp', $1::text), true),
       to_regprocedure(format('%I.load_sheet(text, bytea, jsonb)', $1)) IS NOT NULL AS is_there,
       quote_literal($1) AS literal

-- query: load
-- It follows "sheet_with" of sheet.sql. read_sheet goes first, because load_sheet leaves the hint out
-- of a refusal, and words a row's problem for SQL.
, checked AS MATERIALIZED (
    SELECT given, (SELECT jsonb_object_agg(coalesce(device, ''), concat('row ' || sheet_row || ': ', problem)
                                           ORDER BY sheet_row DESC)
                   FROM sheet WHERE sheet.rules_place = asked.rules_place AND problem IS NOT NULL) AS problems
    FROM asked ORDER BY rules_place)
SELECT product, l.rules, action,
       CASE WHEN problem IS NOT NULL THEN coalesce(problems ->> product, problems ->> '', problem) END
           AS problem
FROM argument, checked, load_sheet(file_name, file, checked.given) AS l

-- load_sheet does not name the products that only the earlier version of a sheet had. Their sums lose
-- its radios, so "filed" is asked before a load, and its answer goes to "withdrawn" after it.

-- query: filed
SELECT jsonb_agg(f) FROM (SELECT DISTINCT product, rules FROM transmitter WHERE file_name = $1) AS f

-- query: withdrawn
SELECT product, rules, 'withdrawn' AS action, NULL AS problem
FROM (SELECT * FROM jsonb_to_recordset($2) AS was (product text, rules text)
      EXCEPT
      SELECT product, rules FROM transmitter WHERE file_name = $1) AS gone
ORDER BY product COLLATE "C", rules COLLATE "C"

-- The parameter of the next three lists the products that were loaded, or is NULL for all.

-- query: registry_verdicts
SELECT product, rules, verdict, passes, open, severity, headroom_db, ratio, method, citation,
       scenario, radio, mode, reason, NULL::text AS exhibit
FROM verdict
WHERE $1::jsonb IS NULL AND open OR product = ANY (ARRAY(SELECT jsonb_array_elements_text($1)))
ORDER BY severity DESC, headroom_db NULLS FIRST, product COLLATE "C", rules COLLATE "C"

-- query: registry_findings
SELECT product, kind, radio, mode, detail
FROM finding
WHERE $1::jsonb IS NULL OR product IN (SELECT jsonb_array_elements_text($1))
ORDER BY product COLLATE "C", kind, radio COLLATE "C", mode COLLATE "C", detail COLLATE "C"

-- query: registry_counts
SELECT count(*) AS verdicts, count(*) FILTER (WHERE open) AS open
FROM verdict
WHERE $1::jsonb IS NULL OR product IN (SELECT jsonb_array_elements_text($1))

-- query: registry_pages
-- What pages.sql needs.
WITH standing AS (TABLE verdict),

-- In an exhibit, a row without a scenario is on in all of them, so beside a filing the parts need a
-- name. A verdict that no row explains, such as an outdated one, must not get an exhibit that passes.
exhibit_row AS (
    SELECT product, rules,
           coalesce(scenario, CASE WHEN count(scenario) OVER (PARTITION BY product) > 0 THEN 'parts' END)
               AS scenario,
           radio, mode AS label, source
    FROM transmitter
    UNION ALL
    SELECT product, rules, NULL, NULL, reason, NULL
    FROM verdict WHERE verdict = 'incomplete' AND method IS NULL AND scenario IS NULL AND radio IS NULL),

identity AS (
    SELECT product,
           jsonb_strip_nulls(jsonb_build_object('FCC ID', fcc_id))
           || CASE WHEN jsonb_typeof(details) <> 'object' THEN jsonb_build_object('Details', details)
                   ELSE coalesce(details, '{}') END AS details
    FROM product),

given_value AS (
    SELECT product, key, format('%s (%s)', value, file_name) AS value
    FROM (SELECT DISTINCT product, rules, file_name FROM transmitter WHERE file_name IS NOT NULL) AS t
         JOIN sheet USING (file_name), jsonb_each_text(given)
    WHERE split_part(given_rules, '/', 1) IN ('', split_part(rules, '/', 1))),

misprint AS (
    SELECT product, detail AS place, concat_ws(', ', nullif(radio, 'one'), mode, 'as filed') AS figure,
           detail AS remark
    FROM finding WHERE kind = 'printed_figure')
