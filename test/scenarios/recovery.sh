#!/usr/bin/env bash
# Stored values answer on a hot standby, and survive a kill of the server in the middle of a load.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/stored.sh
source test/stored.sh

need pgrep:procps
stage
start_server primary
as_server mkdir -m 700 "$WORK/standby"
as_server "$BINDIR/pg_basebackup" -D "$WORK/standby/data" -R -c fast --no-sync
create_stored
written=$(value 'SELECT pg_current_wal_flush_lsn()')

start_server standby "unix_socket_directories='$WORK/standby'"
wait_until is_true "SELECT pg_last_wal_replay_lsn() >= '$written'"
expect_equal "the standby is read-only" t "$(value 'SELECT pg_is_in_recovery()')"
expect_intact "hot standby"
stop_server standby

# The load commits a batch at a time, and is bounded in case the kill should miss.
use_server primary
sql >"$WORK/load.log" 2>&1 <<'SQL' &
DO $$ BEGIN
    FOR batch IN 1..5000 LOOP
        INSERT INTO stored
        SELECT id, sample(id) FROM generate_series(batch * 10000, batch * 10000 + 999) AS id;
        COMMIT;
    END LOOP;
END $$
SQL
load=$!
wait_until is_true 'SELECT max(id) >= 50000 FROM stored'
# A commit of our own makes sure that the log holds all that we have seen.
seen=$(value 'SELECT count(*) FROM stored WHERE id >= 10000')
sql -c 'CREATE TABLE flushed ()'

crash_server primary
wait "$load" || true
expect_contains "the load was cut off" "server closed the connection" "$(cat "$WORK/load.log")"
start_server primary
expect_contains "the server recovered" "automatic recovery" "$(cat "$WORK/primary/log")"
expect_equal "whole batches are there, and none is lost" "t|0" \
	"$(value "SELECT count(*) >= $seen, count(*) % 1000 FROM stored WHERE id >= 10000")"
expect_equal "each loaded row has the right bits" t "$(value '
	SELECT bool_and(s *= sample(id) AND verdict *= fccrf.assess(s)) FROM stored WHERE id >= 10000')"
expect_equal "the index has the loaded rows" t "$(value 'SELECT index_agrees()')"
sql -c 'DELETE FROM stored WHERE id >= 10000'
expect_working "after the kill"
