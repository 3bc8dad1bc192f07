# shellcheck shell=bash
# The demo's database, on a private server. Its view "transmitter" has the columns device, rules,
# radio, label and source. With FILE it is a table of that sheet, with line, problem and extra too.

# shellcheck source=scripts/lib/server.sh
source scripts/lib/server.sh

# read_sources has the same limit, but only after the whole file has been sent.
MAX_SHEET_MB=128

# The script that sources this has just left the folder that a relative path starts from.
case ${FILE:-} in
'' | /*) ;;
\~/*) FILE=$HOME/${FILE#*/} ;;
*) FILE=$OLDPWD/$FILE ;;
esac

check_sheet() {
	[[ -e $FILE ]] || die "there is no file \"$FILE\""
	[[ -r $FILE && ! -d $FILE ]] || die "\"$FILE\" is not a file that you can read"
	[[ ! -f $FILE ]] || (($(wc -c <"$FILE") <= MAX_SHEET_MB << 20)) ||
		die "\"$FILE\" is over the limit of $MAX_SHEET_MB MB; split it"
}

# psql reads the file, since the server's user may not be allowed to.
load_sheet() {
	local output

	output=$(
		sql -v VERBOSITY=terse -v rules="${RULES:-}" -v file="$FILE" -f - -f examples/sheet.sql 2>&1 <<-'EOF'
			SELECT fccrf.sar_limit_w_kg(rules => nullif(:'rules', '')) AS rules_are_known \gset
		EOF
	) || die "$FILE: ${output#*ERROR:  }"
	[[ $(value 'SELECT EXISTS (TABLE transmitter)') == t ]] ||
		die "$FILE: the sheet has headings, but no rows under them"
}

start_demo() {
	if [[ -n ${FILE:-} ]]; then
		check_sheet
	elif [[ -n ${RULES:-} ]]; then
		die "RULES applies to a sheet of your own: give FILE too"
	fi

	stage
	start_server demo
	sql -c 'CREATE EXTENSION fccrf'
	if [[ -n ${FILE:-} ]]; then
		load_sheet
	else
		sql -f examples/schema.sql -f examples/filings.sql
	fi
}

# show FILE...
show() {
	local file

	for file; do
		sql -P pager=off -P footer=off -f "$file"
	done
}
