-- A compliance database to copy from: plain tables, and views that make sources and verdicts of them.

CREATE TABLE device (
    device text PRIMARY KEY,                -- an FCC ID or a model
    rules text NOT NULL DEFAULT 'fcc_2021', -- the rule set that it was filed under
    filed_method text,                      -- a method of that set; NULL lets all be tried
    distance_cm float8 NOT NULL,            -- the separation in its manual
    details jsonb,                          -- for its exhibit: {"FCC ID": "2AAAA-TAG"}
    CHECK (filed_method IN ('one_milliwatt', 'sar_threshold', 'erp_threshold', 'sar_exclusion',
                            'estimated_sar', 'eirp_threshold', 'sar_table', 'low_power', 'mpe'))
);

-- Other rules that a device must meet too, such as rss102_i6 or rss102_i5/eirp_threshold.
CREATE TABLE market (
    device text REFERENCES device ON UPDATE CASCADE ON DELETE CASCADE,
    rules text,
    PRIMARY KEY (device, rules)
);

CREATE TABLE antenna (
    antenna text PRIMARY KEY,
    gain_dbi float8 NOT NULL,
    loss_db float8 NOT NULL DEFAULT 0
);

-- A device's radios all transmit at once, unless its scenarios say otherwise.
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

-- A combination of radios, a position, or both. A device that has none is one scenario.
CREATE TABLE scenario (
    device text REFERENCES device ON UPDATE CASCADE ON DELETE CASCADE,
    scenario text CHECK (scenario ~ '\S'),
    distance_cm float8,                     -- NULL for the device's
    occupational boolean NOT NULL DEFAULT false,
    limb boolean NOT NULL DEFAULT false,
    PRIMARY KEY (device, scenario)
);

-- The radios that are on. A radio that no scenario lists is on in every one, and a scenario that
-- lists no radio has them all on.
CREATE TABLE scenario_radio (
    device text,
    scenario text,
    radio text,
    PRIMARY KEY (device, scenario, radio),
    FOREIGN KEY (device, scenario) REFERENCES scenario ON UPDATE CASCADE ON DELETE CASCADE,
    FOREIGN KEY (device, radio) REFERENCES radio ON UPDATE CASCADE ON DELETE CASCADE
);

-- What was measured of a mode at a scenario's position.
CREATE TABLE measurement (
    device text,
    scenario text,
    radio text,
    label text,
    sar_w_kg float8,
    density_mw_cm2 float8,
    PRIMARY KEY (device, scenario, radio, label),
    FOREIGN KEY (device, scenario) REFERENCES scenario ON UPDATE CASCADE ON DELETE CASCADE,
    FOREIGN KEY (device, radio, label) REFERENCES mode ON UPDATE CASCADE ON DELETE CASCADE
);

-- Each mode once, with all radios on and at the device's own distance.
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

-- The rules of each filing. Estimated SAR is how the SAR test exclusion adds radios up.
CREATE VIEW filing AS
SELECT device, concat_ws('/', lower(rules), replace(filed_method, 'estimated_sar', 'sar_exclusion')) AS rules
FROM device
UNION
SELECT device, lower(rules) FROM market;

-- Each mode that is on, for each filing and scenario. A mode's own SAR was measured at the device's
-- distance. A closer scenario needs a SAR of its own, and without one its source is NULL.
CREATE VIEW scenario_source AS
SELECT device, filing.rules, scenario, radio, label,
       CASE WHEN (s.distance_cm < d.distance_cm AND measured_sar_w_kg > 0 AND sar_w_kg IS NULL) IS NOT TRUE
            THEN fccrf.source(freq_mhz, power_dbm, gain_dbi, coalesce(s.distance_cm, d.distance_cm),
                              freq_hi_mhz => freq_hi_mhz, tolerance_db => tolerance_db,
                              duty_pct => duty_pct, loss_db => loss_db,
                              occupational => occupational, limb => limb,
                              measured_sar_w_kg => coalesce(sar_w_kg, measured_sar_w_kg),
                              measured_mw_cm2 => density_mw_cm2) END AS source
FROM device AS d
     JOIN filing USING (device)
     LEFT JOIN scenario AS s USING (device)
     LEFT JOIN radio AS r USING (device)
     LEFT JOIN mode USING (device, radio)
     LEFT JOIN antenna USING (antenna)
     LEFT JOIN measurement USING (device, scenario, radio, label)
     LEFT JOIN scenario_radio AS listed USING (device, scenario, radio)
WHERE listed.radio IS NOT NULL
      OR NOT EXISTS (SELECT FROM scenario_radio AS l WHERE (l.device, l.radio) = (d.device, r.radio))
      OR NOT EXISTS (SELECT FROM scenario_radio AS l WHERE (l.device, l.scenario) = (d.device, s.scenario));

CREATE VIEW scenario_verdict AS
SELECT device, rules, scenario, fccrf.assess_device(source, radio, rules) AS assessment
FROM scenario_source
GROUP BY device, rules, scenario;

-- A product is as good as its worst scenario, under the worst of its filings.
CREATE VIEW product_verdict AS
SELECT device, fccrf.passes(a) AS passes, (a).*
FROM (SELECT device, fccrf.worst(assessment) AS a FROM scenario_verdict GROUP BY device) AS assessed;
