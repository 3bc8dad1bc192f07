#!/usr/bin/env bash
# The Debian package, and then a plain "make install", in the system's own folders. So this is no
# scenario of "make test": scripts/test-debian runs it, in a system that is thrown away.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/readme.sh
source test/readme.sh

[[ -e /throw-away ]] || die "this changes the system's PostgreSQL folders: run it by make test-debian"

PATH=/usr/sbin:/usr/bin # without the stage of scripts/test, which has a command fccrf too

system_files() {
	find /usr/{bin,local/bin} /usr/{lib,share}/postgresql -name 'fccrf*' | wc -l
}

need_postgres
make_work_folder
BINDIR=$("$PG_CONFIG" --bindir)
start_server system
name=postgresql-$(major_of "$PG_CONFIG")-fccrf

expect_equal "the tests put no file into the system's folders" 0 "$(system_files)"
expect_equal "installing the server made no cluster" 0 "$(pg_lsclusters -h | wc -l)"

expect_success "make deb builds $name" make deb
expect_success "apt installs it" apt_get install "./${name}_"*.deb
expect_readme_query "the README's query runs from the package"
expect_equal "the package puts the command on PATH" /usr/bin/fccrf "$(command -v fccrf)"
expect_command "and it writes an exhibit" fccrf
expect_success "the SQL tests pass on the package" make -s installcheck
expect_success "apt removes it" apt-get -y purge "$name"
expect_equal "no file of the package is left" 0 "$(system_files)"

expect_success "make install" make -s install
expect_readme_query "the README's query runs after make install"
expect_command "and so does the command, by its link" /usr/local/bin/fccrf
expect_success "make uninstall" make uninstall
expect_equal "no installed file is left" 0 "$(system_files)"
