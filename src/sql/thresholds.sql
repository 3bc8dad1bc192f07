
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
