#!/usr/bin/env bash
# The manual keeps up with the catalog and the Makefile.
# shellcheck disable=SC2016 # the backquotes are Markdown's
# shellcheck source=test/scenario.sh
source test/scenario.sh

stage
start_server manual
sql -c 'CREATE EXTENSION fccrf'

# expect_none NAME LIST
expect_none() {
	expect_equal "$1" none "${2:-none}"
}

# absent_from FILE PATTERN: prints each name of the input that the pattern, with % for it, misses.
absent_from() {
	local name

	while read -r name; do
		grep -qE "${2/\%/$name}" "$1" || echo "$name"
	done
}

public="pronamespace = 'fccrf'::regnamespace AND proname !~ '^_'"
functions=$(value "SELECT DISTINCT proname FROM pg_proc WHERE $public")
expect_contains "the catalog lists the functions" assess_device "$functions"

expect_none "every public function has a COMMENT" "$(value "
	SELECT oid::regprocedure FROM pg_proc WHERE $public AND obj_description(oid, 'pg_proc') IS NULL")"
expect_none "every public function is in the reference" \
	"$(absent_from docs/reference.md '(`|fccrf\.)%[(`]' <<<"$functions")"
expect_none "every argument is in the reference" "$(
	value "SELECT DISTINCT unnest(proargnames) FROM pg_proc WHERE $public" |
		absent_from docs/reference.md '\b%\b'
)"
expect_none "every field of a type is in the reference" "$(
	value "SELECT attname FROM pg_attribute JOIN pg_class ON oid = attrelid
	       WHERE relnamespace = 'fccrf'::regnamespace" | absent_from docs/reference.md '\b%\b'
)"
expect_none "every rule set is in the page on the rules" \
	"$(value 'SELECT name FROM fccrf.rule_sets()' | absent_from docs/rules.md '\b%\b')"
tasks=$(make -npq help 2>/dev/null | sed -n 's/^TASKS = //p' | tr -s ' ' '\n' || true)
expect_contains "the Makefile lists the tasks" fuzz "$tasks"
expect_none "every task is in make help" "$(absent_from scripts/help '^  make % ' <<<"$tasks")"
expect_none "every page is linked from the README" \
	"$(printf '%s\n' docs/*.md | absent_from README.md '\(%[)#]')"

# The anchors of a page's headings, as GitHub makes them.
anchors() {
	awk '/^```/ { code = !code } !code && sub(/^#+ /, "")' "$1" |
		tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-'
}

# broken_links FOLDER
broken_links() (
	cd "$1"
	for page in README.md docs/*.md; do
		while IFS='#' read -r target anchor; do
			file=$page
			[[ -z $target ]] || file=$(dirname "$page")/$target
			[[ -e $file && (-z $anchor || $'\n'$(anchors "$file")$'\n' == *$'\n'$anchor$'\n'*) ]] ||
				echo "$page: $target#$anchor"
		done < <(grep -oP '(\]\(| src=")\K[^):"]+(?=[)"])' "$page")
	done
)

# The package has only a part of the tree.
mkdir "$WORK/doc"
read -ra packaged < <(sed -n 's/.*dh_installdocs --all //p' debian/rules)
cp -r "${packaged[@]}" "$WORK/doc"
expect_none "every link leads to a file and a heading, also in the package" "$(broken_links "$WORK/doc")"
echo '[a](../src) [b](rules.md#none) [c](rules.md#dishes)' >"$WORK/doc/docs/~.md"
expect_equal "and a dead one would be found" $'docs/~.md: ../src#\ndocs/~.md: rules.md#none' \
	"$(broken_links "$WORK/doc" | grep '~')"

words=$(cat README.md docs/*.md | LC_ALL=C.UTF-8 wc -w)
report "the manual has at most 16,000 words" $((words > 16000)) "it has $words"

# Each error of docs/traps.md: its message, a query that raises it, and the query as the page mends it.
while IFS='|' read -r message wrong right; do
	from="FROM (SELECT fccrf.source(2450, 20, 2, 20), 0.5::float8) AS tx (s, ratio)"
	expect_contains "Traps has: $message" "| $message |" "$(cat docs/traps.md)"
	expect_contains "and PostgreSQL says so" "$message" "$(value "SELECT $wrong $from" 2>&1)"
	expect_success "and its cure works" value "SELECT $right $from"
done <<-'END'
	function round(double precision, integer) does not exist|round(ratio, 3)|round(ratio::numeric, 3)
	could not determine polymorphic type|fccrf.assess_device(s, 'Wi-Fi')|fccrf.assess_device(s, 'Wi-Fi'::text)
	radio "eu_1999" is the name of a rule set|fccrf.assess_device(s, 'eu_1999'::text)|fccrf.assess_device(s, NULL::int, 'eu_1999')
	malformed record literal|fccrf.assess('(2450,20,2,20)')|fccrf.assess(fccrf.source(2450, 20, 2, 20))
END
