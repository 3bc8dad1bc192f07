-- Where a figure is within its limit, and that is not enough.
SET search_path = '';
\pset format unaligned

CREATE FUNCTION pg_temp.device(rules text, VARIADIC sources fccrf.source[]) RETURNS fccrf.assessment
RETURN (SELECT fccrf.assess_device(sources[i], i, rules) FROM generate_subscripts(sources, 1) AS i);

-- The far-field formula, and the worst case of a small loop or dipole.
CREATE FUNCTION pg_temp.far(eirp_dbm float8, cm float8) RETURNS float8 RETURN 10 ^ (eirp_dbm / 10) / (4 * pi() * cm ^ 2);
CREATE FUNCTION pg_temp.n(mhz float8, cm float8) RETURNS float8
RETURN (SELECT 4 * (x ^ 2 + x ^ 4) FROM (VALUES (29979.2458 / mhz / (2 * pi() * cm))) AS v (x));

CREATE TEMP TABLE example (label text, rules text, s fccrf.source, verdict text, method text, ratio float8);
INSERT INTO example VALUES
    ('a SAR beside a failing MPE', 'fcc_2021', fccrf.source(146, 47, 3, 30, measured_sar_w_kg => 0.5),
     'exceeds_limit', 'mpe', pg_temp.far(50, 30) / 0.2),
    ('unless the density is measured too', 'fcc_2021', fccrf.source(146, 47, 3, 30, measured_sar_w_kg => 0.8, measured_mw_cm2 => 0.05),
     'compliant', 'measured_sar', 0.5),
    ('a SAR from under 0.1 MHz', 'fcc_2021', fccrf.source(0.099, 40, 0, 0, freq_hi_mhz => 0.2, measured_sar_w_kg => 0.1),
     'evaluation_required', 'one_milliwatt', 10000),
    ('from 0.1 MHz', 'fcc_2021', fccrf.source(0.1, 40, 0, 0, measured_sar_w_kg => 0.4), 'compliant', 'measured_sar', 0.25),
    ('a band that only ends in the MPE table', 'fcc_2021', fccrf.source(0.29, 60, 0, 30, freq_hi_mhz => 30, measured_sar_w_kg => 0.1),
     'evaluation_required', 'one_milliwatt', 1e6),
    ('set aside, an exemption may pass', 'fcc_2021', fccrf.source(0.05, -10, 0, 0, measured_sar_w_kg => 0.1), 'exempt', 'one_milliwatt', 0.1),
    ('Canada under 10 MHz', 'rss102_i6', fccrf.source(9.99, 40, 0, 0, measured_sar_w_kg => 0.1), 'evaluation_required', NULL, NULL),
    ('where a failing SAR still counts', 'rss102_i6', fccrf.source(9.99, 40, 0, 0, measured_sar_w_kg => 2), 'exceeds_limit', 'measured_sar', 1.25),
    ('Europe under 10 MHz', 'eu_1999', fccrf.source(6.78, 40, 0, 0, measured_sar_w_kg => 0.1), 'evaluation_required', NULL, NULL),
    ('Europe at 10 MHz', 'eu_1999', fccrf.source(10, 40, 0, 0, measured_sar_w_kg => 1), 'compliant', 'measured_sar', 0.5),
    ('Europe''s SAR at 10 GHz', 'eu_1999', fccrf.source(10000, 10, 0, 1, measured_sar_w_kg => 3), 'exceeds_limit', 'measured_sar', 1.5),
    ('and no density', 'eu_1999', fccrf.source(10000, 20, 0, 10), 'evaluation_required', 'low_power', 5),
    ('until above it', 'eu_1999', fccrf.source(10001, 20, 0, 10), 'compliant', 'mpe', pg_temp.far(20, 10)),

    ('a high SAR across 6 GHz', 'fcc_2021', fccrf.source(5925, -10, 0, 2, freq_hi_mhz => 7125, measured_sar_w_kg => 3),
     'evaluation_required', NULL, NULL),
    ('a high density of a portable', 'fcc_2021', fccrf.source(2450, 30, 0, 19.9, measured_mw_cm2 => 5), 'evaluation_required', NULL, NULL),
    ('a high SAR, and MPE passes', 'fcc_2021', fccrf.source(60000, 0, 0, 20, measured_sar_w_kg => 3), 'evaluation_required', NULL, NULL),
    ('and MPE fails', 'fcc_2021', fccrf.source(60000, 40, 0, 20, measured_sar_w_kg => 3), 'exceeds_limit', 'mpe', pg_temp.far(40, 20)),
    ('another measurement applies', 'fcc_2021', fccrf.source(2450, 20, 0, 1, measured_mw_cm2 => 5, measured_sar_w_kg => 0.8),
     'compliant', 'measured_sar', 0.5),

    ('a 1 W loop', 'fcc_kdb_v06', fccrf.source(7, 30, 1.75, 20), 'evaluation_required', NULL, NULL),
    ('a worst case that passes', 'fcc_kdb_v06', fccrf.source(13.56, -35, 0, 20),
     'compliant', 'mpe', pg_temp.far(-35, 20) * pg_temp.n(13.56, 20) / (180 / 13.56 ^ 2)),
    ('by the bottom of the band', 'fcc_kdb_v06', fccrf.source(20, -20, 0, 20, freq_hi_mhz => 40),
     'compliant', 'mpe', pg_temp.far(-20, 20) * pg_temp.n(20, 20) / 0.2),
    ('a plain failure stays plain', 'fcc_kdb_v06', fccrf.source(29.9, 40, 0, 20), 'exceeds_limit', 'mpe', pg_temp.far(40, 20) / (180 / 29.9 ^ 2)),
    ('from 30 MHz', 'fcc_kdb_v06', fccrf.source(30, 20, 0, 20), 'compliant', 'mpe', pg_temp.far(20, 20) / 0.2),
    ('outside lambda/2 pi', 'fcc_kdb_v06', fccrf.source(20, 40, 0, 239), 'compliant', 'mpe', pg_temp.far(40, 239) / 0.45),
    ('a negative gain against the body', 'fcc_kdb_v06', fccrf.source(6105, 20, -10, 1), 'evaluation_required', NULL, NULL),
    ('gets no credit', 'fcc_kdb_v06', fccrf.source(6500, 3, -6, 1), 'compliant', 'mpe', pg_temp.far(3, 1)),
    ('but does from 20 cm', 'fcc_kdb_v06', fccrf.source(6500, 30, -6, 20), 'compliant', 'mpe', pg_temp.far(24, 20)),

    ('pulses', 'eu_1999', fccrf.source(9400, 66, 25, 100, duty_pct => 0.005), 'exceeds_limit', 'mpe', pg_temp.far(91, 100) / 1000),
    ('measured', 'eu_1999', fccrf.source(9400, 66, 25, 100, duty_pct => 0.005, measured_mw_cm2 => 0.5), 'exceeds_limit', 'measured_mpe', 10),
    ('under a low mean power', 'eu_1999', fccrf.source(9400, 70, 0, 20, duty_pct => 0.0001), 'exceeds_limit', 'mpe', pg_temp.far(70, 20) / 1000),
    ('that cannot be predicted', 'eu_1999', fccrf.source(60000, 60, 0, 0, duty_pct => 0.001), 'evaluation_required', NULL, NULL),
    ('or only by a negative gain', 'eu_1999', fccrf.source(60000, 60, -20, 1, duty_pct => 0.001), 'evaluation_required', NULL, NULL),
    ('not from 0.1%', 'eu_1999', fccrf.source(9400, 60, 0, 100, duty_pct => 0.2), 'compliant', 'mpe', pg_temp.far(60, 100) / 500),
    ('nor for the FCC', 'fcc_kdb_v06', fccrf.source(9400, 66, 25, 100, duty_pct => 0.005), 'compliant', 'mpe', pg_temp.far(91, 100) / 20000);

