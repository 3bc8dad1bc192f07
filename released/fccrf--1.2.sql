\echo Use "CREATE EXTENSION fccrf" to load this file. \quit

-- The extension is trusted, so this script runs as a superuser, in a schema that an ordinary role
-- may have made and filled. It therefore evaluates no expression, and never says OR REPLACE.
--
-- Functions whose names start with _ are parts of other functions, and not for users to call.
-- A COST is the time of a call over that of a float8 operator, roughly: see test/bench/costs.sql.

GRANT USAGE ON SCHEMA fccrf TO PUBLIC;

-- The source. Its fields are final: a dump of 13 would not load into a type of 14.

CREATE TYPE fccrf.source AS (
    freq_mhz float8,
    power_dbm float8,
    gain_dbi float8,
    distance_cm float8,
    tolerance_db float8,
    duty_pct float8,
    loss_db float8,
    freq_hi_mhz float8,
    reflection float8,
    occupational boolean,
    limb boolean,
    measured_sar_w_kg float8,
    measured_mw_cm2 float8
);
COMMENT ON TYPE fccrf.source IS
    'One transmitter mode, its antenna, and where the person is';

CREATE FUNCTION fccrf.source(
    freq_mhz float8, power_dbm float8, gain_dbi float8, distance_cm float8,
    tolerance_db float8 DEFAULT 0, duty_pct float8 DEFAULT 100, loss_db float8 DEFAULT 0,
    freq_hi_mhz float8 DEFAULT NULL, reflection float8 DEFAULT 1,
    occupational boolean DEFAULT false, limb boolean DEFAULT false,
    measured_sar_w_kg float8 DEFAULT 0, measured_mw_cm2 float8 DEFAULT 0)
    RETURNS fccrf.source LANGUAGE c IMMUTABLE PARALLEL SAFE COST 3
    AS 'MODULE_PATHNAME', 'fccrf_source';
COMMENT ON FUNCTION fccrf.source IS
    'Builds and checks a source; NULL if frequency, power, gain or distance is NULL';

CREATE FUNCTION fccrf.source_problem(
    freq_mhz float8, power_dbm float8, gain_dbi float8, distance_cm float8,
    tolerance_db float8 DEFAULT 0, duty_pct float8 DEFAULT 100, loss_db float8 DEFAULT 0,
    freq_hi_mhz float8 DEFAULT NULL, reflection float8 DEFAULT 1,
    occupational boolean DEFAULT false, limb boolean DEFAULT false,
    measured_sar_w_kg float8 DEFAULT 0, measured_mw_cm2 float8 DEFAULT 0)
    RETURNS text LANGUAGE c IMMUTABLE PARALLEL SAFE COST 2
    AS 'MODULE_PATHNAME', 'fccrf_source_problem';
COMMENT ON FUNCTION fccrf.source_problem IS
    'Why these arguments make no source, or NULL if they do; never raises';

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

-- Verdicts on one source.

CREATE TYPE fccrf.assessment AS (
    verdict text,
    method text,
    freq_mhz float8,
    value float8,
    limit_value float8,
    unit text,
    ratio float8,
    margin_db float8,
    citation text,
    reason text
);
COMMENT ON TYPE fccrf.assessment IS
    'A verdict, with its method, figures, paragraph and reason';

CREATE FUNCTION fccrf.routes(s fccrf.source, rules text DEFAULT 'fcc_2021')
    RETURNS SETOF fccrf.assessment LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 400 ROWS 6
    AS 'MODULE_PATHNAME', 'fccrf_routes';
COMMENT ON FUNCTION fccrf.routes IS
    'One assessment for each method of the rule set, whether or not it applies';

CREATE FUNCTION fccrf.assess(s fccrf.source, rules text DEFAULT 'fcc_2021')
    RETURNS fccrf.assessment LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 50
    AS 'MODULE_PATHNAME', 'fccrf_assess';
