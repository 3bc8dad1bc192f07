-- The extension, and the helpers of the other tests. Each of those starts by emptying search_path.
CREATE EXTENSION fccrf;
CREATE SCHEMA test;
GRANT USAGE ON SCHEMA test TO PUBLIC;

-- 'ok' if a figure is within a share of the one that was worked out for it, or both are NULL.
CREATE FUNCTION test.near(got float8, expected float8, share float8 DEFAULT 1e-6) RETURNS text
RETURN CASE WHEN got IS NOT DISTINCT FROM expected OR abs(got - expected) <= share * abs(expected)
            THEN 'ok' ELSE format('WRONG: %L, not %L', got, expected) END;

-- 'ok', or the assessment that was found instead. A ratio is held to the digits that it is given with.
CREATE FUNCTION test.is(a fccrf.assessment, verdict text, method text, ratio numeric) RETURNS text
RETURN CASE WHEN ((a).verdict, (a).method, round((a).ratio::numeric, scale(ratio)))
                 IS NOT DISTINCT FROM (verdict, method, ratio)
            THEN 'ok' ELSE 'WRONG: ' || a::text END;

-- The SQLSTATE and the message that a statement raises.
CREATE FUNCTION test.error(statement text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE statement;
    RETURN 'WRONG: no error';
EXCEPTION WHEN OTHERS THEN
    RETURN SQLSTATE || ' ' || SQLERRM;
END $$;

-- Does the plan of a query have a line like this?
CREATE FUNCTION test.plans(query text, pattern text) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
    line text;
BEGIN
    FOR line IN EXECUTE 'EXPLAIN (COSTS OFF) ' || query LOOP
        IF line ~ pattern THEN
            RETURN true;
        END IF;
    END LOOP;
    RETURN false;
END $$;

SELECT test.near(1, 1.0000001), test.near(1, 1.1), test.near(NULL, 1), test.error('SELECT 1 / 0');