-- The source, a device of it alone, and its routes all agree.
SELECT label, test.is(a, e.verdict, e.method, round(e.ratio::numeric, 6)),
       a IS NOT DISTINCT FROM pg_temp.device(rules, s) AS as_device,
       fccrf.passes(a) = EXISTS (SELECT FROM fccrf.routes(s, rules) AS r WHERE r.method = a.method AND fccrf.passes(r)) AS as_route
FROM example AS e, fccrf.assess(s, rules) AS a;

-- A calculator keeps the plain value.
SELECT test.near(fccrf.mpe_ratio(fccrf.source(13.56, -35, 0, 20)), pg_temp.far(-35, 20) / (180 / 13.56 ^ 2));

-- The distance that a reason offers is the first whole centimetre that passes.
SELECT fccrf.passes(fccrf.assess(fccrf.source(7, 30, 1.75, cm))) AS there, fccrf.passes(fccrf.assess(fccrf.source(7, 30, 1.75, cm - 1))) AS closer
FROM fccrf.assess(fccrf.source(7, 30, 1.75, 20)), CAST(substring(reason FROM 'at least (\d+) cm') AS float8) AS cm;

SELECT label, test.is(a, verdict, method, round(ratio::numeric, 6)) FROM (VALUES
    ('no 1 mW sum beside a high measurement',
     pg_temp.device('fcc_2021', fccrf.source(13.56, -4, 0, 0), fccrf.source(60000, -4, 0, 0, measured_mw_cm2 => 5)),
     'evaluation_required', 'mixed_sum', NULL),
    ('a SAR that does not apply is the least share',
     pg_temp.device('fcc_2021', fccrf.source(5925, 8, 0, 2, freq_hi_mhz => 7125, measured_sar_w_kg => 1.5),
                    fccrf.source(1880, 23, 0, 2, measured_sar_w_kg => 0.7)), 'evaluation_required', 'mixed_sum', 2.2 / 1.6),
    ('worst cases add up in a pass', pg_temp.device('fcc_kdb_v06', fccrf.source(6500, 3, -6, 1), fccrf.source(7000, 3, -3, 1)),
     'compliant', 'evaluated_sum', 2 * pg_temp.far(3, 1)),
    ('and are no failure', pg_temp.device('fcc_kdb_v06', fccrf.source(6500, 9, -6, 1), fccrf.source(7000, 9, -3, 1)),
     'evaluation_required', 'mixed_sum', 2 * pg_temp.far(9, 1)),
    ('pulses add up under a low mean power',
     pg_temp.device('eu_1999', fccrf.source(60000, 48.5, 0, 2.5, duty_pct => 0.01), fccrf.source(24000, 48.5, 0, 2.5, duty_pct => 0.01)),
     'exceeds_limit', 'mpe_sum', 2 * pg_temp.far(48.5, 2.5) / 1000),
    ('a worker''s SAR is set aside as anyone''s',
     pg_temp.device('fcc_2021', fccrf.source(7, 33, 1.75, 20, occupational => true, measured_sar_w_kg => 0.1),
                    fccrf.source(2450, 32, 0, 20, reflection => 4)),
     'exceeds_limit', 'mpe_sum', pg_temp.far(34.75, 20) / (900 / 49.0) + 4 * pg_temp.far(32, 20)),
    ('measured densities add up before the 1 mW sums',
     pg_temp.device('fcc_2021', fccrf.source(28000, -5, 15, 2, measured_mw_cm2 => 0.7), fccrf.source(39000, -5, 15, 2, measured_mw_cm2 => 0.6)),
     'exceeds_limit', 'mpe_sum', 1.3),
    ('and under a stated method, where a prediction is left out',
     pg_temp.device('fcc_2021/sar_threshold', fccrf.source(2450, 10, 0, 25, measured_mw_cm2 => 0.7),
                    fccrf.source(5500, 10, 0, 25, measured_mw_cm2 => 0.6), fccrf.source(1900, 20, 0, 25)),
     'exceeds_limit', 'mpe_sum', 1.3),
    ('over 1 W a SAR does not cover a worst case that fails',
     pg_temp.device('fcc_2021', fccrf.source(2, 30.1, 0, 25, measured_sar_w_kg => 0.8)), 'evaluation_required', 'one_milliwatt', 10 ^ 3.01),
    ('up to 1 W it does',
     pg_temp.device('fcc_2021', fccrf.source(2, 30, 0, 25, measured_sar_w_kg => 0.8)), 'compliant', 'measured_sar', 0.5),
    ('and so does a measured density beside it',
     pg_temp.device('fcc_2021', fccrf.source(2, 33, 0, 25, measured_sar_w_kg => 0.8, measured_mw_cm2 => 4.5)), 'compliant', 'measured_sar', 0.5),
    ('two SARs do not cover two densities that fail together',
     pg_temp.device('fcc_2021', fccrf.source(2450, 35, 0, 20, measured_sar_w_kg => 0.1), fccrf.source(5500, 35, 0, 20, measured_sar_w_kg => 0.1)),
     'exceeds_limit', 'mpe_sum', 2 * pg_temp.far(35, 20))
) AS v (label, a, verdict, method, ratio);

