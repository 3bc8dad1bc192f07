#!/usr/bin/env bash
# However a task ends, its server stops and its files go.
# shellcheck source=test/scenario.sh
source test/scenario.sh

need pgrep:procps
stage
export FCCRF_TMPDIR=$WORK/tmp
as_server mkdir "$FCCRF_TMPDIR"
mkfifo "$WORK/keyboard"

exists() {
	compgen -G "$FCCRF_TMPDIR/$1" >/dev/null
}

leaves_nothing() {
	! exists '*' && ! pgrep -f "$FCCRF_TMPDIR/"
}

# expect_clean NAME. A server that was stopped may take a moment more to leave.
expect_clean() {
	expect_success "$1" wait_until leaves_nothing
}

# interrupt SIGNAL WHEN FILE: sends the signal to the whole of "make shell", as a terminal would, as
# soon as that has made the file. It cannot end first, since it waits for input.
interrupt() {
	local task status=0

	set -m
	env --default-signal make shell <"$WORK/keyboard" &>"$WORK/output" &
	task=$!
	set +m
	exec 3>"$WORK/keyboard"
	wait_until exists "$3"
	kill "-$1" -- "-$task"
	exec 3>&-
	wait "$task" 2>/dev/null || status=$?
	expect_success "SIG$1 $2 ends the task" test "$status" != 0
	expect_clean "SIG$1 $2 leaves nothing"
}

interrupt INT "while it stages" '*/pg'
interrupt INT "during initdb" '*/*/data/base/1'
interrupt INT "as the server starts" '*/*/log'
interrupt TERM "with the server up" '*/*/.s.PGSQL.5432'
interrupt HUP "with the server up" '*/*/.s.PGSQL.5432'

# Settings that point at another server must not be followed.
expect_contains "make shell has the demo's tables" "answer: t" "$(
	PGHOST=$WORK/none PGDATABASE=none PGOPTIONS=--none make shell 2>&1 \
		<<<"SELECT format('answer: %s', count(*) > 0) FROM transmitter"
)"
expect_clean "quitting leaves nothing"

make shell <<<'SELECT generate_series(1, 100000)' 2>/dev/null | head -n 1 >/dev/null || true
expect_clean "a closed pipe leaves nothing"

expect_equal "the staged fccrf is not the system's" "$WORK/pg$("$PG_CONFIG" --pkglibdir)" "$(
	start_server paths
	value "SELECT setting FROM pg_config WHERE name = 'PKGLIBDIR'"
)"
