
-- The registry. What it makes is in src/registry, and is no part of the extension.

CREATE PROCEDURE fccrf.install_registry(schema text DEFAULT 'rf')
    LANGUAGE c AS 'MODULE_PATHNAME', 'fccrf_install_registry';
COMMENT ON PROCEDURE fccrf.install_registry IS
    'Makes a compliance database in a schema; called again, computes its verdicts anew';

CREATE FUNCTION fccrf._library_version()
    RETURNS text LANGUAGE c IMMUTABLE PARALLEL SAFE
    AS 'MODULE_PATHNAME', 'fccrf_library_version';
COMMENT ON FUNCTION fccrf._library_version IS
    'Part of the registry: the version of the loaded library. Never put it in an index';
