SET search_path = '';
\pset format unaligned

-- At 2997.92458 MHz the wavelength is 10 cm. A 1 m dish with a gain of 50 pi^2 has an efficiency of 0.5;
-- its near field ends at 250 cm, and its far field starts at 600 cm.
\set gain (10 * log(50 * pi() ^ 2))
\set f 2997.92458
CREATE FUNCTION pg_temp.dish(cm float8, hi float8 = NULL) RETURNS fccrf.source
RETURN fccrf.source(:f, 40, :gain, cm, freq_hi_mhz => hi);

SELECT region, test.near(r.from_cm, v.from_cm), test.near(r.to_cm, v.to_cm), test.near(density_mw_cm2, density)
FROM fccrf.aperture_regions(pg_temp.dish(1), 1) WITH ORDINALITY AS r
FULL JOIN (VALUES ('surface', 0, 0::float8, 16 / pi()), ('near_field', 0, 250, 8 / pi()), ('transition', 250, 600, 8 / pi()),
                  ('far_field', 600, 'Infinity', 1e4 * 50 * pi() / 4 / 600 ^ 2)) AS v (region, from_cm, to_cm, density) USING (region)
ORDER BY ordinality;

-- Either side of each boundary. The density steps up where the far field starts.
SELECT cm, test.near(fccrf.aperture_density_mw_cm2(pg_temp.dish(cm), 1), density) FROM (VALUES
    (0, 16 / pi()), (0.001, 8 / pi()), (249.99, 8 / pi()), (250.01, 8 / pi() * 250 / 250.01),
    (599.99, 8 / pi() * 250 / 599.99), (600.01, 125000 * pi() / 600.01 ^ 2)
) AS v (cm, density);

SELECT label, test.near(fccrf.aperture_density_mw_cm2(s, 1, efficiency), density) FROM (VALUES
    ('a given efficiency', pg_temp.dish(100), 0.75, 12 / pi()),
    ('which the far field does not use', pg_temp.dish(1000), 0.75, pi() / 8),
    ('tolerance, duty, loss and reflection', fccrf.source(:f, 40, :gain, 100, 13, 50, 3, reflection => 4), NULL, 160 / pi()),
    ('a band, by its bottom', pg_temp.dish(100, 2 * :f), NULL, 8 / pi()),
    ('and by its top, whose near field is longer', pg_temp.dish(500, 2 * :f), 0.5, 8 / pi())
) AS v (label, s, efficiency, density);
SELECT test.near(density_mw_cm2, 8 / pi() * 500 / 600) AS top_is_still_in_transition
FROM fccrf.aperture_regions(pg_temp.dish(1, 2 * :f), 1, 0.5) WHERE region = 'far_field';

-- The study of earth station SES-LIC-20180501-00417 prints 20.023 from 17.11 m, and 8.586 from 41.07 m.
SELECT region, round(from_cm) AS from_cm, round(density_mw_cm2::numeric, 3) AS density
FROM fccrf.aperture_regions(fccrf.source(14250, fccrf.mw_to_dbm(87100), 43.2, 100), 1.2, 0.65) WHERE from_cm > 0;

SELECT fccrf.aperture_density_mw_cm2(NULL, 1) IS NULL AND fccrf.aperture_density_mw_cm2(pg_temp.dish(1), NULL) IS NULL AS nulls,
       (SELECT count(*) FROM fccrf.aperture_regions(NULL, 1)) AS no_rows;
SELECT test.error(format('SELECT fccrf.aperture_regions(pg_temp.dish(1), %s)', arguments))
FROM unnest(ARRAY['0', '-1', '0.5', '0.5, 0.6', '1, 0', '1, 1.01']) AS arguments;

-- The worst window starts with a transmission.
SELECT label, test.near(fccrf.window_duty_pct(on_minutes, off_minutes, window_minutes), pct) FROM (VALUES
    ('whole cycles', 1, 2, 30, 100 / 3.0), ('ends in a transmission', 2, 2, 30, 1600 / 30.0),
    ('ends in a pause', 7, 13, 30, 1400 / 30.0), ('ends halfway through one', 5, 9, 30, 40),
    ('a cycle longer than the window', 5, 10, 6, 500 / 6.0), ('on for the whole window', 20, 15, 6, 100),
    ('no pause', 0.7, 0, 30, 100), ('never on', 0, 5, 6, 0), ('unknown', NULL, 5, 6, NULL)
) AS v (label, on_minutes, off_minutes, window_minutes, pct);
SELECT test.error(format('SELECT fccrf.window_duty_pct(%s)', arguments))
FROM unnest(ARRAY['0, 0, 6', '-1, 1, 6', '1, -1, 6', '1, 1, 0']) AS arguments;
