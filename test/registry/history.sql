-- The history. Each step here commits.

CREATE TEMP VIEW last AS
SELECT product, verdict_before, verdict, open_before, open,
       round(headroom_before_db::numeric, 1) AS before_db, round(headroom_db::numeric, 1) AS db
FROM history WHERE changed_at = (SELECT max(changed_at) FROM history);

SELECT test.is('a new verdict has one row, with NULL before it', $$SELECT * FROM last WHERE product = 'Box'$$, 'Box - compliant - false - 7.0');

BEGIN;
UPDATE radio SET loss_db = 1 WHERE product = 'Box';
UPDATE radio SET antenna = NULL WHERE product = 'Box';
SAVEPOINT slip;
DELETE FROM product;
ROLLBACK TO slip;
SET CONSTRAINTS ALL IMMEDIATE;
UPDATE radio SET antenna = 'strong', loss_db = 0 WHERE product = 'Box';
SELECT test.is('its time is the transaction''s', 'SELECT count(*) FROM history WHERE changed_at = now()', '1');
COMMIT;
SELECT test.is('one row for many statements', 'TABLE last', 'Box compliant exceeds_limit false true 7.0 -3.0');

BEGIN;
UPDATE radio SET antenna = 'plain';
DELETE FROM market WHERE product = 'Duo';
INSERT INTO market VALUES ('Duo', 'fcc_2021/mpe');
UPDATE radio SET antenna = 'strong' WHERE product = 'Box';
COMMIT;
UPDATE product SET details = '{"Colour": "red"}';
UPDATE radio SET radio = 'z' WHERE radio = 'a';
SELECT test.is('none for what ends as it began, or changes neither verdict nor headroom', 'SELECT count(*) FROM history', '4');

INSERT INTO evidence VALUES ('Worn', 'fcc_2021', 'R');
SELECT test.is('a change of open alone', 'SELECT verdict_before = verdict AS same, open_before, open FROM last', 'true true false');

DELETE FROM product WHERE product = 'Box';
SELECT test.is('a deleted verdict has NULL after it', 'TABLE last', 'Box exceeds_limit - true - -3.0 -');

-- Sent as one message, these two have the same now().
BEGIN \; UPDATE radio SET loss_db = 1 WHERE product = 'Duo' \; COMMIT \; BEGIN \; UPDATE radio SET loss_db = 0 WHERE product = 'Duo' \; COMMIT;
SELECT test.is('two transactions never share a row', $$SELECT count(DISTINCT changed_at) FROM history WHERE product = 'Duo'$$, '3');

-- As after a restore, where an old transaction may have this one's number.
SELECT test.after('nor do two with one number', $$UPDATE _stored_history SET changed_in = pg_current_xact_id();
    UPDATE radio SET loss_db = 2 WHERE product = 'Duo'$$, $$SELECT count(*) FROM history WHERE product = 'Duo'$$, '4');
