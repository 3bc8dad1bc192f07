# shellcheck shell=bash
# Writes the fleet page and the exhibits of a database that has the view "transmitter". Source it
# after server.sh.

# write_reports FOLDER [FILE]: replaces the pages of an earlier run, and leaves other files alone.
# The file of SQL may change the views of fleet.sql.
write_reports() {
	local folder=$1 pages=$WORK/pages file html exhibits=-1
	local LC_ALL=C # read takes bytes much faster than characters

	mkdir -p "$folder"
	find "$folder/" -maxdepth 1 \( -name index.html -o -name 'device-[0-9]*.html' \) -delete

	# One query gives all names and pages, each ended by a zero byte, which no text can hold.
	PGCLIENTENCODING=UTF8 sql -A -t -z -0 -o "$pages" -f examples/fleet.sql ${2:+-f "$2"} \
		-c 'TABLE report_file'
	while IFS= read -r -d '' file && IFS= read -r -d '' html; do
		printf '%s' "$html" >"$folder/$file"
		exhibits=$((exhibits + 1))
	done <"$pages"
	rm "$pages"

	echo "The fleet page, which links to each device's exhibit ($exhibits in all):"
	echo "    $(cd "$folder" && pwd)/index.html"
}
