# shellcheck shell=bash
# A private Superset that shows dashboard/ on the registry of the current private server.
# Source server.sh first.

# Superset 4.1.2 crashes with later releases of the four libraries that are held back here.
need_superset() {
	need_conda superset superset=4.1.2 python=3.11 psycopg2 'flask-limiter<3.13' 'marshmallow<4' \
		'setuptools<81' 'wtforms<3'
}

superset_is_ready() {
	kill -0 "$SUPERSET_PID" 2>/dev/null || superset_failed
	[[ -s $WORK/superset/address ]]
}

superset_failed() {
	die "Superset stopped:"$'\n'"$(tail -n 40 "$WORK/superset/log")"
}

# It has nothing to save. The status that ends the script is passed on to clean_up.
stop_superset() {
	local status=$?

	trap '' INT TERM HUP PIPE
	{ kill -KILL "$SUPERSET_PID" && wait "$SUPERSET_PID"; } 2>/dev/null || true
	return "$status"
}

# Sets ADDRESS, which logs in and opens the dashboard. The user's own settings for Python and
# Superset are kept out.
start_superset() {
	local home=$WORK/superset

	mkdir -m 700 "$home"
	sql <<-'EOF'
		CREATE ROLE superset LOGIN;
		CREATE DATABASE superset OWNER superset;
		CREATE ROLE dashboard LOGIN;
		GRANT USAGE ON SCHEMA rf TO dashboard;
		GRANT SELECT ON rf.verdict, rf.share, rf.finding, rf.history, rf.part TO dashboard;
	EOF
	env -i PATH="$PATH" HOME="$home" PGHOST="$PGHOST" PGPORT="$PGPORT" SUPERSET_HOME="$home" \
		SUPERSET_CONFIG_PATH=scripts/lib/superset_config.py \
		SUPERSET_DATABASE=postgresql://superset@/superset \
		"$CONDA_ENV/bin/python" -I scripts/lib/superset_server.py \
		"postgresql://dashboard@/$PGDATABASE" "$home/address" &>"$home/log" </dev/null &
	SUPERSET_PID=$!
	trap 'stop_superset && clean_up || clean_up' EXIT
	until superset_is_ready; do sleep 0.2; done
	# shellcheck disable=SC2034 # for the caller
	ADDRESS=$(<"$home/address")
}
