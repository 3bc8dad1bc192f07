#!/usr/bin/env bash
# The queries in the docs give the output that stands under them, and the demo prints its figures.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=scripts/lib/demo.sh
source scripts/lib/demo.sh

# Without what an editor or Markdown would not keep.
tidy() {
	sed 's/ *$//; /^$/d; s/^psql:[^ ]* //; s/ at character [0-9]*$//'
}

# check_page FILE: runs each ```sql block, and compares any ```text block straight after it.
check_page() {
	local line kind='' title='' query='' expected=''

	while IFS= read -r line; do
		case $kind:$line in
		:\#*) title=${line#* } ;;
		':```sql') kind=sql query= ;;
		'sql:```') kind=after ;;
		'after:```text') kind=text expected= ;;
		after:*)
			kind=
			expect_success "$1: $title" sql -f - <<<"$query"
			;;
		'text:```')
			kind=
			expect_equal "$1: $title" "$(tidy <<<"$expected")" \
				"$(psql -X -q -v VERBOSITY=terse -P footer=off -f - <<<"$query" 2>&1 | tidy)"
			;;
		sql:*) query+=$line$'\n' ;;
		text:*) expected+=$line$'\n' ;;
		esac
	done <"$1"
}

start_demo

# As the five reports print them, but for the fourth, which left a radio out.
sums=$(show examples/sums.sql | tr -s ' ')
for row in '2A3SY-HPF007S | erp_threshold | 0.1327' 'BLE module | mpe | 0.0005' \
	'Dual-band Wi-Fi | sar_threshold | 0.7096' '2AHUGSLX100H | mpe | 0.0194' \
	'2A3Q7-HR-133S | estimated_sar | 0.4408' 'Dipole antenna | 2.52 | 2676.42'; do
	expect_contains "demo: $row" "$row" "$sums"
done

verdicts=$(show examples/verdicts.sql | tr -s ' ')
for row in '2A3SY-HPF007S | fcc_2021 | exempt | exemption_sum | 0.0427' \
	'2A3Q7-HR-133S | rss102_i6 | evaluation_required'; do
	expect_contains "demo: $row" "$row" "$verdicts"
done

expect_equal 'a radio without modes makes its device incomplete' incomplete "$(value "
	BEGIN;
	INSERT INTO radio VALUES ('BLE module', 'new');
	SELECT (fccrf.assess_device(source, radio, rules)).verdict FROM transmitter WHERE device = 'BLE module';
	ROLLBACK")"

check_page README.md
check_page docs/verdicts.md
check_page docs/values.md
check_page docs/files.md

createdb scenarios
PGDATABASE=scenarios
sql -c 'CREATE EXTENSION fccrf' -f examples/schema.sql -f examples/filings.sql
check_page docs/reports.md
check_page docs/scenarios.md

# verdict_after STATEMENTS: the handset's, which they do not keep.
verdict_after() {
	value "BEGIN; $1; SELECT verdict FROM product_verdict WHERE device = 'Handset'; ROLLBACK"
}
expect_equal 'a radio that is added is on in every scenario' incomplete "$(verdict_after "
	INSERT INTO scenario_radio SELECT device, scenario, radio FROM measurement;
	INSERT INTO radio VALUES ('Handset', 'new')")"
expect_equal 'a SAR does not hold closer than it was measured' incomplete "$(verdict_after "
	DELETE FROM measurement WHERE scenario = 'head'; UPDATE mode SET measured_sar_w_kg = 0.1")"
expect_equal 'but it does farther away' exceeds_limit "$(verdict_after "
	DELETE FROM measurement WHERE scenario = 'body'; UPDATE mode SET measured_sar_w_kg = 2")"

createdb empty
PGDATABASE=empty
check_page docs/start.md
check_page docs/recipes.md
expect_contains 'docs/start.md: the exhibit' 'LoRa' \
	"$(sed -n '/^SELECT fccrf.exhibit/,/;$/p' docs/start.md | sql -A -t)"
