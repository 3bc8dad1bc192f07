SET search_path = '';

-- Powers of two, so that each sum shows which rows are in it.
CREATE TEMP TABLE term (n serial, radio text, ratio float8);
INSERT INTO term (radio, ratio) VALUES ('a', 1), ('b', 4), ('a', 2), (NULL, 8), (NULL, 16), ('b', 0);

SELECT fccrf.simultaneous_sum(ratio) AS all_31, fccrf.simultaneous_sum(ratio, radio) AS worst_30 FROM term;

-- A window goes on from a state that has given a result, and starts anew when its frame moves.
SELECT radio, ratio, fccrf.simultaneous_sum(ratio, radio) OVER (ORDER BY n) AS so_far,
       fccrf.simultaneous_sum(ratio, radio) OVER (ORDER BY n ROWS 2 PRECEDING) AS last_three
FROM term;

-- No rows, and a NULL among the rows, give NULL.
SELECT fccrf.simultaneous_sum(ratio), fccrf.simultaneous_sum(ratio, radio), fccrf.dbm_sum(ratio) FROM term WHERE false;
SELECT fccrf.simultaneous_sum(x), fccrf.simultaneous_sum(x, 1), fccrf.dbm_sum(x) FROM unnest('{1, NULL, 2}'::float8[]) AS x;

-- Exact, where SQL's sum is not.
SELECT fccrf.simultaneous_sum(0.1) AS exact, sum(0.1::float8) AS stepwise FROM generate_series(1, 10);
SELECT fccrf.simultaneous_sum(x) FROM unnest('{1, Infinity}'::float8[]) AS x;

SELECT test.near(fccrf.dbm_sum(x), 10 * log(100 + 100 + 10)) FROM unnest('{20, 20, 10}'::float8[]) AS x;

-- Every number of radios across the steps from inline to array to index, with and without keyless ones.
SELECT bool_and(total = 2 * radios + keyless) AS all_right
FROM generate_series(1, 40) AS radios, unnest('{0, 1, 5, 20}'::int[]) AS keyless,
     LATERAL (SELECT fccrf.simultaneous_sum(ratio, radio ORDER BY md5(concat(radio, ratio, n))) AS total
              FROM (SELECT n, n::text, ratio FROM generate_series(1, radios) AS n, generate_series(0, 2) AS ratio
                    UNION ALL SELECT n, NULL, 1 FROM generate_series(1, keyless) AS n) AS v (n, radio, ratio)) AS s;

-- A bad ratio is refused even after a NULL.
SELECT test.error(format('SELECT fccrf.%s FROM unnest(%L::float8[]) AS x', call, rows)) FROM (VALUES
    ('simultaneous_sum(x)', '{1, -0.1}'), ('simultaneous_sum(x, 1)', '{NULL, NaN}'),
    ('dbm_sum(x)', '{NaN}'), ('dbm_sum(x)', '{-Infinity}')
) AS v (call, rows);