COMMENT ON FUNCTION fccrf.assess IS
    'The verdict on one source that transmits alone';

-- Antenna arrays.

CREATE FUNCTION fccrf.directional_gain_dbi(
    gains_dbi float8[], streams int DEFAULT 1, method text DEFAULT 'highest')
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10
    AS 'MODULE_PATHNAME', 'fccrf_directional_gain_dbi';
COMMENT ON FUNCTION fccrf.directional_gain_dbi IS
    'Directional gain of several antennas, by method highest, correlated or uncorrelated';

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

-- The rule sets and their limits.

CREATE FUNCTION fccrf.rule_sets()
    RETURNS TABLE (name text, title text) LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100 ROWS 5
    AS 'MODULE_PATHNAME', 'fccrf_rule_sets';
COMMENT ON FUNCTION fccrf.rule_sets IS
    'The names that the argument rules takes';

CREATE FUNCTION fccrf.mpe_limit_mw_cm2(
    freq_mhz float8, occupational boolean DEFAULT false, rules text DEFAULT 'fcc_2021')
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2
    AS 'MODULE_PATHNAME', 'fccrf_mpe_limit_mw_cm2';
COMMENT ON FUNCTION fccrf.mpe_limit_mw_cm2 IS
    'Power density limit; NULL where the rule set has none';

CREATE FUNCTION fccrf.e_limit_v_m(
    freq_mhz float8, occupational boolean DEFAULT false, rules text DEFAULT 'fcc_2021')
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2
    AS 'MODULE_PATHNAME', 'fccrf_e_limit_v_m';
COMMENT ON FUNCTION fccrf.e_limit_v_m IS
    'Electric field limit; NULL where the rule set has none';

CREATE FUNCTION fccrf.h_limit_a_m(
    freq_mhz float8, occupational boolean DEFAULT false, rules text DEFAULT 'fcc_2021')
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2
    AS 'MODULE_PATHNAME', 'fccrf_h_limit_a_m';
COMMENT ON FUNCTION fccrf.h_limit_a_m IS
    'Magnetic field limit; NULL where the rule set has none';

CREATE FUNCTION fccrf.averaging_minutes(
    freq_mhz float8, occupational boolean DEFAULT false, rules text DEFAULT 'fcc_2021')
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2
    AS 'MODULE_PATHNAME', 'fccrf_averaging_minutes';
COMMENT ON FUNCTION fccrf.averaging_minutes IS
    'Time over which exposure is averaged; NULL where the rule set has none';

CREATE FUNCTION fccrf.sar_limit_w_kg(
    limb boolean DEFAULT false, occupational boolean DEFAULT false,
    rules text DEFAULT 'fcc_2021')
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE
    AS 'MODULE_PATHNAME', 'fccrf_sar_limit_w_kg';
COMMENT ON FUNCTION fccrf.sar_limit_w_kg IS
    'Localised SAR limit, for the head and trunk or for a limb';

-- Power and field.

CREATE FUNCTION fccrf.average_power_mw(s fccrf.source)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3
    AS 'MODULE_PATHNAME', 'fccrf_average_power_mw';
COMMENT ON FUNCTION fccrf.average_power_mw IS
    'Time-averaged conducted power, with tolerance and duty cycle';

CREATE FUNCTION fccrf.eirp_mw(s fccrf.source)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3
    AS 'MODULE_PATHNAME', 'fccrf_eirp_mw';
COMMENT ON FUNCTION fccrf.eirp_mw IS
    'Time-averaged EIRP in mW';

CREATE FUNCTION fccrf.eirp_dbm(s fccrf.source)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3
    AS 'MODULE_PATHNAME', 'fccrf_eirp_dbm';
COMMENT ON FUNCTION fccrf.eirp_dbm IS
    'Time-averaged EIRP in dBm';

CREATE FUNCTION fccrf.erp_mw(s fccrf.source)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3
    AS 'MODULE_PATHNAME', 'fccrf_erp_mw';
