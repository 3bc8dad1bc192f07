#!/usr/bin/env bash
# The dashboard's queries, without Superset, for the role that docs/registry.md makes.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=scripts/lib/demo.sh
source scripts/lib/demo.sh

unset FILE RULES ARGS
need_packages python3-yaml
start_demo 2>/dev/null
sql -f test/dashboard/awkward.sql
sed -n '/^CREATE ROLE dashboard/,/^GRANT SELECT/p' docs/registry.md | sql

/usr/bin/python3 test/dashboard/queries.py

expect_equal "a printed query can be pasted" "$(value 'SELECT count(*) FROM rf.verdict WHERE open')" \
	"$(scripts/dashboard-query open | sql -U dashboard -A -t)"
expect_contains "an unknown panel gets the list of panels" "Worst products first" \
	"$(scripts/dashboard-query best 2>&1)"
