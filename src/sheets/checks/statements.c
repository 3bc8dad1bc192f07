/*
 * statements.c
 *		The inputs that a title or a note seems to state, such as "Antenna gain = 3 dBi".
 *
 * Prose is never certain enough to be taken as an input. It is only quoted to the user, or held
 * against the sources.
 */
#include "sheets/checks/checks.h"

#include <stdio.h>

#define PHRASE_BYTES 800
#define MAX_FIGURE_BYTES 24
#define DENIALS "no not n false off without none excluded excluding ignored neglected free"

typedef struct Phrase
{
	char text[PROBLEM_SIZE];
	int row;
	Statement *found;
	int count;
} Phrase;

static Statement *
add_statement(Phrase *phrase)
{
	Statement *statement = &phrase->found[phrase->count++];

	*statement = (Statement){.row = phrase->row, .labelled = true};
	quote_text(text_of(phrase->text), statement->quote, STATED_QUOTE_SIZE);
	return statement;
}

/* "Ground reflection: True", "with ground reflections" or "Reflection factor 2.56" */
static void
find_reflection(Phrase *phrase, const char *text)
{
	const Range *range = &source_fields[FIELD_REFLECTION].range;
	const char *p = strstr(text, "reflection");
	double factor = NAN;
	Number number;
	Statement *statement;

	if (!p || mentions(text, DENIALS))
		return;
	p += strcspn(p, "0123456789,;");
	if (is_digit(*p) && take_number(&p, &number))
		factor = number_scaled(number, 1, 0);
	if (factor == 0 || phrase->count == MAX_STATEMENTS)
		return;

	statement = add_statement(phrase);
	statement->heading = (Heading){KIND_REFLECTION, .words = WORD(REFLECTION)};
	if (range_holds(range, factor))
		number_text(factor, statement->value);
	else
		factor = 1.001; /* anything but none */
	statement->reading = (Reading){.value = factor, .low = factor, .high = factor};
}

static Text
label_before(const char *start, const char *figure)
{
	const char *p = figure;

	while (p > start && !is_among(p[-1], ",;") && !(p[-1] == ' ' && p - 1 > start && p[-2] == '.'))
		p--;
	if (place_in_list((Text){p, strspn(p, LETTERS)}, "note notes remark remarks"))
		p += strspn(p, LETTERS);
	return (Text){p, (size_t) (figure - p)};
}

/* KIND_EXTRA if it is nothing that a sheet could lack or understate. */
static Kind
stated_kind(const Heading *label, const Unit *unit, bool plus_minus, bool *labelled)
{
	Words words = label->words;
	Dimension dimension = dimension_of(unit);

	*labelled = true;
	if ((words & WORD(FEED)) || ((words & WORD(RESULT)) && dimension != DIM_DISTANCE))
		return KIND_EXTRA;
	if (plus_minus || (words & WORD(TOLERANCE)))
	{
		bool is_step = dimension == DIM_DECIBEL || (plus_minus && unit == UNIT(DBM));

		if (is_step && (words & WORDS(TOLERANCE, TUNE_UP)) && !(words & WORDS(WITH, GAIN)))
			return KIND_TOLERANCE;
		if (plus_minus)
			return KIND_EXTRA;
	}
	if (dimension == DIM_GAIN || (dimension == DIM_DECIBEL && (words & WORD(GAIN))))
	{
		*labelled = (is_decibel(unit) || (words & WORD(GAIN))) && !(words & WORD(AMPLIFIER));
		return (words & WORD(ADDED_GAIN)) && !(words & WORD(TOTAL)) && unit == UNIT(DB)
				   ? KIND_ADDED_GAIN
				   : KIND_GAIN;
	}
	if (dimension == DIM_DISTANCE)
	{
		*labelled = (words & WORDS(DISTANCE, SEPARATION)) && !(words & WORD(RESULT)) &&
					(!(words & WORDS(TEST, MEASURED)) || (words & WORD(SEPARATION)));
		return KIND_DISTANCE;
	}
	*labelled = words & WORD(FREQUENCY);
	if (dimension != DIM_POWER)
		return dimension == DIM_FREQUENCY ? KIND_FREQ : KIND_EXTRA;
	*labelled = words & WORDS_RADIATED ? is_maximum(words) : words & WORDS(POWER, OUTPUT);
	return KIND_POWER;
}

