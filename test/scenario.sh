# shellcheck shell=bash
# The frame of each script in test/scenarios. A scenario runs alone from the project's root, stages
# its own PostgreSQL, and prints "ok NAME" or "not ok NAME" for each thing that it checks.
set -euo pipefail

# shellcheck source=scripts/lib/server.sh
source scripts/lib/server.sh

# report NAME STATUS [EVIDENCE...]
report() {
	if (($2 == 0)); then
		echo "ok $1"
	else
		printf '%s\n' "${@:3}" | sed 's/^/# /'
		echo "not ok $1"
	fi
}

# expect_equal NAME EXPECTED GOT. Two empty results do not count as equal.
expect_equal() {
	local differs=0

	[[ -n $2 && $2 == "$3" ]] || differs=1
	report "$1" "$differs" "expected: $2" "got: $3"
}

# expect_contains NAME PART TEXT
expect_contains() {
	local lacks=0

	[[ $3 == *"$2"* ]] || lacks=1
	report "$1" "$lacks" "expected to find: $2" "in: $3"
}

# expect_success NAME COMMAND...
expect_success() {
	local output status=0

	output=$("${@:2}" 2>&1) || status=$?
	report "$1" "$status" "$output"
}

# have_ended PID...: one that only waits to be reaped has.
have_ended() {
	local pid

	for pid; do
		! grep -qs '^State:.[^ZX]' "/proc/$pid/status" || return 1
	done
}

# crash_server NAME: kills all its processes at once, and leaves it ready for start_server.
crash_server() {
	local postmaster children

	postmaster=$(head -n 1 "$WORK/$1/data/postmaster.pid")
	kill -STOP "$postmaster"
	mapfile -t children < <(pgrep -P "$postmaster")
	kill -KILL "$postmaster" "${children[@]}" 2>/dev/null || true
	wait_until have_ended "$postmaster" "${children[@]}"
	# Where nothing reaps the dead postmaster, its number would pass for a running one.
	rm "$WORK/$1/data/postmaster.pid" "$WORK/$1/.s.PGSQL.5432.lock"
}
