# shellcheck shell=bash
# Private, throw-away PostgreSQL servers that have this tree's fccrf. Source it from the project's
# root, call stage, then start_server. Whatever ends the script stops them and removes their files.
#
# PostgreSQL finds its libraries and scripts relative to its own program. So a copy of the program in
# a temporary folder, beside the extension and links to all else, leaves the system's folders alone.

# shellcheck source=scripts/lib/packages.sh
source scripts/lib/packages.sh

# The user's settings for other servers and for an outer make must not reach ours.
for name in $(compgen -e); do
	[[ $name != PG* || $name == PG_CONFIG ]] || unset "$name"
done
unset MAKEFLAGS MAKELEVEL MFLAGS PSQLRC DESTDIR

# PostgreSQL refuses to run as root.
if ((EUID != 0)); then
	SERVER_USER=$EUID
elif id postgres &>/dev/null; then
	SERVER_USER=postgres
else
	SERVER_USER=nobody
fi

as_server() {
	if ((EUID == 0)); then
		(cd / && exec setpriv --reuid "$SERVER_USER" --regid "$(id -g "$SERVER_USER")" \
			--clear-groups "$@")
	else
		"$@"
	fi
}

clean_up() {
	local status=$? pid_file

	trap '' INT TERM HUP PIPE
	end_step stopped || true
	for pid_file in "$WORK"/*/data/postmaster.pid; do
		[[ ! -f $pid_file ]] ||
			as_server "$BINDIR/pg_ctl" -s -D "${pid_file%/*}" -m immediate stop 2>/dev/null || true
	done
	rm -rf "$WORK"

	# A shell that runs us in a loop stops only if it sees that the signal ended us.
	((status != 130)) || { trap - INT && kill -INT $$; }
	exit "$status"
}

# Sets WORK, a folder that only the servers' user can enter. Not in TMPDIR, whose path may be too
# long for a socket or closed to that user. FCCRF_TMPDIR is for machines whose /tmp is noexec.
make_work_folder() {
	WORK=$(mktemp -d "${FCCRF_TMPDIR:-/tmp}/fccrf.XXXXXX")
	trap clean_up EXIT
	trap 'exit 129' HUP
	trap 'exit 130' INT
	trap 'exit 143' TERM
	((EUID != 0)) || chown "$SERVER_USER" "$WORK"
}

# quietly COMMAND...: shows its output only if it fails.
quietly() {
	local output

	output=$("$@" 2>&1) || die "$* failed:"$'\n'"$output"
}

# link_rest FOLDER: links all that the system has in FOLDER and the stage lacks, but for any fccrf.
link_rest() {
	local entry

	mkdir -p "$WORK/pg$1"
	for entry in "$1"/*; do
		if [[ -d $WORK/pg$entry && ! -L $WORK/pg$entry ]]; then
			link_rest "$entry"
		elif [[ ! -e $WORK/pg$entry && ${entry##*/} != fccrf* ]]; then
			ln -s "$entry" "$WORK/pg$entry"
		fi
	done
}

# Builds the extension, and sets BINDIR and PATH to a PostgreSQL that has it.
stage() {
	need_postgres
	build_stage
}

# The part of "stage" that installs no package.
build_stage() {
	local bindir

	make_work_folder
	bindir=$("$PG_CONFIG" --bindir)
	BINDIR=$WORK/pg$bindir

	quietly make -j"$(getconf _NPROCESSORS_ONLN)" PG_CONFIG="$PG_CONFIG"
	if [[ $PG_CONFIG == "${OWN_PG_CONFIG:-}" ]]; then
		# scripts/test-versions has installed this PostgreSQL for itself alone.
		quietly make install PG_CONFIG="$PG_CONFIG"
		BINDIR=$bindir PATH=$bindir:$PATH
		return
	fi

	quietly make install PG_CONFIG="$PG_CONFIG" DESTDIR="$WORK/pg"
	mkdir -p "$BINDIR"
	cp "$bindir"/{postgres,initdb,pg_config,pg_ctl,pg_upgrade} "$BINDIR"
	link_rest "$bindir"
	link_rest "$("$PG_CONFIG" --pkglibdir)"
	link_rest "$("$PG_CONFIG" --sharedir)"
	chmod -R a+rX "$WORK/pg"
	as_server "$BINDIR/pg_ctl" --version &>/dev/null ||
		die "programs cannot be run in ${WORK%/*}: set FCCRF_TMPDIR to a folder where they can"
	[[ $("$BINDIR/pg_config" --sharedir) != "$("$PG_CONFIG" --sharedir)" ]] ||
		die "the PostgreSQL in $bindir cannot run from a private copy, as conda's cannot:" \
			"set PG_CONFIG to another, or use \"make install\""
	ln -sf "$bindir/pg_config" "$BINDIR"
	PATH=$BINDIR:$PATH
}

# create_server NAME [INITDB OPTION...]: its data, socket and log go into $WORK/NAME.
create_server() {
	local home=$WORK/$1

	as_server mkdir -m 700 "$home"
	quietly as_server "$BINDIR/initdb" -D "$home/data" -U fccrf -A trust --no-sync --no-locale \
		-E UTF8 "${@:2}"
	cat >>"$home/data/postgresql.conf" <<-EOF
		listen_addresses = ''
		unix_socket_directories = '$home'
		port = 5432
		fsync = off
	EOF
}

# use_server NAME: points psql and the other clients at it.
use_server() {
	export PGHOST=$WORK/$1 PGPORT=5432 PGUSER=fccrf PGDATABASE=postgres
}

# start_server NAME [SETTING=VALUE...]: creates it if need be, and uses it.
start_server() {
	local home=$WORK/$1 setting

	[[ -d $home/data ]] || create_server "$1"
	for setting in "${@:2}"; do
		echo "$setting" >>"$home/data/postgresql.conf"
	done
	as_server "$BINDIR/pg_ctl" -s -w -D "$home/data" -l "$home/log" start >/dev/null ||
		die "the private server did not start:"$'\n'"$(cat "$home/log")"
	use_server "$1"
}

# stop_server NAME [MODE]
stop_server() {
	as_server "$BINDIR/pg_ctl" -s -w -D "$WORK/$1/data" -m "${2:-fast}" stop
}

# psql for a script: no start-up file, and the first error stops it.
sql() {
	psql -X -q -v ON_ERROR_STOP=1 "$@"
}

# value QUERY: its bare result.
value() {
	sql -A -t -c "$1"
}

is_true() {
	[[ $(value "$1") == t ]]
}

# wait_until COMMAND...: the limit of two minutes is only there to end a run that has failed.
wait_until() {
	local deadline=$((SECONDS + 120))

	until "$@"; do
		((SECONDS < deadline)) || die "gave up waiting until: $*"
		sleep 0.05
	done
}