COMMENT ON FUNCTION fccrf.erp_mw IS
    'Time-averaged ERP in mW';

CREATE FUNCTION fccrf.erp_dbm(s fccrf.source)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3
    AS 'MODULE_PATHNAME', 'fccrf_erp_dbm';
COMMENT ON FUNCTION fccrf.erp_dbm IS
    'Time-averaged ERP in dBm';

CREATE FUNCTION fccrf.density_mw_cm2(s fccrf.source)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 4
    AS 'MODULE_PATHNAME', 'fccrf_density_mw_cm2';
COMMENT ON FUNCTION fccrf.density_mw_cm2 IS
    'Far-field power density, reflection included; NULL at distance 0';

CREATE FUNCTION fccrf.e_field_v_m(s fccrf.source)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 4
    AS 'MODULE_PATHNAME', 'fccrf_e_field_v_m';
COMMENT ON FUNCTION fccrf.e_field_v_m IS
    'Far-field electric field strength, reflection included; NULL at distance 0';

CREATE FUNCTION fccrf.h_field_a_m(s fccrf.source)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 4
    AS 'MODULE_PATHNAME', 'fccrf_h_field_a_m';
COMMENT ON FUNCTION fccrf.h_field_a_m IS
    'Far-field magnetic field strength, reflection included; NULL at distance 0';

-- Ratios, and what they are solved for.

CREATE FUNCTION fccrf._mpe_ratio(
    freq_mhz float8, power_dbm float8, gain_dbi float8, distance_cm float8, tolerance_db float8,
    duty_pct float8, loss_db float8, freq_hi_mhz float8, reflection float8, occupational boolean,
    limb boolean, measured_sar_w_kg float8, measured_mw_cm2 float8, rules text)
    RETURNS float8 LANGUAGE c IMMUTABLE PARALLEL SAFE COST 5
    AS 'MODULE_PATHNAME', 'fccrf_mpe_ratio_of_fields';
COMMENT ON FUNCTION fccrf._mpe_ratio IS
    'Part of mpe_ratio: what the planner makes of mpe_ratio(source(...))';

CREATE FUNCTION fccrf._mpe_ratio_support(request internal)
    RETURNS internal LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE
    AS 'MODULE_PATHNAME', 'fccrf_mpe_ratio_support';
COMMENT ON FUNCTION fccrf._mpe_ratio_support IS
    'Part of mpe_ratio: tells the planner how to skip building the source';

CREATE FUNCTION fccrf.mpe_ratio(s fccrf.source, rules text DEFAULT 'fcc_2021')
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5
    SUPPORT fccrf._mpe_ratio_support
    AS 'MODULE_PATHNAME', 'fccrf_mpe_ratio';
COMMENT ON FUNCTION fccrf.mpe_ratio IS
    'Predicted power density over its limit, at the worst frequency of the band';

CREATE FUNCTION fccrf.pth_ratio(s fccrf.source)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 8
    AS 'MODULE_PATHNAME', 'fccrf_pth_ratio';
COMMENT ON FUNCTION fccrf.pth_ratio IS
    'The greater of power and ERP over P_th; NULL where P_th does not apply';

CREATE FUNCTION fccrf.erp_ratio(s fccrf.source)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5
    AS 'MODULE_PATHNAME', 'fccrf_erp_ratio';
COMMENT ON FUNCTION fccrf.erp_ratio IS
    'ERP over its threshold; NULL where the table does not apply';

CREATE FUNCTION fccrf.exemption_ratio(s fccrf.source, rules text DEFAULT 'fcc_2021')
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 15
    AS 'MODULE_PATHNAME', 'fccrf_exemption_ratio';
COMMENT ON FUNCTION fccrf.exemption_ratio IS
    'The least ratio among the exemptions that apply, the 1 mW exemption aside';

