# shellcheck shell=bash
# Source it after server.sh.

# write_reports FOLDER: the fleet page and the exhibits of the registry rf. Open verdicts are no failure.
write_reports() {
	[[ $1 == /* ]] || set -- "$PWD/$1"
	fccrf --registry rf --out "$1" >"$WORK/verdicts" || (($? == 1)) || return
	grep '^The fleet page' "$WORK/verdicts"
}
