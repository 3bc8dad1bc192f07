#!/usr/bin/env bash
# A database's owner installs the extension. Its script then runs as a superuser, so it must run
# nothing that the owner has put in its way.
# shellcheck source=test/scenario.sh
source test/scenario.sh

stage
start_server trusted
sql -c 'CREATE ROLE owner LOGIN CREATEDB' -c 'CREATE ROLE reader LOGIN'

verdict='SELECT (fccrf.assess_device(fccrf.source(2450, 20, 0, 20), 1)).verdict'

new_database() {
	export PGUSER=owner PGDATABASE=$1
	sql -d postgres -c "CREATE DATABASE $1"
}

new_database plain
expect_contains "a role without CREATE on the database cannot install" "permission denied" \
	"$(PGUSER=reader value 'CREATE EXTENSION fccrf' 2>&1)"
expect_success "the database's owner installs it" sql -c 'CREATE EXTENSION fccrf'
expect_equal "any role can call it" exempt "$(PGUSER=reader value "$verdict")"
expect_contains "the owner cannot alter its types" "must be owner" \
	"$(value 'ALTER TYPE fccrf.source ADD ATTRIBUTE more int' 2>&1)"
expect_success "the owner drops it" sql -c 'DROP EXTENSION fccrf'
expect_success "and installs it again, in the schema that is left" sql -c 'CREATE EXTENSION fccrf'

new_database planted
sql -f test/scenarios/look_alikes.sql
expect_contains "a look-alike is heard when it runs" "look-alike ran" \
	"$(value "SET search_path = fccrf; SELECT length(1)" 2>&1)"
expect_equal "the script runs no look-alike" "CREATE EXTENSION" \
	"$(PGOPTIONS='-c search_path=fccrf,pg_catalog' psql -X -c 'CREATE EXTENSION fccrf' 2>&1)"
expect_equal "no object of the extension refers to a look-alike" 0 "$(value "
	SELECT count(*)
	FROM pg_depend AS member
	     JOIN pg_depend AS uses ON (uses.classid, uses.objid) = (member.classid, member.objid)
	     JOIN pg_shdepend AS owned ON (owned.classid, owned.objid) = (uses.refclassid, uses.refobjid)
	WHERE member.deptype = 'e' AND owned.refobjid = 'owner'::regrole
	      AND owned.dbid = (SELECT oid FROM pg_database WHERE datname = current_database())
	      AND uses.refclassid NOT IN ('pg_namespace'::regclass, 'pg_extension'::regclass)")"
expect_equal "any role can call it there" exempt "$(PGUSER=reader value "$verdict" 2>&1)"

sql -c 'CREATE TABLE kept AS SELECT fccrf.source(2450, 20, 0, 20) AS s'
pg_dump -f "$WORK/planted.sql"
new_database restored
expect_success "the owner restores that database's dump" sql -f "$WORK/planted.sql"
expect_equal "and it answers" exempt "$(value 'SELECT (fccrf.assess(s)).verdict FROM kept')"

# An object with the very name and arguments of one of ours stops the script, and is never adopted.
new_database clash
sql -c 'CREATE SCHEMA fccrf' -c 'CREATE FUNCTION fccrf.dbm_to_mw(dbm float8) RETURNS float8 RETURN 0'
expect_contains "a function in the way is an error" "already exists" \
	"$(value 'CREATE EXTENSION fccrf' 2>&1)"
sql -c 'DROP FUNCTION fccrf.dbm_to_mw' -c 'CREATE TYPE fccrf.source AS (a int)'
expect_contains "a type in the way is an error" "already exists" \
	"$(value 'CREATE EXTENSION fccrf' 2>&1)"

# Nor does it settle in beside an overload, which would catch the calls that pass an integer.
sql -c 'DROP TYPE fccrf.source' -c 'CREATE FUNCTION fccrf.dbm_to_mw(int) RETURNS float8 RETURN 0'
expect_contains "an overload in the way is an error" "not unique" \
	"$(value 'CREATE EXTENSION fccrf' 2>&1)"
