#!/usr/bin/env bash
# The command fccrf reads workbooks, and neither a cell's format nor its absence lowers an exposure.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/command/run.sh
source test/command/run.sh

need python3 ssconvert:gnumeric
need_packages python3-xlsxwriter
writer=$PWD/test/command/workbooks.py
start_for_command

# Debian's packages are for Debian's own Python, which may not be the first on PATH.
python3 -c 'import xlsxwriter' 2>/dev/null || PATH=$BINDIR:/usr/bin:$PATH
python3 "$writer"
quietly ssconvert laboratory.xlsx laboratory.xls
quietly ssconvert laboratory.xlsx laboratory.ods
mpe=(--rules fcc_2021/mpe --radios one)

# 144.9 mW, 1 dB, 2.04 dBi and 50% give 145.9 mW EIRP, and 0.029025 mW/cm2 at 20 cm.
for file in laboratory.{xlsx,xls,ods}; do
	expect_equal "$file: every digit, merged cell and hidden row counts" "3 0.02902 2462" \
		"$(json "v['sources'], '%.5f' % v['ratio'], v['freq_mhz']" "$file" "${mpe[@]}")"
	expect_equal "$file: its formulas are audited" "3 0" \
		"$(json "v['figures'], v['disagreements']" "$file" "${mpe[@]}")"
	expect_equal "$file: rows have the spreadsheet's numbers" "2 2437" \
		"$(json "v['sources'], v['freq_mhz']" "$file" "${mpe[@]}" --skip 7)"
done
expect_run "a workbook on standard input" 0 'The sheet is "MPE".' - <laboratory.xlsx
for note in 'Sheets that were not read: "Cover"' 'Hidden rows, which were read too: 7' \
	'Hidden columns, which were read too: E' 'A merged cell was read in each'; do
	expect_contains "the note: $note" "$note" "$out"
done

run laboratory.xlsx --format csv
expect_contains "CSV output does not hide a sheet that was not read" 'not read: "Cover"' "$err"

# expect_ratio SHEET RATIO. 144.9 mW give 0.028827 mW/cm2.
expect_ratio() {
	expect_equal "a cell: $1" "$2" "$(json "'%.5f' % v['ratio']" cells.xlsx --sheet "$1" "${mpe[@]}")"
}

for name in rounded unit dash invisible narrow 'never computed' 'other file' filtered \
	'two fonts' twin kilo 'footnote in a name' \
	"it's \"odd\" & <long>" DRAFT 1; do
	expect_ratio "$name" 0.02883
done
expect_ratio percent 0.01453
expect_ratio 'percent sign' 0.01453
expect_ratio brackets 0.01445

expect_run "a stale result is a problem" 2 "saved as 0.01, but its formula" cells.xlsx --sheet stale
expect_run "so is an error" 2 "#DIV/0!" cells.xlsx --sheet error
expect_run "and a range that became a date" 2 "the date 1-2" cells.xlsx --sheet date
expect_run "and a footnote's mark after a number" 2 "raised digit" cells.xlsx --sheet footnote
expect_run "or before it" 2 "raised digit" cells.xlsx --sheet 'footnote first'
expect_run "or in a heading" 2 'in row 1, "Power density at 201' cells.xlsx --sheet 'footnote above'
expect_run "a format that drops thousands, and has no unit" 2 "but holds 1500" cells.xlsx --sheet thousands
for file in raised*.ods; do
	expect_run "and in $file" 2 '201" may have a raised digit' "$file"
done

quietly ssconvert marks.xlsx marks.xls
quietly ssconvert marks.xlsx marks.ods
for file in marks.{xlsx,xls,ods}; do
	expect_run "$file: numbers do not settle a text's comma" 2 '3 "1,500 m" is text' "$file" --sheet comma
	expect_run "$file: nor its point" 2 '3 "1.500" is text' "$file" --sheet point
done
for name in wide formula; do
	expect_run "such text: $name" 2 '" is text' marks.xlsx --sheet "$name"
done

# 1585 mW and 0.5 dBi give 0.3538 mW/cm2.
expect_run "a formula's number is no text" 0 "0.3538" marks.xlsx --sheet computed "${mpe[@]}"
expect_run "a sheet of whole numbers settles nothing" 2 '"1.500 W" is text' marks.xlsx --sheet 'whole numbers'
expect_run "a heading's distance is the nearer one" 0 "150 cm, from the heading" marks.xlsx --sheet heading

# 21.611 dBm are 144.9 mW, which give 0.02847 mW/cm2 at 20.125 cm.
expect_equal "a text that can have only one value is read" 0.02847 \
	"$(json "'%.5f' % v['ratio']" marks.xlsx --sheet range "${mpe[@]}")"
expect_equal "a number is not read by the texts' decimal comma" 433.925 \
	"$(json "v['freq_mhz']" marks.xlsx --sheet number "${mpe[@]}")"

expect_refusal "several sheets are listed" '--sheet with one of these: "rounded", "percent"' cells.xlsx
expect_contains "with the hidden ones" '"draft" (hidden)' "$err"
expect_refusal "a sheet that is not there" 'no sheet "MPE 2"' laboratory.xlsx --sheet 'MPE 2'
expect_refusal "an empty sheet" '"blank" is empty' cells.xlsx --sheet blank
expect_refusal "--encoding is not for workbooks" "for text files" laboratory.xlsx --encoding GBK
expect_refusal "nor --sheet for text" "for workbooks" - --sheet 1 <<<'MHz,dBm,dBi,cm'

for file in laboratory.{xlsx,xls,ods}; do
	head -c 3000 "$file" >"cut-$file"
	expect_refusal "half of $file" "save it again" "cut-$file"
done

mkdir bin tmp
ln -s "$BINDIR/fccrf" bin
expect_contains "without the converter, its package is named" "apt-get install" \
	"$(PATH=$PWD/bin fccrf laboratory.xlsx 2>&1)"
TMPDIR=$PWD/tmp run laboratory.xlsx
expect_equal "no temporary file is left" "0 0" "$status $(find tmp -mindepth 1 | wc -l)"
