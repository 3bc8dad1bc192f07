#!/usr/bin/env bash
# Who may install, write and read a registry, in which schemas, and what a new library does to it.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/registry/frame.sh
source test/registry/frame.sh

stage
start_server registry
sql -c 'CREATE ROLE owner LOGIN' -c 'CREATE ROLE writer LOGIN' -c 'CREATE ROLE reader LOGIN' \
	-c 'CREATE ROLE team' -c 'GRANT team TO writer' -c 'CREATE DATABASE maker OWNER owner'
export PGDATABASE=maker PGUSER=owner
sql -c 'CREATE EXTENSION fccrf' -f test/registry/checks.sql -c 'ALTER DEFAULT PRIVILEGES REVOKE EXECUTE ON ROUTINES FROM PUBLIC'

# shellcheck disable=SC2016 # none of it is to be expanded
for name in public 'Mixed Case' select rf. $'it\'s "$$" \\ %s\n-- ü' "$(printf 'x%.0s' {1..63})"; do
	expect_equal "a schema named ${name//$'\n'/ }, under an empty search_path" 'Hub added|none' "$(
		sql -A -t -v name="$name" -f - <<-'EOF' 2>&1
			SET search_path = '';
			CALL fccrf.install_registry(:'name');
			SET search_path = :"name";
			\i test/registry/maker.sql
			SET search_path = '';
			UPDATE :"name".product SET must_pass = true WHERE product = 'Box';
			INSERT INTO :"name".measurement VALUES ('Worn', 'body', 'a', 't', 0.8);
			CALL fccrf.install_registry(:'name');
			SET search_path = :"name";
			SELECT test.load('a.csv', 'Hub,,m,2450,30,0,20,'), test.stale();
		EOF
	)"
done
expect_contains "a name that would be cut short" 42622 "$(outcome "CALL fccrf.install_registry(repeat('x', 64))")"
expect_contains "no name" 22023 "$(outcome 'CALL fccrf.install_registry(NULL)')"
expect_contains "a temporary schema" 42939 "$(outcome "CALL fccrf.install_registry('pg_temp')")"

for object in 'TABLE taken.radio ()' 'VIEW taken.history AS SELECT' 'TYPE taken.verdict AS ENUM ()' \
	'FUNCTION taken.max_gains(int) RETURNS int RETURN 1' 'TABLE taken._layout (version int)'; do
	expect_contains "it refuses a schema with a $object" 'cannot make a registry in schema "taken"' \
		"$(outcome BEGIN 'CREATE SCHEMA taken' "CREATE $object" "CALL fccrf.install_registry('taken')")"
done
expect_equal "it takes one with other objects, and never commits" 'done none' "$(
	outcome BEGIN 'CREATE SCHEMA taken' 'CREATE TABLE taken.notes ()' "CALL fccrf.install_registry(schema => 'taken')" ROLLBACK
) $(rows "SELECT FROM pg_namespace WHERE nspname = 'taken'")"

dump() {
	PGUSER=fccrf pg_dump -n rf | grep -v '^\\.*restrict' | cksum
}

sql -c 'CALL fccrf.install_registry()'
before=$(dump)
sql -c 'CALL fccrf.install_registry()'
expect_equal "a second call changes nothing in an empty registry" "$before" "$(dump)"

sql -o /dev/null -f test/registry/maker.sql -c "SELECT test.load('a.csv', 'Hub,,m,2450,30,0,20,31')" \
	-c "UPDATE product SET must_pass = true WHERE product = 'Duo'"
before=$(dump)
sql -c 'CALL fccrf.install_registry()'
PGUSER=fccrf sql -c 'CALL fccrf.install_registry()'
expect_equal "nor in a full one, by its owner or a superuser" "$before" "$(dump)"
expect_equal "its objects are the caller's, and no part of the extension" 'owner 0' "$(rows "
	SELECT DISTINCT relowner::regrole, (SELECT count(*) FROM pg_depend WHERE objid = c.oid AND deptype = 'e')
	FROM pg_class AS c WHERE relnamespace = 'rf'::regnamespace")"

sql -f - <<-'EOF'
	GRANT USAGE ON SCHEMA rf TO reader, team;
	GRANT SELECT ON verdict, share, finding, history, transmitter, part TO reader;
	GRANT ALL ON module, mode, antenna, antenna_band, product, market, radio, power_setting, scenario, scenario_radio,
	    measurement, evidence, sheet TO team;
	INSERT INTO measurement VALUES ('Worn', 'body', 'a', 't', 0.8);
