#!/usr/bin/env bash
# Every calculator and verdict agrees with the independent implementation in test/oracle.
# For a longer run: test/scenarios/oracle.sh SEED SOURCES DEVICES

# shellcheck source=test/scenario.sh
source test/scenario.sh

need python3
stage
start_server oracle
sql -c 'CREATE EXTENSION fccrf'
python3 -B test/oracle/compare.py "${1:-1}" "${2:-3000}" "${3:-3000}"
