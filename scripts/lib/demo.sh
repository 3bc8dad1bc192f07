# shellcheck shell=bash
# The demo's database, on a private server. Its view "transmitter" has the columns device, rules,
# radio, label and source.

# shellcheck source=scripts/lib/server.sh
source scripts/lib/server.sh

start_demo() {
	stage
	start_server demo
	sql -c 'CREATE EXTENSION fccrf' -f examples/schema.sql -f examples/filings.sql
}

# show FILE...
show() {
	local file

	for file; do
		sql -P pager=off -P footer=off -f "$file"
	done
}
