\echo Use "ALTER EXTENSION fccrf UPDATE" to load this file. \quit

-- This script runs as a superuser, in a schema that an ordinary role may own. It therefore
-- evaluates no expression, and never says OR REPLACE.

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

-- Dishes, and stations that pause. A NULL efficiency is derived, so those two are not STRICT.

CREATE FUNCTION fccrf.aperture_regions(
    s fccrf.source, diameter_m float8, efficiency float8 DEFAULT NULL)
    RETURNS TABLE (region text, from_cm float8, to_cm float8, density_mw_cm2 float8)
    LANGUAGE c IMMUTABLE PARALLEL SAFE COST 200 ROWS 4
    AS 'MODULE_PATHNAME', 'fccrf_aperture_regions';
COMMENT ON FUNCTION fccrf.aperture_regions IS
    'The highest power density on the axis of a dish, in each of its four regions';

CREATE FUNCTION fccrf.aperture_density_mw_cm2(
    s fccrf.source, diameter_m float8, efficiency float8 DEFAULT NULL)
    RETURNS float8 LANGUAGE c IMMUTABLE PARALLEL SAFE COST 15
    AS 'MODULE_PATHNAME', 'fccrf_aperture_density_mw_cm2';
COMMENT ON FUNCTION fccrf.aperture_density_mw_cm2 IS
    'The power density on the axis of a dish, at the source''s distance';

CREATE FUNCTION fccrf.window_duty_pct(on_minutes float8, off_minutes float8, window_minutes float8)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3
    AS 'MODULE_PATHNAME', 'fccrf_window_duty_pct';
COMMENT ON FUNCTION fccrf.window_duty_pct IS
    'The greatest share of any averaging window that a repeating on and off cycle is on';

CREATE FUNCTION fccrf.read_sheet(file bytea, given jsonb DEFAULT '{}')
    RETURNS TABLE (sheet_row int, device text, rules text, radio text, label text,
                   source fccrf.source, problem text, extra jsonb)
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100000 ROWS 100
    AS 'MODULE_PATHNAME', 'fccrf_read_sheet';
COMMENT ON FUNCTION fccrf.read_sheet IS
    'The sources of a CSV or TSV file; given says what the file leaves open';

CREATE FUNCTION fccrf.describe_sheet(file bytea, given jsonb DEFAULT '{}')
    RETURNS TABLE (sheet_row int, heading text, read_as text, note text)
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100000 ROWS 20
    AS 'MODULE_PATHNAME', 'fccrf_describe_sheet';
COMMENT ON FUNCTION fccrf.describe_sheet IS
    'How read_sheet takes each column and given value, and which rows it passes over';

CREATE FUNCTION fccrf.audit_sheet(file bytea, given jsonb DEFAULT '{}')
    RETURNS TABLE (sheet_row int, heading text, printed text, computed float8, unit text,
                   agrees boolean, hint text)
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100000 ROWS 200
    AS 'MODULE_PATHNAME', 'fccrf_audit_sheet';
COMMENT ON FUNCTION fccrf.audit_sheet IS
    'Each result that a sheet prints, compared with the computed one';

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
