#!/usr/bin/env bash
# The programs in examples/drivers work. Not among the scenarios, since it needs three languages:
# run it with "scripts/test test/drivers.sh".
# shellcheck source=test/scenario.sh
source test/scenario.sh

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

# 100 mW is 14.9 dB under P_th, 3060 mW. The rows are those of examples/lab-report.csv.
expected=$'exempt 14.9\nWi-Fi 2412\nBluetooth 2402\nRadar 57000'
expect_equal psycopg "$expected" "$(/usr/bin/python3 examples/drivers/assess.py 2>&1)"
expect_equal node-postgres "$expected" "$(NODE_PATH=$WORK/node_modules node examples/drivers/assess.js 2>&1)"
expect_success "javac has no warning" javac -Xlint:all -Werror -d "$WORK" examples/drivers/Assess.java
expect_equal JDBC "$expected" "$(java -cp "/usr/share/java/postgresql.jar:$WORK" Assess 2>&1)"
