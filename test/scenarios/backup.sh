#!/usr/bin/env bash
# Stored values come back bit for bit through pg_dump, binary COPY and pg_upgrade.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/stored.sh
source test/stored.sh

stage
start_server old
create_stored

sql -c 'UPDATE stored SET s.loss_db = 1e-300 WHERE id = 1'
expect_success "the digest sees the least change" test "$DIGEST" != "$(value 'TABLE digest')"
sql -c 'UPDATE stored SET s.loss_db = 0 WHERE id = 1'

pg_dump -f "$WORK/dump.sql"
pg_dump -Fc -f "$WORK/dump.custom"
sql -c 'COPY stored (id, s) TO STDOUT (FORMAT binary)' >"$WORK/rows.binary"

# On another server, where the types have other OIDs.
start_server other
createdb plain
createdb custom
createdb copied

PGDATABASE=plain
expect_success "a plain dump loads" sql -f "$WORK/dump.sql"
expect_working "plain dump"

PGDATABASE=custom
expect_success "a custom dump loads" pg_restore --exit-on-error -j 2 -d custom "$WORK/dump.custom"
expect_working "custom dump"

PGDATABASE=copied
pg_restore --schema-only -d copied "$WORK/dump.custom"
sql -c 'COPY stored (id, s) FROM STDIN (FORMAT binary)' <"$WORK/rows.binary"
sql -c 'REFRESH MATERIALIZED VIEW device'
expect_working "binary COPY"

stop_server old
create_server new
expect_success "pg_upgrade runs" as_server env -C "$WORK/new" "$BINDIR/pg_upgrade" --no-sync \
	-U fccrf -b "$BINDIR" -B "$BINDIR" -d "$WORK/old/data" -D "$WORK/new/data"
start_server new
expect_working pg_upgrade