CREATE FUNCTION fccrf.mpe_distance_cm(s fccrf.source, rules text DEFAULT 'fcc_2021')
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5
    AS 'MODULE_PATHNAME', 'fccrf_mpe_distance_cm';
COMMENT ON FUNCTION fccrf.mpe_distance_cm IS
    'The distance at which the MPE ratio is 1';

CREATE FUNCTION fccrf.max_gain_dbi(
    s fccrf.source, budget float8 DEFAULT 1, rules text DEFAULT 'fcc_2021')
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10
    AS 'MODULE_PATHNAME', 'fccrf_max_gain_dbi';
COMMENT ON FUNCTION fccrf.max_gain_dbi IS
    'The gain at which the MPE ratio equals the budget';

CREATE FUNCTION fccrf.exempt_distance_cm(s fccrf.source)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 12
    AS 'MODULE_PATHNAME', 'fccrf_exempt_distance_cm';
COMMENT ON FUNCTION fccrf.exempt_distance_cm IS
    'The least distance at which fcc_2021 exempts the source; NULL if none does';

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

-- Files as laboratories save them.

CREATE FUNCTION fccrf.read_sources(file bytea)
    RETURNS TABLE (line int, device text, radio text, label text, source fccrf.source,
                   problem text, extra jsonb)
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100000 ROWS 100
    AS 'MODULE_PATHNAME', 'fccrf_read_sources';
COMMENT ON FUNCTION fccrf.read_sources IS
    'The rows of a CSV or TSV file, each with its source or the reason why it has none';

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

-- Questions to a device: how far its power, gain or distance may go, and which radio limits it.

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

-- Values as laboratories type them, and the audit of a printed figure.

CREATE FUNCTION fccrf.quantity(text text, unit text)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100
    AS 'MODULE_PATHNAME', 'fccrf_quantity';
COMMENT ON FUNCTION fccrf.quantity IS
    'One typed value, such as 2.4 GHz or 4,36 dBd, in the given unit; NULL if it is blank';

CREATE FUNCTION fccrf.parse_source(freq text, power text, gain text, distance text,
                                   duty text DEFAULT NULL)
    RETURNS fccrf.source LANGUAGE c IMMUTABLE PARALLEL SAFE COST 300
    AS 'MODULE_PATHNAME', 'fccrf_parse_source';
COMMENT ON FUNCTION fccrf.parse_source IS
    'A source from typed cells; bare numbers are MHz, dBm, dBi, cm and %';

CREATE FUNCTION fccrf.check_figure(printed text, computed float8, unit text DEFAULT 'ratio',
                                   tolerance float8 DEFAULT 0.005,
                                   OUT agrees boolean, OUT printed_value float8,
                                   OUT difference_pct float8, OUT hint text)
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 150
    AS 'MODULE_PATHNAME', 'fccrf_check_figure';
COMMENT ON FUNCTION fccrf.check_figure IS
    'Whether a printed figure agrees with the computed one, and the likely slip if it does not';

-- Exemption thresholds.

CREATE FUNCTION fccrf.pth_mw(freq_mhz float8, distance_cm float8)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 4
    AS 'MODULE_PATHNAME', 'fccrf_pth_mw';
COMMENT ON FUNCTION fccrf.pth_mw IS
    'P_th of 47 CFR 1.1307(b)(3)(i)(B); NULL outside 300 to 6000 MHz and 0.5 to 40 cm';

CREATE FUNCTION fccrf.erp_threshold_mw(freq_mhz float8, distance_cm float8)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2
    AS 'MODULE_PATHNAME', 'fccrf_erp_threshold_mw';
COMMENT ON FUNCTION fccrf.erp_threshold_mw IS
    'Threshold ERP of 47 CFR 1.1307(b)(3)(i)(C); NULL outside its table or inside lambda/2 pi';

CREATE FUNCTION fccrf.sar_exclusion_threshold_mw(
    freq_mhz float8, distance_cm float8, limb boolean DEFAULT false)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3
    AS 'MODULE_PATHNAME', 'fccrf_sar_exclusion_threshold_mw';
