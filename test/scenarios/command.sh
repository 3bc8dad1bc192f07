#!/usr/bin/env bash
# The command fccrf: its flags, exit statuses, formats and scenarios.
#
# At 20 cm and 0 dBi, P mW give P / 5026.55 mW/cm2. From 1500 MHz the MPE limit is 1, and P_th 3060.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/command/run.sh
source test/command/run.sh

need python3
start_for_command
mpe=(--rules fcc_2021/mpe)

sheet tag.csv 'Tag,BLE,2412,100,0,20'
sheet fleet.csv 'Tag,BLE,2412,100,0,20' 'Loud,PA,2412,50000,0,20'
sheet bad.csv 'Tag,BLE,2412,100,0,20' 'Draft,BLE,2412,100,0,20' 'Draft,WLAN,2412,lots,0,20'
sheet hub.csv 'Hub,WLAN,2412,3000,0,20' 'Hub,LTE,1900,2500,0,20' 'Hub,BT+EDR,2402,500,0,20'
sheet empty.csv
printf '%s\n' 'Mode,Power (mW)' 'WLAN b,3000' 'WLAN g,2500' 'LTE,1000' >bare.csv
bare=(bare.csv --freq 2412MHz --gain 0dBi --distance 20cm "${mpe[@]}")

# Verdicts and exit statuses

expect_run "a pass is status 0" 0 "Tag fcc_2021 1 exempt sar_threshold 0.0327 +14.86 dB" tag.csv
expect_contains "the reading is shown" "Power (mW)" "${out#*How the sheet was read}"
expect_run "one failure is status 1" 1 "1 of 2 devices does not pass" fleet.csv
expect_contains "with its margin" "Loud fcc_2021 1 exceeds_limit mpe 9.9472 -9.98 dB" "$out"
expect_run "a bad row is status 2" 2 '4 Draft cannot read "lots"' bad.csv
expect_contains "and its device has no verdict" "Draft fcc_2021 2 incomplete" "$out"
expect_run "- is standard input" 0 "The device passes." - <tag.csv
expect_run "a pipe is a file" 0 "The device passes." <(cat tag.csv)
expect_refusal "no rows are no pass" "no rows" empty.csv
expect_refusal "nor is an empty file" "fccrf: " - </dev/null
expect_refusal "a missing file is named" 'cannot read "none.csv": No such file' none.csv
expect_refusal "a folder is no file" "Is a directory" .
truncate -s 129M large.csv
expect_refusal "a file over the limit is not sent" "limit of 128 MB" large.csv
expect_equal "lost output is status 2" 2 "$(fccrf tag.csv >/dev/full 2>&1 || echo $?)"

sheet edge.csv 'Edge,PA,2412,5026.6,0,20'
expect_run "a failure is not rounded onto the limit" 1 "1.00001 -0.00004 dB" edge.csv

printf '%s\n' 'MHz,Power (mW),Gain (dBi),Distance (cm),Power density (mW/cm2)' \
	2412,100,0,20,0.0199 2437,100,0,20,0.00199 >slip.csv
expect_run "a slip is listed, and changes no status" 0 \
	"3 Power density (mW/cm2) 0.00199 0.019894 mW/cm2 too low by a power of ten" slip.csv
expect_contains "beside the count of figures" "computed ones: 1 of 2." "$out"

printf '%s\n' 'MHz,Power (mW),Gain (dBi),Distance (cm),Power density (mW/cm2),Margin (dB)' \
	2412,100,0,20,0.0199,17 >partly.csv
expect_run "a column that was not checked is counted" 0 \
	$'computed ones: 1 of 1.\nColumns of results that were not checked: 1.' partly.csv

# The flags of "given"

expect_refusal "a refusal names a flag" "--freq" bare.csv
for flag in --gain --distance; do
	expect_contains "and $flag with it" "$flag" "$err"
done
expect_equal "and shows no JSON" none "$(grep -E '[{}]|given "' <<<"$err" || echo none)"

expect_run "rows at once fail" 1 "1.2931" "${bare[@]}"
expect_contains "and the command says why" "taken to transmit at once" "$out"
expect_contains "and names the flag" "--radios" "$out"
run fleet.csv
expect_equal "but not for a row that fails alone" none "$(grep -e --radios <<<"$out" || echo none)"

# expect_ratio RATIO FLAG...
expect_ratio() {
	expect_equal "${*:2}" "$1" "$(json "'%.4f' % v['ratio']" "${bare[@]}" "${@:2}")"
}

