# shellcheck shell=bash
# For the scenarios that run the command fccrf. Source it after test/scenario.sh.

unset COLUMNS

# Stages the command, gives it a database, and leaves the checkout for an empty folder.
start_for_command() {
	stage
	start_server command
	sql -c 'CREATE EXTENSION fccrf'
	mkdir "$WORK/desk"
	cd "$WORK/desk" || return
}

# run ARGUMENT...: sets "status", and "out" and "err", in which one space stands for several.
run() {
	status=0
	fccrf "$@" >"$WORK/out" 2>"$WORK/err" || status=$?
	out=$(tr -s ' ' <"$WORK/out")
	err=$(tr -s ' ' <"$WORK/err")
}

# expect_run NAME STATUS PART ARGUMENT...: the part is in standard output.
expect_run() {
	local wrong=0

	run "${@:4}"
	[[ $status == "$2" && $out == *"$3"* ]] || wrong=1
	report "$1" "$wrong" "expected status $2, and: $3" "got status $status, and: $out" "$err"
}

# expect_refusal NAME PART ARGUMENT...: status 2, the part in standard error, and no verdict.
expect_refusal() {
	local wrong=0

	run "${@:3}"
	[[ $status == 2 && $err == *"$2"* && -z $out ]] || wrong=1
	report "$1" "$wrong" "expected status 2, and: $2" "got status $status, and: $err" "$out"
}

# json EXPRESSION ARGUMENT...: Python's, on the result "r" and its first verdict "v".
json() {
	run "${@:2}" --format json
	python3 -c "import json, sys
r = json.load(sys.stdin)
v = r['verdicts'][0]
print($1)" <"$WORK/out" 2>&1 || echo "$err"
}

# sheet FILE ROW...
sheet() {
	printf '%s\n' 'Device,Radio,Frequency (MHz),Power (mW),Gain (dBi),Distance (cm)' "${@:2}" >"$1"
}

# cells CLASS PAGE: the text of one column of a fleet page, with a bar between the rows.
cells() {
	sed -nE "s/^<tr.*<td class=\"(n )?$1\">//p" "$2" |
		sed 's|</td>.*||; s|<span[^>]*>[^<]*</span> ||; s|<small>| / |; s|<[^>]*>||g' | paste -s -d '|'
}
