-- A compliance database to copy from: plain tables, and one view that makes sources of them.

CREATE TABLE device (
    device text PRIMARY KEY,                -- an FCC ID or a model
    rules text NOT NULL DEFAULT 'fcc_2021', -- the rule set that it was filed under
    filed_method text CHECK (filed_method IN ('erp_threshold', 'sar_threshold', 'mpe', 'estimated_sar')),
    distance_cm float8 NOT NULL             -- the separation in its manual
);

CREATE TABLE antenna (
    antenna text PRIMARY KEY,
    gain_dbi float8 NOT NULL,
    loss_db float8 NOT NULL DEFAULT 0
);

-- A device's radios all transmit at once.
CREATE TABLE radio (
    device text REFERENCES device ON UPDATE CASCADE ON DELETE CASCADE,
    radio text,
    PRIMARY KEY (device, radio)
);

-- A radio's modes take turns.
CREATE TABLE mode (
    device text,
    radio text,
    label text,
    antenna text REFERENCES antenna ON UPDATE CASCADE,
    freq_mhz float8 NOT NULL,
    freq_hi_mhz float8,
    power_dbm float8 NOT NULL,
    tolerance_db float8 NOT NULL DEFAULT 0,
    duty_pct float8 NOT NULL DEFAULT 100,
    measured_sar_w_kg float8,
    PRIMARY KEY (device, radio, label),
    FOREIGN KEY (device, radio) REFERENCES radio ON UPDATE CASCADE ON DELETE CASCADE
);

-- The joins are outer ones. A radio with no mode yet, or a mode with no antenna, then has a NULL
-- source and makes its device "incomplete"; an inner join would drop it, and the rest might pass.
CREATE VIEW transmitter AS
SELECT device, rules, radio, label, antenna,
       fccrf.source(freq_mhz, power_dbm, gain_dbi, distance_cm,
                    freq_hi_mhz => freq_hi_mhz, tolerance_db => tolerance_db, duty_pct => duty_pct,
                    loss_db => loss_db, measured_sar_w_kg => measured_sar_w_kg) AS source
FROM device
     LEFT JOIN radio USING (device)
     LEFT JOIN mode USING (device, radio)
     LEFT JOIN antenna USING (antenna);
