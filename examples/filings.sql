-- Five public RF exposure reports, as sheets in the registry rf. Each is filed by its own method.

SELECT loaded.*
FROM (VALUES
    ('2A3SY-HPF007S', 'fcc_2021/erp_threshold', '20 cm', '
Radio,   Mode,      Frequency (MHz), Power (dBm), Gain (dBi)
2.4 GHz, Wi-Fi,     2412-2462,       18,          3.8
2.4 GHz, Bluetooth, 2402-2480,       8,           3.8
radar,   Radar,     57000-61560,     7,           5'),

    ('BLE module', 'fcc_kdb_v06/mpe rss102_i5/eirp_threshold', '20 cm', '
Radio, Mode,           Frequency (MHz), Power (dBm), Tolerance (dB), Gain (dBi)
BLE,   Dipole antenna, 2402,            -0.99,       1,              4.01
BLE,   PCB antenna,    2402,            -0.99,       1,              -2.36'),

    ('Dual-band Wi-Fi', 'fcc_2021/sar_threshold', '20 cm', '
Radio,   Mode,      Frequency (MHz), Power (dBm), Gain (dBi)
2.4 GHz, 2412-2462, 2412-2462,       24,          6.51
5 GHz,   5180-5240, 5180-5240,       25,          8.37
5 GHz,   5260-5280, 5260-5280,       19,          8.37
5 GHz,   5500-5700, 5500-5700,       19,          8.37
5 GHz,   5745-5825, 5745-5825,       25.5,        8.37'),

    ('2AHUGSLX100H', 'fcc_kdb_v06/mpe', '20 cm', '
Radio,   Mode,                 Frequency (MHz), Power (dBm), Tolerance (dB), Gain (dBi)
Classic, Bluetooth Classic,    2402-2480,       0.5,         1,              2
BLE,     Bluetooth Low Energy, 2402-2480,       -3,          1,              2.5
radar,   24 GHz radar,         24150,           9.5,         1,              9.23'),

    ('2A3Q7-HR-133S', 'fcc_kdb_v06/sar_exclusion', '25 mm', '
Radio,     Mode,          Frequency (MHz), Power (dBm), Tolerance (dB), Gain (dBi)
antenna 1, BT,            2450,            -2,          1,              0
antenna 1, 2.4 GHz Wi-Fi, 2450,            15,          1,              0
antenna 1, 5.2 GHz Wi-Fi, 5200,            12,          1,              0
antenna 2, 2.4 GHz Wi-Fi, 2450,            15.5,        1,              0
antenna 2, 5.2 GHz Wi-Fi, 5200,            10,          1,              0')
    ) AS report (device, markets, distance, sheet),
    string_to_table(markets, ' ') AS market,
    rf.load_sheet(device || '.csv', convert_to(ltrim(sheet, E'\n'), 'UTF8'),
                  jsonb_build_object('rules', market, 'distance', distance)) AS loaded;

-- As far as each report states them. Two name neither their product nor its FCC ID.
UPDATE rf.product SET fcc_id = stated.details::jsonb ->> 'FCC ID', details = stated.details::jsonb
FROM (VALUES
    ('2A3SY-HPF007S', '{
        "FCC ID": "2A3SY-HPF007S", "Applicant": "Hesung Innovation Limited",
        "Manufacturer": "Hesung Innovation Limited", "Product": "Air Circulator Fan",
        "Trade name": "DREO, DREO HOME", "Model": "DR-HPF007S, DWPF07S", "Equipment type": "Fixed",
        "Antennas": "FPC for Wi-Fi and Bluetooth; in the package for the radar",
        "Measured power": "Wi-Fi 17.28 dBm, Bluetooth 7.98 dBm, radar 6.19 dBm"}'),
    ('BLE module', '{"Product": "Bluetooth Low Energy (1M) module, with a dipole or a PCB antenna"}'),
    ('Dual-band Wi-Fi', '{
        "Product": "Wi-Fi device for 2.4 and 5 GHz, with two antennas and beamforming",
        "Antenna gain": "The higher gain plus 3 dB for beamforming, which gives 6.51 dBi at 2.4 GHz and 8.37 dBi at 5 GHz",
        "Inputs": "The applicant declared the tune-up powers and the gains"}'),
    ('2AHUGSLX100H', '{
        "FCC ID": "2AHUGSLX100H",
        "Measured power": "Bluetooth Classic 0.89 dBm, Low Energy -2.98 dBm, radar 10.00 dBm"}'),
    ('2A3Q7-HR-133S', '{
        "FCC ID": "2A3Q7-HR-133S",
        "Antenna gain": "Not stated. The SAR test exclusion does not depend on it, so 0 dBi stands in"}')
    ) AS stated (product, details)
WHERE product.product = stated.product;

-- Each of their sources once, under its FCC rule set with no method stated. A query on it can group
-- by device alone, where one on rf.transmitter must also group by market and scenario.
CREATE VIEW public.transmitter AS
SELECT product AS device, split_part(rules, '/', 1) AS rules, radio, mode AS label, antenna, source, product, mode
FROM rf.transmitter
WHERE product IN ('2A3SY-HPF007S', 'BLE module', 'Dual-band Wi-Fi', '2AHUGSLX100H', '2A3Q7-HR-133S')
  AND scenario = 'filed' AND rules LIKE 'fcc%';