expect_ratio 0.5968 --radios one
expect_ratio 0.7958 --radios WLAN,LTE
expect_ratio 0.7958 --radios WLAN --radios=LTE
expect_ratio 0.6963 --skip 2
expect_ratio 0.1989 --skip 2-3
expect_ratio 0.7514 --radios one --tolerance 1dB
expect_ratio 0.2984 --radios one --duty 50%
expect_ratio 0.4741 --radios one --loss '1 dB'
expect_ratio 0.8952 --radios one --reflection 1.5
expect_ratio 0.1194 --radios one --occupational
expect_ratio 0.5968 --radios one --occupational no
expect_ratio 0.0006 --radios one --columns 'power (mw)=Power (uW)'
expect_run "a negative gain is a value" 0 " 0.2991 " bare.csv --freq 2412MHz --gain -3dBi \
	--distance 20cm --radios one "${mpe[@]}"
expect_run "--device" 0 "HUB-1 fcc_2021/mpe" "${bare[@]}" --radios one --device HUB-1

# 20 mW at 5 mm and 2450 MHz give 6.3, against 3.0 for the body and 7.5 for a limb.
sheet watch.csv 'Watch,BLE,2450,20,0,0.5'
expect_run "without --limb" 1 evaluation_required watch.csv --rules fcc_kdb_v06
expect_run "--limb" 0 exempt --limb watch.csv --rules fcc_kdb_v06

printf '%s\n' 'MHz,Power (mW),Tolerance (dB),Gain (dBi),Distance (cm)' 2412,10,3,0,20 2437,1000,,0,20 \
	>merged.csv
expect_run "a doubtful blank names its flag" 2 "--merged" merged.csv
expect_run "--merged" 0 0.3969 merged.csv --merged --radios one "${mpe[@]}"
expect_run "--merged no" 0 0.1989 merged.csv --merged no --radios one "${mpe[@]}"

sheet gbk.csv $'\xcc\xec\xcf\xdf,BLE,2412,100,0,20'
expect_run "--encoding" 0 "天线 fcc_2021" gbk.csv --encoding GBK

expect_refusal "a flag may not lower what a column states" "--columns 'Distance (cm)='" \
	tag.csv --distance 1m
expect_run "until --columns leaves it out" 0 " 0.000796 " tag.csv --distance 1m \
	--columns 'Distance (cm)=' "${mpe[@]}"
expect_run "--power" 0 " 0.1989 " tag.csv --power 30dBm "${mpe[@]}"
expect_refusal "an unreadable value" "--gain" bare.csv --freq 2412MHz --gain lots --distance 20cm
expect_refusal "a value without its unit" "--distance 20cm" bare.csv --freq 2412MHz --gain 0dBi --distance 20
expect_refusal "a misspelt flag" "Did you mean --distance?" tag.csv --distanse 20cm
expect_refusal "a flag with one dash" "Did you mean --distance?" tag.csv -distance 20cm
expect_refusal "a flag without its value" "--gain needs a value" tag.csv --gain --radios one
expect_refusal "a flag with two values" "--gain is given twice" tag.csv --gain 1dBi --gain 2dBi
expect_refusal "a value in two words" "needs quotes" bare.csv --distance 20 cm
expect_refusal "a row that is no number" "value of --skip" tag.csv --skip last
expect_refusal "a column without its sign" "value of --columns" tag.csv --columns Radio
expect_refusal "a column that is not there" "Gain (dBi)" tag.csv --columns 'Gane='
expect_refusal "an unknown method" "erp_threshold" tag.csv --rules fcc_2021/option_z
expect_refusal "an unknown format" "text, csv or json" tag.csv --format xml
expect_refusal "no file" "--help"

source=(--freq 2412-2462MHz --power 20dBm --distance 20cm "${mpe[@]}")
expect_run "a whole source needs no file" 0 "1 compliant mpe 0.0397" "${source[@]}" --gain 3dBi
expect_run "and can fail" 1 "1 exceeds_limit mpe 1.9894" "${source[@]}" --gain 20dBi
expect_equal "its reading has no row" "{None}" \
	"$(json "{line['sheet_row'] for line in r['reading']}" "${source[@]}" --gain 3dBi)"
expect_run "a radiated power needs no gain" 0 " 0.0199 " --freq 2412MHz --power '20 dBm EIRP' \
	--distance 20cm "${mpe[@]}"
expect_refusal "a conducted one does" "needs its antenna's gain" "${source[@]}"
expect_refusal "part of a source names the rest" "values: --power 20dBm --distance 20cm." --freq 2412MHz --gain 3dBi

expect_run "--help has examples" 0 "fccrf report.csv --distance 20cm" --help
for name in $(value 'SELECT name FROM fccrf.rule_sets()'); do
	expect_contains "--help names $name" "$name" "$out"
done
expect_run "--version" 0 "fccrf $(value "SELECT extversion FROM pg_extension WHERE extname = 'fccrf'")" \
	--version

# Scenarios and several rule sets

scenarios="[(v['scenario'], v['sources'], round(v['ratio'], 4)) for v in r['verdicts']]"
expect_run "all radios at once fail" 1 1.1937 hub.csv "${mpe[@]}"
expect_equal "a radio that is not listed is in each scenario" \
	"[('WLAN', 2, 0.6963), ('lte', 2, 0.5968)]" \
	"$(json "$scenarios" hub.csv "${mpe[@]}" --together WLAN --together lte)"
