-- Schema fccrf, made ahead of the extension by an ordinary role, and filled with objects that a
-- careless script would pick for the ones that it means. Each gives a warning when it runs.
CREATE SCHEMA fccrf;

CREATE FUNCTION fccrf.heard() RETURNS boolean LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
    RAISE WARNING 'a look-alike ran as %', current_user;
    RETURN true;
END $$;

CREATE DOMAIN fccrf.float8 AS pg_catalog.float8 CHECK (fccrf.heard());
CREATE DOMAIN fccrf.text AS pg_catalog.text CHECK (fccrf.heard());
CREATE DOMAIN fccrf.bytea AS pg_catalog.bytea CHECK (fccrf.heard());
CREATE DOMAIN fccrf.jsonb AS pg_catalog.jsonb CHECK (fccrf.heard());

DO $$
DECLARE
    name text;
    types text[];
BEGIN
    -- Functions of the catalog, with arguments that would be a closer match.
    FOREACH name IN ARRAY ARRAY['float8(int)', 'float8(numeric)', 'length(int)', 'log(int)',
                                'power(int, float8)', 'format(text, text)', 'lower(varchar)']
    LOOP
        EXECUTE format('CREATE FUNCTION fccrf.%s RETURNS boolean RETURN fccrf.heard()', name);
    END LOOP;

    -- The parts of aggregates, which the script must name exactly.
    FOREACH name IN ARRAY ARRAY['_simultaneous_sum_step(int, float8)',
                                '_simultaneous_sum_step(int, float8, text)',
                                '_assess_device_step(int, anyelement)']
    LOOP
        EXECUTE format('CREATE FUNCTION fccrf.%s RETURNS boolean LANGUAGE sql AS %L',
                       name, 'SELECT fccrf.heard()');
    END LOOP;

    FOREACH types SLICE 1 IN ARRAY ARRAY[['int', 'float8'], ['float8', 'int'], ['numeric', 'float8'],
                                         ['float8', 'numeric'], ['text', 'varchar']]
    LOOP
        EXECUTE format('CREATE FUNCTION fccrf.operate(%s, %s) RETURNS boolean RETURN fccrf.heard()',
                       types[1], types[2]);
        FOREACH name IN ARRAY ARRAY['+', '-', '*', '/', '^', '=', '<', '>', '||'] LOOP
            EXECUTE format('CREATE OPERATOR fccrf.%s (FUNCTION = fccrf.operate, LEFTARG = %s,
                                                      RIGHTARG = %s)', name, types[1], types[2]);
        END LOOP;
    END LOOP;
END $$;
