
-- Scenarios: a product is as good as its worst.

CREATE FUNCTION fccrf.passes(assessment fccrf.assessment)
    RETURNS boolean LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5
    AS 'MODULE_PATHNAME', 'fccrf_passes';
COMMENT ON FUNCTION fccrf.passes IS
    'True for exempt and compliant, and else false; never NULL';

CREATE FUNCTION fccrf._worst_step(state internal, assessment fccrf.assessment)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10
    AS 'MODULE_PATHNAME', 'fccrf_worst_step';
COMMENT ON FUNCTION fccrf._worst_step IS
    'Part of worst: adds a row';

CREATE FUNCTION fccrf._worst_final(state internal)
    RETURNS fccrf.assessment LANGUAGE c IMMUTABLE PARALLEL SAFE COST 15
    AS 'MODULE_PATHNAME', 'fccrf_worst_final';
COMMENT ON FUNCTION fccrf._worst_final IS
    'Part of worst: gives the assessment';

CREATE FUNCTION fccrf._worst_combine(state internal, other internal)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10
    AS 'MODULE_PATHNAME', 'fccrf_worst_combine';
COMMENT ON FUNCTION fccrf._worst_combine IS
    'Part of worst: merges two states';

CREATE FUNCTION fccrf._worst_serialize(state internal)
    RETURNS bytea LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20
    AS 'MODULE_PATHNAME', 'fccrf_worst_serialize';
COMMENT ON FUNCTION fccrf._worst_serialize IS
    'Part of worst: packs a state';

CREATE FUNCTION fccrf._worst_deserialize(bytes bytea, unused internal)
    RETURNS internal LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20
    AS 'MODULE_PATHNAME', 'fccrf_worst_deserialize';
COMMENT ON FUNCTION fccrf._worst_deserialize IS
    'Part of worst: unpacks a state';

CREATE AGGREGATE fccrf.worst(assessment fccrf.assessment) (
    STYPE = internal, SSPACE = 640, PARALLEL = SAFE,
    SFUNC = fccrf._worst_step, FINALFUNC = fccrf._worst_final, COMBINEFUNC = fccrf._worst_combine,
    SERIALFUNC = fccrf._worst_serialize, DESERIALFUNC = fccrf._worst_deserialize
);
COMMENT ON AGGREGATE fccrf.worst(fccrf.assessment) IS
    'The assessment with the worst verdict, and then the least margin';
