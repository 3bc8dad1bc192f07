# shellcheck shell=bash
# Finds what the tasks need on this machine, and installs what is missing where it may.

OLDEST_MAJOR=15
NEWEST_MAJOR=18

die() {
	printf 'fccrf: %s\n' "$*" >&2
	exit 1
}

have() {
	command -v "$1" >/dev/null
}

as_root() {
	if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# sudo may ask for a password only if someone is there to answer.
may_install() {
	have apt-get || return 1
	((EUID == 0)) && return
	have sudo && { sudo -n true 2>/dev/null || { [[ -t 0 ]] && sudo -v; }; }
}

installed_version() {
	dpkg-query -W -f '${db:Status-Status} ${Version}\n' "$1" 2>/dev/null |
		sed -n 's/^installed //p' | head -n 1
}

apt_get() {
	as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -y -o DPkg::Lock::Timeout=600 \
		--no-install-recommends --no-remove "$@"
}

refresh_package_lists() {
	[[ -n ${lists_are_fresh:-} ]] || apt_get update >&2 || true
	lists_are_fresh=yes
}

# install_packages PACKAGE...
install_packages() {
	local output

	(($# > 0)) || return 0
	have apt-get || die "install this system's equivalent of the Debian packages: $*"
	may_install || die "packages are missing; as root, run: apt-get install $*"

	echo "Installing: $*" >&2
	refresh_package_lists
	output=$(apt_get install "$@" 2>&1) || die "apt-get could not install $*:"$'\n'"$output"
	hash -r
}

# need COMMAND[:PACKAGE]...
need() {
	local item missing=()

	for item; do
		have "${item%%:*}" || missing+=("${item#*:}")
	done
	install_packages "${missing[@]}"
}

# need_packages PACKAGE..., for those that bring no command. Off Debian they are taken on trust.
need_packages() {
	local package missing=()

	have dpkg-query || return 0
	for package; do
		[[ -n $(installed_version "$package") ]] || missing+=("$package")
	done
	install_packages "${missing[@]}"
}

is_supported_major() {
	[[ $1 =~ ^[0-9]+$ ]] && (($1 >= OLDEST_MAJOR && $1 <= NEWEST_MAJOR))
}

major_of() {
	"$1" --version 2>/dev/null | sed -n 's/^PostgreSQL \([0-9]*\).*/\1/p'
}

# Does this pg_config lead to both a server and its headers?
is_complete() {
	[[ -x $("$1" --bindir 2>/dev/null)/initdb ]] &&
		[[ -f $("$1" --includedir-server)/postgres.h && -f $("$1" --pgxs) ]]
}

# The major of the newest supported server that is installed, or else of the one that apt offers.
debian_major() {
	local major

	for ((major = NEWEST_MAJOR; major >= OLDEST_MAJOR; major--)); do
		[[ -x /usr/lib/postgresql/$major/bin/initdb ]] && echo "$major" && return
	done
	may_install && refresh_package_lists
	apt-cache depends postgresql 2>/dev/null | sed -n 's/.*Depends: postgresql-\([0-9]*\)$/\1/p'
}

# Headers newer than the server would pull in its upgrade, which restarts the user's clusters.
install_headers_beside_server() {
	local major=$1 version=$2 headers=postgresql-server-dev-$1

	if may_install; then
		refresh_package_lists
		if apt-cache show "$headers=$version" 2>/dev/null | grep '^Package:' >/dev/null; then
			apt_get -s install "$headers=$version" "libpq-dev=$version" >/dev/null 2>&1 &&
				install_packages "$headers=$version" "libpq-dev=$version" && return
			install_packages "$headers=$version"
			return
		fi
		if pg_lsclusters -h 2>/dev/null | grep "^$major .* online" >/dev/null; then
			die "installing $headers would upgrade and restart the running PostgreSQL $major;" \
				"when that suits you, run as root: apt-get install $headers"
		fi
	fi
	install_packages "$headers"
}

install_debian_postgres() {
	local major=$1 version

	version=$(installed_version "postgresql-$major")
	if [[ -z $version ]]; then
		install_packages "postgresql-$major" "postgresql-server-dev-$major"
	else
		install_headers_beside_server "$major" "$version"
	fi
}

# Sets PG_CONFIG to the full path of a supported PostgreSQL's, with a compiler ready.
need_postgres() {
	local major

	need cc:gcc make
	need_packages libc6-dev

	if [[ -n ${PG_CONFIG:-} ]]; then
		have "$PG_CONFIG" || die "PG_CONFIG is \"$PG_CONFIG\", which is not a program"
		major=$(major_of "$PG_CONFIG")
	elif have pg_config && is_complete pg_config && is_supported_major "$(major_of pg_config)"; then
		PG_CONFIG=$(pg_config --bindir)/pg_config
		[[ -x $PG_CONFIG ]] || PG_CONFIG=pg_config
		major=$(major_of pg_config)
	else
		have apt-get || die "install PostgreSQL $OLDEST_MAJOR to $NEWEST_MAJOR with its server" \
			"headers, and put its pg_config on PATH or in PG_CONFIG"
		major=$(debian_major) || true
		[[ -n $major ]] || die "packages are missing; as root, run: apt-get update &&" \
			"apt-get install postgresql postgresql-server-dev-all"
		PG_CONFIG=/usr/lib/postgresql/$major/bin/pg_config
	fi

	is_supported_major "$major" || die "PostgreSQL $OLDEST_MAJOR to $NEWEST_MAJOR is needed, not" \
		"\"$major\": install one (apt.postgresql.org has them), and set PG_CONFIG if need be"
	if ! is_complete "$PG_CONFIG" && [[ $PG_CONFIG == /usr/lib/postgresql/$major/* ]]; then
		install_debian_postgres "$major"
	fi
	is_complete "$PG_CONFIG" || die "\"$PG_CONFIG\" lacks its server or the server's headers" \
		"(on Debian, postgresql-$major and postgresql-server-dev-$major)"

	PG_CONFIG=$(command -v "$PG_CONFIG")
	[[ $PG_CONFIG == /* ]] || PG_CONFIG=$PWD/$PG_CONFIG
	export PG_CONFIG
}
