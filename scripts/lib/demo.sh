# shellcheck shell=bash
# The demo's database, on a private server: the registry rf, with five public reports and a made-up
# fleet. The view "transmitter" has the reports' sources, with the columns device, rules, radio, label
# and source. With FILE the database is empty until load_sheet makes that a table.

# shellcheck source=scripts/lib/server.sh
source scripts/lib/server.sh

# The script that sources this has just left the folder that a relative path starts from.
case ${FILE:-} in
'' | /*) ;;
\~/*) FILE=$HOME/${FILE#*/} ;;
*) FILE=$OLDPWD/$FILE ;;
esac

check_sheet() {
	[[ -e $FILE ]] || die "there is no file \"$FILE\""
	[[ -r $FILE && ! -d $FILE ]] || die "\"$FILE\" is not a file that you can read"
}

is_workbook() {
	[[ -f ${FILE:-} && $(od -A n -N 4 -t x1 "$FILE") =~ '50 4b 03 04'|'d0 cf 11 e0' ]]
}

# Sets the array "flags" from RULES and ARGS. xargs takes quotes as a shell does, and runs nothing
# that is in them.
read_flags() {
	flags=()
	if [[ ${ARGS:-} == *[![:space:]]* ]]; then
		xargs true <<<"$ARGS" 2>/dev/null || die "ARGS has a quote that is not closed: $ARGS"
		mapfile -d '' flags < <(xargs printf '%s\0' <<<"$ARGS")
	fi
	[[ -z ${RULES:-} ]] || flags=(--rules "$RULES" "${flags[@]}")
}

# run_command OUTPUT [FLAG...]: runs fccrf on FILE. It fails only if the file is refused, and then
# there is no output. Verdicts and bad rows are for the reader to judge.
run_command() {
	local status=0

	# Its output goes to a file first, so it cannot ask the terminal for its width.
	[[ ! -t 1 ]] || local -x COLUMNS=${COLUMNS:-$(tput cols 2>/dev/null)}
	begin_step "Reading the sheet"
	fccrf "$FILE" "${@:2}" "${flags[@]}" >"$1" 2>"$WORK/messages" || status=$?
	((status > 2)) || [[ ! -s $1 ]] || status=0
	if ((status == 0)); then end_step; else end_step refused; fi
	cat "$WORK/messages" >&2
	if ((status != 0)) && grep -q -e ' --[a-z]' "$WORK/messages"; then
		printf '\n%s\n' "With make, the flags go into ARGS, as in: ARGS=\"--distance 20cm --gain '2 dBi'\"" >&2
	fi
	return "$status"
}

# psql reads the file, since the server's user may not be allowed to. The command turns ARGS into
# "given".
load_sheet() {
	local given='{}' output

	if [[ -n ${ARGS:-} ]]; then
		run_command "$WORK/output" --format json
		given=$(sed -n 's/^  "given": \(.*\),$/\1/p' "$WORK/output")
	fi
	output=$(sql -v rules="${RULES:-}" -v given="$given" -v file="$FILE" -f examples/sheet.sql 2>&1) ||
		die "$FILE: ${output#*ERROR:  }"
	is_true 'SELECT EXISTS (TABLE transmitter)' ||
		die "$FILE: the sheet has headings, but no rows under them"
}

# In a database that has the extension.
load_demo_registry() {
	sql -o /dev/null -c 'CALL fccrf.install_registry()' -f examples/filings.sql -f examples/products.sql \
		-c ANALYZE -c "ALTER DATABASE \"$PGDATABASE\" SET search_path = public, rf"
}

start_database() {
	start_server demo
	sql -c 'CREATE EXTENSION fccrf'
	[[ -n ${FILE:-} ]] || load_demo_registry
}

start_demo() {
	if [[ -n ${FILE:-} ]]; then
		check_sheet
		read_flags
	elif [[ -n ${RULES:-}${ARGS:-} ]]; then
		die "RULES and ARGS apply to a sheet of your own: give FILE too"
	fi

	if is_workbook; then
		need_postgres python3 ssconvert:gnumeric
		need_packages python3-xlrd
	else
		need_postgres
	fi
	step "Building fccrf" build_stage
	step "Starting a private PostgreSQL" start_database
}

# show FILE...
show() {
	local file

	for file; do
		sql -P pager=off -P footer=off -f "$file"
	done
}
