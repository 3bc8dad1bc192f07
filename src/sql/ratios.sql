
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
