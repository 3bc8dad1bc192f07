-- Values read the same in every form that PostgreSQL keeps them in.
SET search_path = '';

-- The padding cannot be moved out, so the other columns are compressed or moved to make room.
CREATE TEMP TABLE kept (form text, s fccrf.source, padding text);
ALTER TABLE kept ALTER padding SET STORAGE PLAIN;
CREATE TEMP TABLE given AS
VALUES (fccrf.source(2450, 10, 0, 20)),
       ('(2450,10,0,20,,,,,,,t,,0)'),
       ('(2450,10,0,20,0,100,0,2450,1,,,0,0)');

INSERT INTO kept SELECT 'short header', column1, '' FROM given;
ALTER TABLE kept ALTER s SET STORAGE MAIN;
INSERT INTO kept SELECT 'compressed', column1, repeat('x', 3000) FROM given;
ALTER TABLE kept ALTER s SET STORAGE EXTERNAL;
INSERT INTO kept SELECT 'moved out', column1, repeat('x', 3000) FROM given;
ALTER TABLE kept ALTER s SET STORAGE EXTENDED;
INSERT INTO kept SELECT 'both', column1, repeat('x', 8060) FROM given;

-- 10 mW over 4 pi 20^2 cm2, against 1 mW/cm2.
SELECT form, bool_or(pg_column_compression(s) IS NOT NULL) AS compressed,
       string_agg(test.near(fccrf.mpe_ratio(s), 10 / (1600 * pi())), ' ') AS ratios,
       test.near((fccrf.assess_device(s)).ratio, 3 * 10 / 3060.0) AS device
FROM kept GROUP BY form ORDER BY form;

SELECT pg_relation_size(reltoastrelid) > 0 AS some_were_moved_out
FROM pg_class WHERE oid = 'kept'::regclass;

-- In an array, in another row and under a domain, and as PL/pgSQL's expanded record.
CREATE DOMAIN pg_temp.checked AS fccrf.source CHECK (fccrf.eirp_mw(VALUE) < 11);
CREATE TEMP TABLE nested AS
SELECT array_fill(s, '{500}') AS many, kept AS whole, s::pg_temp.checked AS checked FROM kept;
CREATE FUNCTION pg_temp.with_gain(s fccrf.source) RETURNS float8 LANGUAGE plpgsql AS $$
BEGIN
    s.gain_dbi = 3;
    RETURN fccrf.eirp_dbm(s);
END $$;
SELECT DISTINCT fccrf.eirp_dbm(many[500]) AS in_array, fccrf.eirp_dbm((whole).s) AS in_row,
       fccrf.eirp_dbm(checked) AS in_domain, pg_temp.with_gain(checked) AS expanded
FROM nested;

-- The constructor's bytes are those of a row that the server forms.
SELECT fccrf.source(2450, 10, 0, 20)::record *= s::record AS same_image,
       pg_column_size(fccrf.source(2450, 10, 0, 20)) = pg_column_size(s) AS same_size
FROM (SELECT '(2450,10,0,20,0,100,0,2450,1,f,f,0,0)'::fccrf.source AS s) AS typed;

-- One radio key and one array in three forms each, and a rule set's name with a short header.
CREATE TEMP TABLE wide (radio text, gains float8[], rules text DEFAULT 'rss102_i6');
INSERT INTO wide VALUES (repeat('Wi-Fi', 2000), array_fill(3, '{1000}'));
ALTER TABLE wide ALTER radio SET STORAGE EXTERNAL, ALTER gains SET STORAGE EXTERNAL;
INSERT INTO wide VALUES (repeat('Wi-Fi', 2000), array_fill(3, '{1000}'));
SELECT pg_column_compression(radio) IS NOT NULL AND pg_column_compression(gains) IS NOT NULL AS compressed
FROM wide;

SELECT fccrf.simultaneous_sum(0.25, radio) AS one_radio,
       string_agg(test.near(fccrf.directional_gain_dbi(gains), 33), ' ') AS gains,
       string_agg(test.near(fccrf.mpe_limit_mw_cm2(100, false, rules), 0.1291), ' ') AS limits
FROM (TABLE wide UNION ALL VALUES (repeat('Wi-Fi', 2000), array_fill(3, '{1000}'), 'rss102_i6')) AS forms;

-- A short key from a table and the same key from an expression have different headers.
SELECT fccrf.simultaneous_sum(0.25, rules) AS one_radio
FROM (SELECT rules FROM wide UNION ALL SELECT 'rss102_' || 'i6') AS forms;

-- A row from before ALTER TABLE ... ADD has fewer attributes than its type. The rest are NULL.
CREATE TEMP TABLE grown AS SELECT (fccrf.source(2450, 10, 3, 20)).*;
ALTER TABLE grown DROP measured_mw_cm2;
CREATE TEMP TABLE short AS TABLE grown;
ALTER TABLE short ADD measured_mw_cm2 float8;
CREATE FUNCTION pg_temp.short() RETURNS SETOF fccrf.source LANGUAGE plpgsql AS $$
BEGIN
    RETURN QUERY SELECT * FROM pg_temp.short;
END $$;
SELECT fccrf.eirp_dbm(pg_temp.short()), (SELECT fccrf.eirp_dbm(s) FROM pg_temp.short() AS s) AS in_from;
