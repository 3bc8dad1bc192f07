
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
