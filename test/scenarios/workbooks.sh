#!/usr/bin/env bash
# The command fccrf reads workbooks, and neither a cell's format nor its absence lowers an exposure.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/command/run.sh
source test/command/run.sh

need python3 ssconvert:gnumeric
need_packages python3-xlsxwriter python3-xlrd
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
expect_run "and a range that became a date" 2 "the date 2024-01-02" cells.xlsx --sheet date
expect_run "and a footnote's mark after a number" 2 "raised digit" cells.xlsx --sheet footnote
expect_run "or before it" 2 "raised digit" cells.xlsx --sheet 'footnote first'
expect_refusal "or in a heading" 'In row 1, "Power density at 201' cells.xlsx --sheet 'footnote above'
expect_run "a format that drops thousands, and has no unit" 2 "but holds 1500" cells.xlsx --sheet thousands
for file in raised*.ods; do
	expect_run "and in $file" 2 '201 may have a raised digit' "$file"
done

quietly ssconvert marks.xlsx marks.xls
quietly ssconvert marks.xlsx marks.ods
for file in marks.{xlsx,xls,ods}; do
	expect_run "$file: numbers do not settle a text's comma" 2 '#1,500 m is text' "$file" --sheet comma
	expect_run "$file: nor its point" 2 '#1.500 is text' "$file" --sheet point
done
for name in wide formula; do
	expect_run "such text: $name" 2 ' is text;' marks.xlsx --sheet "$name"
done

# 1585 mW and 0.5 dBi give 0.3538 mW/cm2.
expect_run "a formula's number is no text" 0 "0.3538" marks.xlsx --sheet computed "${mpe[@]}"
expect_run "a sheet of whole numbers settles nothing" 2 '#1.500 W is text' marks.xlsx --sheet 'whole numbers'
expect_run "a heading's distance is the nearer one" 0 "150 cm, from the heading" marks.xlsx --sheet heading

# 21.611 dBm are 144.9 mW, which give 0.02847 mW/cm2 at 20.125 cm.
expect_equal "a text that can have only one value is read" 0.02847 \
	"$(json "'%.5f' % v['ratio']" marks.xlsx --sheet range "${mpe[@]}")"
expect_equal "a number is not read by the texts' decimal comma" 433.925 \
	"$(json "v['freq_mhz']" marks.xlsx --sheet number "${mpe[@]}")"

expect_run "a cell in doubt, and the row that repeats it" 2 '#1,500 m is text' marks.xlsx --sheet repeated

for name in lookup name column saved beside array table; do
	expect_equal "a formula: $name" 0.02883 \
		"$(json "'%.5f' % v['ratio']" formulas.xlsx --sheet "$name" "${mpe[@]}")"
done
expect_run "a note names what was computed" 0 "which were computed: B2, C2." formulas.xlsx --sheet array
for name in unknown 'unknown cell' 'unknown area' 'unknown name' indirect ring 'no name' link; do
	expect_run "no value is made up: $name" 2 "#no result is saved" formulas.xlsx --sheet "$name"
done
expect_run "nor from a cell that the converter drops" 2 "#no result is saved" dropped.xlsx
for name in 'Number of antennas' Radio Device; do
	run formulas.xlsx --sheet "$name"
	expect_contains "nor under $name" "2 yes" "$status $([[ $out$err == *'#no result'* ]] && echo yes)"
done
expect_refusal "nor for a heading" "F1 may be a heading" formulas.xlsx --sheet heading
expect_run "a stale result in ods" 2 "saved as 0.1449, but its formula gives 0.001" stale.ods

quietly ssconvert cells.xlsx cells.xls
quietly ssconvert cells.xlsx cells.ods
for file in cells.{xls,ods}; do
	for name in unit dash 'never computed'; do
		expect_equal "$file: $name" 0.02883 "$(json "'%.5f' % v['ratio']" "$file" --sheet "$name" "${mpe[@]}")"
	done
	expect_run "$file: a footnote's mark" 2 "raised digit" "$file" --sheet footnote
done

for file in good-*; do
	expect_equal "$file" 0.02883 "$(json "'%.5f' % v['ratio']" "$file" "${mpe[@]}")"
done
expect_run "a format that only the column has" 2 "#20 may mean 20 m" column-format.xlsx
expect_run "a unit that only the saved text has" 2 "#200 may mean 200 mm" two-units.ods

# Gnumeric leaves a cell's format out if its column has it. 20 m give a ten-thousandth of 20 cm.
quietly ssconvert column.xlsx gnumeric.xlsx
expect_equal "Gnumeric's format of a column" 2.883e-06 \
	"$(json "'%.3e' % v['ratio']" gnumeric.xlsx "${mpe[@]}")"

expect_refusal "two values for one cell" "two cells claim the place C2" twice.xlsx
expect_refusal "a row that is repeated without end" "too large" endless.ods
(
	ulimit -v 150000
	expect_refusal "lack of memory is called that" "not enough memory" huge.xlsx
)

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
ln -s "$(python3 -c 'import sys; print(sys.executable)')" bin/python3
ln -s "$BINDIR/fccrf" bin
expect_contains "without the converter, its package is named" "apt-get install" \
	"$(PATH=$PWD/bin fccrf laboratory.xlsx 2>&1)"
expect_contains "a sheet without formulas does not need it" "The device passes" \
	"$(PATH=$PWD/bin fccrf good-group.ods 2>&1)"
TMPDIR=$PWD/tmp run laboratory.xlsx
expect_equal "no temporary file is left" "0 0" "$status $(find tmp -mindepth 1 | wc -l)"

mkdir $'M\xfcller'
cp laboratory.xls $'M\xfcller'
TMPDIR=$PWD/$'M\xfcller' expect_run "a folder whose name is not UTF-8" 0 "passes" $'M\xfcller/laboratory.xls'
expect_success "an ignored SIGCHLD" env --ignore-signal=CHLD fccrf laboratory.xlsx

sql -c "CREATE DATABASE latin ENCODING 'LATIN1' TEMPLATE template0"
sql -d latin -c 'CREATE EXTENSION fccrf'
expect_run "LATIN1: a full-width bracket" 0 "passes" marks.xlsx --sheet brackets -d latin
expect_equal "LATIN1: a name in doubt, and a rounded result" "1 0" \
	"$(json "v['figures'], v['disagreements']" marks.xlsx --sheet 'wide name' -d latin "${mpe[@]}")"
