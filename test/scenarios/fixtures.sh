#!/usr/bin/env bash
# Each test/sheets/NAME.csv is read as NAME.expected says, once for each line of NAME.given.
# Without that file nothing is given. What was read is left in build/sheets: to accept a change,
# check it against the sheet, and copy it over NAME.expected. Then the fixtures are spoilt at random.

# shellcheck source=test/scenario.sh
source test/scenario.sh

need python3
stage
start_server fixtures
export PGCLIENTENCODING=UTF8
sql -c 'CREATE EXTENSION fccrf' -f test/sheets/show.sql
rm -rf build/sheets
mkdir -p build/sheets

mapfile -t names < <(basename -s .csv test/sheets/*.csv)
for name in "${names[@]}"; do
	given='{}'
	[[ ! -f test/sheets/$name.given ]] || given=$(<"test/sheets/$name.given")
	cat <<-EOF
		SELECT shown(decode('$(base64 "test/sheets/$name.csv")', 'base64'),
		             string_to_array(\$given\$$given\$given\$, E'\n')) \g build/sheets/$name.expected
	EOF
done | sql -A -t

for name in "${names[@]}"; do
	expect_success "$name" diff -u "test/sheets/$name.expected" "build/sheets/$name.expected"
done

python3 test/sheets/properties.py
