-- A database that stores the extension's values in every way that it can, for the scenarios that
-- copy it or crash it.
SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS fccrf;

CREATE TABLE stored (
    id int PRIMARY KEY,
    s fccrf.source CHECK (fccrf.eirp_dbm(s) < 100),
    verdict fccrf.assessment GENERATED ALWAYS AS (fccrf.assess(s)) STORED,
    margin_db float8 GENERATED ALWAYS AS (fccrf.margin_db(fccrf.mpe_ratio(s, 'rss102_i6'))) STORED
);
CREATE INDEX stored_ratio ON stored (fccrf.mpe_ratio(s));

-- Its numbers need all 17 digits.
CREATE FUNCTION sample(id int) RETURNS fccrf.source IMMUTABLE
RETURN fccrf.source(300 + id % 5000 * pi(), id % 89 / pi(), sin(id), 1 + id % 97 * exp(1::float8),
                    duty_pct => 100 / (1 + id % 7 / 3::float8), limb => id % 5 = 0,
                    measured_sar_w_kg => (id % 11 = 0)::int / 3::float8);

INSERT INTO stored SELECT id, sample(id) FROM generate_series(1, 2000) AS id;
INSERT INTO stored VALUES
    (-1, NULL),
    (-2, ROW(2450, 10, 0, 20, NULL, NULL, NULL, NULL, NULL, NULL, true, NULL, NULL)),
    (-3, fccrf.source(300000, '-0', 5e-324, 1e7, duty_pct => 99.99999999999999));

CREATE MATERIALIZED VIEW device AS
SELECT id / 8 AS device, fccrf.assess_device(s, id % 3) AS verdict,
       fccrf.simultaneous_sum(fccrf.mpe_ratio(s), id % 3) AS total
FROM stored
GROUP BY 1;

-- A digest of the binary form of all that is stored, and of all that is computed from it afresh.
-- Rows are not nested, since that would bring in the OIDs of their types.
CREATE VIEW digest AS
SELECT (SELECT md5(string_agg(record_send(ROW(id, (s).*, (verdict).*, margin_db)), '' ORDER BY id))
        FROM stored) AS stored,
       (SELECT md5(string_agg(record_send(ROW(device, (verdict).*, total)), '' ORDER BY device))
        FROM device) AS device,
       (SELECT md5(string_agg(record_send(fccrf.assess(s)), '' ORDER BY id)) FROM stored) AS fresh;

-- The rows that the expression index finds, and those that it should.
CREATE FUNCTION index_agrees() RETURNS boolean LANGUAGE plpgsql SET enable_seqscan = off AS $$
DECLARE
    query text = 'SELECT array_agg(id ORDER BY id) FROM stored WHERE fccrf.mpe_ratio(s) > 0.001';
    plan json;
    found int[];
BEGIN
    EXECUTE 'EXPLAIN (FORMAT JSON) ' || query INTO plan;
    EXECUTE query INTO found;
    RETURN plan::text LIKE '%stored_ratio%' AND
           found = ARRAY(SELECT id FROM stored WHERE fccrf.mpe_ratio(s) + 0 > 0.001 ORDER BY id);
END $$;
