#!/usr/bin/env bash
# The two promises, for each released version: what was written against it still works, and what
# was stored with it still opens.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/stored.sh
source test/stored.sh

stage
start_server promises

# All that a caller or a stored object can depend on.
interface() {
	sql -A -t -c "SET search_path = ''" -c "
		SELECT proname, pg_get_function_arguments(oid), pg_get_function_result(oid), prokind, proisstrict,
		       provolatile, proparallel, prosrc
		FROM pg_proc WHERE pronamespace = 'fccrf'::regnamespace" -c "
		SELECT relname, array_agg(attname || ' ' || atttypid::regtype ORDER BY attnum)
		FROM pg_class JOIN pg_attribute ON attrelid = oid WHERE relnamespace = 'fccrf'::regnamespace
		GROUP BY relname" -c 'SELECT name FROM fccrf.rule_sets()' | sort
}

members() {
	sql -A -t -f test/scenarios/members.sql
}

# A view in the schema "calls" on every function and aggregate that SQL can call.
create_views() {
	sql -f test/calls.sql -f - <<-'EOF'
		CREATE SCHEMA calls;
		SELECT format('CREATE VIEW calls.%I AS SELECT result::text FROM (%s) AS called',
		              proname || '_' || cardinality(proargtypes), pg_temp.call(function))
		FROM public_function \gexec
	EOF
}

views_answer() {
	sql -A -t -f - <<-'EOF'
		SELECT format('SELECT %L, * FROM calls.%I', viewname, viewname)
		FROM pg_views WHERE schemaname = 'calls' ORDER BY viewname \gexec
	EOF
}

# expect_all NAME
expect_all() {
	expect_working "$1"
	expect_equal "$1: every view answers as before" "$answers" "$(views_answer)"
}

sql -c 'CREATE EXTENSION fccrf'
fresh_interface=$(interface)
fresh_members=$(members)

for old in $(value "SELECT version FROM pg_available_extension_versions WHERE name = 'fccrf' AND NOT installed"); do
	createdb "filled $old"
	createdb "restored $old"
	PGDATABASE="filled $old"
	sql -c "CREATE EXTENSION fccrf VERSION '$old'"
	expect_equal "every signature, field and symbol of $old is still there" "$(interface)" \
		"$(comm -12 <(interface) <(echo "$fresh_interface"))"

	create_stored
	create_views
	answers=$(views_answer)
	expect_contains "$old has views on the aggregates" 'assess_device_4|(exempt,' "$answers"
	expect_all "$old, not updated"
	pg_dump -f "$WORK/dump.sql"

	expect_success "$old updates" sql -c 'ALTER EXTENSION fccrf UPDATE'
	expect_equal "$old then has the catalog of a fresh install" "$fresh_members" "$(members)"
	expect_all "$old, updated"

	PGDATABASE="restored $old"
	expect_success "the dump of $old loads" sql -f "$WORK/dump.sql"
	expect_all "$old, restored"
done

# Each task of 1.0 and 1.1, in a copy whose scripts only tell what they were given.
mkdir -p "$WORK/tasks/scripts"
cp Makefile "$WORK/tasks"
while read -r task variables; do
	printf '#!/bin/sh\necho ran; env\n' >"$WORK/tasks/scripts/$task"
	chmod +x "$WORK/tasks/scripts/$task"
	expect_success "make $task has its script" test -x "scripts/$task"
	expect_contains "make $task runs it" ran "$(make -C "$WORK/tasks" "$task")"
	for variable in $variables; do
		expect_contains "make $task passes $variable on" "$variable=a b" \
			"$(make -C "$WORK/tasks" "$task" "$variable=a b")"
		expect_success "and it is read" grep -qE "\\$\{?$variable\b" "scripts/$task" scripts/lib/*.sh
	done
done <<-EOF
	demo FILE RULES ARGS PG_CONFIG FCCRF_TMPDIR
	shell FILE RULES ARGS
	help
	test PG_CONFIG
	lint
	bench ROWS
	bench-growth
	browser-test CHROMIUM
	dist
	deb
	test-debian SUITE MIRROR
	valgrind
	soak
	fuzz FUZZ_SECONDS
EOF
expect_contains "make install reads LINKDIR" "$WORK/links/fccrf" \
	"$(make -n install PG_CONFIG="$PG_CONFIG" DESTDIR="$WORK/unused" LINKDIR="$WORK/links")"
for target in all install installcheck uninstall clean; do
	expect_success "make $target is a target" make -n "$target" PG_CONFIG="$PG_CONFIG" DESTDIR="$WORK/unused"
done