COMMENT ON FUNCTION fccrf.sar_exclusion_threshold_mw IS
    'SAR test exclusion threshold of KDB 447498 D01 v06, 4.3.1 a) to c); NULL above 6 GHz';

CREATE FUNCTION fccrf.rss102_eirp_threshold_mw(freq_mhz float8)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3
    AS 'MODULE_PATHNAME', 'fccrf_rss102_eirp_threshold_mw';
COMMENT ON FUNCTION fccrf.rss102_eirp_threshold_mw IS
    'The e.i.r.p. exemption limit of RSS-102';

CREATE FUNCTION fccrf.sar_exclusion_value(s fccrf.source, rounded boolean DEFAULT true)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5
    AS 'MODULE_PATHNAME', 'fccrf_sar_exclusion_value';
COMMENT ON FUNCTION fccrf.sar_exclusion_value IS
    '(mW / mm) * sqrt(GHz) of KDB 447498 D01 v06, 4.3.1 a); NULL outside that step';

CREATE FUNCTION fccrf.estimated_sar_w_kg(s fccrf.source)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 5
    AS 'MODULE_PATHNAME', 'fccrf_estimated_sar_w_kg';
COMMENT ON FUNCTION fccrf.estimated_sar_w_kg IS
    'Estimated SAR of KDB 447498 D01 v06, 4.3.2; NULL above 6 GHz';

-- Units.

CREATE FUNCTION fccrf.dbm_to_mw(dbm float8)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2
    AS 'MODULE_PATHNAME', 'fccrf_dbm_to_mw';
COMMENT ON FUNCTION fccrf.dbm_to_mw IS
    'Milliwatts from dBm';

CREATE FUNCTION fccrf.mw_to_dbm(mw float8)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2
    AS 'MODULE_PATHNAME', 'fccrf_mw_to_dbm';
COMMENT ON FUNCTION fccrf.mw_to_dbm IS
    'dBm from milliwatts';

CREATE FUNCTION fccrf.dbi_to_dbd(dbi float8)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE
    AS 'MODULE_PATHNAME', 'fccrf_dbi_to_dbd';
COMMENT ON FUNCTION fccrf.dbi_to_dbd IS
    'Gain over a dipole (2.15 dB) from gain over an isotropic antenna';

CREATE FUNCTION fccrf.dbd_to_dbi(dbd float8)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE
    AS 'MODULE_PATHNAME', 'fccrf_dbd_to_dbi';
COMMENT ON FUNCTION fccrf.dbd_to_dbi IS
    'Gain over an isotropic antenna from gain over a dipole (2.15 dB)';

CREATE FUNCTION fccrf.db_to_ratio(db float8)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2
    AS 'MODULE_PATHNAME', 'fccrf_db_to_ratio';
COMMENT ON FUNCTION fccrf.db_to_ratio IS
    'A power ratio from decibels';

CREATE FUNCTION fccrf.ratio_to_db(ratio float8)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2
    AS 'MODULE_PATHNAME', 'fccrf_ratio_to_db';
COMMENT ON FUNCTION fccrf.ratio_to_db IS
    'Decibels from a power ratio';

CREATE FUNCTION fccrf.margin_db(ratio float8)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 2
    AS 'MODULE_PATHNAME', 'fccrf_margin_db';
COMMENT ON FUNCTION fccrf.margin_db IS
    'How many dB a ratio is under 1: -10 log10(ratio)';

CREATE FUNCTION fccrf.field_to_eirp_dbm(dbuv_m float8, distance_m float8)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3
    AS 'MODULE_PATHNAME', 'fccrf_field_to_eirp_dbm';
COMMENT ON FUNCTION fccrf.field_to_eirp_dbm IS
    'EIRP from a field strength and the distance at which it was measured: (E d)^2 / 30';
