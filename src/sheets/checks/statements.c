/*
 * statements.c
 *		The inputs that a title or a note seems to state, such as "Antenna gain = 3 dBi".
 *
 * Prose is never certain enough to be taken as an input. It is only quoted to the user, or held
 * against the sources.
 */
#include "sheets/checks/checks.h"

#include <stdio.h>

#define PHRASE_SIZE 800
#define MAX_FIGURE_BYTES 24
#define DENIALS "no not n false off without none excluded excluding ignored neglected free"

/* A cell, with those after it that hold its value and its unit. */
typedef struct Phrase
{
	char text[PHRASE_SIZE];
	size_t length;
	int row;
} Phrase;

static void
extend(Phrase *phrase, Text cell)
{
	if (phrase->length > 0 && phrase->length < PHRASE_SIZE)
		phrase->text[phrase->length++] = ' ';
	cell = text_clip(cell, PHRASE_SIZE - phrase->length);
	memcpy(phrase->text + phrase->length, cell.data, cell.length);
	phrase->length += cell.length;
}

static bool
continues_phrase(Text cell)
{
	return text_begins_with_figure(cell) || text_equals(cell, text_of("=")) ||
		   cell_says_yes(cell) || cell_says_no(cell) || is_unit(cell);
}

static Statement *
add_statement(const Phrase *phrase, Statement *found, int *count)
{
	Statement *statement = &found[(*count)++];

	*statement = (Statement){.row = phrase->row, .labelled = true};
	quote_text((Text){phrase->text, phrase->length}, statement->quote, STATED_QUOTE_SIZE);
	return statement;
}

/* "Ground reflection: True", "with ground reflections" or "Reflection factor 2.56" */
static void
find_reflection(const Phrase *phrase, const char *text, Statement *found, int *count)
{
	const Range *range = &source_fields[FIELD_REFLECTION].range;
	const char *p = strstr(text, "reflection");
	double factor = NAN;
	Number number;
	Statement *statement;

	if (p == NULL || mentions(text, DENIALS))
		return;
	p += strcspn(p, "0123456789,;");
	if (is_digit(*p) && take_number(&p, &number))
		factor = number_scaled(number, 1, 0);
	if (factor == 0 || *count == MAX_STATEMENTS)
		return;

	statement = add_statement(phrase, found, count);
	statement->heading = (Heading){KIND_REFLECTION, .words = WORD(REFLECTION)};
	if (range_holds(range, factor))
		number_text(factor, statement->value);
	else
		factor = 1.001; /* anything but none */
	statement->reading = (Reading){.value = factor, .low = factor, .high = factor};
}

/* What stands before a figure, back to the last comma, and less any "Note". */
static Text
label_before(const char *start, const char *figure)
{
	const char *p = figure;

	while (p > start && !is_among(p[-1], ",;") && !(p[-1] == ' ' && p - 1 > start && p[-2] == '.'))
		p--;
	if (!take_word(&p, "note") && !take_word(&p, "notes") && !take_word(&p, "remark"))
		take_word(&p, "remarks");
	return (Text){p, (size_t) (figure - p)};
}

/* KIND_EXTRA if it is nothing that a sheet could lack or understate. */
static Kind
stated_kind(const Heading *label, const Unit *unit, bool plus_minus, bool *labelled)
{
	Words words = label->words;
	Dimension dimension = unit ? unit->dimension : DIM_NONE;

	*labelled = true;
	if ((words & WORD(FEED)) || ((words & WORD(RESULT)) && dimension != DIM_DISTANCE))
		return KIND_EXTRA;
	if (plus_minus || (words & WORD(TOLERANCE)))
	{
		bool is_step = dimension == DIM_DECIBEL || (plus_minus && unit == UNIT(DBM));

		if (is_step && (words & (WORD(TOLERANCE) | WORD(TUNE_UP))) &&
			!(words & (WORD(WITH) | WORD(GAIN))))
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
		*labelled = (words & (WORD(DISTANCE) | WORD(SEPARATION))) && !(words & WORD(RESULT)) &&
					(!(words & (WORD(TEST) | WORD(MEASURED))) || (words & WORD(SEPARATION)));
		return KIND_DISTANCE;
	}
	*labelled = dimension == DIM_POWER
					? (words & (WORD(POWER) | WORD(OUTPUT))) && !(words & WORDS_RADIATED)
					: (words & WORD(FREQUENCY)) != 0;
	return dimension == DIM_POWER ? KIND_POWER
								  : (dimension == DIM_FREQUENCY ? KIND_FREQ : KIND_EXTRA);
}

/* Steps over a number or a range, and returns it. */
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

/* The figure at *p, whose label begins no earlier than start. */
static void
read_statement(const Phrase *phrase, const char *start, const char **p, Statement *found,
			   int *count)
{
	static const Notation notation = {.of_sheet = true};
	Text before = text_trim(label_before(start, *p));
	bool plus_minus = before.length >= 3 && memcmp(before.data + before.length - 3, "+/-", 3) == 0;
	Heading label = heading_read((Text){before.data, before.length - (plus_minus ? 3 : 0)});
	Text figure = take_figure(p);
	const char *q = skip_spaces(*p);
	const Unit *own;
	const Unit *unit;
	Statement *statement;
	Problem ignored;
	bool labelled;
	Kind kind;

	take(&q, "(");
	own = strncmp(q, "in ", 3) == 0 ? NULL : take_unit(&q, DIM_NONE);
	unit = own ? own : label.unit;
	*p = own ? q : *p;
	kind = stated_kind(&label, unit, plus_minus, &labelled);
	if (kind == KIND_EXTRA || (own == NULL && (!labelled || is_letter(**p))) ||
		figure.length > MAX_FIGURE_BYTES)
		return;

	statement = add_statement(phrase, found, count);
	statement->labelled = labelled && !text_has(before, '<');
	statement->heading = (Heading){kind, .words = label.words};
	snprintf(statement->value, STATED_VALUE_SIZE, "%.*s %s", (int) figure.length, figure.data,
			 kind == KIND_TOLERANCE ? "dB" : unit->name);
	if (!cell_read(text_of(statement->value), &statement->heading, &notation, 0,
				   &statement->reading, &ignored))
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

static void
read_phrase(const Phrase *phrase, Statement *found, int *count)
{
	Folded folded;
	const char *start = folded.text;

	fold((Text){phrase->text, phrase->length}, &folded);
	find_reflection(phrase, folded.text, found, count);
	for (const char *p = start; *p != '\0' && *count < MAX_STATEMENTS;)
	{
		if (!starts_figure(folded.text, p))
		{
			p++;
			continue;
		}
		read_statement(phrase, start, &p, found, count);
		start = p;
	}
}

int
find_statements(const Record *record, Statement found[MAX_STATEMENTS])
{
	int count = 0;

	for (int i = record_next_filled(record, 0); i < record->count;)
	{
		Phrase phrase = {.row = record->row};

		do
		{
			extend(&phrase, record->cells[i]);
			i = record_next_filled(record, i + 1);
		} while (i < record->count && continues_phrase(record->cells[i]));
		read_phrase(&phrase, found, &count);
	}
	return count;
}
