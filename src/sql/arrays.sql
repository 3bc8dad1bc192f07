
-- Antenna arrays.

CREATE FUNCTION fccrf.directional_gain_dbi(
    gains_dbi float8[], streams int DEFAULT 1, method text DEFAULT 'highest')
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10
    AS 'MODULE_PATHNAME', 'fccrf_directional_gain_dbi';
COMMENT ON FUNCTION fccrf.directional_gain_dbi IS
    'Directional gain of several antennas, by method highest, correlated or uncorrelated';
