#!/usr/bin/env bash
# What the command fccrf writes with --out: the fleet page, the exhibits, and nothing else.
#
# At 20 cm and 0 dBi, P mW give P / 5026.55 mW/cm2. From 1500 MHz the MPE limit is 1, and P_th 3060.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/command/run.sh
source test/command/run.sh

need python3
start_for_command

sheet tag.csv 'Tag,BLE,2412,100,0,20'
sheet fleet.csv 'Tag,BLE,2412,100,0,20' 'Loud,PA,2412,50000,0,20'
sheet bad.csv 'Tag,BLE,2412,100,0,20' 'Draft,BLE,2412,100,0,20' 'Draft,WLAN,2412,lots,0,20'
sheet hub.csv 'Hub,WLAN,2412,3000,0,20' 'Hub,LTE,1900,2500,0,20' 'Hub,BT+EDR,2402,500,0,20'
printf '%s\n' 'Mode,Power (mW)' 'WLAN b,3000' 'WLAN g,2500' 'LTE,1000' >bare.csv
bare=(bare.csv --freq 2412MHz --gain 0dBi --distance 20cm --rules fcc_2021/mpe)

# The folder

mkdir pages
echo mine >pages/notes.txt
expect_run "--out says where the pages are" 1 pages/index.html fleet.csv --out pages
expect_equal "one for each device" "device-1.html device-2.html index.html notes.txt" "$(cd pages && echo *)"
expect_run "one device's exhibit is named" 1 "The exhibit: pages/device-1.html" hub.csv --out pages/ \
	--rules fcc_2021/mpe --rules eu_1999 --together WLAN+LTE --together BT+EDR \
	--detail 'FCC ID=2AAAA-HUB' --detail 'Applicant=<b>A=B'
expect_equal "stale pages go, and other files stay" "device-1.html index.html notes.txt" \
	"$(cd pages && echo *)"
for part in 2AAAA-HUB '&lt;b&gt;A=B' WLAN+LTE 1999/519 1.1310; do
	expect_contains "the exhibit has $part" "$part" "$(<pages/device-1.html)"
done
expect_contains "the fleet page has the worst scenario" '<tr class="exceeds_limit">' "$(<pages/index.html)"
expect_run "a device without a verdict has an exhibit too" 2 new/folder/index.html bad.csv -o new/folder
expect_run "and so has one without a name" 0 "The exhibit: new/device-1.html" \
	"${bare[@]}" --radios one -o new
echo '<title>RF exposure of our range</title> Made with fccrf' >pages/index.html
expect_refusal "a page of the user's is not replaced" "is in the way" tag.csv --out pages
expect_refusal "a file is no folder" "tag.csv" tag.csv --out tag.csv/pages
expect_refusal "a detail needs its name" "value of --detail" tag.csv --out new --detail 2AAAA-HUB
expect_refusal "and has one value" '"Model" twice' tag.csv --out new --detail Model=A --detail Model=B
expect_success "nor are the old pages removed then" test -f pages/device-1.html

mkdir old
cat >"$WORK/opening" <<'END'
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
END
cat "$WORK/opening" - <<<'<title>RF exposure: margins of the fleet</title>' >old/index.html
cat "$WORK/opening" - <<<'<title>RF exposure exhibit: Old</title>' >old/device-7.html
cat "$WORK/opening" - <<<'<title>RF exposure notes</title> fccrf' >old/device-8.html
run tag.csv --out old
expect_equal "the pages of 1.1 are replaced, and a page like them stays" \
	"0 device-1.html device-8.html index.html" "$status $(cd old && echo *)"

run tag.csv --out $'caf\xe9'
expect_success "a folder's name need not be UTF-8" test -s $'caf\xe9/device-1.html'

# The fleet page. Edge has the least margin of those that pass, since it is just exempt. But it would
# go on passing by MPE. Near is far over its threshold, and Over only just over its limit.

sheet range.csv 'Edge,A,2412,3000,0,20' 'Warm,A,2412,4000,0,20' 'Near,A,2412,1000,0,0.5' \
	'Draft,A,2412,lots,0,20' 'Over,BLE,2412,27,0,20' 'Over,WLAN,2412,5000,0,20' 'Loud,PA,2412,50000,0,20'
run range.csv --out range
expect_equal "the list goes by severity, then by headroom" 'Loud|Over|Draft|Near|Warm|Edge' \
	"$(cells product range/index.html)"
