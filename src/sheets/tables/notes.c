/*
 * notes.c
 *		Tells a note from a row whose data are missing.
 *
 * A note that is taken for a row costs the user a message. A row that is taken for a note could let
 * its device pass, so whatever is in doubt is a row.
 */
#include "sheets/tables/tables.h"

#define OPENING_BYTES 256

/* Words that make a sentence of what might be a name. A mode's name can run long. */
#define WORDS_OVER_DEVICE 3
#define WORDS_OVER_MODE 6

/* An EIRP beside a conducted power is a result, and a row of totals may add it up. */
static Kind
read_kind(const Layout *layout, int i)
{
	return layout->columns[i].in_extra && column_is(&layout->columns[i], KIND_POWER)
			   ? KIND_EXTRA
			   : kind_at(layout, i);
}

int
count_figures(const Record *record, const Layout *layout)
{
	int figures = 0;

	for (int i = 0; i < layout->count && i < record->count; i++)
		figures += is_input(read_kind(layout, i)) && text_begins_with_figure(record->cells[i]);
	return figures;
}

/* A mode may be "BW=20", but has no space round the sign. */
static bool
has_equation(Text cell)
{
	for (size_t i = 1; i + 1 < cell.length; i++)
	{
		if (is_among(cell.data[i], "=<") && cell.data[i - 1] == ' ' && cell.data[i + 1] == ' ')
			return true;
	}
	return false;
}

bool
is_packed_row(Text cell)
{
	int pieces = 0;
	int figures = 0;

	for (size_t i = 0; i < cell.length; i++)
	{
		if (is_among(cell.data[i], PACKING) || (i > 0 && !is_among(cell.data[i - 1], PACKING)))
			continue;
		pieces++;
		figures += is_digit(cell.data[i + (i + 1 < cell.length && is_among(cell.data[i], "+-<>"))]);
	}
	return figures >= REQUIRED_KINDS && 3 * figures >= pieces && !has_equation(cell);
}

static int
count_words(const char *p)
{
	int words = 1;

	while ((p = strchr(p, ' ')) != NULL)
		words += is_letter(*++p);
	return words;
}

static bool
opens_with(const char *text, const char *words)
{
	size_t length = strspn(text, LETTERS);

	return (text[length] == '\0' || is_among(text[length], " :.(") ||
			(is_digit(text[length]) && text[length + 1] == ':')) &&
		   place_in_list((Text){text, length}, words);
}

/* "Note:", "Remark 2" or "* peak", which make a note wherever they stand */
static bool
is_marked(const char *text, RowPlace place)
{
	/* Between rows, "*LTE B5" is a name with a footnote. */
	if (is_among(*text, "*#"))
		return text[1] == '\0' || text[1] == ' ' ||
			   (place == AMONG_ROWS ? count_words(text) >= WORDS_OVER_DEVICE
									: strchr(text, ' ') != NULL);
	return strncmp(text, "```", 3) == 0 ||
		   opens_with(text, "note notes nb remark remarks comment comments conclusion");
}

/* "1. ", "2) " or "(3) " */
static bool
is_numbered(const char *text)
{
	size_t digits;

	take(&text, "(");
	digits = strspn(text, DIGITS);
	return digits > 0 && is_among(text[digits], ".)") && text[digits + 1] == ' ';
}

static bool
is_total(const char *text)
{
	take(&text, "grand ");
	return place_in_list((Text){text, strcspn(text, ":")}, "total totals subtotal sum combined");
}

static bool
is_prose(const char *text, Kind kind)
{
	bool punctuated = strstr(text, ": ") || is_among(text[strlen(text) - 1], ".:");

	if (kind == KIND_DEVICE || kind == KIND_EXTRA)
		return punctuated || count_words(text) >= WORDS_OVER_DEVICE;
	if (is_input(kind) && strstr(text, ": ") && !is_digit(*text))
		return true;
	return count_words(text) >= (punctuated ? WORDS_OVER_DEVICE : WORDS_OVER_MODE);
}

static bool
has_only_extra_figures(const Record *record, const Layout *layout)
{
	for (int i = 0; i < record->count; i++)
	{
		if (!text_is_blank(record->cells[i]) &&
			(i >= layout->count || read_kind(layout, i) != KIND_EXTRA ||
			 !text_begins_with_figure(record->cells[i]) || text_has(record->cells[i], ' ')))
			return false;
	}
	return true;
}

/* Are the cells after the first the rest of a sentence, which its commas have cut up? */
static bool
is_one_sentence(const Record *record, const char *opening)
{
	Text last = {"", 0};

	for (int i = record->first + 1; i < record->count; i++)
	{
		if (record->cells[i].length > 0 && !record->spaced[i])
			return false;
		last = record->cells[i].length > 0 ? record->cells[i] : last;
	}
	return last.length == 0 || last.data[last.length - 1] == '.' || text_has(last, '=') ||
		   count_words(opening) > WORDS_OVER_DEVICE + 1;
}

static bool
has_more(const Record *record, const Layout *layout)
{
	for (int i = record->first + 1; i < record->count; i++)
	{
		if (read_kind(layout, i) != KIND_EXTRA && record->cells[i].length > 0)
			return true;
	}
	return false;
}

