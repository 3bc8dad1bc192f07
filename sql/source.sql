SET search_path = '';

-- Defaults, for an argument that is left out or NULL. No field is left NULL.
SELECT fccrf.source(2450, 10, 2, 20) AS left_out,
       fccrf.source(2450, 10, 2, 20, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL) AS nulls;
SELECT * FROM fccrf.source(2412, 10, 2, 20, 1, 50, 3, 2462, 2.56, true, true, 0.5, 0.25) \gx

-- It has the very bytes of a row that PostgreSQL builds.
SELECT fccrf.source(2450, 10, 2, 20, limb => true)
       *= ROW(2450, 10, 2, 20, 0, 100, 0, 2450, 1, false, true, 0, 0)::fccrf.source AS same;

-- A NULL required argument.
SELECT fccrf.source(f, p, g, d) IS NULL AS null_source, fccrf.source_problem(f, p, g, d)
FROM (VALUES (NULL, 1, 1, 1), (1, NULL, 1, 1), (1, 1, NULL, 1), (1, 1, 1, NULL), (1, 1, 1, 1)) AS v (f, p, g, d);

-- Each field on its bounds and past them, by the constructor, source_problem and a reader of text.
CREATE TEMP TABLE bound (n int, field text, valid float8[], invalid float8[]);
INSERT INTO bound VALUES
    (1, 'freq_mhz', '{0.003, 300000}', '{0.0029, 300000.1}'),
    (2, 'power_dbm', '{-150, 100}', '{-150.1, 100.00000000000001}'),
    (3, 'gain_dbi', '{-100, 100}', '{-100.1, 100.1}'),
    (4, 'distance_cm', '{0, -0, 1e7}', '{-1e-300, 10000001}'),
    (5, 'tolerance_db', '{0, 30}', '{-0.1, 30.1}'),
    (6, 'duty_pct', '{5e-324, 100}', '{0, 100.1}'),
    (7, 'loss_db', '{0, 100}', '{-0.1, 100.1}'),
    (8, 'freq_hi_mhz', '{2450, 300000}', '{2449, 300001}'),
    (9, 'reflection', '{1, 4}', '{0.9, 4.1}'),
    (12, 'measured_sar_w_kg', '{0, 1e4}', '{-1, 10001}'),
    (13, 'measured_mw_cm2', '{0, 1e6}', '{-1, 1000001}');

CREATE FUNCTION pg_temp.fields(n int, value float8) RETURNS text
RETURN (SELECT string_agg(quote_nullable(CASE WHEN i = n THEN value::text ELSE field END), ', ' ORDER BY i)
        FROM unnest('{2450, 0, 0, 20, 0, 100, 0, NULL, 1, f, f, 0, 0}'::text[]) WITH ORDINALITY AS u (field, i));
CREATE FUNCTION pg_temp.problem(fields text, OUT problem text) LANGUAGE plpgsql
AS $$ BEGIN EXECUTE format('SELECT fccrf.source_problem(%s)', fields) INTO problem; END $$;

CREATE TEMP VIEW outcome AS
SELECT n, value, value = ANY (valid) AS valid, pg_temp.problem(fields) AS problem,
       test.error(format('SELECT fccrf.source(%s)', fields)) AS built,
       test.error(format('SELECT fccrf.eirp_mw(ROW(%s)::fccrf.source)', fields)) AS with_null,
       test.error(format('SELECT fccrf.eirp_mw(ROW(%s)::fccrf.source)', replace(fields, 'NULL', '300000'))) AS whole
FROM bound, unnest(valid || invalid || '{NaN, Infinity, -Infinity}') AS value, pg_temp.fields(n, value) AS fields;

SELECT problem FROM outcome WHERE NOT valid AND (abs(value) < 'Infinity' OR n = 2) ORDER BY n, value;
SELECT valid, count(*),
       bool_and((problem IS NULL) = valid) AS judged,
       bool_and(built = coalesce('22023 ' || problem, 'WRONG: no error')) AS constructor_agrees,
       bool_and(with_null = built AND whole = built) AS readers_agree
FROM outcome GROUP BY valid ORDER BY valid;

-- COPY goes round the constructor: readers apply its defaults and checks. 20 dBm is 100 mW.
CREATE TEMP TABLE stored (label text, s fccrf.source);
COPY stored FROM stdin;
whole	(2450,20,0,20,0,50,0,2450,1,f,f,0,0)
defaults	(2450,20,0,20,,,,,,,,,)
one flag	(2450,20,0,20,,25,,,,,t,0.8,)
no gain	(2450,20,,20,0,100,0,2450,1,f,f,0,0)
bad	(2450,20,0,-1,0,100,0,2450,1,f,f,0,0)
\.
SELECT label, fccrf.eirp_mw(s), (fccrf.assess(s)).limit_value FROM stored WHERE label <> 'bad';
SELECT fccrf.eirp_mw(s) FROM stored WHERE label = 'bad';
\echo :LAST_ERROR_SQLSTATE

-- Other ways in which a source arrives: a domain, an array, a function's row, a table's row.
CREATE DOMAIN pg_temp.near_source AS fccrf.source CHECK ((VALUE).distance_cm < 100);
CREATE FUNCTION pg_temp.as_row() RETURNS fccrf.source LANGUAGE sql
AS 'SELECT (s).* FROM pg_temp.stored WHERE label = ''whole''';
CREATE TEMP TABLE typed OF fccrf.source;
INSERT INTO typed SELECT * FROM pg_temp.as_row();
SELECT fccrf.eirp_mw(s::pg_temp.near_source) AS domain, fccrf.eirp_mw((ARRAY[s, s])[2]) AS element,
       fccrf.eirp_mw(pg_temp.as_row()) AS function, (SELECT fccrf.eirp_mw(typed) FROM typed) AS typed
FROM stored WHERE label = 'whole';
