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
expect_none "every task is in the tour" \
	"$(sed -n 's/^TASKS = //p' Makefile | tr ' ' '\n' | absent_from docs/tour.md '`make %[ `]')"
expect_none "every page is linked from the README" \
	"$(printf '%s\n' docs/*.md | absent_from README.md '\(%[)#]')"

broken_links() {
	local page target

	for page in README.md docs/*.md; do
		while read -r target; do
			[[ -e $(dirname "$page")/$target ]] || echo "$page: $target"
		done < <(grep -oP '\]\(\K[^)#:]+(?=[)#])' "$page")
	done
}
expect_none "every link leads to a file" "$(broken_links)"