-- A margin ends where the pass does.
SELECT label, test.near((a).margin_db, expected), substring((a).reason FROM 'the margin.*') FROM (VALUES
    ('a SAR holds until MPE fails', fccrf.assess(fccrf.source(2450, 36, 0, 20, measured_sar_w_kg => 0.16)), -10 * log(pg_temp.far(36, 20))),
    ('or until 1 W, where the worst case fails', fccrf.assess(fccrf.source(2, 28, 0, 25, measured_sar_w_kg => 0.16)), 2),
    ('measured densities end a 1 mW sum',
     pg_temp.device('fcc_2021', fccrf.source(28000, -15, 15, 2, measured_mw_cm2 => 0.3), fccrf.source(39000, -15, 15, 2, measured_mw_cm2 => 0.2)),
     10 * log(2)),
    ('a measurement that does not apply', fccrf.assess(fccrf.source(2450, -10, 0, 5, measured_mw_cm2 => 0.5)), 10 * log(2)),
    ('another mode of the radio',
     (SELECT fccrf.assess_device(s, 1) FROM (VALUES (fccrf.source(4000, 14, 0, 2)), (fccrf.source(1880, 23, 0, 0.5, measured_sar_w_kg => 0.16))) AS v (s)),
     10 * log(30) - 14),
    ('a source that loses its exclusion', pg_temp.device('fcc_kdb_v06', fccrf.source(2450, 27.7, 0, 10), fccrf.source(2450, 0, 0, 10)),
     10 * log(150 / sqrt(2.45) + 500) - 27.7)
) AS v (label, a, expected);

