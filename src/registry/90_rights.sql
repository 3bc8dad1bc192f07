-- Who may run what, and under which settings.

-- A trigger that runs as the owner must not be put on another's table, whose types would run as the
-- owner too. And a schema that was renamed must not write to one that has its old name.
CREATE FUNCTION rf._check_table(table_schema name, table_name name) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
    IF table_schema <> rf._schema()
       OR table_name NOT IN ('module', 'mode', 'antenna', 'antenna_band', 'product', 'market', 'radio', 'power_setting',
                             'scenario', 'scenario_radio', 'measurement', 'evidence', 'sheet', '_guarded') THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('this trigger belongs to the registry in schema "%s"', rf._schema()),
            HINT = 'If its schema or one of its tables was renamed, give it its name back.';
    END IF;
END $$;
COMMENT ON FUNCTION rf._check_table IS 'Raises an error unless a trigger fired on one of the registry''s tables';

DO $$
DECLARE
    routine regprocedure;
BEGIN
    -- These are the ways in. All other routines with a body in a string are called only from them.
    -- A row security policy that would hide a radio from the owner raises an error instead.
    --
    -- Each query in them goes from a product along indexes, in the order in which it is written, by a
    -- plan that is made once. Left to itself, the planner plans again for each statement, and a change
    -- to one product takes five times as long. test/registry/growth.sql checks that the plans hold.
    FOR routine IN
        SELECT p.oid FROM pg_proc AS p JOIN pg_namespace AS n ON n.oid = p.pronamespace
        WHERE n.nspname = rf._schema()
          AND p.proname IN ('_before_write', '_after_write', '_follow', '_stamp', '_guard', '_sheet_written',
                            '_devices_of', '_renew', 'max_gains')
    LOOP
        EXECUTE format('ALTER ROUTINE %s SET search_path = pg_catalog, pg_temp SET row_security = off '
                       'SET extra_float_digits = 1 SET standard_conforming_strings = on '
                       'SET plan_cache_mode = force_generic_plan SET jit = off SET join_collapse_limit = 1 '
                       'SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off '
                       'SET enable_mergejoin = off SET enable_material = off SET enable_nestloop = on '
                       'SET enable_indexscan = on SET enable_tidscan = on SET max_parallel_workers_per_gather = 0', routine);
    END LOOP;
END $$;

-- A routine that is named without its arguments must have no namesake, so these refuse a schema that has one.
REVOKE ALL ON ROUTINE
    rf._before_write, rf._after_write, rf._follow, rf._stamp, rf._guard, rf._sheet_written, rf._check_table,
    rf._take_turn, rf._refresh, rf._renew, rf._file, rf._read, rf._all_products, rf._watch, rf._design, rf._news,
    rf._store_verdicts, rf._fresh_verdicts, rf._store_findings, rf._fresh_findings, rf._findings_in,
    rf._colocated, rf._against_filings, rf._assess, rf._record_history,
    rf._transaction_time, rf._sources_of, rf._is_over_a_limit
FROM PUBLIC;

-- Views and constraints call these with the user's rights, even where default privileges withhold them.
GRANT EXECUTE ON ROUTINE
    rf.load_sheet, rf.max_gains, rf._devices_of, rf._given_rules, rf._schema, rf._outdated, rf._identity,
    rf._span, rf._was_entered_for, rf._range_problem, rf._rules_problem, rf._refuse
TO PUBLIC;
