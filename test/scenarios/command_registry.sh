#!/usr/bin/env bash
# fccrf --registry: many files in one call, the verdicts and findings, and the pages.
#
# At 20 cm and 0 dBi, P mW give P / 5026.55 mW/cm2. From 1500 MHz the MPE limit is 1, and P_th 3060.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/command/run.sh
source test/command/run.sh

need python3 script:bsdutils
need_packages python3-xlsxwriter
start_for_command
schema="Our \"lab's\" rf"
rf=(--registry "$schema")
export PGOPTIONS='-c search_path="Our\ ""lab'\''s""\ rf"'

sheet tag.csv 'Tag,BLE,2412,100,0,20'
sheet loud.csv 'Loud,PA,2412,50000,0,20'
sheet bad.csv 'Draft,WLAN,2412,lots,0,20'
printf '%s\n' 'Mode,MHz,Power (mW),Gain (dBi),Power density (mW/cm2)' b,2412,3000,0,0.0597 >wlan.csv
printf 'PK\3\4 and no more' >broken.xlsx

expect_refusal "a missing registry" "CALL fccrf.install_registry('Our \"lab''s\" rf');" "${rf[@]}" tag.csv
expect_refusal "a forgotten schema" "takes a schema first" --registry tag.csv loud.csv
sql -v schema="$schema" <<<"CALL fccrf.install_registry(:'schema')"
expect_run "an empty registry" 0 "has no products" "${rf[@]}" --out empty
expect_contains "has a page too" "0 verdicts" "$(<empty/index.html)"

# Loading

expect_run "a file is loaded" 0 "tag.csv Tag fcc_2021 added" "${rf[@]}" tag.csv
expect_contains "and its product's verdict shown" "Tag fcc_2021 filed exempt 0.0327 +17.01 dB BLE" "$out"
expect_equal "a pipe shows no progress" none "${err:-none}"
expect_run "an open verdict is status 1" 1 "tag.csv Tag fcc_2021 unchanged" "${rf[@]}" ./tag.csv loud.csv
expect_run "but not that of another product" 0 "0 of 1" "${rf[@]}" tag.csv

sheet late.csv 'Late,BLE,2412,100,0,20'
expect_run "refused files are status 2" 2 "Files loaded: 1 of 5" \
	"${rf[@]}" wlan.csv none.csv broken.xlsx - late.csv </dev/null
for part in 'wlan.csv is refused: the sheet has no distance' 'Add --distance' 'none.csv is refused' \
	'broken.xlsx is refused' '- is refused'; do
	expect_contains "each is named: $part" "$part" "$err"
done
expect_equal "and the others load" "late.csv loud.csv tag.csv" \
	"$(value "SELECT string_agg(file_name, ' ' ORDER BY file_name) FROM sheet")"
expect_run "an unread row is status 2" 2 'added row 2: cannot read "lots"' "${rf[@]}" bad.csv
expect_contains "and its product is incomplete" "Draft fcc_2021 filed incomplete" "$out"

expect_run "flags are given, and each --rules is a market" 1 "wlan rss102_i5 filed exceeds_limit 1.1122" \
	"${rf[@]}" wlan.csv --distance 20cm --rules fcc_2021/mpe --rules RSS102_I5
expect_contains "a wrong figure is a finding" "wlan printed_figure b" "$out"
sheet both.csv 'Both,BLE,2412,100,0,20'
run "${rf[@]}" both.csv --rules fcc_2021 --rules mars
expect_equal "a file is loaded under all its rules, or none" "2 0" \
	"$status $(value "SELECT count(*) FROM product WHERE product = 'Both'")"

sheet late.csv 'Later,BLE,2412,100,0,20'
expect_run "a product that a new version lacks is named" 1 "late.csv Late fcc_2021 withdrawn" "${rf[@]}" late.csv
expect_contains "with its verdict" "Late fcc_2021 filed incomplete" "$out"
sheet late.csv
expect_run "a sheet with no rows is refused" 2 "late.csv refused" "${rf[@]}" late.csv
sheet late.csv 'Later,BLE,2412,100,0,20'

mkdir other
cp tag.csv other/loud.csv
expect_refusal "one name in two folders" "have the same name" "${rf[@]}" loud.csv other/loud.csv
expect_refusal "--together" "scenario_radio" "${rf[@]}" tag.csv --together BLE
expect_refusal "a flag for a sheet, and no sheet" "--distance" "${rf[@]}" --distance 20cm
sheet $'\xe4.csv' 'Odd,A,2412,3000,0,20'
sheet $'\xf6.csv' 'Odd,A,2412,3000,0,20'
expect_run "names that are not UTF-8 stay two, and add up" 1 "Odd fcc_2021 filed exceeds_limit 1.1937" \
	"${rf[@]}" $'\xe4.csv' $'\xf6.csv'

# Debian's packages are for Debian's own Python, which may not be the first on PATH.
PATH=/usr/bin:$PATH python3 - <<'END'
import xlsxwriter
with xlsxwriter.Workbook("Book.xlsx") as book:
    for name, distance in ("WLAN", 20), ("Rev 1.2", 20), ("doubt", "1,500 m"):
        sheet = book.add_worksheet(name)
        sheet.write_row(0, 0, ["Frequency (MHz)", "Power (mW)", "Gain (dBi)", "Distance (cm)"])
        sheet.write_row(1, 0, [2412, 3000, 0, distance])
