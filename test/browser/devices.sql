-- Devices of every verdict, of awkward sizes, and with names that try to be more than text.

CREATE TABLE transmitter (device text, rules text, radio text, label text, source fccrf.source);

INSERT INTO transmitter VALUES
    ('Repeater', 'fcc_2021', 'UHF', 'FM, 70 cm band', fccrf.source(444, fccrf.mw_to_dbm(5000), 15, 100)),
    ('Repeater', 'fcc_2021', 'VHF', 'FM, 2 m band',
     fccrf.source(144, 37, 6, 100, freq_hi_mhz => 148, duty_pct => 50, loss_db => 1.5, reflection => 2.56)),
    ('Handset', 'fcc_2021', 'Wi-Fi', '5.8 GHz', fccrf.source(5800, fccrf.mw_to_dbm(300), 0, 5)),
    ('Watch', 'fcc_2021', 'LTE', 'Band 4',
     fccrf.source(1710, 23, -3, 0.5, freq_hi_mhz => 1755, limb => true, measured_sar_w_kg => 2.1)),
    ('Watch', 'fcc_2021', 'BLE', 'GFSK', fccrf.source(2402, -1, 0, 0.5, freq_hi_mhz => 2480, limb => true)),
    ('Prototype', 'fcc_2021', 'Wi-Fi', '802.11n', fccrf.source(2412, 18, 3, 20)),
    ('Prototype', 'fcc_2021', 'LTE', 'No antenna yet', NULL),
    ('Just over', 'fcc_kdb_v06', 'Link', 'CW',
     fccrf.source(2450, fccrf.mw_to_dbm(4 * pi() * 400 * 1.00004), 0, 20)),
    (NULL, 'eu_1999', NULL, NULL, fccrf.source(60000, 15, 5, 3));

INSERT INTO transmitter
SELECT 'Gateway of 60 modes', 'fcc_2021', radio, format('%s, channel %s', standard, channel),
       fccrf.source(freq_mhz + 5 * channel, power_dbm + channel % 4, gain_dbi, 20, tolerance_db => 1)
FROM (VALUES ('Wi-Fi 2.4 GHz', '802.11ax HE20', 2407, 19, 3.5), ('Wi-Fi 5 GHz', '802.11ac VHT80', 5175, 18, 5.2),
             ('Wi-Fi 6 GHz', '802.11be EHT160', 6100, 15, 4.8), ('Zigbee', 'O-QPSK', 2400, 8, 2),
             ('LoRa', 'SF7', 860, 20, 1.2)) AS r (radio, standard, freq_mhz, power_dbm, gain_dbi),
     generate_series(1, 12) AS channel;

INSERT INTO transmitter
SELECT 'Array of 30 radios', 'rss102_i6', NULL, 'Element ' || n, fccrf.source(3500, 10 + n / 3.0, 3, 20 + n)
FROM generate_series(1, 30) AS n;

-- check.js has the same names. Each device is over its limit, so they reach every part of the page.
INSERT INTO transmitter
SELECT name, 'fcc_2021', radio, name, fccrf.source(2450, 38, 0, 20)
FROM (VALUES ('</title></text></svg><script>document.title = 1</script>'),
             ('"><img src=x onerror=''alert(1)''> &amp; <!--'),
             (E'../../a | b\n%s P_th <= \\'),
             (U&'\BB34\C120 \00B5W \+01F4E1'),
             (repeat('W', 150))) AS hostile (name),
     LATERAL (VALUES (name), ('other')) AS radios (radio);