-- A reason gives no advice that does not fit the device.
SELECT label, (a).verdict, (a).reason ~ advice AS advised FROM (VALUES
    ('SARs estimated at 6 cm', 'estimated SAR',
     pg_temp.device('fcc_kdb_v06', fccrf.source(2450, 0, 0, 6), fccrf.source(1880, 23, 0, 6, measured_sar_w_kg => 1.3))),
    ('estimated at 1 cm', 'estimated SAR',
     pg_temp.device('fcc_kdb_v06', fccrf.source(2450, 12, 0, 1), fccrf.source(1880, 23, 0, 1, measured_sar_w_kg => 1.5))),
    ('all measured', 'estimated SAR',
     pg_temp.device('fcc_kdb_v06', fccrf.source(2450, 0, 0, 6, measured_sar_w_kg => 1), fccrf.source(1880, 23, 0, 6, measured_sar_w_kg => 1))),
    ('densities predicted', 'may clear it',
     pg_temp.device('fcc_2021', fccrf.source(28000, 9, 7, 2), fccrf.source(39000, 9, 7, 2))),
    ('measured ones fail without it', 'may clear it',
     pg_temp.device('fcc_2021', fccrf.source(28000, 9, 7, 2, measured_mw_cm2 => 0.7), fccrf.source(39000, 9, 7, 2, measured_mw_cm2 => 0.7),
                    fccrf.source(60000, 9, 7, 2))),
    ('a portable coil', 'SAR too', pg_temp.device('eu_1999', fccrf.source(6.78, 30, 0, 1))),
    ('a mobile one', 'SAR too', pg_temp.device('eu_1999', fccrf.source(6.78, 30, 0, 20)))
) AS v (label, advice, a);
