-- :rows transmitters: eight modes on three radios a device, at portable and mobile distances.

SELECT setseed(0.5) \g /dev/null

CREATE UNLOGGED TABLE modes AS
SELECT n / 8 AS device,
       n % 8 / 3 AS radio,
       ('{433.92, 699, 915, 1710, 2412, 2480, 5180, 5825, 24150}'::float8[])[1 + floor(9 * random())] AS freq_mhz,
       28 * random() AS power_dbm,
       8 * random() - 1 AS gain_dbi,
       ('{1, 2.5, 10, 20, 20, 20, 30, 100}'::float8[])[1 + n / 8 % 8] AS distance_cm
FROM generate_series(0, :rows - 1) AS n;

VACUUM ANALYZE modes;
