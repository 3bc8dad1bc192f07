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
	done < <(cat "$1" && echo)
}

start_demo

# The ratios are as the five reports print them, but for the fourth, which left a radio out. Where a
# sum decides, the headroom is -10 log of it. The last report's 44.67 mW may reach 48.5 mW, which
# rounds to an exclusion value over 3.0.
verdicts=$(show examples/verdicts.sql | tr -s ' ')
for row in '2A3SY-HPF007S | fcc_2021/erp_threshold | exempt | 0.1327 | 8.77 | 2.4 GHz' \
	'BLE module | fcc_kdb_v06/mpe | compliant | 0.0005 | 32.99 | BLE' \
	'Dual-band Wi-Fi | fcc_2021/sar_threshold | exempt | 0.7096 | 1.48 | 5 GHz' \
	'2AHUGSLX100H | fcc_kdb_v06/mpe | compliant | 0.0194 | 17.13 | radar' \
	'2A3Q7-HR-133S | fcc_kdb_v06/sar_exclusion | exempt | 0.4408 | 0.35 | antenna 2' \
	'2A3SY-HPF007S | fcc_2021 | exempt | exemption_sum | 0.0427' \
	'2A3Q7-HR-133S | rss102_i6 | evaluation_required'; do
	expect_contains "demo: $row" "$row" "$verdicts"
done

expect_equal "the view transmitter has each source of the five reports once" '5 18 18' "$(value "
	SELECT concat_ws(' ', count(DISTINCT device), count(source), count(DISTINCT (device, rules, radio, label, antenna)))
	FROM transmitter")"
expect_equal "every severity and six kinds of finding have something to show" '4 6 t' "$(value "
	SELECT concat_ws(' ', count(DISTINCT severity), (SELECT count(DISTINCT kind) FROM finding),
	                 EXISTS (SELECT FROM history WHERE open AND NOT open_before))
	FROM verdict")"

# Each page has a database of its own, which is the demo's if the page says to "run ... in `make shell`".
# Each block has a session of its own, so the database takes the page's search_path.
for page in README.md docs/{start,registry,scenarios,reports,verdicts,values,files}.md; do
	export PGDATABASE=page_${page//[^a-z]/_}
	createdb --maintenance-db postgres "$PGDATABASE"
	if ! grep -q '^CREATE EXTENSION .*fccrf' "$page"; then
		sql -c 'CREATE EXTENSION fccrf'
		# shellcheck disable=SC2016 # the backquotes are Markdown's
		! grep -qi 'runs\? .*in `make shell`' "$page" || load_demo_registry
	fi
	! grep -q '^SET search_path = rf;' "$page" || sql -c "ALTER DATABASE $PGDATABASE SET search_path = rf"
	check_page "$page"
done

# The recipes go on from the first page's table.
PGDATABASE=page_docs_start_md
check_page docs/recipes.md
expect_contains 'docs/start.md: the exhibit' LoRa \
	"$(sed -n '/^SELECT fccrf.exhibit/,/;$/p' docs/start.md | sql -A -t)"
