#!/usr/bin/env bash
# Concurrent writers in each isolation level, and a kill during a load, leave no stale verdict.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/registry/frame.sh
source test/registry/frame.sh

need pgrep:procps
stage
start_server registry
new_registry maker

# session_is NAME CONDITION: on its row of pg_stat_activity.
session_is() {
	is_true "SELECT count(*) = 1 FROM pg_stat_activity WHERE application_name = '$1' AND $2"
}

# hold STATEMENTS: runs them in a transaction that stays open until "release".
hold() {
	coproc HELD { PGAPPNAME=held sql -o /dev/null; }
	holder=$HELD_PID
	echo "BEGIN; $1; SELECT 'held';" >&"${HELD[1]}"
	wait_until session_is held "query ~ 'held' AND state = 'idle in transaction'"
}

release() {
	echo 'COMMIT; \q' >&"${HELD[1]}"
	wait "$holder"
}

# race LEVEL FIRST SECOND: the second takes its snapshot and starts before the first commits.
race() {
	local second

	hold "$2"
	PGAPPNAME=second outcome "BEGIN ISOLATION LEVEL $1" "$3" COMMIT >"$WORK/second" &
	second=$!
	wait_until session_is second "wait_event_type = 'Lock'"
	release
	wait "$second" || true
}

# Each change alone leaves the box at 0.79 or less. Two together are over 1.
more_power="UPDATE mode SET power_dbm = 35 WHERE module = 'watt'"
changes=("INSERT INTO radio VALUES ('Box', 'b', 'cell', 'plain'), ('Box', 'c', 'watt', 'plain'), ('Box', 'd', 'cell', 'twin')"
	"UPDATE antenna_band SET gain_dbi = 4 WHERE antenna = 'plain'")
reset() {
	sql -c "BEGIN; UPDATE product SET must_pass = $1 AND product = 'Box'; DELETE FROM radio WHERE product = 'Box' AND radio <> 'a';
		UPDATE mode SET power_dbm = 30 WHERE module = 'watt'; UPDATE antenna_band SET gain_dbi = 0 WHERE antenna = 'plain'; COMMIT"
}

for change in "${changes[@]}"; do
	reset false
	race 'READ COMMITTED' "$more_power" "$change"
	expect_equal "READ COMMITTED: ${change:0:19} waits, and then both count" 'done exceeds_limit' \
		"$(cat "$WORK/second") $(rows "SELECT verdict FROM verdict WHERE product = 'Box'")"
	expect_fresh "and nothing is stale"

	reset true
	race 'READ COMMITTED' "$change" "$more_power"
	expect_contains "the guard sees both" 23514 "$(cat "$WORK/second")"

	for level in 'REPEATABLE READ' SERIALIZABLE; do
		reset false
		race "$level" "$more_power" "$change"
		expect_contains "$level: ${change:0:19} gets 40001" 40001 "$(cat "$WORK/second")"
	done
done

reset false
race 'READ COMMITTED' "SELECT test.load('a.csv', 'Hub,,m,2450,30,0,20,')" "SELECT test.load('a.csv', 'Hub,,m,2450,33,0,20,')"
expect_equal "of two loads of one sheet, the later stands" 'done 0.397' \
	"$(cat "$WORK/second") $(rows "SELECT ratio FROM short WHERE product = 'Hub'")"
race 'REPEATABLE READ' "$more_power" "SELECT test.load('b.csv', 'Hub,,m,2450,30,0,20,')"
expect_contains "40001 is no refusal of a file" 40001 "$(cat "$WORK/second")"
race 'REPEATABLE READ' 'UPDATE radio SET loss_db = 1' 'CALL fccrf.install_registry()'
expect_contains "install_registry takes its turn too" 40001 "$(cat "$WORK/second")"

hold 'TRUNCATE antenna_band; CALL fccrf.install_registry()'
expect_equal "readers of verdict, finding and history do not wait" 3 "$(PGOPTIONS="$PGOPTIONS -c lock_timeout=1" value '
	SELECT count(*) FROM verdict WHERE passes AND (SELECT count(*) FROM finding) + (SELECT count(*) FROM history) > 0' 2>&1)"
echo 'ROLLBACK; BEGIN;' >&"${HELD[1]}"
release

cat >"$WORK/writes" <<-'EOF'
	\set db random(0, 9)
	BEGIN;
	UPDATE mode SET power_dbm = 20 + :db WHERE module = (ARRAY['watt', 'cell', 'tiny'])[1 + :db % 3];
	UPDATE antenna_band SET gain_dbi = :client_id + :db WHERE antenna = 'plain' AND :db > 4;
	INSERT INTO radio VALUES ('Box', :db, 'cell', 'plain') ON CONFLICT DO NOTHING;
	DELETE FROM radio WHERE radio = (9 - :db)::text;
	COMMIT;
EOF
for level in 'read\ committed' 'repeatable\ read' serializable; do
	output=$(PGOPTIONS="$PGOPTIONS -c default_transaction_isolation=$level" \
		pgbench -n -c 4 -t 15 --max-tries 1000 --random-seed 1 -f "$WORK/writes" 2>&1)
	expect_contains "four writers in ${level/\\/} all get through" 'processed: 60/60' "$output"
	expect_fresh "and leave nothing stale"
done
expect_equal "each row of the history begins where the one before it ended" none "$(rows '
	SELECT product FROM (SELECT product, headroom_before_db, lag(headroom_db) OVER (PARTITION BY product, rules ORDER BY changed_at)
	                     FROM history) AS h WHERE headroom_before_db IS DISTINCT FROM lag')"

# Each sheet commits. The load is bounded in case the kill should miss.
sql >"$WORK/load.log" 2>&1 <<-'EOF' &
	DO $$ BEGIN
	    FOR sheet IN 1..5000 LOOP
	        PERFORM test.load(sheet || '.csv', string_agg(format('D%s-%s,,m,2450,20,0,20,', sheet, n), E'\n'))
	        FROM generate_series(1, 20) AS n;
	        COMMIT;
	    END LOOP;
	END $$
EOF
load=$!
wait_until is_true 'SELECT count(*) > 3 FROM sheet'
sql -c 'CREATE TABLE flushed ()'
crash_server registry
wait "$load" || true
expect_contains "the load was cut off" "server closed the connection" "$(cat "$WORK/load.log")"
start_server registry
PGDATABASE=maker
expect_equal "after the kill, each sheet is there whole or not at all" 'true true' "$(rows "
	SELECT count(*) >= 60 AS kept, count(*) = 20 * (SELECT count(*) FROM sheet WHERE file_name ~ '^\d') AS whole
	FROM verdict WHERE product ~ '^D\d' AND passes")"
expect_fresh "and nothing is stale"