expect_equal "each name leads to its exhibit" 'Loud|Over|Draft|Near|Warm|Edge' "$(
	cd range && sed -n 's/.*<a href="\(device[^"]*\)">.*/\1/p' index.html |
		xargs sed -n 's/^<title>RF exposure exhibit: \(.*\)<.title>$/\1/p' | paste -s -d '|'
)"
expect_equal "headroom is rounded down" '-9.98 dB|-0.01 dB|unknown|+0.99 dB|+2.24 dB' \
	"$(cells headroom range/index.html | cut -d '|' -f 1-3,5-)"
expect_equal "a ratio has the digits of the terminal" 'Over fcc_2021 2 exceeds_limit mpe_sum' \
	"$(grep -F " $(cells ratio range/index.html | cut -d '|' -f 2) " <<<"$out" | cut -d ' ' -f 2-6)"
expect_equal "the limiting radio is named" 'PA|WLAN|A|A|A|A' "$(cells limiting range/index.html)"
expect_contains "an unread row is the reason" '|Row 5 was not read: cannot read &quot;lots&quot;' \
	"$(cells reason range/index.html)"
expect_equal "the page makes no claim for the margin" 0 "$(sed '1,/<body>/d' range/index.html | grep -c margin)"

run hub.csv --out hub --rules fcc_2021/mpe --rules rss102_i5 --together BT+EDR+LTE --together WLAN+BT+EDR
expect_equal "each market has a row" 'rss102_i5|fcc_2021/mpe' "$(cells rules hub/index.html)"
expect_equal "with its own verdict" 'Exceeds limit|Compliant' "$(cells verdict hub/index.html)"
expect_contains "and its worst scenario" '|WLAN / Scenario: WLAN+BT+EDR' "$(cells limiting hub/index.html)"

# Close to the body, rss102_i6 has no exemption at any power.
sheet worn.csv 'Worn,BLE,2412,1,0,0.5'
run worn.csv --rules rss102_i6 --out worn
expect_equal "a headroom that does not exist" 'less power does not help' "$(cells headroom worn/index.html)"

# What an exhibit says of its sheet

run "${bare[@]}" --radios one --out one
expect_equal "--radios one is no name" 'WLAN b 0' \
	"$(cells limiting one/index.html) $(grep -c '^<tr.*>one<' one/device-1.html)"
expect_contains "a value from a flag is listed as typed" '<bdi>2412MHz</bdi>' "$(<one/device-1.html)"

{
	echo 'Device,MHz,Power (mW),Gain (dBi),Distance (cm),Power density (mW/cm2)'
	echo Right,2412,100,0,20,0.0199
	seq -f 'Wrong,%g,100,0,20,0.00199' 2401 2700
} >slips.csv
run slips.csv --radios one --out slips
for part in 'row 3, Power density' 'printed 0.00199, computed 0.019894' '280 more figures'; do
	expect_contains "an exhibit names the figures that disagree: $part" "$part" "$(<slips/device-2.html)"
done
expect_equal "but not those of another device" 0 "$(grep -c 'printed 0' slips/device-1.html)"

# Nothing is left out unseen

mapfile -t many < <(seq -f 'Model %g,A,2412,100,0,20' 5000)
sheet many.csv "${many[@]}" 'Loud,PA,2412,50000,0,20'
expect_run "a long list goes on in another page" 1 "up to index-2.html" many.csv --out many
expect_equal "every device has its exhibit" "5001 Exhibits written: 5001 of 5001." \
	"$(find many -name 'device-*' | wc -l) $(grep Exhibits <<<"$out")"
expect_equal "the worst is first, and the last is not lost" "Loud Model 999" \
	"$(cells product many/index.html | cut -d '|' -f 1) $(cells product many/index-2.html)"
expect_contains "a page leads to the next" '<a href="index-2.html">' "$(grep 'Page 1 of 2' many/index.html)"
run tag.csv --out many
expect_equal "a further page goes with the rest" "device-1.html index.html" "$(cd many && echo *)"

mapfile -t details < <(seq -f '--detail=%g=x' 201)
expect_run "an exhibit that the server refuses is status 2" 2 "Exhibits written: 0 of 2" \
	fleet.csv --out refused "${details[@]}"
expect_contains "it is named" 'the exhibit of "Tag" is left out' "$err"
expect_equal "and marked" 'Loud / Exhibit left out|Tag / Exhibit left out' "$(cells product refused/index.html)"
expect_equal "and has no path" None "$(json "v['exhibit']" fleet.csv --out refused "${details[@]}")"
