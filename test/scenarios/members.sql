-- All that defines the extension's objects, without an OID.
SET search_path = '';

SELECT pg_describe_object(classid, objid, 0) AS object, obj_description(objid, classid::regclass::name),
       CASE WHEN prokind = 'f' THEN pg_get_functiondef(objid) END,
       pg_get_function_arguments(objid), proparallel, proacl,
       (SELECT to_jsonb(a) || jsonb_build_object('aggtranstype', aggtranstype::regtype)
        FROM pg_aggregate AS a WHERE aggfnoid = objid),
       (SELECT array_agg(attname || ' ' || atttypid::regtype ORDER BY attnum)
        FROM pg_type JOIN pg_attribute ON attrelid = typrelid WHERE pg_type.oid = objid)
FROM pg_depend LEFT JOIN pg_proc ON oid = objid
WHERE deptype = 'e' AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'fccrf')
ORDER BY object;
