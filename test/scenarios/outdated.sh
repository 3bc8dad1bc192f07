#!/usr/bin/env bash
# A database of 1.0 or 1.1 has a CHECK on a verdict, and a row that no longer passes it. The steps of
# docs/operating.md must load its backup whole, and bring the database itself up to date.
# shellcheck source=test/scenario.sh
source test/scenario.sh

stage
start_server outdated
createuser owner
export PGOPTIONS='-c search_path=public'

# steps HEADING: the SQL of that section.
steps() {
	awk -v heading="$1" '
		/^#/ { wanted = substr($0, index($0, " ") + 1) == heading }
		/^```/ { inside = $0 == "```sql"; next }
		wanted && inside' docs/operating.md
}

# Every row that a user entered.
rows() {
	sql -A -t -f - <<-'EOF'
		SELECT model, freq_mhz, power_dbm, gain_dbi, distance_cm, sar FROM module ORDER BY model;
		SET search_path = "Lab ""1""";
		SELECT * FROM (TABLE by_domain UNION ALL TABLE parted UNION ALL TABLE parent
		               UNION ALL SELECT model, s FROM by_column) AS entered ORDER BY model;
		TABLE note;
		SELECT lo_get(4242);
	EOF
}

constraints() {
	value "SELECT conrelid::regclass::text, conname, conislocal, coninhcount, obj_description(oid),
	              replace(pg_get_constraintdef(oid), ' NOT VALID', '')
	       FROM pg_constraint WHERE contype IN ('c', 'p') AND oid >= 16384 ORDER BY 1, 2"
}

# Is there a stored margin of a pass?
margins() {
	value "SELECT string_agg(model || ' ' || (margin_db >= 0 IS TRUE), ', ' ORDER BY model) FROM $1"
}
corrected='M1 true, M2 true, M3 false'

# expect_whole NAME: of the database in use.
expect_whole() {
	expect_equal "$1: every row is there" "$entered" "$(rows)"
	expect_equal "$1: and every constraint" "$declared" "$(constraints)"
	expect_equal "$1: a CHECK that holds is valid" has_model "$(value "
		SELECT conname FROM pg_constraint
		WHERE conrelid = 'module'::regclass AND contype = 'c' AND convalidated")"
	expect_equal "$1: a NOT NULL that holds is back" eirp_mw \
		"$(value "SELECT attname FROM pg_attribute WHERE attgenerated <> '' AND attnotnull")"
	expect_equal "$1: the margins are today's" "$corrected" "$(margins module_margin)"
	expect_contains "$1: a new row that fails is refused" 'violates check constraint "must_pass"' \
		"$(value "INSERT INTO module VALUES ('M4', 444, 37, 15, 100, 0)" 2>&1)"
}

for release in 1.0 1.1; do
	export PGDATABASE=$release
	createdb
	sql -c "CREATE EXTENSION fccrf VERSION '$release'" -v release="$release" \
		-f test/outdated.sql -f test/outdated_kinds.sql
	entered=$(rows)
	declared=$(constraints)
	expect_equal "$release stored three passes" 'M1 true, M2 true, M3 true' "$(margins module_margin)"
	pg_dump -f "$WORK/plain"
	pg_dump -Fc -f "$WORK/custom"
	pg_dump -Fd -f "$WORK/directory-$release"
	pg_dump --no-owner --column-inserts -Z 1 -f "$WORK/inserts"

	expect_success "$release: the steps of an upgrade run" sql -f <(steps Upgrade)
	expect_success "$release: and those for stored results" sql -f <(steps 'Compute stored results again')
	expect_equal "$release: the margins are then today's" "$corrected" "$(margins module_margin)"
	expect_equal "$release: and no row has changed" "$entered" "$(rows)"

	PGDATABASE="$release by psql"
	createdb
	expect_contains "$release: psql alone stops at the row" violates \
		"$(sql -f "$WORK/plain" 2>&1)"

	for format in plain custom "directory-$release" inserts; do
		PGDATABASE="$release $format"
		createdb -O owner
		[[ $format == inserts ]] && role=owner || role=fccrf
		output=$(bash examples/restore.sh "$WORK/$format" -d "$PGDATABASE" -U "$role" 2>&1) &&
			status=0 || status=$?
		report "$release, $format: restore.sh loads it as $role" "$status" "$output"
		expect_contains "$release, $format: it names the CHECK" \
			'CHECK must_pass of public.module is left NOT VALID' "$output"
		expect_contains "$release, $format: and the NOT NULL" 'by_column.passed is dropped' "$output"
		expect_whole "$release, $format"
	done

	pg_dump -f "$WORK/next"
	PGDATABASE="$release next"
	createdb
	expect_success "$release: the next backup loads by psql alone" sql -f "$WORK/next"
	expect_equal "$release: with every row" "$entered" "$(rows)"
done

# refusal BACKUP: the messages, if it fails.
refusal() {
	! bash examples/restore.sh "$1" 2>"$WORK/error" && cat "$WORK/error"
}

head -n 100 "$WORK/plain" >"$WORK/cut"
expect_contains "a backup that was cut short is refused" 'is not a whole backup' "$(refusal "$WORK/cut")"
expect_contains "a database that is not empty stops it" 'already exists' "$(refusal "$WORK/custom")"
