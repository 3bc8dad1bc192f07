-- Every public function, with every awkward argument: a value or a clean error, and never a NaN.
SET search_path = '';
\getenv tree PG_ABS_SRCDIR
\set calls :tree /test/calls.sql
\set ECHO none
\i :calls
\set ECHO all

CREATE TEMP TABLE awkward (type regtype, value text);

INSERT INTO awkward
SELECT 'float8', quote_nullable(value)
FROM unnest('{NULL, NaN, Infinity, -Infinity, 0, -0, 5e-324, -5e-324, 2.3e-308, 1e-160, 1e-9, -1,
              0.003, 0.5, 20, 100, -100, -150, 3000, -3000, 6000, 300000, 1e7, 2147483648, 1e19,
              1e160, 1.7976931348623157e308, -1.7976931348623157e308}'::text[]) AS value;

INSERT INTO awkward VALUES
    ('int', 'NULL'), ('int', '0'), ('int', '-1'), ('int', '2'), ('int', '2147483647'),
    ('int', '-2147483648'), ('boolean', 'NULL'), ('boolean', 'true');

INSERT INTO awkward
SELECT 'text'::regtype, quote_nullable(value)
FROM unnest(ARRAY[NULL, '', ' ', '-', '.', 'e', '%s%n', '''"\', E'\n\t\x01', '<b>&|', 'µ±−㎒😀',
                  'NaN', '-Infinity', '1e308', '1e309', '1e-400', '0', '-0', '1e99999999999',
                  '1e308 kW', '4000 dBm', '-4000 dBm', '0 mW', '1e308-1e308', '1e308±1e308', '((1)',
                  'FCC_KDB_V06', 'rss102_i5', 'rss102_i6', 'eu_1999', 'correlated', 'uncorrelated',
                  'markdown', 'dBm', 'dBuV/m', 'Hz', 'ratio']) AS value
UNION ALL
SELECT 'text'::regtype, format('repeat(%L, 200000)', part) FROM unnest('{x, 9, (, é}'::text[]) AS part;

INSERT INTO awkward
SELECT 'float8[]'::regtype, value
FROM unnest(ARRAY['NULL', $$'{}'$$, $$'{NULL}'$$, $$'{1,NULL}'$$, $$'{{1,2},{3,4}}'$$,
                  $$'[-5:-4]={1,2}'$$, $$'[2147483645:2147483646]={1,2}'$$, $$'{-100,100}'$$,
                  'array_fill(100, ARRAY[100000])']) AS value
UNION ALL
SELECT 'float8[]', format('ARRAY[%s::float8, 1]', value) FROM awkward WHERE type = 'float8'::regtype;

INSERT INTO awkward
SELECT 'bytea'::regtype, quote_nullable(value)
FROM unnest(ARRAY[NULL, '', '\x00', '\xff', '\xfffe', '\xfffe00d8', '\xfeffd800d8', '\xefbbbf',
                  '\xc0af', '"', ',', 'PK']) AS value
UNION ALL
SELECT 'bytea', format('convert_to(%s || %s, ''UTF8'')', file.value, cell.value)
FROM ordinary AS file, awkward AS cell
WHERE file.type = 'bytea'::regtype AND cell.type = 'text'::regtype;

INSERT INTO awkward
SELECT 'jsonb'::regtype, value
FROM unnest(ARRAY['NULL', $$'null'$$, $$'1'$$, $$'[]'$$, $$'{"": {"": [[{}]]}}'$$, $$'{"skip": [1, 2]}'$$,
                  $$'{"columns": {"Model": "Power", "Gain (dBi)": null}}'$$,
                  $$jsonb_build_object('skip', array_fill(1e100000, ARRAY[1000]))$$,
                  $$jsonb_build_object('device', repeat('x', 2000000))$$]) AS value
UNION ALL
SELECT 'jsonb', quote_literal(jsonb_build_object(key, value))
FROM unnest('{freq, power, distance, duty, reflection, limb, device, rules, radios, columns, merged, skip,
              encoding}'::text[]) AS key,
     jsonb_array_elements('["", "%s%n😀", -1, 1e400, true, [null], ["%s"], {"%s": {}}]') AS value;

INSERT INTO awkward
SELECT 'anyelement', value
FROM unnest(ARRAY['NULL::int', $$'NaN'::float8$$, $$'NaN'::numeric$$, $$''::text$$, $$'a'::name$$,
                  $$repeat('x', 200000)$$, $$'{}'::json$$, $$'{}'::jsonb$$, 'point(n, 0)', 'ROW()',
                  'ROW(n, NULL::text)', 'ARRAY[n, NULL]', $$'{}'::int[]$$, 'int4range(n, n)',
                  $$'a'::cstring$$, $$'1 day'::interval$$, $$B'1'$$]) AS value;

INSERT INTO awkward
SELECT 'fccrf.assessment'::regtype, quote_nullable(value)
FROM unnest(ARRAY[NULL, '(,,,,,,,,,)', '(exempt,,,,,,,,,)', '("",,,,,,,,,)', '(exempt,,,,,,NaN,,,)',
                  '(compliant,,,,,,,-Infinity,,)', '(not_applicable,,,,,,,,,)']) AS value;

-- Seeded, and the same on every major.
CREATE FUNCTION pg_temp.pick(choices anyarray, seed text) RETURNS anyelement LANGUAGE sql AS $$
    SELECT choices[1 + ('x' || left(md5(seed), 7))::bit(28)::int % cardinality(choices)]
$$;

-- Sources that no constructor has checked: each field in turn is wrong.
INSERT INTO awkward
SELECT 'fccrf.source'::regtype, 'NULL'
UNION ALL
SELECT 'fccrf.source', quote_literal(jsonb_populate_record(fccrf.source(2450, 10, 2, 20),
                                                           jsonb_build_object(attname, value)))
FROM pg_attribute, unnest('{NULL, NaN, Infinity, -1e308}'::text[]) AS value
WHERE attrelid = 'fccrf.source'::regclass AND atttypid = 'float8'::regtype;

-- Valid sources from the corners of the ranges, where a formula would overflow or divide by zero.
INSERT INTO awkward
SELECT 'fccrf.source', quote_literal(fccrf.source(
    freq, pg_temp.pick('{-150, 0, 100}'::float8[], 'power' || n),
    pg_temp.pick('{-100, 0, 100}'::float8[], 'gain' || n),
    pg_temp.pick('{0, 5e-324, 1e-160, 0.5, 5, 20, 40, 1e7}'::float8[], 'distance' || n),
    pg_temp.pick('{0, 30}'::float8[], 'tolerance' || n),
    pg_temp.pick('{5e-324, 1e-300, 100, 100}'::float8[], 'duty' || n),
    pg_temp.pick('{0, 100}'::float8[], 'loss' || n),
    pg_temp.pick(ARRAY[freq, freq, greatest(freq, 6000), 300000], 'top' || n),
    pg_temp.pick('{1, 4}'::float8[], 'reflection' || n), n % 2 = 0, n % 3 = 0,
    pg_temp.pick('{0, 0, 0, 5e-324, 1e4}'::float8[], 'sar' || n),
    pg_temp.pick('{0, 0, 0, 5e-324, 1e6}'::float8[], 'density' || n)))
FROM generate_series(1, 120) AS n,
     pg_temp.pick('{0.003, 0.3, 10, 100, 300, 1500, 6000, 6001, 300000}'::float8[], 'freq' || n) AS freq;

INSERT INTO awkward
SELECT 'fccrf.source[]'::regtype, value
FROM unnest(ARRAY['NULL', $$'{}'$$, $$'{{NULL},{NULL}}'$$, $$'[2147483646:2147483646]={NULL}'$$]) AS value
UNION ALL
SELECT 'fccrf.source[]', format('ARRAY[%s::fccrf.source]', value)
FROM awkward WHERE type = 'fccrf.source'::regtype
UNION ALL
SELECT 'text[]', value
FROM unnest(ARRAY['NULL', $$'{}'$$, $$'{NULL}'$$, $$'{{a},{b}}'$$, $$'[-5:-5]={""}'$$,
                  $$ARRAY[repeat('x', 200000)]$$]) AS value;

-- A NaN would be seen, in a field or in a sentence.
SELECT pg_temp.outcome($$SELECT ROW(1, 'NaN'::float8) AS result$$) AS in_field,
       pg_temp.outcome($$SELECT 'It is -nan dB over.'::text AS result$$) AS in_sentence;

-- A kind of argument that is missing above would go untested.
SELECT function, name FROM argument WHERE ordinary IS NULL OR type NOT IN (SELECT type FROM awkward);

-- Ordinary arguments give a value, so that an error below is the awkward argument's doing.
SELECT function, outcome
FROM public_function, pg_temp.outcome(pg_temp.call(function)) AS outcome
WHERE outcome <> 'value';

-- One argument at a time; each source under each rule set; then several arguments at once.
CREATE TEMP TABLE trial AS
SELECT function, jsonb_build_object(position, value) AS replaced
FROM argument JOIN awkward USING (type)
UNION ALL
SELECT function, jsonb_build_object(s.position, value, r.position, quote_literal(rules.name))
FROM argument AS s JOIN awkward USING (type) JOIN argument AS r USING (function),
     fccrf.rule_sets() AS rules
WHERE s.type = 'fccrf.source'::regtype AND r.name = 'rules' AND rules.name <> 'fcc_2021'
UNION ALL
SELECT function, jsonb_object_agg(position, pg_temp.pick(choices, seed))
FROM argument
     JOIN (SELECT type, array_agg(value ORDER BY value COLLATE "C") AS choices
           FROM awkward GROUP BY type) AS pool USING (type),
     generate_series(1, 60) AS round, concat(function, position, '/', round) AS seed
WHERE pg_temp.pick('{true, true, false}'::boolean[], 'replace' || seed)
GROUP BY function, round;

CREATE TEMP TABLE tried AS
SELECT function, replaced, pg_temp.outcome(pg_temp.call(function, replaced)) AS outcome FROM trial;

SELECT count(*) FILTER (WHERE outcome = 'value') > 5000 AS many_values,
       count(*) FILTER (WHERE outcome LIKE '22023 %') > 2000 AS many_refusals
FROM tried;

-- Class 22 is bad data, and class 54 a stated limit. No message carries a huge argument whole.
SELECT DISTINCT ON (function, left(outcome, 5)) function, left(outcome, 100) AS outcome, replaced
FROM tried
WHERE outcome <> 'value' AND (outcome !~ '^(22|54)' OR length(outcome) > 2000)
ORDER BY function, left(outcome, 5);
