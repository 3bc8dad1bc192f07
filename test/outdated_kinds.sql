-- The other ways in which a constraint can rest on a verdict, on the rows of outdated.sql.
SET client_min_messages = warning;
CREATE SCHEMA "Lab ""1""";
SET search_path = "Lab ""1""";

CREATE VIEW filed AS
SELECT model, fccrf.source(freq_mhz, power_dbm, gain_dbi, distance_cm, measured_sar_w_kg => sar) AS s
FROM public.module;

-- It stands for the earlier library until the tables are filled.
CREATE FUNCTION ok(s fccrf.source) RETURNS boolean IMMUTABLE RETURN true;

CREATE DOMAIN passing AS fccrf.source;
CREATE TABLE by_domain (model text, s passing);
INSERT INTO by_domain TABLE filed;
ALTER DOMAIN passing ADD CONSTRAINT "must; pass" CHECK (ok(VALUE));

CREATE TABLE parted (model text, s fccrf.source) PARTITION BY LIST (model);
CREATE TABLE parted_1 PARTITION OF parted FOR VALUES IN ('M1');
CREATE TABLE parted_rest PARTITION OF parted DEFAULT;
INSERT INTO parted TABLE filed;
ALTER TABLE parted ADD CONSTRAINT "must; pass" CHECK (ok(s));

CREATE TABLE parent (model text, s fccrf.source);
CREATE TABLE child () INHERITS (parent);
INSERT INTO child TABLE filed;
ALTER TABLE child ADD CONSTRAINT "must; pass" CHECK (ok(s));
ALTER TABLE parent ADD CONSTRAINT "must; pass" CHECK (ok(s));

CREATE TABLE by_column (
    model text, s fccrf.source,
    passed boolean GENERATED ALWAYS AS (nullif(ok(s), false)) STORED NOT NULL,
    failed boolean GENERATED ALWAYS AS (NOT ok(s)) STORED,
    eirp_mw float8 GENERATED ALWAYS AS (fccrf.eirp_mw(s)) STORED NOT NULL
);
INSERT INTO by_column TABLE filed;
ALTER TABLE by_column ADD CONSTRAINT "must; pass" CHECK (NOT failed);

-- Text that looks like a line of the backup, and a large object, which brings a COMMIT with it.
CREATE TABLE note AS VALUES ('-- Data for Name: note'), (U&'\00b5W \\.');
DO $$ BEGIN PERFORM lo_from_bytea(4242, 'a report'); END $$;

CREATE OR REPLACE FUNCTION ok(s fccrf.source) RETURNS boolean IMMUTABLE
RETURN (fccrf.assess(s)).verdict IN ('exempt', 'compliant');