/* "S = PG/4 pi R^2", or after another note "GANT1=4.79dBi". A mode may be "BW=20". */
static bool
is_formula(const Record *record, RowPlace place)
{
	for (int i = 0; i < record->count; i++)
	{
		Text cell = record->cells[i];
		const char *sign = memchr(cell.data, '=', cell.length);

		if (has_equation(cell))
			return true;
		if (sign && (place == AMONG_NOTES || (sign > cell.data && sign[-1] == ' ') ||
					 (is_digit(cell.data[0]) && text_has(cell, '+'))))
			return true;
	}
	return false;
}

/* "Total" over the rows of one transmitter's chains has their power, and is a source. */
static bool
is_row_of_sums(const Record *record, const Layout *layout, const char *opening)
{
	if (!is_total(opening) && !opens_with(opening, "total sum"))
		return false;
	for (int i = record->first + 1; i < record->count; i++)
	{
		if (read_kind(layout, i) != KIND_EXTRA && read_kind(layout, i) != KIND_DISTANCE &&
			!text_is_blank(record->cells[i]))
			return false;
	}
	return is_total(opening) || mentions(opening, "mpe ratio ratios density exposure ter");
}

/* In place of an input: "#REF!", or anything that has the row's results beside it. */
static bool
is_failed_input(const Record *record, const Layout *layout, const char *opening)
{
	if (!is_input(read_kind(layout, record->first)))
		return false;
	if (opening[0] == '#' && is_letter(opening[1]))
		return true;
	for (int i = record->first + 1; i < record->count && layout->inputs == 1; i++)
	{
		if (!record->spaced[i] && text_begins_with_figure(record->cells[i]))
			return true;
	}
	return false;
}

bool
is_note(const Record *record, const Layout *layout, RowPlace place)
{
	int first = record->first;
	int figures = count_figures(record, layout);
	Kind kind = read_kind(layout, first);
	bool at_left = first <= layout->margin;
	const char *opening = FOLDED(text_clip(record_cell(record, first), OPENING_BYTES));
	bool alone;

	if (figures > 1 ||
		(record->filled == 1 && first < layout->count && layout->columns[first].doubt &&
		 !layout->columns[first].result.kind && is_digit(*opening) && !strchr(opening, '=')))
		return false;
	if (has_only_extra_figures(record, layout))
		return true;
	if (*opening == '\0')
		return false;
	if (is_row_of_sums(record, layout, opening))
		return true;
	if (is_failed_input(record, layout, opening))
		return false;
	alone = !has_more(record, layout);

	/* A remark that runs on; unless a column that is not read may be what names the rows. */
	if (alone && kind == KIND_EXTRA && first < layout->count && layout->first[KIND_LABEL] >= 0 &&
		first > layout->first[KIND_LABEL])
		return true;
	alone |= is_one_sentence(record, opening);

	if (is_marked(opening, place) || is_total(opening))
		return alone || strchr(opening, ':');
	if (place == AMONG_ROWS || is_packed_row(record->cells[first]))
		return false;
	if (at_left && alone && (is_formula(record, place) || is_numbered(opening)))
		return true;

	/* The one cell of a row whose others are merged with those above */
	if (!at_left && figures > 0 && alone)
		return false;

	/* A radio or a mode of the device above, however it is worded */
	if (place == BELOW_ROWS && alone && !at_left && read_kind(layout, first - 1) != KIND_EXTRA &&
		(kind == KIND_RADIO || kind == KIND_LABEL))
		return false;
	if (place == AMONG_NOTES && at_left &&
		((is_numbered(opening) &&
		  (alone || (first + 1 < record->count && record->spaced[first + 1]))) ||
		 (record->filled == 1 && kind == KIND_DEVICE)))
		return true;
	if (at_left &&
		opens_with(opening,
				   "total sum simultaneous result prepared tested reviewed approved checked "
				   "verdict limit signed signature date page generated exported printed"))
		return alone || strchr(opening, ':');
	return alone ? is_prose(opening, kind) : figures == 0 && opening[strlen(opening) - 1] == ':';
}

bool
is_title(const Record *record, const Layout *layout, bool set_apart)
{
	Text cell = record->cells[record->first];
	Kind kind = read_kind(layout, record->first);
	const char *text = FOLDED(text_clip(cell, OPENING_BYTES));

	if (is_packed_row(cell) || is_marked(text, BELOW_ROWS) || is_total(text) ||
		text_is_made_of(text_of(text), DIGITS ".,+- "))
		return false;
	if (record->filled > 1 && !is_one_sentence(record, text))
		return text_has(cell, ':') && set_apart;
	return set_apart || text_has(cell, ':') || kind == KIND_EXTRA || is_input(kind);
}

bool
names_a_device(const Record *record)
{
	Text title = record_cell(record, record->first);
	const char *colon = memchr(title.data, ':', title.length);

	return colon &&
		   heading_read((Text){title.data, (size_t) (colon - title.data)}).kind == KIND_DEVICE;
}

bool
names_a_total(Text cell)
{
	return cell.length <= sizeof("grand total:") && is_total(FOLDED(cell));
}

bool
is_ditto(Text cell)
{
	const char *text = cell.length > sizeof("same as above") ? "" : FOLDED(cell);

	return place_in_list(text_of(text), "\" '' ditto same") || !strcmp(text, "same as above") ||
		   !strcmp(text, "as above");
}
