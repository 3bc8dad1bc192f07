-- A database as an earlier release left it: one row passed then, and does not now. "module" is the
-- table that the manuals of 1.0 and 1.1 recommended. Those libraries are not here to fill it, so
-- their margins are entered as figures, and the catalog is then told that all is computed and valid.
SET client_min_messages = warning;

CREATE TABLE module (
    model text PRIMARY KEY, freq_mhz float8, power_dbm float8, gain_dbi float8, distance_cm float8,
    sar float8,
    margin_db float8 GENERATED ALWAYS AS ((fccrf.assess(fccrf.source(
        freq_mhz, power_dbm, gain_dbi, distance_cm, measured_sar_w_kg => sar))).margin_db) STORED
);
CREATE INDEX ON module (margin_db);

UPDATE pg_attribute SET attgenerated = '' WHERE attrelid = 'module'::regclass AND attname = 'margin_db';
INSERT INTO module
SELECT model, freq_mhz, power_dbm, gain_dbi, 20, sar, margin_db
FROM (VALUES (:'release', 'M1', 2450, 20, 2, 0, 14.857214264815799),
             (:'release', 'M2', 915, 14, 0, 0, 18.71051261492347),
             ('1.0', 'M3', 13.56, 36, -40, 0, 40.920229813912755),
             ('1.1', 'M3', 1, 56, 0, 1.5, 0.28028723600243544))
     AS v (release, model, freq_mhz, power_dbm, gain_dbi, sar, margin_db)
WHERE release = :'release';
UPDATE pg_attribute SET attgenerated = 's' WHERE attrelid = 'module'::regclass AND attname = 'margin_db';

ALTER TABLE module ADD CONSTRAINT must_pass CHECK (((fccrf.assess(fccrf.source(
    freq_mhz, power_dbm, gain_dbi, distance_cm, measured_sar_w_kg => sar))).verdict
    IN ('exempt', 'compliant')) IS TRUE) NOT VALID;
COMMENT ON CONSTRAINT must_pass ON module IS 'It''s 100% needed';
ALTER TABLE module ADD CONSTRAINT has_model CHECK (model <> '');
CREATE MATERIALIZED VIEW module_margin AS SELECT model, margin_db FROM module;
UPDATE pg_constraint SET convalidated = true WHERE conname = 'must_pass';
