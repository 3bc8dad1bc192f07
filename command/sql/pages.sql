-- The queries of --out. The first two follow a WITH clause, of a sheet or of a registry, that has:
--
--   standing (product, rules, verdict, passes, open, severity, headroom_db, ratio, scenario, radio,
--             mode, reason), as the registry's view "verdict"
--   exhibit_row (product, rules, scenario, radio, label, source)
--   identity (product, details), for the head of its exhibit
--   given_value (product, key, value), for what a user said in place of a sheet
--   misprint (product, place, figure, remark), for a printed figure that disagrees

-- query: fleet
SELECT product, rules, verdict, passes, open, headroom_db, ratio, scenario, radio, mode, reason
FROM standing
ORDER BY severity DESC, headroom_db NULLS FIRST, product COLLATE "C", rules COLLATE "C"

-- query: exhibit_arguments
-- An exhibit sets these details apart by the start of their keys. It holds only 200 in all.
, detail (product, key, value) AS (
    SELECT product, key, value FROM identity, jsonb_each(details)
    UNION ALL
    SELECT product, 'Given: ' || key, to_jsonb(string_agg(DISTINCT value, '; '))
    FROM given_value
    WHERE key NOT IN ('device', 'rules', 'encoding', 'wording')
    GROUP BY product, key
    UNION ALL
    SELECT product, 'Disagrees: ' || CASE WHEN n <= 20 THEN figure ELSE 'rows further down' END,
           to_jsonb(CASE WHEN min(n) <= 20 THEN string_agg(remark, '; ' ORDER BY n)
                         ELSE count(*) || ' more figures' END)
    FROM (SELECT *, row_number() OVER (PARTITION BY product ORDER BY place) AS n FROM misprint) AS m
    GROUP BY 1, 2)
-- The join is on arrays, in which NULL equals NULL: a device without a name has an exhibit too.
SELECT product, details, rules, scenarios, radios, labels, sources, rows
FROM (SELECT product, array_agg(rules) AS rules, array_agg(scenario) AS scenarios,
             array_agg(radio) AS radios, array_agg(label) AS labels, array_agg(source) AS sources,
             count(*) AS rows
      FROM exhibit_row GROUP BY product) AS r
     LEFT JOIN (SELECT ARRAY[product] AS of_product, jsonb_object_agg(key, value) AS details
                FROM detail GROUP BY product) AS d ON of_product = ARRAY[product]

-- query: exhibit
-- Its parameters are those of --detail, and then a row of the query above.
SELECT fccrf.exhibit(source, radio, label, $2::text, rules, 'html', scenario,
                     coalesce($3::jsonb, '{}') || $1::jsonb)
FROM (SELECT unnest($4::text[]), unnest($5::text[]), unnest($6::text[]), unnest($7::text[]),
             unnest($8::fccrf.source[])) AS r (rules, scenario, radio, label, source)
