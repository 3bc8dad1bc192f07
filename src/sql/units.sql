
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
