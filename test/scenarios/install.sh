#!/usr/bin/env bash
# Installs from a clone and from the tarball, outside the checkout, as with any PGXS extension.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/readme.sh
source test/readme.sh
# shellcheck source=scripts/lib/tree.sh
source scripts/lib/tree.sh

stage
start_server install
version=$(extension_version)

# make_in FOLDER [ARGUMENT...], with the private server's folders as the destination.
make_in() {
	make -s -j"$(getconf _NPROCESSORS_ONLN)" -C "$1" DESTDIR="$WORK/pg" "${@:2}"
}

installed_files() {
	find "$WORK/pg" -name 'fccrf*' | wc -l
}

make_in . uninstall
expect_equal "make uninstall removes every file" 0 "$(installed_files)"

copy_tree "$WORK/origin"
clone="$WORK/a clone"
git clone -q "file://$WORK/origin" "$clone"
expect_success "make, in a clone whose path has a space" make_in "$clone"
expect_equal "make alone installs nothing" 0 "$(installed_files)"
expect_success "make install" make_in "$clone" install
expect_readme_query "the README's query runs from the clone"
expect_command "and so does the command" "$BINDIR/fccrf"
expect_success "make installcheck" make_in "$clone" installcheck REGRESS=setup
expect_equal "git ignores all that was built" 0 "$(git -C "$clone" status --porcelain | wc -l)"
expect_success "make uninstall clean" make_in "$clone" uninstall clean
expect_equal "make clean leaves only the sources" 0 "$(git -C "$clone" clean -ndx | wc -l)"

expect_success "make dist" make -C "$clone" dist
tar -C "$WORK" -xzf "$clone/fccrf-$version.tar.gz"
mkdir "$WORK/build"
outside=("$WORK/build" -f "$WORK/fccrf-$version/Makefile")
expect_success "make install, from the tarball into a build folder" make_in "${outside[@]}" install
expect_readme_query "the README's query runs from the tarball"
expect_command "and so does the command" "$BINDIR/fccrf"
expect_success "make installcheck there" make_in "${outside[@]}" installcheck REGRESS=setup
expect_success "that build leaves the sources as they were" \
	diff -r -x .git "$WORK/origin" "$WORK/fccrf-$version"

echo >>"$clone/README.md"
expect_contains "make dist refuses to leave out a change" "first commit these" \
	"$(make -C "$clone" dist 2>&1)"

for major in 14 19; do
	printf '#!/bin/sh\necho PostgreSQL %s.1\n' "$major" >"$WORK/pg_config"
	chmod +x "$WORK/pg_config"
	expect_contains "make refuses PostgreSQL $major" "supports PostgreSQL 15 to 18" \
		"$(make -C "$clone" PG_CONFIG="$WORK/pg_config" 2>&1)"
	expect_contains "make demo refuses PostgreSQL $major" "PostgreSQL 15 to 18 is needed" \
		"$(make -C "$clone" demo PG_CONFIG="$WORK/pg_config" 2>&1)"
done
expect_contains "make says what to do without a pg_config" "set PG_CONFIG" \
	"$(make -C "$clone" PG_CONFIG="$WORK/none" 2>&1)"
