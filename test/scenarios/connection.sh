#!/usr/bin/env bash
# The command fccrf connects as psql does, needs no right, and leaves nothing in the database.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/command/run.sh
source test/command/run.sh

start_for_command
printf '%s\n' 'Device,MHz,Power (mW),Gain (dBi),Distance (cm)' 'Tåg,2412,100,0,20' >tag.csv
pass="Tåg fcc_2021 1 exempt sar_threshold 0.0327"

expect_equal "the command is the one in the DESTDIR stage" "$BINDIR/fccrf" "$(command -v fccrf)"
cp "$BINDIR/fccrf" alone
expect_success "a copy of its one file is enough" env PATH=/none ./alone tag.csv --out pages

sql -c 'CREATE DATABASE lab'
expect_refusal "a missing extension" "Run this in that database: CREATE EXTENSION fccrf;" tag.csv -d lab
sql -d lab -c "CREATE EXTENSION fccrf VERSION '1.0'"
expect_refusal "an old extension" "Run this in that database: ALTER EXTENSION fccrf UPDATE;" tag.csv -d lab
sql -d lab -c "ALTER EXTENSION fccrf UPDATE TO '1.1'"
expect_run "verdicts need no update from 1.1" 0 "$pass" tag.csv -d lab
expect_refusal "pages do" "ALTER EXTENSION fccrf UPDATE;" tag.csv -d lab --out pages
sql -d lab -c 'ALTER EXTENSION fccrf UPDATE'
expect_run "that statement is enough" 0 "$pass" tag.csv -d lab

socket=$PGHOST
PGHOST=$WORK/none expect_refusal "no connection" "$WORK/none" tag.csv
PGDATABASE=none expect_refusal "PGDATABASE counts" '"none" does not exist' tag.csv
PGHOST=$WORK/none PGUSER=none PGPORT=1 PGDATABASE=none expect_run "flags come before variables" \
	0 "$pass" tag.csv -h "$socket" -p 5432 -U fccrf -dlab
PGHOST=$WORK/none expect_run "-d takes a connection string" 0 "$pass" tag.csv -d "host=$socket dbname=lab"
PGCLIENTENCODING=LATIN1 expect_run "the output is always UTF-8" 0 "$pass" tag.csv

for encoding in LATIN1 SQL_ASCII; do
	sql -c "CREATE DATABASE \"$encoding\" ENCODING '$encoding' TEMPLATE template0"
	sql -d "$encoding" -c 'CREATE EXTENSION fccrf'
	expect_run "a database in $encoding" 0 "$pass" tag.csv -d "$encoding" --out pages
done

# In Turkish, the lower case of I has no dot. A server may be built without ICU.
if is_true "SELECT bool_or(collprovider = 'i') FROM pg_collation"; then
	sql -c "CREATE DATABASE turkish LOCALE_PROVIDER icu ICU_LOCALE 'tr' TEMPLATE template0"
	sql -d turkish -c 'CREATE EXTENSION fccrf' -c 'CALL fccrf.install_registry()'
	sheet hub.csv Hub,WIFI,2412,100,0,20 Hub,ÜST,2412,100,0,20
	expect_run "a Turkish database" 0 "rss102_i5 wifi 1 exempt" hub.csv -d turkish --rules RSS102_I5 \
		--together wifi --together üst
	expect_run "and its registry" 0 "Hub rss102_i5 added" hub.csv -d turkish --rules RSS102_I5 --registry rf
fi

# Its settings and the objects on its path would change what a careless query means.
sql -d lab <<'EOF'
CREATE ROLE guest LOGIN PASSWORD 'guest';
REVOKE ALL ON DATABASE lab FROM PUBLIC;
GRANT CONNECT ON DATABASE lab TO guest;
CREATE FUNCTION public.lower(text) RETURNS text RETURN (1 / 0)::text;
ALTER ROLE guest SET search_path = public, pg_catalog;
ALTER ROLE guest SET default_transaction_read_only = on;
ALTER ROLE guest SET standard_conforming_strings = off;
ALTER ROLE guest SET extra_float_digits = -15;
EOF
next_id='SELECT pg_snapshot_xmax(pg_current_snapshot())'
sed -i '1i local all guest scram-sha-256' "$WORK/command/data/pg_hba.conf"
stop_server command
start_server command autovacuum=off
before=$(value "$next_id")
PGPASSWORD=guest expect_run "a role that may only connect" 0 "$pass" tag.csv -d lab -U guest --out pages
expect_equal "nothing was written" "$before" "$(value "$next_id")"
expect_refusal "-w asks for no password" "no password supplied" tag.csv -d lab -U guest -w

# The query waits for this lock, so the signal finds it running.
mkfifo "$WORK/statements"
sql <"$WORK/statements" &
exec 3>"$WORK/statements"
echo 'BEGIN; LOCK pg_extension;' >&3
wait_until is_true "SELECT EXISTS (SELECT FROM pg_locks WHERE mode = 'AccessExclusiveLock')"
waiting="SELECT FROM pg_stat_activity WHERE application_name = 'fccrf' AND wait_event_type = 'Lock'"
for signal in INT TERM HUP; do
	env --default-signal fccrf tag.csv >"$WORK/out" 3>&- &
	client=$!
	wait_until is_true "SELECT EXISTS ($waiting)"
	kill "-$signal" "$client"
	wait "$client" 2>/dev/null || status=$?
	expect_equal "SIG$signal ends the command with no verdict" "$signal 0" \
		"$(kill -l "$status") $(wc -c <"$WORK/out")"
	expect_success "and cancels its query" wait_until is_true "SELECT NOT EXISTS ($waiting)"
done
exec 3>&-
