#!/usr/bin/env bash
# A registry comes back whole from each kind of dump, from pg_upgrade, and from each release's dump.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/registry/frame.sh
source test/registry/frame.sh

# expect_working NAME: it has what stored.sql made, and still computes and guards.
expect_working() {
	expect_equal "$1: the verdicts" 'Box incomplete true; Duo compliant false; Duo compliant false; Hub compliant false;'$(
	)' Renamed compliant false; Worn evaluation_required false; Worn exempt false' \
		"$(rows 'SELECT product, verdict, open FROM verdict')"
	expect_equal "$1: the findings" 'Box lapsed; Hub printed_figure; Worn lapsed' "$(rows 'SELECT product, kind FROM finding')"
	expect_equal "$1: the user's column" 'RF team' "$(rows 'SELECT DISTINCT owner FROM product')"
	expect_contains "$1: the guard" 23514 "$(outcome "UPDATE radio SET antenna = 'strong'")"
	sql -c "UPDATE radio SET loss_db = 0 WHERE product = 'Box'"
	expect_equal "$1: a lapse can be undone" 'compliant 0.100' "$(rows "SELECT verdict, ratio FROM short WHERE product = 'Box'")"
	expect_fresh "$1: nothing is stale"
}

expect_whole() {
	expect_equal "$1: the same verdicts, findings and history" "$digest" "$(value 'SELECT test.digest()')"
	sql -c 'CALL fccrf.install_registry()'
	expect_equal "$1: and the same when computed anew" "$digest" "$(value 'SELECT test.digest()')"
	expect_working "$1"
}

use_database() {
	createdb --maintenance-db postgres "$1"
	PGDATABASE=$1
}

stage
start_server old
new_registry maker
sql -o /dev/null -f test/registry/stored.sql
digest=$(value 'SELECT test.digest()')
pg_dump -f "$WORK/dump.sql"
pg_dump --data-only -f "$WORK/data.sql"
pg_dump -Fc -f "$WORK/dump.custom"

# On another server, where the types have other OIDs.
start_server other
use_database plain
expect_success "a plain dump loads" sql -f "$WORK/dump.sql"
expect_whole "plain dump"

use_database custom
expect_success "a custom dump loads" pg_restore --single-transaction -d custom "$WORK/dump.custom"
expect_whole "custom dump"

use_database parallel
expect_success "and in parallel" pg_restore --exit-on-error -j 4 -d parallel "$WORK/dump.custom"
expect_whole "parallel restore"

use_database skipped
pg_restore --schema-only -d skipped "$WORK/dump.custom"
expect_success "the data alone loads without triggers" \
	pg_restore --exit-on-error --data-only --disable-triggers -d skipped "$WORK/dump.custom"
expect_whole "without triggers"

# With triggers, the history also gets the steps of the load itself.
use_database fired
pg_restore --schema-only -d fired "$WORK/dump.custom"
expect_success "and with them" sql --single-transaction -f "$WORK/data.sql"
expect_working "with triggers"

# Each is "pg_dump -O" of maker.sql and stored.sql by one release, without the schema "test". Once
# released it never changes. A registry with other columns needs a new layout version, and a migration.
columns="SELECT relname, attname, atttypid::regtype FROM pg_class JOIN pg_attribute ON attrelid = oid
	WHERE relnamespace = 'rf'::regnamespace AND attnum > 0"
layout=$(rows "$columns")
for dump in test/registry/dumps/*.sql; do
	use_database "${dump##*/}"
	expect_success "$dump loads" sql -f "$dump" -c 'SET search_path = rf' -f test/registry/checks.sql
	sql -c 'CREATE TABLE public.dumped AS TABLE history' -c 'CALL fccrf.install_registry()'
	expect_equal "$dump: the history is whole" 'true 0' \
		"$(rows 'SELECT count(*) > 10, (SELECT count(*) FROM (TABLE public.dumped EXCEPT TABLE history) AS lost) FROM public.dumped')"
	expect_working "$dump"
	expect_equal "$dump: it has today's columns" "$layout" "$(rows "$columns")"
done

stop_server old
create_server new
expect_success "pg_upgrade runs" as_server env -C "$WORK/new" "$BINDIR/pg_upgrade" --no-sync \
	-U fccrf -b "$BINDIR" -B "$BINDIR" -d "$WORK/old/data" -D "$WORK/new/data"
start_server new
PGDATABASE=maker
expect_whole pg_upgrade