EOF

everything="SELECT (SELECT md5(string_agg(t::text, ' ' ORDER BY t::text)) FROM transmitter AS t), (SELECT count(*) FROM share),
	(SELECT count(*) FROM verdict), (SELECT count(*) FROM finding), (SELECT count(*) FROM history), (SELECT count(*) FROM part),
	(SELECT max_gain_dbi FROM max_gains('Box', 'a'))"
expect_equal "a reader of the views sees everything" "$(value "$everything")" "$(PGUSER=reader value "$everything" 2>&1)"
expect_contains "but cannot load a sheet" 42501 "$(PGUSER=reader outcome "SELECT test.load('b.csv', 'Box,,m,2450,1,0,20,')")"
expect_contains "nor call install_registry" 'must be owner' "$(PGUSER=reader outcome 'CALL fccrf.install_registry()')"
expect_contains "max_gains answers no one else" 42501 \
	"$(PGUSER=fccrf outcome BEGIN 'REVOKE ALL ON transmitter, share FROM reader' 'SET ROLE reader' "SELECT max_gains('Box', 'a')")"

expect_equal "a writer needs no right to the verdicts or the history" 'done' "$(PGUSER=writer outcome \
	"UPDATE radio SET loss_db = 1 WHERE product = 'Box'" 'SET ROLE team' "UPDATE radio SET loss_db = 2 WHERE product = 'Box'" \
	BEGIN "SELECT test.load('a.csv', 'Hub,,m,2450,20,0,20,'), max_gains('Box', 'a')" "INSERT INTO evidence VALUES ('Worn', 'fcc_2021', 'R')" \
	"UPDATE product SET product = 'Pair' WHERE product = 'Duo'" 'TRUNCATE product, sheet CASCADE' ROLLBACK)"
expect_equal "the history has the session's user, or the role of SET ROLE" '1 owner; 2 writer; 3 team' \
	"$(rows "SELECT row_number() OVER (ORDER BY changed_at), changed_by FROM history WHERE product = 'Box'")"
expect_contains "a writer cannot change a verdict" 42501 "$(PGUSER=writer outcome 'UPDATE _stored_verdict SET open = false')"
expect_contains "the guard stops a writer at the commit" '23514: product "Duo" must pass' \
	"$(PGUSER=writer outcome BEGIN "UPDATE radio SET antenna = 'strong'" 'SELECT 1' COMMIT)"

# A writer's own tables, types, functions and operators, in the temporary schema and in the registry's.
sql -c 'GRANT CREATE ON SCHEMA rf TO writer' -c 'GRANT EXECUTE ON FUNCTION _after_write TO writer'
expect_equal "a writer's objects of the same names are not used" 'done' "$(PGUSER=writer outcome \
	'CREATE TEMP TABLE radio (LIKE radio)' 'CREATE TEMP TABLE _stored_verdict ()' 'CREATE TEMP TABLE new_rows (product text)' \
	'CREATE TEMP TABLE pg_type ()' 'CREATE FUNCTION rf.unnest(text[]) RETURNS SETOF text BEGIN ATOMIC SELECT (1 / 0)::text; END' \
	'CREATE FUNCTION rf.unequal(text, text) RETURNS boolean RETURN 1 / 0 = 1' \
	'CREATE OPERATOR rf.<> (LEFTARG = text, RIGHTARG = text, FUNCTION = rf.unequal)' \
	'CREATE DOMAIN pg_temp.text AS int CHECK (1 / 0 = 1)' 'SET search_path = pg_temp, rf, pg_catalog' \
	"UPDATE rf.radio SET loss_db = 3 WHERE product = 'Box'" 'UPDATE rf.measurement SET confirmed_at = now()' \
	"SELECT rf.load_sheet('c.csv', test.file('Cube,,m,2450,20,0,20,')), rf.max_gains('Box', 'a')" \
	'DROP FUNCTION rf.unnest, rf.unequal CASCADE')"
expect_fresh "and the writes count"
expect_contains "our trigger does not run on a writer's table" 'this trigger belongs to the registry' "$(PGUSER=writer outcome \
	'CREATE TEMP TABLE mine (product text)' \
	"CREATE TRIGGER ours AFTER INSERT ON mine REFERENCING NEW TABLE AS new_rows EXECUTE FUNCTION _after_write('product')" \
	"INSERT INTO mine VALUES ('Box')")"
