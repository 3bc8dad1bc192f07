#!/usr/bin/env bash
# What other programs make of an exhibit: Chromium's page breaks, and GitHub's Markdown.
#     scripts/test test/browser/rendered.sh
# shellcheck source=test/scenario.sh
source test/scenario.sh

[[ -n ${CHROMIUM:-} ]] || need chromium
need pdftotext:poppler-utils cmark-gfm
stage
start_server rendered
sql -c 'CREATE EXTENSION fccrf'

# Exhibits of 4 to 36 rows in one file, so that a page ends at every place in a table.
value "SELECT string_agg(page || '<div style=\"break-after:page\"></div>', '')
       FROM (SELECT fccrf.exhibit(fccrf.source(2450, 0, 0, 20), NULL, 'channel' || n, 'D', 'fcc_2021', 'html')
             FROM generate_series(4, 36) AS rows, generate_series(1, rows) AS n
             GROUP BY rows) AS e (page)" >"$WORK/pages.html"
flags=(--headless --disable-gpu --no-first-run --disable-background-networking
	--disable-component-update --user-data-dir="$WORK/profile" --no-pdf-header-footer)
((EUID != 0)) || flags+=(--no-sandbox) # Chromium does not start as root without it
quietly timeout 300 "${CHROMIUM:-chromium}" "${flags[@]}" --print-to-pdf="$WORK/pages.pdf" \
	"file://$WORK/pages.html"

# A table's head is repeated on each page, so this counts the rows under each head.
read -r pieces least < <(pdftotext -layout "$WORK/pages.pdf" - | awk '
	function end_piece() { if (pieces && (least == "" || rows < least)) least = rows }
	/^\f? *No\. +Mode/ { end_piece(); pieces++; rows = 0 }
	/^ *([0-9]+ +channel[0-9]+|Sum +1) / { rows++ }
	END { end_piece(); print pieces, least }')
expect_success "many of the 132 tables are split between pages" test "$pieces" -gt 160
expect_equal "and a page has at least three rows of each" 3 "$least"

# rendered TEXT: an exhibit that has it as its title, its names and a detail.
rendered() {
	sql -A -t -v text="$1" <<<"
		SELECT fccrf.exhibit(fccrf.source(2450, 0, 0, 20), t, t, t, 'fcc_2021', 'markdown', t,
		                     jsonb_build_object(t, t, 'Given: ' || t, t, 'Disagrees: ' || t, t))
		FROM (VALUES (:'text')) AS v (t)" | cmark-gfm -e table -e autolink -e strikethrough
}

# shellcheck disable=SC2016 # the backticks are meant
for text in lab@example.com 'mailto:a@@b.example `@c.example' 'www.example.com http://example.com' \
	' Model' $'\xc2\xa0\t"Model" '; do
	page=$(rendered "$text")
	expect_equal "no link and no stray emphasis from: $text" 0 \
		"$(grep -c -e '<a ' -e '\*\*' <<<"$page")"
done
expect_contains "a mail address reads as it was typed" "exhibit: lab@example.com" \
	"$(rendered lab@example.com | sed 's/<[^>]*>//g')"
