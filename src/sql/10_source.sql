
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
