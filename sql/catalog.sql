-- What is promised of every object of the extension. Each query lists those that break a promise.
SET search_path = '';

CREATE TEMP VIEW member AS
SELECT classid, objid, (pg_identify_object(classid, objid, 0)).*
FROM pg_depend
WHERE deptype = 'e' AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'fccrf');

CREATE TEMP VIEW function AS
SELECT oid::regprocedure AS signature, pg_proc.*
FROM pg_proc JOIN member ON (classid, objid) = ('pg_proc'::regclass, oid);

SELECT count(*) > 40 AS functions_found FROM function;

-- Only routines and types, in the one schema: no table, and no setting.
SELECT identity FROM member
WHERE schema IS DISTINCT FROM 'fccrf' OR type NOT IN ('function', 'procedure', 'aggregate', 'type', 'composite type');
SELECT fccrf.dbm_to_mw(0) AS loaded, (SELECT count(*) FROM pg_settings WHERE name ~ 'fccrf') AS settings;

SELECT signature FROM function WHERE (provolatile <> 'i' OR proparallel <> 's') AND proname <> 'install_registry';

-- Errors show their arguments, so none is leakproof. None changes the role or a setting.
SELECT signature FROM function WHERE proleakproof OR prosecdef OR proconfig IS NOT NULL;

SELECT signature FROM function
WHERE pronargs > 0 AND (proargnames IS NULL OR '' = ANY (proargnames));

SELECT signature FROM function WHERE coalesce(obj_description(oid, 'pg_proc'), '') = '';

SELECT signature FROM function WHERE NOT has_function_privilege('public', oid, 'EXECUTE');

-- A body in a string is parsed under the caller's search_path, and fails in a restore.
SELECT signature FROM function
WHERE prokind = 'f' AND prosqlbody IS NULL
      AND (probin IS DISTINCT FROM '$libdir/fccrf' OR prosrc !~ ('^fccrf_' || ltrim(proname, '_')));

-- What only the server can call has _ in front of its name.
SELECT signature FROM function WHERE 'internal'::regtype = ANY (proargtypes) AND proname !~ '^_';

-- A strict transition function would skip a NULL row; a window needs a final one that only reads.
SELECT signature FROM function JOIN pg_aggregate ON aggfnoid = oid
WHERE aggfinalmodify <> 'r' OR (SELECT proisstrict FROM pg_proc WHERE oid = aggtransfn);

SELECT trusted, relocatable, schema FROM pg_available_extension_versions WHERE name = 'fccrf' AND installed;
