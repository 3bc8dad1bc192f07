-- The tables that users write. What is not yet known may be left NULL, and gives no pass.
--
-- A row that belongs to a product also refers to it directly. So a new name reaches all of them in
-- one step, and no trigger sees a product that is half renamed.

-- Parts, which products share.

CREATE TABLE rf.module (
    module          text PRIMARY KEY,
    fcc_id          text,
    min_distance_cm float8,
    may_colocate    boolean DEFAULT true
);
COMMENT ON TABLE rf.module IS
    'One transmitter that products share, and the conditions of its grant. A part whose bands can be on together is two modules with one fcc_id';
COMMENT ON COLUMN rf.module.min_distance_cm IS 'The least distance from people that its grant allows';
COMMENT ON COLUMN rf.module.may_colocate IS 'Does its grant let it be on together with a radio of another fcc_id?';

CREATE TABLE rf.mode (
    module       text REFERENCES rf.module ON UPDATE CASCADE ON DELETE CASCADE,
    mode         text,
    freq_mhz     float8,
    freq_hi_mhz  float8,
    power_dbm    float8,
    tolerance_db float8 DEFAULT 0,
    duty_pct     float8 DEFAULT 100,
    max_gain_dbi float8,
    PRIMARY KEY (module, mode)
);
COMMENT ON TABLE rf.mode IS 'The modes of a module, which take turns';
COMMENT ON COLUMN rf.mode.freq_hi_mhz IS 'The top of the band; NULL for a single frequency';
COMMENT ON COLUMN rf.mode.power_dbm IS 'Conducted power, without the tolerance';
COMMENT ON COLUMN rf.mode.tolerance_db IS 'Tune-up tolerance, added to the power. NULL is unknown, and gives no pass';
COMMENT ON COLUMN rf.mode.duty_pct IS 'Source-based duty cycle. NULL counts as 100';
COMMENT ON COLUMN rf.mode.max_gain_dbi IS 'The highest gain, less the loss, that the module''s grant allows';

CREATE TABLE rf.antenna (
    antenna text PRIMARY KEY
);
COMMENT ON TABLE rf.antenna IS 'An antenna that products share. Its gains are in antenna_band';

CREATE TABLE rf.antenna_band (
    antenna     text REFERENCES rf.antenna ON UPDATE CASCADE ON DELETE CASCADE,
    freq_mhz    float8,
    freq_hi_mhz float8,
    gain_dbi    float8,
    PRIMARY KEY (antenna, freq_mhz)
);
COMMENT ON TABLE rf.antenna_band IS
    'An antenna''s gain in a band. A mode has the highest gain of the bands that it touches, and none unless they cover it';
COMMENT ON COLUMN rf.antenna_band.freq_hi_mhz IS 'The top of the band; NULL for a single frequency';

-- Products.

CREATE TABLE rf.product (
    product     text PRIMARY KEY,
    fcc_id      text,
    distance_cm float8,
    must_pass   boolean NOT NULL DEFAULT false,
    details     jsonb
);
COMMENT ON TABLE rf.product IS 'A product: its radios, its filed sheets, or both';
COMMENT ON COLUMN rf.product.distance_cm IS 'From its antennas to people, as its user''s manual states';
COMMENT ON COLUMN rf.product.must_pass IS 'If true, a transaction whose change of design opens one of its verdicts fails';
COMMENT ON COLUMN rf.product.details IS 'For its exhibit, as in {"Applicant": "Example Ltd"}';

CREATE TABLE rf.market (
    product text REFERENCES rf.product ON UPDATE CASCADE ON DELETE CASCADE,
    rules   text,
    PRIMARY KEY (product, rules)
);
COMMENT ON TABLE rf.market IS 'A rule set that a product must meet';
COMMENT ON COLUMN rf.market.rules IS 'One of fccrf.rule_sets(), which may state a method, as in fcc_2021/mpe';

CREATE TABLE rf.radio (
    product text REFERENCES rf.product ON UPDATE CASCADE ON DELETE CASCADE,
    radio   text,
    module  text REFERENCES rf.module ON UPDATE CASCADE,
    antenna text REFERENCES rf.antenna ON UPDATE CASCADE,
    loss_db float8 DEFAULT 0,
    PRIMARY KEY (product, radio)
);
-- Partial, so that a plan made while the table is empty cannot take one of them to find a product.
CREATE INDEX ON rf.radio (module) WHERE module IS NOT NULL;
CREATE INDEX ON rf.radio (antenna) WHERE antenna IS NOT NULL;
COMMENT ON TABLE rf.radio IS
    'A module and its antenna in a product. All radios are on at once, unless scenario_radio says otherwise';
COMMENT ON COLUMN rf.radio.loss_db IS 'Between the module and the antenna. NULL counts as 0';

