#!/usr/bin/env bash
# The demo's pages, and what an exhibit makes of encodings and collations.
# shellcheck source=test/scenario.sh
source test/scenario.sh

# The device of each link in the fleet page, as the page that it leads to names it.
linked_titles() {
	(cd "$1" && sed -n 's/.*<a href="\([^"]*\)">.*/\1/p' index.html |
		xargs sed -n 's/^<title>RF exposure exhibit: \(.*\)<.title>$/\1/p' | paste -s -d ,)
}

expect_contains "the demo prints the path" "$PWD/reports/index.html" "$(scripts/demo)"

# 16.5 dBm is 44.67 mW, and may rise to the 48.5 mW at which the rounding tips: by 0.357 dB.
expect_contains "a filing has its headroom" "+0.35 dB" "$(grep -F '>2A3Q7-HR-133S<' reports/index.html)"

# filed DEVICE TEXT...: the demo's exhibit has what the device's own report prints.
filed() {
	local page text

	page=$(grep -l "^<title>RF exposure exhibit: $1<" reports/device-*.html | xargs cat)
	for text in "${@:2}"; do
		expect_contains "$1: $text" "$text" "$page"
	done
}
filed 2A3SY-HPF007S 'Hesung Innovation' 'Option C' '92.26 / 768 + 9.661 / 768' 0.1327 2.1091
filed 'BLE module' '0.000502 mW/cm' '2676.42 mW' 'RSS-102 Issue 5, 2.5.2'
filed 'Dual-band Wi-Fi' 'Option B' '685.49 / 3060 + 1485.94 / 3060' 0.7096
filed 2AHUGSLX100H 'FCC ID' '0.018695 mW/cm' 0.0194
filed 2A3Q7-HR-133S 'FCC ID' '2.8 (2.7967)' '1.2 (1.1483)' 2.1093

stage

cat >"$WORK/my sheet.csv" <<'END'
Device,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)
../<b>Hub,CW,2450,20,0,20
Draft,CW,2450,soon,0,20
END
FILE="$WORK/my sheet.csv" scripts/demo >/dev/null
expect_equal "a sheet's devices get exhibits too" "Draft,../&lt;b&gt;Hub" "$(linked_titles reports)"
expect_equal "in place of the last run's" 2 "$(find reports -name 'device-*' | wc -l)"

start_server reports
sql -c 'CREATE EXTENSION fccrf'

# heading ENCODING BYTES FORMAT: the title, as a client in the database's own encoding gets it.
heading() {
	PGCLIENTENCODING=$1 PGDATABASE=$1 value "
		SELECT fccrf.exhibit(fccrf.source(2450, 0, 0, 20), t, t, t, 'fcc_2021', '$3')
		FROM convert_from('\\x$2', '$1') AS t" | LC_ALL=C sed -n 's/^\(#\|<title>\).*exhibit: //p'
}

for encoding in LATIN1 EUC_KR SQL_ASCII; do
	sql -c "CREATE DATABASE \"$encoding\" ENCODING '$encoding' TEMPLATE template0"
	sql -d "$encoding" -c 'CREATE EXTENSION fccrf'
done
expect_equal "a page from LATIN1 is ASCII" '&#181;W</title>' "$(heading LATIN1 b557 html)"
expect_equal "a page from EUC_KR is ASCII" '&#44032;</title>' "$(heading EUC_KR b0a1 html)"
expect_equal "Markdown is in the client's encoding" $'\xb5W' "$(heading LATIN1 b557 markdown)"
expect_equal "SQL_ASCII is read as UTF-8 where it is that" '&#181;&#65533;</title>' \
	"$(heading SQL_ASCII c2b5ff html)"

# radios COLLATION-OF-RADIO COLLATION-OF-LABEL
radios() {
	value "SELECT substring(fccrf.exhibit(fccrf.source(2450, 35, 0, 20), radio, label, 'D',
	                                      'fcc_2021', 'markdown') COLLATE \"C\" FROM '\\d radios?')
	       FROM (SELECT r COLLATE $1, r COLLATE $2 FROM unnest('{wifi,WiFi}'::text[]) AS r
	             OFFSET 0) AS t (radio, label)"
}

# A server may be built without ICU.
if [[ $(value "SELECT bool_or(collprovider = 'i') FROM pg_collation") == t ]]; then
	sql -c "CREATE COLLATION blind (provider = icu, locale = 'und-u-ks-level2', deterministic = false)"
	expect_equal "radios are equal as their collation says" "1 radio" "$(radios blind '"C"')"
	expect_equal "and not as the label's says" "2 radios" "$(radios '"default"' blind)"
	expect_contains "scenarios are equal as their collation says" "**Exceeds limit**" "$(value "
		SELECT fccrf.exhibit(fccrf.source(2450, 35, 0, 20), radio, 'CW', 'D', 'fcc_2021', 'markdown',
		                     scenario, NULL)
		FROM (SELECT r, r COLLATE blind FROM unnest('{head,Head}'::text[]) AS r OFFSET 0)
		     AS t (radio, scenario)")"
fi
