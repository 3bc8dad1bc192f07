# shellcheck shell=bash
# The database of stored.sql, and the checks that a copy of it must pass.

# Fills the database in use, and sets DIGEST.
create_stored() {
	sql -f test/stored.sql
	DIGEST=$(value 'TABLE digest')
}

# expect_intact NAME: of the database in use.
expect_intact() {
	expect_equal "$1: the same bits" "$DIGEST" "$(value 'TABLE digest')"
	expect_equal "$1: the index answers" t "$(value 'SELECT index_agrees()')"
}

# expect_working NAME: intact, and it still guards and computes its rows.
expect_working() {
	expect_intact "$1"
	expect_contains "$1: the CHECK refuses" "violates check constraint" \
		"$(value 'INSERT INTO stored VALUES (0, fccrf.source(900, 90, 20, 20))' 2>&1)"
	sql -c 'UPDATE stored SET s = s' -c 'REFRESH MATERIALIZED VIEW device'
	expect_equal "$1: computed again, the same bits" "$DIGEST" "$(value 'TABLE digest')"
}
