# shellcheck shell=bash
# The README's first query and command, for the scenarios that install as a new user would.

# readme_block N: the first ```sql block is number 1, and its output is number 2.
readme_block() {
	awk -v wanted="$1" '
		/^```/ { open = !open; if (open && (block > 0 || $0 == "```sql")) block++; next }
		open && block == wanted' README.md
}

without_padding() {
	sed -E 's/ +$//; /^$/d; /^\([0-9]+ rows?\)$/d'
}

# expect_readme_query NAME: in a new database of the server in use.
expect_readme_query() {
	local query

	query=$(readme_block 1)
	[[ $query == *'CREATE EXTENSION fccrf'* ]] || query="CREATE EXTENSION fccrf; $query"
	sql -c 'CREATE DATABASE readme'
	expect_equal "$1" "$(readme_block 2 | without_padding)" \
		"$(sql -d readme <<<"$query" 2>&1 | without_padding)"
	sql -c 'DROP DATABASE readme'
}

# expect_command NAME PROGRAM: from an empty folder, in a new database. The report's sum is 0.1327.
expect_command() {
	local table=$PWD/examples/lab-report.csv desk

	desk=$(mktemp -d "$WORK/desk.XXXXXX")
	sql -c 'CREATE DATABASE command'
	sql -d command -c 'CREATE EXTENSION fccrf'
	expect_contains "$1" 0.1327 "$(
		cd "$desk" && "$2" "$table" -d command --distance 20cm --rules fcc_2021/erp_threshold \
			--together Wi-Fi+Radar --together Bluetooth+Radar --out reports 2>&1 >/dev/null &&
			cat reports/device-1.html
	)"
	sql -c 'DROP DATABASE command'
}
