#!/usr/bin/env bash
# "make demo FILE=" and "make shell FILE=" assess a user's own sheet, and the demo says what it does.

# shellcheck source=test/scenario.sh
source test/scenario.sh

need ssconvert:gnumeric

# In a copy of the tree, so that the pages of the user's last demo stay. As root, WORK belongs to
# the servers' user, but the sheets are closed to it.
make_work_folder
mkdir "$WORK/tree"
cp -a Makefile fccrf.control command examples scripts src "$WORK/tree"
[[ ! -f .built-for ]] || cp -a .built-for "$WORK/tree"
mkdir -m 700 "$WORK/my sheets"
cd "$WORK/tree"

demo() {
	make demo "$@" 2>&1 | tr -s ' ' || echo "(failed)"
}

# 100 mW at 2412 MHz and 20 cm is 100/3060 of P_th, and 100/2684.03 of RSS-102's threshold.
# shellcheck disable=SC2016 # none of it is to be expanded
name='it'\''s "$HOME" $(date) `id` \n :x ; ü.csv'
cat >"../my sheets/$name" <<'EOF'
Model,Rules,Frequency (MHz),Power (mW),Gain (dBi),Distance (cm)
,,2412,100,0,20
Plain,,2412,100,0,20
Canadian,RSS102_I6,2412,100,0,20
,,2412,100,0,20
Unknown,fcc_1996,2412,100,0,20
Mixed,fcc_2021,2412,100,0,20
,eu_1999,2412,100,0,20
Twice,,2412,2000,0,20
twice,,2412,2000,0,20
Bad,,2412,100,0,20
,,2412,lots,0,20
Loud,,2412,50000,0,20
EOF

output=$(demo FILE="../my sheets/$name")
expect_contains "an awkward relative path is read" "Plain fcc_2021 1 exempt sar_threshold 0.0327" "$output"
expect_contains "one row's rules hold for its device" "Canadian rss102_i6 2 exempt exemption_sum 0.0745" "$output"
expect_contains "unknown rules give no pass" "Unknown 1 incomplete" "$output"
expect_contains "unknown rules are a problem" '6 Unknown rules "fcc_1996" is not a rule set' "$output"
expect_contains "mixed rules give no pass" "Mixed 2 incomplete" "$output"
expect_contains "a device is not split by its spelling" "twice fcc_2021 1 incomplete" "$output"
expect_contains "a row with no device gives no pass" "(unnamed) fcc_2021 1 incomplete" "$output"
expect_contains "a bad row makes its device incomplete" "Bad fcc_2021 2 incomplete" "$output"
expect_contains "a bad row is listed by its number" '12 Bad cannot read "lots"' "$output"
expect_contains "a failure says what to do" $'\n Loud: ' "$output"
expect_contains "the pages are written" Canadian "$(cat reports/index.html)"
expect_equal "a verdict is no failure of make" none "$(grep -F '(failed)' <<<"$output" || echo none)"

expect_contains "RULES replaces the column" "Mixed rss102_i6 2 exempt exemption_sum 0.0745" \
	"$(demo FILE="$WORK/my sheets/$name" RULES=rss102_i6)"
expect_contains "unknown RULES are refused" "rules \"it's\" is not a rule set" \
	"$(demo FILE="$WORK/my sheets/$name" RULES="it's")"

output=$(cd "../my sheets" && FILE=$name ../tree/scripts/shell 2>&1 <<<"
	SELECT count(source) FILTER (WHERE line < 6) || ' of ' || count(*) FROM transmitter;
	\\i examples/sheet-verdicts.sql" | tr -s ' ')
expect_contains "the shell has the sheet" "3 of 12" "$output"
expect_contains "and the example judges it" "Canadian | rss102_i6 | 2 | exempt | exemption_sum | 0.0745" "$output"
expect_contains "and lists its problems" '12 | Bad | cannot read "lots"' "$output"

printf '%s\n' 'MHz,Power (mW),Gain (dBi)' 2412,100,0 >open.csv
quietly ssconvert open.csv open.xlsx
output=$(demo FILE=open.xlsx)
expect_contains "a refusal names the flag" --distance "$output"
expect_contains "and where it goes" "flags go into ARGS" "$output"
# shellcheck disable=SC2016 # none of it is to be expanded
expect_contains "ARGS are flags, with quotes and no expansion" '$HOME `id` fcc_2021 1 exempt sar_threshold 0.0327' \
	"$(demo FILE=open.xlsx ARGS='--distance "20 cm" --device "$HOME `id`"')"
expect_contains "the shell takes ARGS and RULES" "rss102_i6 at 25" "$(
	make shell FILE=open.csv ARGS='--distance 25cm' RULES=rss102_i6 2>&1 \
		<<<"SELECT rules || ' at ' || (source).distance_cm FROM transmitter;"
)"
expect_contains "the shell refuses a workbook" "save the sheet as CSV" \
	"$(make shell FILE=open.xlsx 2>&1 </dev/null)"

echo 'MHz,dBm,dBi,cm' >headings.csv
expect_contains "a sheet with no rows fails" $'no rows under them\nmake' "$(demo FILE=headings.csv)"
expect_contains "a missing file is named" "no file \"$WORK/tree/none.csv\"" "$(demo FILE=none.csv)"
expect_contains "an open quote is named" "quote that is not closed" "$(demo FILE=open.csv ARGS="--gain '2")"

output=$(demo)
expect_contains "the demo says each step" "Starting a private PostgreSQL ..." "$output"
expect_contains "and where its reports are" "$WORK/tree/reports/index.html" "$output"
expect_contains "the five verdicts come first, with their headroom and limiting radio" "2A3SY-HPF007S | fcc_2021/erp_threshold | exempt | 0.1327 | 8.77 | 2.4 GHz" \
	"${output%%reports/index.html*}"
expect_contains "the demo catches a printed total" \
	"2AHUGSLX100H | 1.914 % | 0.01936 | f | -1.16 | it is the sum without BLE" "$output"

output=$(make help)
for task in $(sed -n 's/^TASKS = //p' Makefile | xargs) install; do
	expect_contains "make help has $task" "  make $task " "$output"
done
