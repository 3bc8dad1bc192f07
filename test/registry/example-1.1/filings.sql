-- The inputs of five public RF exposure reports, for the tables of schema.sql.

INSERT INTO device (device, rules, filed_method, distance_cm) VALUES
    ('2A3SY-HPF007S',   'fcc_2021',    'erp_threshold', 20),
    ('BLE module',      'fcc_kdb_v06', 'mpe',           20),
    ('Dual-band Wi-Fi', 'fcc_2021',    'sar_threshold', 20),
    ('2AHUGSLX100H',    'fcc_kdb_v06', 'mpe',           20),
    ('2A3Q7-HR-133S',   'fcc_kdb_v06', 'estimated_sar', 2.5);

INSERT INTO market VALUES ('BLE module', 'rss102_i5/eirp_threshold');

-- As far as each report states them. Two name neither their product nor its FCC ID.
UPDATE device SET details = stated.details::jsonb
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
    ) AS stated (device, details)
WHERE device.device = stated.device;

INSERT INTO antenna (antenna, gain_dbi) VALUES
    ('HPF007S 2.4 GHz',   3.8),
    ('HPF007S radar',     5),
    ('BLE dipole',        4.01),
    ('BLE PCB',           -2.36),
    ('Wi-Fi 2.4 GHz',     6.51),
    ('Wi-Fi 5 GHz',       8.37),
    ('SLX100H Classic',   2),
    ('SLX100H BLE',       2.5),
    ('SLX100H radar',     9.23),
    -- A SAR test exclusion does not depend on the gain, so 0 stands in for these two.
    ('HR-133S antenna 1', 0),
    ('HR-133S antenna 2', 0);

INSERT INTO radio (device, radio) VALUES
    ('2A3SY-HPF007S',   '2.4 GHz'),
    ('2A3SY-HPF007S',   'radar'),
    ('BLE module',      'BLE'),
    ('Dual-band Wi-Fi', '2.4 GHz'),
    ('Dual-band Wi-Fi', '5 GHz'),
    ('2AHUGSLX100H',    'Classic'),
    ('2AHUGSLX100H',    'BLE'),
    ('2AHUGSLX100H',    'radar'),
    ('2A3Q7-HR-133S',   'antenna 1'),
    ('2A3Q7-HR-133S',   'antenna 2');

INSERT INTO mode (device, radio, label, antenna, freq_mhz, freq_hi_mhz, power_dbm, tolerance_db) VALUES
    ('2A3SY-HPF007S',   '2.4 GHz',   'Wi-Fi',                'HPF007S 2.4 GHz',   2412,  2462,  18,    0),
    ('2A3SY-HPF007S',   '2.4 GHz',   'Bluetooth',            'HPF007S 2.4 GHz',   2402,  2480,  8,     0),
    ('2A3SY-HPF007S',   'radar',     'Radar',                'HPF007S radar',     57000, 61560, 7,     0),
    ('BLE module',      'BLE',       'Dipole antenna',       'BLE dipole',        2402,  2402,  -0.99, 1),
    ('BLE module',      'BLE',       'PCB antenna',          'BLE PCB',           2402,  2402,  -0.99, 1),
    ('Dual-band Wi-Fi', '2.4 GHz',   '2412-2462',            'Wi-Fi 2.4 GHz',     2412,  2462,  24,    0),
    ('Dual-band Wi-Fi', '5 GHz',     '5180-5240',            'Wi-Fi 5 GHz',       5180,  5240,  25,    0),
    ('Dual-band Wi-Fi', '5 GHz',     '5260-5280',            'Wi-Fi 5 GHz',       5260,  5280,  19,    0),
    ('Dual-band Wi-Fi', '5 GHz',     '5500-5700',            'Wi-Fi 5 GHz',       5500,  5700,  19,    0),
    ('Dual-band Wi-Fi', '5 GHz',     '5745-5825',            'Wi-Fi 5 GHz',       5745,  5825,  25.5,  0),
    ('2AHUGSLX100H',    'Classic',   'Bluetooth Classic',    'SLX100H Classic',   2402,  2480,  0.5,   1),
    ('2AHUGSLX100H',    'BLE',       'Bluetooth Low Energy', 'SLX100H BLE',       2402,  2480,  -3,    1),
    ('2AHUGSLX100H',    'radar',     '24 GHz radar',         'SLX100H radar',     24150, 24150, 9.5,   1),
    ('2A3Q7-HR-133S',   'antenna 1', 'BT',                   'HR-133S antenna 1', 2450,  2450,  -2,    1),
    ('2A3Q7-HR-133S',   'antenna 1', '2.4 GHz Wi-Fi',        'HR-133S antenna 1', 2450,  2450,  15,    1),
    ('2A3Q7-HR-133S',   'antenna 1', '5.2 GHz Wi-Fi',        'HR-133S antenna 1', 5200,  5200,  12,    1),
    ('2A3Q7-HR-133S',   'antenna 2', '2.4 GHz Wi-Fi',        'HR-133S antenna 2', 2450,  2450,  15.5,  1),
    ('2A3Q7-HR-133S',   'antenna 2', '5.2 GHz Wi-Fi',        'HR-133S antenna 2', 5200,  5200,  10,    1);
