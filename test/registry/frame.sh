# shellcheck shell=bash
# What the registry's scenarios share. Source it after test/scenario.sh.

export PGOPTIONS='-c search_path=rf -c client_min_messages=warning'

# new_registry DATABASE: makes it, with the helpers and the products of maker.sql, and uses it.
new_registry() {
	createdb --maintenance-db postgres "$1"
	export PGDATABASE=$1
	sql -c 'CREATE EXTENSION fccrf' -c 'CALL fccrf.install_registry()' -f test/registry/checks.sql \
		-f test/registry/maker.sql
}

# rows QUERY: as test.rows gives them.
rows() {
	sql -A -t -v query="$1" <<<"SELECT test.rows(:'query')" 2>&1
}

# outcome STATEMENT...: "done", or the error with its SQLSTATE. Each is sent by itself.
outcome() {
	printf '%s;\n' "$@" | sql -v VERBOSITY=verbose -o /dev/null 2>&1 && echo 'done'
}

expect_fresh() {
	expect_equal "$1" none "$(value 'SELECT test.stale()' 2>&1)"
}
