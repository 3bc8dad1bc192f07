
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
