#!/usr/bin/env bash
# Typed values and sheets in databases that are not UTF-8, and a long read that is cancelled.

# shellcheck source=test/scenario.sh
source test/scenario.sh

stage
start_server sheets
export PGCLIENTENCODING=UTF8

# Four radios that a narrower encoding could take for one another.
rows='radio,MHz,dBm,dBi,cm,备注
é,2 480,−3±1,0,5 ㎜,📡
天,2480,3,0,1
地,2480,3,0,1
📡,2480,五,0,1'

as_bytea() {
	echo "decode('$(printf %s "$1" | od -An -v -tx1 | tr -d ' \n')', 'hex')"
}
file=$(as_bytea "$rows")
spelt=$(as_bytea $'Device,MHz,dBm,dBi,cm\nШлюз,1,1,1,1\nШЛЮЗ,1,1,1,1')

# check_encoding ENCODING TYPED-VALUE RADIOS
check_encoding() {
	sql -d postgres -c "CREATE DATABASE \"$1\" ENCODING '$1' TEMPLATE template0"
	export PGDATABASE=$1
	sql -c 'CREATE EXTENSION fccrf'

	expect_equal "$1: a typed value" "(2412,8,0,20,1,100,0,2412,1,f,f,0,0)" \
		"$(value "SELECT fccrf.parse_source('2412', '$2', '0', '20')")"
	expect_contains "$1: an error quotes the text" "cannot read \"$2\"" \
		"$(value "SELECT fccrf.quantity('$2', 'dBm')" 2>&1)"
	expect_equal "$1: the names stay apart, and the values are read" "$3|-3 3 3" \
		"$(value "SELECT string_agg(radio, ' '), string_agg((source).power_dbm::text, ' ')
		          FROM fccrf.read_sources($file)")"
	expect_equal "$1: two spellings of a device are found" 2 \
		"$(value "SELECT count(problem) FROM fccrf.read_sheet($spelt)")"
	expect_equal "$1: given is in the database's encoding" 1 \
		"$(value "SELECT (source).tolerance_db FROM fccrf.read_sheet($file, '{\"power\": \"$2\"}') LIMIT 1")"
	expect_equal "$1: all text is valid in the database" 4 \
		"$(value "SELECT count(convert_from(convert_to(r::text, '$1'), '$1'))
		          FROM fccrf.read_sources($file) AS r")"
}

check_encoding LATIN1 '8±1' 'é <U+5929> <U+5730> <U+1F4E1>'
check_encoding SQL_ASCII '８±１ ㏈m' 'é 天 地 📡'
check_encoding EUC_JP '８±１ ｄＢｍ' 'é 天 地 <U+1F4E1>'
check_encoding EUC_KR '８±１ ㏈m' '<U+00E9> 天 地 <U+1F4E1>'

# The timeout strikes in the first pass. A reader that went on would run into the limit on its rows.
expect_contains "a long read can be cancelled" "canceling statement due to statement timeout" "$(
	sql -c "CREATE TABLE big AS
	        SELECT convert_to(E'MHz,dBm,dBi,cm\n' || repeat(E'1.5,1,1,1\n', 5000000), 'UTF8') AS file" \
		-c "SET temp_file_limit = '1MB'" -c "SET statement_timeout = 100" \
		-c "SELECT count(*) FROM big, fccrf.read_sources(file)" 2>&1
)"
