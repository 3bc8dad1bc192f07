
-- Sums. No function that takes a row is STRICT, since the row would be skipped if it were NULL.

CREATE FUNCTION fccrf._simultaneous_sum_step(state internal, ratio float8)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2
    AS 'MODULE_PATHNAME', 'fccrf_simultaneous_sum_step';
COMMENT ON FUNCTION fccrf._simultaneous_sum_step(internal, float8) IS
    'Part of simultaneous_sum: adds a row';

CREATE FUNCTION fccrf._simultaneous_sum_step(state internal, ratio float8, radio anyelement)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2
    AS 'MODULE_PATHNAME', 'fccrf_simultaneous_sum_step';
COMMENT ON FUNCTION fccrf._simultaneous_sum_step(internal, float8, anyelement) IS
    'Part of simultaneous_sum: adds a row of a radio';

CREATE FUNCTION fccrf._simultaneous_sum_final(state internal)
    RETURNS float8 LANGUAGE c IMMUTABLE PARALLEL SAFE COST 8
    AS 'MODULE_PATHNAME', 'fccrf_simultaneous_sum_final';
COMMENT ON FUNCTION fccrf._simultaneous_sum_final IS
    'Part of simultaneous_sum: gives the sum';

CREATE FUNCTION fccrf._dbm_sum_step(state internal, dbm float8)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 3
    AS 'MODULE_PATHNAME', 'fccrf_dbm_sum_step';
COMMENT ON FUNCTION fccrf._dbm_sum_step IS
    'Part of dbm_sum: adds a row';

CREATE FUNCTION fccrf._dbm_sum_final(state internal)
    RETURNS float8 LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10
    AS 'MODULE_PATHNAME', 'fccrf_dbm_sum_final';
COMMENT ON FUNCTION fccrf._dbm_sum_final IS
    'Part of dbm_sum: gives the total';

CREATE FUNCTION fccrf._sum_combine(state internal, other internal)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5
    AS 'MODULE_PATHNAME', 'fccrf_sum_combine';
COMMENT ON FUNCTION fccrf._sum_combine IS
    'Part of the sums: merges two states';

CREATE FUNCTION fccrf._sum_serialize(state internal)
    RETURNS bytea LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10
    AS 'MODULE_PATHNAME', 'fccrf_sum_serialize';
COMMENT ON FUNCTION fccrf._sum_serialize IS
    'Part of the sums: packs a state';

CREATE FUNCTION fccrf._sum_deserialize(bytes bytea, unused internal)
    RETURNS internal LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10
    AS 'MODULE_PATHNAME', 'fccrf_sum_deserialize';
COMMENT ON FUNCTION fccrf._sum_deserialize IS
    'Part of the sums: unpacks a state';

CREATE AGGREGATE fccrf.simultaneous_sum(ratio float8) (
    STYPE = internal, SSPACE = 128, PARALLEL = SAFE,
    SFUNC = fccrf._simultaneous_sum_step, FINALFUNC = fccrf._simultaneous_sum_final,
    COMBINEFUNC = fccrf._sum_combine,
    SERIALFUNC = fccrf._sum_serialize, DESERIALFUNC = fccrf._sum_deserialize
);
COMMENT ON AGGREGATE fccrf.simultaneous_sum(float8) IS
    'The exact sum of ratios that all transmit at once; NULL if any is NULL';

CREATE AGGREGATE fccrf.simultaneous_sum(ratio float8, radio anyelement) (
    STYPE = internal, SSPACE = 256, PARALLEL = SAFE,
    SFUNC = fccrf._simultaneous_sum_step, FINALFUNC = fccrf._simultaneous_sum_final,
    COMBINEFUNC = fccrf._sum_combine,
    SERIALFUNC = fccrf._sum_serialize, DESERIALFUNC = fccrf._sum_deserialize
);
COMMENT ON AGGREGATE fccrf.simultaneous_sum(float8, anyelement) IS
    'The exact sum of the worst ratio of each radio; NULL if any ratio is NULL';

CREATE AGGREGATE fccrf.dbm_sum(dbm float8) (
    STYPE = internal, SSPACE = 128, PARALLEL = SAFE,
    SFUNC = fccrf._dbm_sum_step, FINALFUNC = fccrf._dbm_sum_final,
    COMBINEFUNC = fccrf._sum_combine,
    SERIALFUNC = fccrf._sum_serialize, DESERIALFUNC = fccrf._sum_deserialize
);
COMMENT ON AGGREGATE fccrf.dbm_sum(float8) IS
    'The total power of several chains, in dBm; NULL if any is NULL';
