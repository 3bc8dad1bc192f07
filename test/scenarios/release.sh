#!/usr/bin/env bash
# Rehearses the next release as docs/tour.md describes it, in a copy of the tree. Every version
# that can be installed there must update to the same catalog as a fresh install, and keep its data.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/stored.sh
source test/stored.sh
# shellcheck source=scripts/lib/tree.sh
source scripts/lib/tree.sh

stage
start_server release
version=$(extension_version)

expect_contains "debian/changelog has this version" "fccrf ($version)" "$(head -n 1 debian/changelog)"
expect_contains "the exhibit has this version" "\"$version\"" "$(grep -rh 'define FCCRF_VERSION' src)"
if [[ -f released/fccrf--$version.sql ]]; then
	expect_success "the released script is unchanged" diff {released/,}"fccrf--$version.sql"
fi

# With its objects, which spares a build.
next=$WORK/next
mkdir -p "$next/released"
cp -a Makefile fccrf.control command examples src .built-for "$next"
[[ ! -d released ]] || cp -a released "$next"
cp "fccrf--$version.sql" "$next/released"
sed -i "s/^default_version = .*/default_version = 'next'/" "$next/fccrf.control"
echo 'CREATE FUNCTION fccrf.rehearsed() RETURNS int IMMUTABLE RETURN 1;' |
	tee "$next/src/sql/rehearsed.sql" >"$next/released/fccrf--$version--next.sql"
expect_success "make installs the next release" make -C "$next" install DESTDIR="$WORK/pg"

createdb fresh
sql -d fresh -c 'CREATE EXTENSION fccrf'
fresh=$(sql -d fresh -A -t -f test/scenarios/members.sql)
expect_contains "a fresh install is the new version" "fccrf.rehearsed()" "$fresh"

earlier=$(value "SELECT version FROM pg_available_extension_versions
                 WHERE name = 'fccrf' AND version <> 'next'")
expect_contains "this version can still be installed" "$version" "$earlier"
for old in $earlier; do
	createdb "from $old"
	PGDATABASE="from $old"
	sql -c "CREATE EXTENSION fccrf VERSION '$old'"
	create_stored
	expect_success "$old updates" sql -c 'ALTER EXTENSION fccrf UPDATE'
	expect_success "$old then has the catalog of a fresh install" \
		diff <(echo "$fresh") <(sql -A -t -f test/scenarios/members.sql)
	expect_working "updated from $old"
done