expect_contains "nor on one in the registry's schema" 'this trigger belongs to the registry' "$(PGUSER=writer outcome BEGIN \
	'CREATE TABLE rf.mine (product text)' \
	"CREATE TRIGGER ours AFTER INSERT ON mine REFERENCING NEW TABLE AS new_rows EXECUTE FUNCTION _after_write('product')" \
	"INSERT INTO mine VALUES ('Box')")"
expect_equal "each routine that has the owner's rights fixes its search_path" none "$(rows "
	SELECT proname FROM pg_proc WHERE pronamespace = 'rf'::regnamespace AND prosecdef
	AND 'search_path=pg_catalog, pg_temp' <> ALL (coalesce(proconfig, '{}'))")"
expect_contains "a superuser's call runs the owner's code as the owner" 'run by owner' "$(PGUSER=fccrf outcome BEGIN \
	"CREATE FUNCTION tell() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''run by %'', current_user; END'" \
	'CREATE TRIGGER tell BEFORE INSERT ON _turn EXECUTE FUNCTION tell()' 'CALL fccrf.install_registry()')"
expect_contains "a renamed schema never writes to a new one of its old name" 'give it its name back' "$(outcome BEGIN \
	'ALTER SCHEMA rf RENAME TO old' 'CALL fccrf.install_registry()' 'DELETE FROM old.radio')"
expect_equal "a session with old-style strings loads a sheet" 'Old.v1' "$(value "BEGIN; SET standard_conforming_strings = off;
	SELECT product FROM load_sheet('Old.v1.csv', convert_to(E'MHz,dBm,dBi,cm\n2450,1,1,20', 'UTF8')); ROLLBACK" 2>&1)"
expect_contains "a policy cannot hide a radio from the verdict" 'row-level security' "$(outcome BEGIN \
	'ALTER TABLE radio ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY' 'UPDATE product SET distance_cm = 30')"
expect_contains "a later layout is left alone" 'has layout 2' \
	"$(outcome BEGIN 'CREATE OR REPLACE VIEW _layout AS SELECT 2 AS version' 'CALL fccrf.install_registry()')"

# As logical replication writes them.
PGUSER=fccrf sql -c 'SET session_replication_role = replica' -c "UPDATE radio SET antenna = 'strong' WHERE product = 'Duo'" \
	-c "DELETE FROM sheet WHERE file_name = 'c.csv'" -c "INSERT INTO sheet VALUES ('d.csv', '{}', test.file('Dock,,m,2450,20,0,20,'))" \
	-c 'RESET session_replication_role' -c 'CALL fccrf.install_registry()'
expect_equal "the call takes in writes that skipped the triggers" 'Cube incomplete; Dock exempt; Duo exceeds_limit' \
	"$(rows "SELECT product, verdict FROM verdict WHERE product IN ('Cube', 'Dock', 'Duo')")"
expect_fresh "and tells the history"

# Stands in for a new library that gives the same answers.
before=$(value 'SELECT test.digest()')
PGUSER=fccrf sql -c "CREATE OR REPLACE FUNCTION fccrf._library_version() RETURNS text IMMUTABLE RETURN 'next'"
expect_equal "another library's verdicts are incomplete, and say what to run" \
	"incomplete false true 2 - - Another version of fccrf computed this: run CALL fccrf.install_registry('rf')." \
	"$(PGUSER=reader rows 'SELECT DISTINCT verdict, passes, open, severity, headroom_db, ratio, reason FROM verdict')"
expect_equal "a write does not renew what the old library read from a sheet" incomplete \
	"$(value "BEGIN; UPDATE product SET fcc_id = 'ID'; SELECT verdict FROM verdict WHERE product = 'Dock'; ROLLBACK")"
sql -c 'CALL fccrf.install_registry()'
expect_equal "the call brings them back, with no history" "$before" "$(value 'SELECT test.digest()')"

# And for one whose reader refuses a stored file.
PGUSER=fccrf sql -c 'SET session_replication_role = replica' -c "UPDATE sheet SET file = 'MHz' WHERE file_name = 'd.csv'"
expect_contains "a sheet that is now refused is named" 'sheet "d.csv" is refused' "$(outcome 'CALL fccrf.install_registry()')"
expect_contains "and its product is incomplete" 'incomplete Sheet "d.csv"' \
	"$(rows "SELECT verdict, reason FROM verdict WHERE product = 'Dock'")"
