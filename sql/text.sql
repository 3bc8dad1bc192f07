-- Typed values. The kinds of spelling are in test/unit/values.c; here is the way to and from SQL.
SET search_path = '';

SELECT typed, unit, test.near(fccrf.quantity(text => typed, unit => unit), expected)
FROM (VALUES ('2 480 ㎒', 'GHz', 2.48), ('4,36 dBd', 'dBi', 6.51), ('<5 mm', 'cm', 0.5),
             ('0.1 W', 'DBM', 20), ('86.93 dBμV/m', 'dBµV/m', 86.93), ('N/A', 'dBi', NULL),
             ('', 'cm', NULL), (NULL, 'cm', NULL), ('1', NULL, NULL)) AS v (typed, unit, expected);

-- Every unit of the interface takes a bare number, and itself.
SELECT count(*) AS units,
       bool_and(fccrf.quantity('7', unit) = 7 AND fccrf.quantity('7 ' || unit, unit) = 7) AS read
FROM regexp_split_to_table('Hz kHz MHz GHz dBm dBW uW mW W kW dBi dBd dB mm cm m in ft % ratio '
                           'mW/cm2 W/m2 uW/cm2 V/m dBuV/m W/kg', ' ') AS unit;

SELECT fccrf.parse_source('2412 ~ 2462', '8±1', '2 (numeric)', '≥ 0.2 m', duty => '1/4')
       = fccrf.source(2412, 8, fccrf.ratio_to_db(2), 20, tolerance_db => 1, duty_pct => 25,
                      freq_hi_mhz => 2462) AS typed,
       fccrf.parse_source('2412', '20', '3', '20') = fccrf.source(2412, 20, 3, 20) AS bare,
       fccrf.parse_source('0.3-6 GHz', '1 mW', '0', '200 mm', '/')
       = fccrf.source(300, 0, 0, 20, freq_hi_mhz => 6000) AS on_the_edges,
       fccrf.parse_source('2412', '20', '/', '20') IS NULL AS blank_gain,
       fccrf.parse_source(NULL, '20', '3', '20') IS NULL AS null_frequency;

-- A radiated power keeps its EIRP, and the conducted one is worked back through the gain.
SELECT power, gain, test.near(fccrf.eirp_mw(s), eirp, 1e-3) AS eirp,
       test.near(fccrf.average_power_mw(s), conducted, 1e-3) AS conducted
FROM (VALUES ('100 mW EIRP', '10', 100, 10), ('100 mW EIRP', '-10', 100, 1000),
             ('100 mW ERP', '0 dBd', 164.06, 100), ('1 V/m @ 3 m', NULL, 300, 300))
     AS v (power, gain, eirp, conducted),
     fccrf.parse_source('2412', power, gain, '20') AS s;

SELECT printed, agrees, round(printed_value::numeric, 5) AS printed_value,
       round(difference_pct::numeric, 2) AS difference_pct, hint
FROM (VALUES ('0.12', 0.1201, 'ratio'), ('1.914 %', 0.01936, 'ratio'), ('0.605 W/m2', 0.0605, 'mW/cm2'),
             ('0.605', 0.0605, 'mW/cm2'), ('17.85', 20, 'dBm'), ('200', 100, 'mW'), ('1', 0, 'mW'),
             ('--', 1, 'mW'), ('1', NULL, 'mW')) AS v (printed, computed, unit),
     fccrf.check_figure(printed, computed, unit);

SELECT (fccrf.check_figure('1.914 %', 0.01936)).agrees AS by_default,
       (fccrf.check_figure('1.914 %', 0.01936, tolerance => 0.02)).agrees AS within_2_pct;

\pset format unaligned
SELECT test.error('SELECT fccrf.' || call) AS error
FROM unnest(ARRAY[
    $$quantity('24,110 MHz', 'MHz')$$,
    $$quantity('10 dBm (100 mW)', 'dBm')$$,
    $$quantity('NaN', 'dBm')$$,
    $$quantity(repeat('9', 1000000), 'dBm')$$,
    $$quantity('1', 'parsec')$$,
    $$parse_source('2412', 'twelve', '3', '20')$$,
    $$parse_source('2412', '20', '3', '<20 cm')$$,
    $$parse_source('2412', '120', '3', '20')$$,
    $$parse_source('2412', '20', '3', '-5 mm')$$,
    $$parse_source('2412', '20', '3', '20', '0%')$$,
    $$check_figure('pass', 1)$$,
    $$check_figure('1', 'NaN')$$,
    $$check_figure('1', 1, tolerance => -0.1)$$]) AS call;