END
expect_run "a workbook" 0 "Book.xlsx Book fcc_2021 added" "${rf[@]}" Book.xlsx --sheet WLAN
expect_run "its sheet is the same by its number" 0 unchanged "${rf[@]}" Book.xlsx --sheet 1
expect_run "and another adds up" 1 "Book fcc_2021 filed exceeds_limit 1.1937" \
	"${rf[@]}" Book.xlsx --sheet 'Rev 1.2'
expect_run "a doubtful row is a problem" 2 "1,500 m" "${rf[@]}" Book.xlsx --sheet doubt
sql -v schema="$schema" <<<"CALL fccrf.install_registry(:'schema')"
expect_equal "and stays one" incomplete "$(value "SELECT verdict FROM verdict WHERE product = 'Book'")"

# shellcheck disable=SC2016 # for the shell that script starts
expect_contains "a terminal shows progress" "Loading file 2 of 2" \
	"$(schema=$schema script -qc 'fccrf --registry "$schema" tag.csv late.csv' /dev/null </dev/null)"

# Reading

sql <<'END'
DELETE FROM product WHERE product IN ('Odd', 'Late', 'Later', 'Book');
INSERT INTO module (module) VALUES ('WLAN');
INSERT INTO mode (module, mode, freq_mhz, power_dbm) VALUES ('WLAN', 'g', 2412, fccrf.mw_to_dbm(4000));
INSERT INTO antenna (antenna) VALUES ('chip');
INSERT INTO antenna_band (antenna, freq_mhz, freq_hi_mhz, gain_dbi) VALUES ('chip', 2400, 2500, 0);
INSERT INTO product (product, distance_cm, fcc_id, details)
VALUES ('Hub', 20, '2AAAA-HUB', '{"Applicant": "Example Ltd"}'), ('Worn', 0.5, NULL, NULL),
       ('Idea', 20, NULL, NULL), ('Off', 20, NULL, NULL);
INSERT INTO market (product, rules)
VALUES ('Hub', 'fcc_2021'), ('Worn', 'fcc_2021'), ('Off', 'fcc_2021'), ('Off', 'eu_1999');
INSERT INTO radio (product, radio, module, antenna)
SELECT unnest('{Hub,Worn,Off}'::text[]), 'wlan', 'WLAN', 'chip';
INSERT INTO power_setting (product, rules, radio, mode, enabled) VALUES ('Off', 'eu_1999', 'wlan', 'g', false);
INSERT INTO evidence (product, rules, reference) VALUES ('Worn', 'fcc_2021', 'Report R-14');
END
sheet hub.csv 'Hub,WLAN,2412,4500,0,20'
run "${rf[@]}" hub.csv

expect_run "with no file, the open verdicts" 1 "Open verdicts: 5 of 10." "${rf[@]}"
expect_equal "worst first, and the findings" "['Loud', 'wlan', 'Draft', 'Idea', 'Off'] True False" "$(
	json "[v['product'] for v in r['verdicts']], 'printed_figure' in str(r['findings']), r['passes']" "${rf[@]}"
)"
expect_run "as CSV" 1 "Loud,fcc_2021,exceeds_limit,false,true,3," "${rf[@]}" --format csv
expect_contains "beside which the findings go to standard error" printed_figure "$err"
expect_equal "JSON has the loads" "tag.csv unchanged none.csv refused" \
	"$(json "*(load[key] for load in r['loads'] for key in ('file', 'action'))" "${rf[@]}" tag.csv none.csv)"

sql -v schema="$schema" <<'END'
CREATE ROLE reader LOGIN;
GRANT USAGE ON SCHEMA :"schema" TO reader;
GRANT SELECT ON verdict, finding TO reader;
END
expect_run "a reader needs two views" 1 "5 of 10" "${rf[@]}" -U reader
expect_run "and cannot load" 2 "Files loaded: 0 of 1" "${rf[@]}" -U reader both.csv

# Pages

# exhibit PRODUCT
exhibit() {
	grep -l "^<title>RF exposure exhibit: $1<" pages/device-*.html | xargs cat
}

expect_run "a load writes the whole fleet" 0 "Exhibits written: 8 of 8." \
	"${rf[@]}" tag.csv --out pages --detail Date=Monday
expect_equal "in the registry's order" \
	"$(value "SELECT string_agg(product, '|' ORDER BY severity DESC, headroom_db NULLS FIRST, product) FROM verdict")" \
	"$(cells product pages/index.html)"
expect_contains "evidence is shown, and is no pass" "Incomplete|Settled by evidence|" "$(cells verdict pages/index.html)"
for part in 2AAAA-HUB 'Example Ltd' Monday; do
	expect_contains "an exhibit has $part" "$part" "$(exhibit Hub)"
done
expect_contains "parts and a filing do not add up" '<body class="compliant">' "$(exhibit Hub)"
for product in Draft Idea Off; do
	expect_contains "the exhibit of $product does not pass" '<body class="incomplete">' "$(exhibit $product)"
done
expect_contains "an exhibit says what was given" '20cm (wlan.csv)' "$(exhibit wlan)"
expect_contains "and what disagrees" 'printed 0.0597' "$(exhibit wlan)"