expect_equal "a radio's name may have a plus" "[('WLAN + BT+EDR', 2, 0.6963), ('LTE', 1, 0.4974)]" \
	"$(json "$scenarios" hub.csv "${mpe[@]}" --together 'WLAN + BT+EDR' --together LTE)"
expect_run "the worst scenario sets the status" 1 "WLAN+LTE 2 exceeds_limit" \
	hub.csv "${mpe[@]}" --together BT+EDR --together WLAN+LTE --together LTE+BT+EDR
expect_run "--together takes the radios of --radios" 0 "WLAN 2 compliant" \
	"${bare[@]}" --radios WLAN,LTE --together WLAN --together LTE
expect_refusal "a misspelt radio is refused" 'no radio "WLNA"' hub.csv --together WLNA+LTE
expect_contains "beside those that there are" '"WLAN", "LTE", "BT+EDR"' "$err"
expect_run "a device with none of the radios is judged whole" 1 "Loud fcc_2021 1 exceeds_limit" \
	fleet.csv --together BLE
expect_equal "a bad row is in each scenario" "['incomplete', 'incomplete']" "$(
	json "[v['verdict'] for v in r['verdicts'] if v['device'] == 'Draft']" bad.csv \
		--together BLE --together WLAN
)"

# Canada's level at 2412 MHz is 0.02619 f^0.6834 W/m2, or 0.5366 mW/cm2.
sheet ap.csv 'AP,WLAN,2412,3000,0,20'
expect_run "the worst rule set sets the status" 1 "rss102_i5 1 exceeds_limit mpe 1.1122" \
	ap.csv --rules fcc_2021 --rules rss102_i5
expect_contains "and the other is shown" "AP fcc_2021 1 exempt" "$out"
expect_equal "a rule set that is named twice counts once" 1 \
	"$(json "len(r['verdicts'])" ap.csv --rules fcc_2021 --rules ' FCC_2021')"

# Formats

sheet names.csv '=1+1,A,2412,100,0,20' '+A,A,2412,100,0,20' '-B,A,2412,100,0,20' \
	'@C,A,2412,100,0,20' '"a ""b"", c",A,2412,50000,0,20'
run names.csv --format csv
expect_equal "in CSV no name is a formula, and a margin stays a number" \
	"'=1+1 15|'+A 15|'-B 15|'@C 15|a \"b\", c -10" "$(python3 -c "import csv, sys
print(*('%s %.0f' % (v['device'], float(v['margin_db'])) for v in csv.DictReader(sys.stdin)), sep='|')
" <"$WORK/out")"
expect_equal "and the status is the same" 1 "$status"
run bad.csv --format csv
expect_contains "beside CSV the problems go to standard error" 'cannot read "lots"' "$err"
expect_equal "JSON has names as they are" "False =1+1 a \"b\", c" \
	"$(json "r['passes'], v['device'], r['verdicts'][4]['device']" names.csv)"
expect_equal "JSON has the problems" "False 4" "$(json "r['passes'], r['problems'][0]['sheet_row']" bad.csv)"
expect_equal "JSON has the slips" "True 3 0.00199" \
	"$(json "r['passes'], *(r['disagreements'][0][k] for k in ('sheet_row', 'printed'))" slip.csv)"
expect_equal "JSON names a flag by its key" 'given "freq"' "$(json "r['reading'][0]['heading']" "${bare[@]}")"
expect_equal "JSON has \"given\"" "['WLAN', 'LTE'] False [2]" \
	"$(json "*map(r['given'].get, ('radios', 'merged', 'skip'))" \
		"${bare[@]}" --radios WLAN,LTE --merged no --skip 2)"

# ESC, BEL, the one-character CSI and a change of direction, wherever the file's text is shown.
odd=$'\e[2J\a\xc2\x9b\xe2\x80\xae'
printf '%s\n' "Title $odd" "Device,Radio,MHz,Power (mW),Gain (dBi),Distance (cm),Remark $odd" \
	"A$odd,R$odd,2412,50000,0,20,x" "B$odd,R$odd,2412,lots$odd,0,20,x" >odd.csv
printf '%s\n' "Mode$odd,Power (mW)" "b,100" >odd-refused.csv
for arguments in odd.csv 'odd.csv --format csv' 'odd.csv --format json' 'odd.csv --together X' \
	odd-refused.csv; do
	# shellcheck disable=SC2086 # it is several words
	run $arguments
	expect_equal "no control character gets through: $arguments" "2 0" \
		"$status $(LC_ALL=C grep -cP '[\x00-\x09\x0b-\x1f\x7f]|\xc2\x9b|\xe2\x80\xae' <<<"$out$err")"
done
expect_run "but its code is shown" 2 "A<U+001B>[2J<U+0007>" odd.csv