static Text
take_figure(const char **p)
{
	const char *start = *p;
	const char *q;
	Number number;

	if (!take_number(p, &number))
		*p += strspn(*p, "-0123456789.,");
	q = skip_spaces(*p);
	if ((take(&q, "-") || take(&q, "~") || take_word(&q, "to")) &&
		is_digit(*(q = skip_spaces(q))) && take_number(&q, &number))
		*p = q;
	return (Text){start, (size_t) (*p - start)};
}

static void
read_statement(Phrase *phrase, const char *start, const char **p)
{
	Text before = text_trim(label_before(start, *p));
	bool plus_minus = before.length >= 3 && memcmp(before.data + before.length - 3, "+/-", 3) == 0;
	Heading label = heading_read((Text){before.data, before.length - (plus_minus ? 3 : 0)});
	Text figure = take_figure(p);
	const char *q = skip_spaces(*p);
	const Unit *own;
	const Unit *unit;
	Statement *statement;
	bool labelled;
	Kind kind;

	take(&q, "(");
	own = strncmp(q, "in ", 3) == 0 ? NULL : take_unit(&q, DIM_NONE);
	unit = own ? own : label.unit;
	*p = own ? q : *p;
	kind = stated_kind(&label, unit, plus_minus, &labelled);
	if (kind == KIND_EXTRA || (!own && (!labelled || is_letter(**p))) ||
		figure.length > MAX_FIGURE_BYTES)
		return;

	statement = add_statement(phrase);
	statement->labelled = labelled && !text_has(before, '<');
	statement->heading = (Heading){kind, .words = label.words};
	snprintf(statement->value, STATED_VALUE_SIZE, "%.*s %s%s", (int) figure.length, figure.data,
			 kind == KIND_TOLERANCE ? "dB" : unit->name,
			 kind == KIND_POWER && (label.words & WORD(EIRP)) ? " EIRP" : "");
	if (!cell_read(text_of(statement->value), &statement->heading, &(Notation){0},
				   &statement->reading, NULL))
		statement->labelled = false;
}

/* A minus is no hyphen, and no part of a plus-minus sign. */
static bool
starts_figure(const char *text, const char *p)
{
	char before = p > text ? p[-1] : ' ';

	if (*p == '-')
		return is_digit(p[1]) && is_among(before, " :=(");
	return is_digit(*p) && !is_letter(before) && !is_digit(before) && !is_among(before, "^#.");
}

bool
says_per_chain(const char *text)
{
	return has_any(text, "per chain|per ant|per port") && !mentions(text, "gain total sum as");
}

static void
read_phrase(Phrase *phrase)
{
	const char *text = FOLDED(text_of(phrase->text));
	const char *start = text;

	if (says_per_chain(text) && phrase->count < MAX_STATEMENTS)
	{
		Statement *any = add_statement(phrase);

		any->heading = (Heading){KIND_POWER, .words = WORDS(MAX, POWER)};
		any->reading.low = any->reading.value = INFINITY;
	}
	find_reflection(phrase, text);
	for (const char *p = start; *p != '\0' && phrase->count < MAX_STATEMENTS;)
	{
		if (!starts_figure(text, p))
		{
			p++;
			continue;
		}
		read_statement(phrase, start, &p);
		start = p;
	}
}

int
find_statements(const Record *record, Statement found[MAX_STATEMENTS])
{
	Phrase phrase = {.row = record->row, .found = found};
	Text cell;

	for (int i = record->first; i < record->count;)
	{
		phrase.text[0] = '\0';
		do
		{
			cell = text_clip(record->cells[i], PHRASE_BYTES);
			append_words(phrase.text, "%s%.*s", phrase.text[0] ? " " : "", (int) cell.length,
						 cell.data);
			i = record_next_filled(record, i + 1);
		} while (i < record->count &&
				 (text_begins_with_figure(cell = record->cells[i]) || text_is(cell, "=") ||
				  cell_says_yes(cell) || cell_says_no(cell) || is_unit(cell)));
		read_phrase(&phrase);
	}
	return phrase.count;
}
