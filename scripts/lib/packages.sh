# shellcheck shell=bash
# Finds what the tasks need on this machine, and installs what is missing where it may.

# shellcheck source=scripts/lib/progress.sh
source scripts/lib/progress.sh

OLDEST_MAJOR=15
NEWEST_MAJOR=18

die() {
	end_step failed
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

# Once a run, and only for someone who may.
refresh_package_lists() {
	local output

	[[ -z ${lists_are_fresh:-} ]] && may_install || return 0
	lists_are_fresh=yes
	begin_step "Updating the lists of packages"
	output=$(apt_get update 2>&1) || true
	end_step
	[[ -z $output ]] || echo "$output" >&2
}

# install_packages PACKAGE...
install_packages() {
	local output

	(($# > 0)) || return 0
	have apt-get || die "install this system's equivalent of the Debian packages: $*"
	may_install || die "packages are missing; as root, run: apt-get install $*"

	refresh_package_lists
	spare_running_clusters "$@"
	begin_step "Installing $*"
	output=$(apt_get install "$@" 2>&1) || die "apt-get could not install $*:"$'\n'"$output"
	end_step
	hash -r
}

# lacking_commands COMMAND[:PACKAGE]...: prints the packages of those that are not there.
lacking_commands() {
	local item

	for item; do
		have "${item%%:*}" || echo "${item#*:}"
	done
}

# need COMMAND[:PACKAGE]...
need() {
	local missing

	mapfile -t missing < <(lacking_commands "$@")
	install_packages "${missing[@]}"
}

# lacking PACKAGE...: prints those that are not installed. Off Debian they are taken on trust.
lacking() {
	local package

	have dpkg-query || return 0
	for package; do
		[[ -n $(installed_version "$package") ]] || echo "$package"
	done
}

# need_packages PACKAGE..., for those that bring no command.
need_packages() {
	local missing

	mapfile -t missing < <(lacking "$@")
	install_packages "${missing[@]}"
}

# make_conda_environment FOLDER PACKAGE...: what an interrupted run left there is removed first.
make_conda_environment() {
	local program output

	for program in "${MAMBA_EXE:-micromamba}" micromamba mamba "${CONDA_EXE:-conda}" conda ''; do
		! have "$program" || break
	done
	[[ -n $program ]] || die "this task takes \"$2\" from conda-forge: install micromamba, mamba" \
		"or conda, and put it on PATH (https://conda-forge.org/download/ has the last two)"

	begin_step "Installing $2 from conda-forge into $1, once"
	rm -rf "$1"
	output=$("$program" create --yes --quiet --prefix "$1" --override-channels \
		--channel conda-forge "${@:2}" 2>&1 </dev/null) ||
		die "$program could not install ${*:2}:"$'\n'"$output"
	touch "$1/.complete"
	end_step
}

# need_conda NAME PACKAGE...: sets CONDA_ENV to a folder that has these packages of conda-forge. It
# is kept for later runs, in FCCRF_CACHE. Root's is outside its home, which servers cannot enter.
need_conda() {
	local cache=${XDG_CACHE_HOME:-~/.cache}/fccrf lock

	((EUID != 0)) || cache=/var/cache/fccrf
	cache=${FCCRF_CACHE:-$cache}
	[[ $cache == /* ]] || die "FCCRF_CACHE is \"$cache\", which is not a full path"
	CONDA_ENV=$cache/$1-$(cksum <<<"${*:2}" | cut -d ' ' -f 1)
	[[ ! -f $CONDA_ENV/.complete ]] || return 0

	mkdir -p "$cache" || die "set FCCRF_CACHE to a folder that you can write to"
	exec {lock}>"$CONDA_ENV.lock"
	! have flock || flock "$lock"
	[[ -f $CONDA_ENV/.complete ]] || make_conda_environment "$CONDA_ENV" "${@:2}"
	exec {lock}>&-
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

# That of the newest supported server among Debian's, if any.
installed_major() {
	local major

	for ((major = NEWEST_MAJOR; major >= OLDEST_MAJOR; major--)); do
		[[ ! -x /usr/lib/postgresql/$major/bin/initdb ]] || { echo "$major" && return; }
	done
}

# The newest supported major that apt offers, or else its default one, to be named in the refusal.
offered_major() {
	local major

	for ((major = NEWEST_MAJOR; major >= OLDEST_MAJOR; major--)); do
		[[ -z $(apt-cache madison "postgresql-$major" 2>/dev/null) ]] || { echo "$major" && return; }
	done
	apt-cache depends postgresql 2>/dev/null |
		sed -n 's/.*Depends: postgresql-\([0-9]*\)$/\1/p' || true
}

# in_step_with INSTALLED PACKAGE...: prints the packages, at INSTALLED's version if apt still has it.
# Newer ones would pull in an upgrade of INSTALLED, which restarts the user's clusters.
in_step_with() {
	local version package

	version=$(installed_version "$1")
	for package in "${@:2}"; do
		if [[ -n $version && -n $(apt-cache show "$package=$version" 2>/dev/null) ]]; then
			echo "$package=$version"
		else
			echo "$package"
		fi
	done
}

# spare_running_clusters PACKAGE...: stops if installing these would upgrade a server that is up.
spare_running_clusters() {
	local major plan

	have pg_lsclusters || return 0
	plan=$(apt-get -s --no-install-recommends install "$@" 2>/dev/null) || return 0
	for major in $(pg_lsclusters -h | awk '$4 ~ /^online/ { print $1 }'); do
		[[ $plan != *"Inst postgresql-$major ["* ]] ||
			die "installing $* would upgrade and restart the running PostgreSQL $major;" \
				"when that suits you, run as root: apt-get install $*"
	done
}

# without_main_cluster COMMAND...: Debian's server package would make a cluster, and start it on
# port 5432 at every boot. A setting that lasts as long as the command prevents that.
without_main_cluster() (
	setting=/etc/postgresql-common/createcluster.d/no-main-cluster.$$.conf
	trap 'as_root rm -f "$setting"' EXIT
	as_root mkdir -p -m 755 /etc/postgresql-common "${setting%/*}"
	echo 'create_main_cluster = false' | as_root tee "$setting" >/dev/null
	"$@"
)

# install_debian_postgres MAJOR [OTHER PACKAGE...]
install_debian_postgres() {
	local server=postgresql-$1 headers=postgresql-server-dev-$1 packages

	refresh_package_lists
	if [[ -n $(installed_version "$server") ]]; then
		mapfile -t packages < <(in_step_with "$server" "$headers")
		# libpq-dev must match libpq5, which may come from another major.
		[[ -z $(lacking libpq-dev) ]] ||
			mapfile -t -O 1 packages < <(in_step_with libpq5 libpq-dev)
		install_packages "${@:2}" "${packages[@]}"
	elif may_install; then
		without_main_cluster install_packages "${@:2}" "$server" "$headers"
		echo "No cluster was made. If you want one, run as root: pg_createcluster $1 main --start" >&2
	else
		install_packages "${@:2}" "$server" "$headers"
	fi
}

# need_postgres [COMMAND[:PACKAGE]...]: sets PG_CONFIG to the full path of a supported PostgreSQL's,
# with a compiler and those commands ready. All that is missing is installed, or named, at once.
# shellcheck disable=SC2120 # most callers need nothing more
need_postgres() {
	local major tools

	mapfile -t tools < <(lacking_commands cc:gcc make "$@" && lacking libc6-dev)
	if [[ -n ${PG_CONFIG:-} ]]; then
		have "$PG_CONFIG" || die "PG_CONFIG is \"$PG_CONFIG\", which is not a program"
		major=$(major_of "$PG_CONFIG")
	elif have pg_config && is_complete pg_config && is_supported_major "$(major_of pg_config)"; then
		PG_CONFIG=$(pg_config --bindir)/pg_config
		[[ -x $PG_CONFIG ]] || PG_CONFIG=pg_config
		major=$(major_of pg_config)
	else
		have apt-get || die "install a C compiler, and PostgreSQL $OLDEST_MAJOR to $NEWEST_MAJOR" \
			"with its server headers; put its pg_config on PATH or in PG_CONFIG"
		major=$(installed_major)
		[[ -n $major ]] || { refresh_package_lists && major=$(offered_major); }
		[[ -n $major ]] || die "packages are missing; as root, run: apt-get update &&" \
			"apt-get install" "${tools[@]}" "postgresql postgresql-server-dev-all"
		PG_CONFIG=/usr/lib/postgresql/$major/bin/pg_config
	fi

	is_supported_major "$major" || die "PostgreSQL $OLDEST_MAJOR to $NEWEST_MAJOR is needed, not" \
		"\"$major\": install one (PostgreSQL's own apt repository has them), and set PG_CONFIG" \
		"if need be"
	if ! is_complete "$PG_CONFIG" && [[ $PG_CONFIG == /usr/lib/postgresql/$major/* ]]; then
		install_debian_postgres "$major" "${tools[@]}"
	else
		install_packages "${tools[@]}"
	fi
	is_complete "$PG_CONFIG" || die "\"$PG_CONFIG\" lacks its server or the server's headers" \
		"(on Debian, postgresql-$major and postgresql-server-dev-$major)"

	PG_CONFIG=$(command -v "$PG_CONFIG")
	[[ $PG_CONFIG == /* ]] || PG_CONFIG=$PWD/$PG_CONFIG
	export PG_CONFIG
}
