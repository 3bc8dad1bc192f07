#!/usr/bin/env bash
# The programs in docs/traps.md print what it says. Not among the scenarios, since it needs three
# languages: run it with "scripts/test test/drivers.sh".
# shellcheck source=test/scenario.sh
source test/scenario.sh

# block LANGUAGE: the last one of the page.
block() {
	awk -v fence='```'"$1" '
		/^```/ { inside = $0 == fence; if (inside) text = ""; next }
		inside { text = text $0 "\n" }
		END { printf "%s", text }' docs/traps.md
}

need node:nodejs npm javac:default-jdk-headless
need_packages python3-psycopg libpostgresql-jdbc-java
stage
quietly npm install --prefix "$WORK" --no-audit --no-fund --ignore-scripts pg@8

# JDBC cannot use a Unix socket. The port is open to every user of the machine, so it asks for a password.
port=$(/usr/bin/python3 -c 'import socket; print(socket.create_server(("127.0.0.1", 0)).getsockname()[1])')
password=$(od -An -N16 -tx1 /dev/urandom | tr -d ' ')
create_server drivers --auth-host=scram-sha-256
start_server drivers "listen_addresses='127.0.0.1'" "port=$port"
PGPORT=$port
sql -c 'CREATE EXTENSION fccrf' -f - <<<"ALTER ROLE fccrf PASSWORD '$password'"
export JDBC_URL="jdbc:postgresql://127.0.0.1:$port/postgres?user=fccrf&password=$password"

block python >"$WORK/assess.py"
block js >"$WORK/assess.js"
block java >"$WORK/Assess.java"
expect_equal psycopg "$(block text)" "$(/usr/bin/python3 "$WORK/assess.py" 2>&1)"
expect_equal node-postgres "$(block text)" "$(node "$WORK/assess.js" 2>&1)"
expect_equal JDBC "$(block text)" "$(java -cp /usr/share/java/postgresql.jar "$WORK/Assess.java")"
