#!/usr/bin/env bash
# What a script may rely on in the command of 1.1: its flags, exit statuses, CSV columns and JSON
# keys. Nothing here changes with a release. A later one adds its own at the end.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/command/run.sh
source test/command/run.sh

need python3
need_packages python3-xlsxwriter
start_for_command

# 100 mW into 0 dBi at 20 cm is 100 / (4 pi 400) = 0.01989 mW/cm2, and the limit is 1.
columns='Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)'
printf '%s\n' "$columns" 2450,20,0,20 >one.csv
printf '%s\n' "Mode,$columns" 'LTE B7,2550,20,0,20' 'LTE B41,2600,20,0,20' 'WIFI b,2450,20,0,20' >three.csv
printf '%s\n' "Device,$columns,EIRP (mW)" A,2450,20,0,20,50 B,2450,20,x,20, >bad.csv
printf '%s\n' 'Power (dBm),Gain (dBi),Distance (cm)' 20,0,20 >no-freq.csv
printf '%s\n' 'Frequency (MHz),Gain (dBi),Distance (cm)' 2450,0,20 >no-power.csv
printf '%s\n' 'Frequency (MHz),Power (dBm),Distance (cm)' 2450,20,20 >no-gain.csv
printf '%s\n' 'Frequency (MHz),Power (dBm),Gain (dBi)' 2450,20,0 >no-distance.csv
printf '%s\n' 'Frequency (MHz),Power (dBm),Q,Distance (cm)' 2450,20,10,20 >q.csv
printf '%s\n' "$columns,Tolerance (dB)" 2450,20,0,20,3.01 2460,20,0,20, >blank.csv
printf 'Device,%s\n\314\354,2450,20,0,20\n' "$columns" >gbk.csv
/usr/bin/python3 - "$columns" <<'PYTHON'
import sys
import xlsxwriter
with xlsxwriter.Workbook("two.xlsx") as book:
    for name, dbm in ("Low", 20), ("High", 30):
        sheet = book.add_worksheet(name)
        sheet.write_row(0, 0, sys.argv[1].split(","))
        sheet.write_row(1, 0, [2450, dbm, 0, 20])
PYTHON