CREATE TABLE rf.power_setting (
    product    text REFERENCES rf.product ON UPDATE CASCADE ON DELETE CASCADE,
    rules      text,
    radio      text,
    mode       text,
    backoff_db float8 DEFAULT 0,
    enabled    boolean DEFAULT true,
    PRIMARY KEY (product, rules, radio, mode),
    FOREIGN KEY (product, rules) REFERENCES rf.market ON UPDATE CASCADE ON DELETE CASCADE,
    FOREIGN KEY (product, radio) REFERENCES rf.radio ON UPDATE CASCADE ON DELETE CASCADE
);
COMMENT ON TABLE rf.power_setting IS 'A mode that has less power in one market, or is off there';
COMMENT ON COLUMN rf.power_setting.backoff_db IS 'Taken off the mode''s power. NULL counts as 0';
COMMENT ON COLUMN rf.power_setting.enabled IS 'Only false turns the mode off';

CREATE TABLE rf.scenario (
    product      text REFERENCES rf.product ON UPDATE CASCADE ON DELETE CASCADE,
    scenario     text,
    distance_cm  float8,
    occupational boolean DEFAULT false,
    limb         boolean DEFAULT false,
    PRIMARY KEY (product, scenario)
);
COMMENT ON TABLE rf.scenario IS
    'A combination of radios, a position, or both. A product that has none is one scenario. The name "filed" is reserved';
COMMENT ON COLUMN rf.scenario.distance_cm IS 'NULL for the product''s';
COMMENT ON COLUMN rf.scenario.occupational IS 'Controlled exposure of trained people';
COMMENT ON COLUMN rf.scenario.limb IS 'Exposure of a hand, wrist, foot or ankle alone';

CREATE TABLE rf.scenario_radio (
    product  text REFERENCES rf.product ON UPDATE CASCADE ON DELETE CASCADE,
    scenario text,
    radio    text,
    PRIMARY KEY (product, scenario, radio),
    FOREIGN KEY (product, scenario) REFERENCES rf.scenario ON UPDATE CASCADE ON DELETE CASCADE,
    FOREIGN KEY (product, radio) REFERENCES rf.radio ON UPDATE CASCADE ON DELETE CASCADE
);
COMMENT ON TABLE rf.scenario_radio IS
    'The radios that are on. A radio that no scenario lists is on in every one, and a scenario that lists no radio has them all on';

-- What laboratories found.

CREATE TABLE rf.measurement (
    product        text REFERENCES rf.product ON UPDATE CASCADE ON DELETE CASCADE,
    scenario       text,
    radio          text,
    mode           text,
    sar_1g_w_kg    float8,
    sar_10g_w_kg   float8,
    density_mw_cm2 float8,
    confirmed_at   timestamptz,
    entered_for    jsonb,
    PRIMARY KEY (product, scenario, radio, mode),
    FOREIGN KEY (product, scenario) REFERENCES rf.scenario ON UPDATE CASCADE ON DELETE CASCADE,
    FOREIGN KEY (product, radio) REFERENCES rf.radio ON UPDATE CASCADE ON DELETE CASCADE
);
COMMENT ON TABLE rf.measurement IS
    'What was measured of a mode in a scenario. It lapses if the source, module or antenna changes';
COMMENT ON COLUMN rf.measurement.sar_1g_w_kg IS 'Reported SAR over 1 g. It serves wherever the 10 g one does not';
COMMENT ON COLUMN rf.measurement.sar_10g_w_kg IS 'Reported SAR over 10 g. It serves under eu_1999, and for a limb';
COMMENT ON COLUMN rf.measurement.confirmed_at IS 'Change it to say that the figures hold for the product as it is now';
COMMENT ON COLUMN rf.measurement.entered_for IS 'Filled in by a trigger: the source that it holds for, in each market';

CREATE TABLE rf.evidence (
    product      text REFERENCES rf.product ON UPDATE CASCADE ON DELETE CASCADE,
    rules        text,
    reference    text,
    confirmed_at timestamptz,
    entered_for  jsonb,
    PRIMARY KEY (product, rules),
    FOREIGN KEY (product, rules) REFERENCES rf.market ON UPDATE CASCADE ON DELETE CASCADE
);
COMMENT ON TABLE rf.evidence IS
    'An evaluation made elsewhere, which settles evaluation_required. It lapses if a source, module or antenna changes';
COMMENT ON COLUMN rf.evidence.reference IS 'Such as the number of a laboratory''s report. Without one, the row settles nothing';
COMMENT ON COLUMN rf.evidence.confirmed_at IS 'Change it to say that the evaluation holds for the product as it is now';
COMMENT ON COLUMN rf.evidence.entered_for IS 'Filled in by a trigger: the sources that it holds for, by scenario and radio';

CREATE TABLE rf.sheet (
    file_name   text,
    given       jsonb NOT NULL DEFAULT '{}',
    file        bytea NOT NULL,
    given_rules text DEFAULT '',
    PRIMARY KEY (file_name, given_rules)
);
COMMENT ON TABLE rf.sheet IS
    'A laboratory''s sheet as it was filed. load_sheet writes it, and deleting the row withdraws it';
COMMENT ON COLUMN rf.sheet.given IS 'What the file leaves open, as for fccrf.read_sheet';
COMMENT ON COLUMN rf.sheet.given_rules IS 'Filled in by a trigger: the rules in given, or an empty string';
