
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
