#!/usr/bin/env bash
# Runs "make dashboard" as a user does, from its address to Ctrl-C. "make dashboard-test" runs this.
# shellcheck source=test/scenario.sh
source test/scenario.sh

unset FILE RULES ARGS
make_work_folder

# As in a terminal, it has a process group of its own and hears Ctrl-C, even if this script does not.
set -m
env --default-signal=INT scripts/dashboard &>"$WORK/output" </dev/null &
dashboard=$!
set +m
trap 'kill "$dashboard" 2>/dev/null && wait "$dashboard" || true; clean_up' EXIT

until grep -q '^Ctrl-C' "$WORK/output"; do
	! have_ended "$dashboard" || die "it did not start:"$'\n'"$(cat "$WORK/output")"
	sleep 0.2
done
address=$(sed -n 's/^Open //p' "$WORK/output")
site=${address%/enter/*}
read -r PGHOST PGUSER PGDATABASE < <(sed -n 's/.* psql -h \(.*\) -U /\1 /p' "$WORK/output")
export PGHOST PGUSER PGDATABASE
servers=("$(pgrep -P "$dashboard" -f superset_server)" "$(head -n 1 "$PGHOST/data/postmaster.pid")")

status_of() {
	curl --silent --noproxy '*' --output /dev/null --write-out '%{http_code}' "$site$1"
}

expect_equal "it listens on loopback alone" "${site#http://}" \
	"$(ss -Hltnp | grep -E "pid=(${servers[0]}|${servers[1]})," | awk '{ print $4 }')"
expect_equal "a wrong secret does not log in" 403 "$(status_of /enter/0)"
expect_equal "without a login there is no data" 401 "$(status_of /api/v1/chart/1/data/)"
expect_contains "its role cannot write" "permission denied" \
	"$(sql -U dashboard -c 'DELETE FROM rf.product' 2>&1)"

sql -f test/dashboard/awkward.sql
/usr/bin/python3 test/dashboard/browser.py "$address" "$WORK/profile"

kill -INT -- "-$dashboard"
wait "$dashboard" || true
expect_success "Ctrl-C stops both servers" have_ended "${servers[@]}"
expect_success "Ctrl-C removes their files" test ! -e "${PGHOST%/*}"