# Each flag has its effect: the ratio of the first verdict, in units of that 0.01989.
while read -r times line; do
	read -ra arguments <<<"$line"
	expect_equal "fccrf $line" "$times" \
		"$(json "'%.3g' % (v['ratio'] / 0.019894)" "${arguments[@]//\~/ }" --rules fcc_2021/mpe)"
done <<-'EOF'
	1 one.csv
	1 no-freq.csv --freq 2412-2462MHz
	10 no-power.csv --power 30dBm
	10 no-gain.csv --gain 10dBi
	0.25 no-distance.csv --distance 40cm
	0.25 no-distance.csv --distance=40cm
	2 one.csv --tolerance 3.01dB
	0.5 one.csv --duty 50%
	0.1 one.csv --loss 10dB
	2.56 one.csv --reflection 2.56
	0.2 one.csv --occupational
	1 one.csv --occupational no
	3 three.csv
	1 three.csv --radios one
	2 three.csv --radios LTE,WIFI
	2 three.csv --radios LTE --radios WIFI
	2 three.csv --skip 2
	1 three.csv --skip 2-3
	1 three.csv --radios LTE,WIFI --together LTE --together WIFI
	10 q.csv --columns Q=Gain~(dBi)
	4 blank.csv --merged yes
	3 blank.csv --merged no
	10 two.xlsx --sheet High
	1 two.xlsx --sheet 1
EOF
expect_equal '--limb' 7.5 "$(json "v['limit_value']" no-distance.csv --distance 5cm --rules fcc_kdb_v06 --limb)"
expect_equal '--device' HUB-1 "$(json "v['device']" one.csv --device HUB-1)"
expect_equal '--encoding' 22825 "$(json "ord(v['device'])" gbk.csv --encoding GBK)"
expect_equal '--rules, repeated' 'fcc_2021 eu_1999' \
	"$(json "*[v['rules'] for v in r['verdicts']]" one.csv --rules fcc_2021 --rules eu_1999)"
for flag in -o --out; do
	expect_equal "$flag" "d$flag/device-1.html d$flag/index.html" \
		"$(json "v['exhibit'], r['fleet_page']" one.csv "$flag" "d$flag" --detail 'FCC ID=2AB-X')"
	expect_success '--detail' grep -q 2AB-X "d$flag/device-1.html"
	expect_success 'the fleet page links to the exhibit' grep -q device-1.html "d$flag/index.html"
done
for flags in '-d -h -p -U -w' '--dbname --host --port --username --no-password'; do
	read -r d h p u w <<<"$flags"
	expect_success "$flags" env PGDATABASE=none PGHOST="$WORK/none" PGPORT=1 PGUSER=none \
		fccrf one.csv "$d" "$PGDATABASE" "$h" "$PGHOST" "$p" "$PGPORT" "$u" "$PGUSER" "$w"
done
expect_run '- is standard input' 0 exempt - --format text <one.csv
expect_run -V 0 'fccrf ' -V
expect_run --version 0 'fccrf ' --version
expect_run '-?' 0 Usage: '-?'
expect_run --help 0 Usage: --help

for format in text csv json; do
	expect_run "$format: status 0 for a pass" 0 exempt one.csv --format "$format"
	expect_run "$format: 1 if an evaluation is needed" 1 evaluation_required no-distance.csv \
		--distance 5mm --format "$format"
	expect_run "$format: 1 over the limit" 1 exceeds_limit no-gain.csv --gain 30dBi --format "$format"
	expect_run "$format: 2 for a row that is not read" 2 incomplete bad.csv --format "$format"
	expect_run "$format: a wrong printed figure leaves the status 0" 0 exempt bad.csv --skip 3 \
		--format "$format"
	expect_refusal "$format: 2 for a refused sheet" distance no-distance.csv --format "$format"
done
expect_refusal '2 for an unknown flag' no-such-flag one.csv --no-such-flag
expect_refusal '2 for a missing file' none.csv none.csv
expect_refusal '2 without a connection' "$WORK/none" one.csv -h "$WORK/none"
expect_refusal '2 if the output cannot be written' one.csv one.csv --out one.csv/pages
expect_refusal '2 without arguments' fccrf

# New columns go at the end, since scripts cut by position.
keys=device,rules,scenario,sources,verdict,passes,method,freq_mhz,value,limit_value,unit,ratio
keys+=,margin_db,citation,reason,passes_in_turns,problems,figures,disagreements,exhibit
run bad.csv --format csv
expect_equal 'the columns of CSV' "$keys" "$(head -n 1 <<<"$out" | cut -d , -f 1-20)"
expect_contains 'the values of a pass' $'\nA,fcc_2021,,1,exempt,true,sar_threshold,2450,100,3060,mW,' "$out"
expect_contains 'and NULL is empty' $'\nB,fcc_2021,,1,incomplete,false,,,,,,,,,' "$out"

# Each key of JSON, with the type of its value.
while read -r object types names; do
	expect_equal "JSON: $object has $names" "$names" "$(json "*[
		name for name in '$names'.split()
		if name in $object and type(${object}[name]).__name__ in '$types'.split('|')]" \
		bad.csv --out pages --duty 100%)"
done <<-'EOF'
	r bool passes
	r list verdicts problems disagreements reading notes
	r dict given
	r str fleet_page
	r['given'] str duty
	v str device rules verdict method unit citation reason exhibit
	v NoneType scenario
	v int sources problems figures disagreements
	v int|float freq_mhz value limit_value ratio margin_db
	v bool passes passes_in_turns
	r['problems'][0] int sheet_row
	r['problems'][0] str device problem
	r['disagreements'][0] int|float sheet_row computed
	r['disagreements'][0] str heading printed unit hint
	r['reading'][1] int sheet_row
	r['reading'][1] str|NoneType heading read_as note
EOF

expect_equal "JSON: a flag's line of the reading" 'given "duty"' \
	"$(json "r['reading'][0]['heading']" one.csv --duty 100%)"

# New files may be installed long before someone updates the database.
createdb not_updated
sql -d not_updated -c "CREATE EXTENSION fccrf VERSION '1.1'"
expect_run 'a database that is still at 1.1 gives verdicts' 0 exempt one.csv -d not_updated

# 34.8 dBm is 0.06 dB under P_th, 3060 mW, though mpe would allow more.
expect_equal 'margin_db is that of the method that decided' 0.06 \
	"$(json "round(v['margin_db'], 2)" - <<<"$columns"$'\n2450,34.8,0,30')"
