-- The other ways in which a constraint can rest on a verdict, on the rows of outdated.sql.
SET client_min_messages = warning;
CREATE SCHEMA "Lab ""1""";
SET search_path = "Lab ""1""";

CREATE VIEW filed AS
SELECT model, fccrf.source(freq_mhz, power_dbm, gain_dbi, distance_cm, measured_sar_w_kg => sar) AS s
FROM public.module;
CREATE FUNCTION ok(s fccrf.source) RETURNS boolean IMMUTABLE
RETURN (fccrf.assess(s)).verdict IN ('exempt', 'compliant');

CREATE DOMAIN passing AS fccrf.source;
CREATE TABLE by_domain (model text, s passing);
INSERT INTO by_domain TABLE filed;
ALTER DOMAIN passing ADD CONSTRAINT "must; pass" CHECK (ok(VALUE)) NOT VALID;

CREATE TABLE parted (model text, s fccrf.source) PARTITION BY LIST (model);
CREATE TABLE parted_1 PARTITION OF parted FOR VALUES IN ('M1');
CREATE TABLE parted_rest PARTITION OF parted DEFAULT;
INSERT INTO parted TABLE filed;
ALTER TABLE parted ADD CONSTRAINT "must; pass" CHECK (ok(s)) NOT VALID;

CREATE TABLE parent (model text, s fccrf.source);
CREATE TABLE child () INHERITS (parent);
INSERT INTO child TABLE filed;
ALTER TABLE child ADD CONSTRAINT "must; pass" CHECK (ok(s)) NOT VALID;
ALTER TABLE parent ADD CONSTRAINT "must; pass" CHECK (ok(s)) NOT VALID;

CREATE TABLE by_column (
    model text, s fccrf.source,
    passed boolean GENERATED ALWAYS AS (nullif(ok(s), false)) STORED,
    margin_db float8 GENERATED ALWAYS AS ((fccrf.assess(s)).margin_db) STORED,
    eirp_mw float8 GENERATED ALWAYS AS (fccrf.eirp_mw(s)) STORED NOT NULL
);
INSERT INTO by_column TABLE filed;
ALTER TABLE by_column ADD CONSTRAINT "must; pass" CHECK (margin_db >= 0) NOT VALID;
UPDATE pg_attribute SET attnotnull = true WHERE attrelid = 'by_column'::regclass AND attname = 'passed';

-- Text that looks like a line of the backup, and a large object, which brings a COMMIT with it.
CREATE TABLE note AS VALUES ('-- Data for Name: note'), (U&'\00b5W \\.');
DO $$ BEGIN PERFORM lo_from_bytea(4242, 'a report'); END $$;

UPDATE pg_constraint SET convalidated = true WHERE conname = 'must; pass';
