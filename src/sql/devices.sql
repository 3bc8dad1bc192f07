
-- Verdicts on a device. An aggregate cannot have defaults, so there are four forms.
-- radio is anyelement so that assess_device(s, 'rss102_i6') does not parse, where text would take
-- all rows for one radio.

CREATE FUNCTION fccrf._assess_device_step(state internal, s fccrf.source)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 15
    AS 'MODULE_PATHNAME', 'fccrf_assess_device_step';
COMMENT ON FUNCTION fccrf._assess_device_step(internal, fccrf.source) IS
    'Part of assess_device: adds a row';

CREATE FUNCTION fccrf._assess_device_step(state internal, s fccrf.source, radio anyelement)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 15
    AS 'MODULE_PATHNAME', 'fccrf_assess_device_step';
COMMENT ON FUNCTION fccrf._assess_device_step(internal, fccrf.source, anyelement) IS
    'Part of assess_device: adds a row';

CREATE FUNCTION fccrf._assess_device_step(
    state internal, s fccrf.source, radio anyelement, rules text)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 15
    AS 'MODULE_PATHNAME', 'fccrf_assess_device_step';
COMMENT ON FUNCTION fccrf._assess_device_step(internal, fccrf.source, anyelement, text) IS
    'Part of assess_device: adds a row';

CREATE FUNCTION fccrf._assess_device_step(
    state internal, s fccrf.source, radio anyelement, rules text, antenna_spacing_cm float8)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 15
    AS 'MODULE_PATHNAME', 'fccrf_assess_device_step';
COMMENT ON FUNCTION fccrf._assess_device_step(internal, fccrf.source, anyelement, text, float8) IS
    'Part of assess_device: adds a row';

CREATE FUNCTION fccrf._assess_device_final(state internal)
    RETURNS fccrf.assessment LANGUAGE c IMMUTABLE PARALLEL SAFE COST 50
    AS 'MODULE_PATHNAME', 'fccrf_assess_device_final';
COMMENT ON FUNCTION fccrf._assess_device_final IS
    'Part of assess_device: gives the verdict';

CREATE FUNCTION fccrf._assess_device_combine(state internal, other internal)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10
    AS 'MODULE_PATHNAME', 'fccrf_assess_device_combine';
COMMENT ON FUNCTION fccrf._assess_device_combine IS
    'Part of assess_device: merges two states';

CREATE FUNCTION fccrf._assess_device_serialize(state internal)
    RETURNS bytea LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20
    AS 'MODULE_PATHNAME', 'fccrf_assess_device_serialize';
COMMENT ON FUNCTION fccrf._assess_device_serialize IS
    'Part of assess_device: packs a state';

CREATE FUNCTION fccrf._assess_device_deserialize(bytes bytea, unused internal)
    RETURNS internal LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20
    AS 'MODULE_PATHNAME', 'fccrf_assess_device_deserialize';
COMMENT ON FUNCTION fccrf._assess_device_deserialize IS
    'Part of assess_device: unpacks a state';

CREATE AGGREGATE fccrf.assess_device(s fccrf.source) (
    STYPE = internal, SSPACE = 640, PARALLEL = SAFE,
    SFUNC = fccrf._assess_device_step, FINALFUNC = fccrf._assess_device_final,
    COMBINEFUNC = fccrf._assess_device_combine,
    SERIALFUNC = fccrf._assess_device_serialize, DESERIALFUNC = fccrf._assess_device_deserialize
);
COMMENT ON AGGREGATE fccrf.assess_device(fccrf.source) IS
    'The verdict of fcc_2021 on a device whose rows all transmit at once';

CREATE AGGREGATE fccrf.assess_device(s fccrf.source, radio anyelement) (
    STYPE = internal, SSPACE = 640, PARALLEL = SAFE,
    SFUNC = fccrf._assess_device_step, FINALFUNC = fccrf._assess_device_final,
    COMBINEFUNC = fccrf._assess_device_combine,
    SERIALFUNC = fccrf._assess_device_serialize, DESERIALFUNC = fccrf._assess_device_deserialize
);
COMMENT ON AGGREGATE fccrf.assess_device(fccrf.source, anyelement) IS
    'The verdict of fcc_2021 on a device; rows of one radio take turns';

CREATE AGGREGATE fccrf.assess_device(s fccrf.source, radio anyelement, rules text) (
    STYPE = internal, SSPACE = 640, PARALLEL = SAFE,
    SFUNC = fccrf._assess_device_step, FINALFUNC = fccrf._assess_device_final,
    COMBINEFUNC = fccrf._assess_device_combine,
    SERIALFUNC = fccrf._assess_device_serialize, DESERIALFUNC = fccrf._assess_device_deserialize
);
COMMENT ON AGGREGATE fccrf.assess_device(fccrf.source, anyelement, text) IS
    'The verdict on a device; rows of one radio take turns';

CREATE AGGREGATE fccrf.assess_device(
    s fccrf.source, radio anyelement, rules text, antenna_spacing_cm float8
) (
    STYPE = internal, SSPACE = 640, PARALLEL = SAFE,
    SFUNC = fccrf._assess_device_step, FINALFUNC = fccrf._assess_device_final,
    COMBINEFUNC = fccrf._assess_device_combine,
    SERIALFUNC = fccrf._assess_device_serialize, DESERIALFUNC = fccrf._assess_device_deserialize
);
COMMENT ON AGGREGATE fccrf.assess_device(fccrf.source, anyelement, text, float8) IS
    'The verdict on a device, given the least spacing between its antennas';
