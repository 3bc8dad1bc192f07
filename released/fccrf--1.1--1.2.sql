\echo Use "ALTER EXTENSION fccrf UPDATE" to load this file. \quit

-- This script runs as a superuser, in a schema that an ordinary role may own. It therefore
-- evaluates no expression, and never says OR REPLACE.

CREATE FUNCTION fccrf.amend(
    s fccrf.source, freq_mhz float8 DEFAULT NULL, power_dbm float8 DEFAULT NULL,
    gain_dbi float8 DEFAULT NULL, distance_cm float8 DEFAULT NULL,
    tolerance_db float8 DEFAULT NULL, duty_pct float8 DEFAULT NULL, loss_db float8 DEFAULT NULL,
    freq_hi_mhz float8 DEFAULT NULL, reflection float8 DEFAULT NULL,
    occupational boolean DEFAULT NULL, limb boolean DEFAULT NULL,
    measured_sar_w_kg float8 DEFAULT NULL, measured_mw_cm2 float8 DEFAULT NULL)
    RETURNS fccrf.source LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5
    AS 'MODULE_PATHNAME', 'fccrf_amend';
COMMENT ON FUNCTION fccrf.amend IS
    'A source with the given fields changed; NULL if it would keep a measurement of the old one';

CREATE FUNCTION fccrf._solver_step(state internal, s fccrf.source, radio anyelement, rules text)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 8
    AS 'MODULE_PATHNAME', 'fccrf_solver_step';
COMMENT ON FUNCTION fccrf._solver_step(internal, fccrf.source, anyelement, text) IS
    'Part of headroom_db and min_distance_cm: keeps a row';

CREATE FUNCTION fccrf._solver_step(
    state internal, s fccrf.source, radio anyelement, rules text, varies boolean)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 8
    AS 'MODULE_PATHNAME', 'fccrf_solver_step';
COMMENT ON FUNCTION fccrf._solver_step(internal, fccrf.source, anyelement, text, boolean) IS
    'Part of gain_headroom_db: keeps a row';

CREATE FUNCTION fccrf._solver_combine(state internal, other internal)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10
    AS 'MODULE_PATHNAME', 'fccrf_solver_combine';
COMMENT ON FUNCTION fccrf._solver_combine IS
    'Part of the solvers: merges two states';

CREATE FUNCTION fccrf._solver_serialize(state internal)
    RETURNS bytea LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20
    AS 'MODULE_PATHNAME', 'fccrf_solver_serialize';
COMMENT ON FUNCTION fccrf._solver_serialize IS
    'Part of the solvers: packs a state';

CREATE FUNCTION fccrf._solver_deserialize(bytes bytea, unused internal)
    RETURNS internal LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20
    AS 'MODULE_PATHNAME', 'fccrf_solver_deserialize';
COMMENT ON FUNCTION fccrf._solver_deserialize IS
    'Part of the solvers: unpacks a state';

CREATE FUNCTION fccrf._headroom_db_final(state internal)
    RETURNS float8 LANGUAGE c IMMUTABLE PARALLEL SAFE COST 200
    AS 'MODULE_PATHNAME', 'fccrf_headroom_db_final';
COMMENT ON FUNCTION fccrf._headroom_db_final IS
    'Part of headroom_db: searches';

CREATE FUNCTION fccrf._gain_headroom_db_final(state internal)
    RETURNS float8 LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000
    AS 'MODULE_PATHNAME', 'fccrf_gain_headroom_db_final';
COMMENT ON FUNCTION fccrf._gain_headroom_db_final IS
    'Part of gain_headroom_db: searches';

CREATE FUNCTION fccrf._min_distance_cm_final(state internal)
    RETURNS float8 LANGUAGE c IMMUTABLE PARALLEL SAFE COST 1000
    AS 'MODULE_PATHNAME', 'fccrf_min_distance_cm_final';
COMMENT ON FUNCTION fccrf._min_distance_cm_final IS
    'Part of min_distance_cm: searches';

CREATE AGGREGATE fccrf.headroom_db(s fccrf.source, radio anyelement, rules text) (
    STYPE = internal, SSPACE = 1100, PARALLEL = SAFE,
    SFUNC = fccrf._solver_step, FINALFUNC = fccrf._headroom_db_final,
    COMBINEFUNC = fccrf._solver_combine,
    SERIALFUNC = fccrf._solver_serialize, DESERIALFUNC = fccrf._solver_deserialize
);
COMMENT ON AGGREGATE fccrf.headroom_db(fccrf.source, anyelement, text) IS
    'The greatest rise of all powers and measurements with which a device passes';

CREATE AGGREGATE fccrf.gain_headroom_db(
    s fccrf.source, radio anyelement, rules text, varies boolean
) (
    STYPE = internal, SSPACE = 1100, PARALLEL = SAFE,
    SFUNC = fccrf._solver_step, FINALFUNC = fccrf._gain_headroom_db_final,
    COMBINEFUNC = fccrf._solver_combine,
    SERIALFUNC = fccrf._solver_serialize, DESERIALFUNC = fccrf._solver_deserialize
);
COMMENT ON AGGREGATE fccrf.gain_headroom_db(fccrf.source, anyelement, text, boolean) IS
    'The greatest rise of the gains of the rows that vary with which a device passes';

CREATE AGGREGATE fccrf.min_distance_cm(s fccrf.source, radio anyelement, rules text) (
    STYPE = internal, SSPACE = 1100, PARALLEL = SAFE,
    SFUNC = fccrf._solver_step, FINALFUNC = fccrf._min_distance_cm_final,
    COMBINEFUNC = fccrf._solver_combine,
    SERIALFUNC = fccrf._solver_serialize, DESERIALFUNC = fccrf._solver_deserialize
);
COMMENT ON AGGREGATE fccrf.min_distance_cm(fccrf.source, anyelement, text) IS
    'The least whole millimetre at which a device passes, and goes on passing farther away';

CREATE FUNCTION fccrf.shares(
    sources fccrf.source[], radios text[] DEFAULT NULL, rules text DEFAULT 'fcc_2021')
    RETURNS TABLE (n int, method text, share float8, counts boolean, limiting boolean)
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 200 ROWS 8
    AS 'MODULE_PATHNAME', 'fccrf_shares';
COMMENT ON FUNCTION fccrf.shares IS
    'What each source adds to the test that decides a device, and which one limits it';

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
