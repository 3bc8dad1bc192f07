
-- A device's exposure report. The state holds every row; SSPACE is for a device of a dozen.

CREATE FUNCTION fccrf._exhibit_step(
    state internal, s fccrf.source, radio text, label text, title text, rules text, format text)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 15
    AS 'MODULE_PATHNAME', 'fccrf_exhibit_step';
COMMENT ON FUNCTION fccrf._exhibit_step IS
    'Part of exhibit: adds a row';

CREATE FUNCTION fccrf._exhibit_final(state internal)
    RETURNS text LANGUAGE c IMMUTABLE PARALLEL SAFE COST 20000
    AS 'MODULE_PATHNAME', 'fccrf_exhibit_final';
COMMENT ON FUNCTION fccrf._exhibit_final IS
    'Part of exhibit: writes the document';

CREATE FUNCTION fccrf._exhibit_combine(state internal, other internal)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 10
    AS 'MODULE_PATHNAME', 'fccrf_exhibit_combine';
COMMENT ON FUNCTION fccrf._exhibit_combine IS
    'Part of exhibit: merges two states';

CREATE FUNCTION fccrf._exhibit_serialize(state internal)
    RETURNS bytea LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20
    AS 'MODULE_PATHNAME', 'fccrf_exhibit_serialize';
COMMENT ON FUNCTION fccrf._exhibit_serialize IS
    'Part of exhibit: packs a state';

CREATE FUNCTION fccrf._exhibit_deserialize(bytes bytea, unused internal)
    RETURNS internal LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 20
    AS 'MODULE_PATHNAME', 'fccrf_exhibit_deserialize';
COMMENT ON FUNCTION fccrf._exhibit_deserialize IS
    'Part of exhibit: unpacks a state';

CREATE AGGREGATE fccrf.exhibit(
    s fccrf.source, radio text, label text, title text, rules text, format text
) (
    STYPE = internal, SSPACE = 2304, PARALLEL = SAFE,
    SFUNC = fccrf._exhibit_step, FINALFUNC = fccrf._exhibit_final,
    COMBINEFUNC = fccrf._exhibit_combine,
    SERIALFUNC = fccrf._exhibit_serialize, DESERIALFUNC = fccrf._exhibit_deserialize
);
COMMENT ON AGGREGATE fccrf.exhibit(fccrf.source, text, text, text, text, text) IS
    'A device''s exposure report, as html or markdown';

-- The long exhibit, whose rows may differ in rules and scenario.

CREATE FUNCTION fccrf._exhibit_long_step(
    state internal, s fccrf.source, radio text, label text, title text, rules text, format text,
    scenario text, details jsonb)
    RETURNS internal LANGUAGE c IMMUTABLE PARALLEL SAFE COST 15
    AS 'MODULE_PATHNAME', 'fccrf_exhibit_long_step';
COMMENT ON FUNCTION fccrf._exhibit_long_step IS
    'Part of the long exhibit: adds a row';

CREATE AGGREGATE fccrf.exhibit(
    s fccrf.source, radio text, label text, title text, rules text, format text,
    scenario text, details jsonb
) (
    STYPE = internal, SSPACE = 8192, PARALLEL = SAFE,
    SFUNC = fccrf._exhibit_long_step, FINALFUNC = fccrf._exhibit_final,
    COMBINEFUNC = fccrf._exhibit_combine,
    SERIALFUNC = fccrf._exhibit_serialize, DESERIALFUNC = fccrf._exhibit_deserialize
);
COMMENT ON AGGREGATE fccrf.exhibit(fccrf.source, text, text, text, text, text, text, jsonb) IS
    'A product''s exposure report, with its identity and a part for each rule set and scenario';
