/*
 * notes.c
 *		Tells a note from a row whose data are missing.
 *
 * A note that is taken for a row costs the user a message. A row that is taken for a note could let
 * its device pass, so whatever is in doubt is a row.
 */
#include "text/notes.h"

#include "text/fold.h"

#define OPENING_BYTES 256

/* Words that make a sentence of what might be a name. A mode's name can run long. */
#define WORDS_OVER_DEVICE 3
#define WORDS_OVER_MODE 6

int
count_figures(const Record *record, const Layout *layout)
{
	int figures = 0;

	for (int i = 0; i < layout->count && i < record->count; i++)
		figures +=
			is_input(layout->columns[i].heading.role) && text_begins_with_figure(record->cells[i]);
	return figures;
}

static int
count_words(const char *p)
{
	int words = 1;

	while ((p = strchr(p, ' ')) != NULL)
		words += is_letter(*++p);
	return words;
}

/* "Note:", "Remark 2", "* peak" or "Total" */
static bool
is_marked(const char *text)
{
	size_t length = 0;

	while (is_letter(text[length]))
		length++;
	if (length == 0)
		return is_among(*text, "*#") && (text[1] == '\0' || strchr(text, ' ') != NULL);
	return (text[length] == '\0' || is_among(text[length], " :.(") ||
			(is_digit(text[length]) && text[length + 1] == ':')) &&
		   place_in_list((Text){text, length},
						 "note notes nb remark remarks comment comments conclusion result total "
						 "totals subtotal sum simultaneous prepared tested reviewed approved "
						 "checked signed signature date page end generated exported printed");
}

static bool
is_prose(const char *text, Role role)
{
	bool punctuated = strstr(text, ": ") != NULL || is_among(text[strlen(text) - 1], ".:");

	if (role == ROLE_DEVICE || role == ROLE_EXTRA)
		return punctuated || count_words(text) >= WORDS_OVER_DEVICE;
	return count_words(text) >= (punctuated ? WORDS_OVER_DEVICE : WORDS_OVER_MODE);
}

/* Is there nothing but a row's number, or a sum, in columns that are not read? */
static bool
has_only_extra_figures(const Record *record, const Layout *layout)
{
	for (int i = 0; i < record->count; i++)
	{
		if (!text_is_blank(record->cells[i]) &&
			(i >= layout->count || layout->columns[i].heading.role != ROLE_EXTRA ||
			 !text_begins_with_figure(record->cells[i]) || text_has(record->cells[i], ' ')))
			return false;
	}
	return true;
}

/* Are the cells after the first the rest of a sentence, which its commas have cut up? */
static bool
is_one_sentence(const Record *record, int first)
{
	for (int i = first + 1; i < record->count; i++)
	{
		if (record->cells[i].length > 0 && !record->spaced[i])
			return false;
	}
	return true;
}

static bool
has_inputs(const Record *record, const Layout *layout, int first)
{
	for (int i = first + 1; i < layout->count; i++)
	{
		if (is_input(layout->columns[i].heading.role) && record_cell(record, i).length > 0)
			return true;
	}
	return false;
}

bool
is_note(const Record *record, const Layout *layout, bool below)
{
	int first = 0;
	int figures = count_figures(record, layout);
	Folded opening;
	bool prose;

	if (figures > 1)
		return false;
	if (has_only_extra_figures(record, layout))
		return true;

	while (record->cells[first].length == 0)
		first++;
	fold(text_clip(record->cells[first], OPENING_BYTES), &opening);
	if (opening.text[0] == '\0')
		return false;
	prose = is_prose(opening.text,
					 first < layout->count ? layout->columns[first].heading.role : ROLE_EXTRA);

	if (is_marked(opening.text))
		return !has_inputs(record, layout, first) || strchr(opening.text, ':') != NULL ||
			   (prose && is_one_sentence(record, first));
	return below && prose &&
		   (is_one_sentence(record, first) ||
			(figures == 0 && opening.text[strlen(opening.text) - 1] == ':'));
}
