/*
 * cell.c
 *		The text of one cell, from what it stores and what it shows.
 */
#include "workbook/cell.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base.h"

#define DIGITS "0123456789"
#define MINUS_SIGN "\xE2\x88\x92"
#define HAIR_SPACE "\xE2\x80\x8A" /* fills a cell to its width */
#define FULL_WIDTH "\xEF\xBC"	  /* opens the East Asian digits, point and comma */
#define LONGEST_FIGURE 400

/* Two results of one formula are the same within this share. */
#define SAME_RESULT 1e-9

/* A number without its sign, within a cell's text. */
typedef struct Figure
{
	const char *start;
	const char *end;
	char plain[LONGEST_FIGURE + 1]; /* without the commas between thousands */
	double value;
	double step; /* of its last digit */
} Figure;

bool
is_number(const char *text)
{
	char *end;

	return text[strspn(text, DIGITS "+-.eE")] == '\0' && isfinite(strtod(text, &end)) &&
		   end > text && *end == '\0';
}

/* As the stored form writes a date or a time. */
static bool
is_date(const char *stored)
{
	size_t digits = strspn(stored, DIGITS);

	return digits > 0 && (stored[digits] == '/' || stored[digits] == ':') &&
		   stored[strspn(stored, DIGITS "/:. ")] == '\0';
}

/* Finds the next figure from "text" on. */
static bool
find_figure(const char *text, Figure *figure)
{
	const char *p = text + strcspn(text, DIGITS);
	const char *point;
	int length = 0;
	long exponent = 0;

	if (*p == '\0')
		return false;
	p -= p > text && p[-1] == '.';
	figure->start = p;
	for (; length < LONGEST_FIGURE && (isdigit((unsigned char) *p) || *p == '.' || *p == ','); p++)
	{
		if (*p == ',' && strspn(p + 1, DIGITS) != 3)
			break;
		if (*p != ',')
			figure->plain[length++] = *p;
	}
	figure->plain[length] = '\0';
	figure->end = p;
	if ((*p == 'E' || *p == 'e') && isdigit((unsigned char) p[1 + (p[1] == '+' || p[1] == '-')]))
		exponent = strtol(p + 1, (char **) &figure->end, 10);

	point = strchr(figure->plain, '.');
	figure->value = strtod(figure->plain, NULL) * pow(10, exponent);
	figure->step = pow(10, exponent - (point != NULL ? (double) strlen(point + 1) : 0));
	if (figure->end > p)
		snprintf(figure->plain, sizeof(figure->plain), "%.15g", figure->value);
	return true;
}

/*
 * Finds the figure that shows the number, and returns the number as the format scales it: by 100
 * for a percent sign, or by thousands if it names a unit. Returns NAN if no figure does.
 */
static double
find_shown(double size, const char *shown, Figure *best)
{
	static const double scales[] = {100, 1, 1e-3, 1e-6, 1e-9};
	int count = strpbrk(shown, "kMGWm") != NULL ? LENGTH_OF(scales) : 2;
	double found = NAN;

	for (int i = strchr(shown, '%') != NULL ? 0 : 1; i < count && isnan(found); i++)
	{
		double scaled = size * scales[i];
		double least = INFINITY;
		Figure figure = {.end = shown};

		while (find_figure(figure.end, &figure))
		{
			double error = fabs(figure.value - scaled);

			if (error <= 0.5001 * figure.step + 1e-14 * scaled && error < least)
				least = error, found = scaled, *best = figure;
		}
	}
	return found;
}

static bool
is_fraction(const char *shown)
{
	const char *slash = strchr(shown, '/');

	return slash != NULL && slash > shown && isdigit((unsigned char) slash[-1]) &&
		   isdigit((unsigned char) slash[1]);
}

static bool
is_exact_fraction(double number, const char *shown)
{
	char *slash;
	double top = strtod(shown, &slash);

	return *slash == '/' && fabs(top / strtod(slash + 1, NULL) - number) <= 1e-14 * fabs(number);
}

/* The shown text round other digits. A negative number may be shown in brackets, or only in red. */
static const char *
with_digits(const char *shown, const Figure *figure, bool is_negative, const char *digits)
{
	PQExpBuffer text = createPQExpBuffer();

	for (const char *p = shown + strspn(shown, " "); *p != '\0'; p++)
	{
		if (p == figure->start)
		{
			appendPQExpBuffer(text, "%s%s", is_negative ? "-" : "", digits);
			p = figure->end - 1;
		}
		else if (!is_negative || strchr(p < figure->start ? "(-" : ")-", *p) == NULL)
			appendPQExpBufferChar(text, *p);
	}
	while (text->len > 0 && text->data[text->len - 1] == ' ')
		text->data[--text->len] = '\0';
	return finished(text);
}

static Cell
number_cell(const char *stored, const char *shown)
{
	double number = strtod(stored, NULL);
	Figure figure = {.start = shown, .end = shown};
	double size = is_fraction(shown) ? NAN : find_shown(fabs(number), shown, &figure);
	Cell cell = {.stored = stored};
	char whole[32];

	snprintf(whole, sizeof(whole), "%.15g", size);
	if (strpbrk(shown, DIGITS) == NULL || (number == 0 && strchr(shown, '-') != NULL))
		cell.text = formatted("%.15g", number);
	else if (is_exact_fraction(number, shown))
		cell.text = formatted("%s", shown);
	else if (isnan(size) || (number > 0 && memchr(shown, '-', figure.start - shown) != NULL))
		cell.text = formatted("#shown as %s, but holds %.15g", shown, number);
	else if (fabs(figure.value - size) <= 1e-14 * size) /* 0.0020 is more precise than 0.002 */
		cell.text = with_digits(shown, &figure, number < 0, figure.plain);
	else
	{
		cell.text = with_digits(shown, &figure, number < 0, whole);

		/* A single digit says too little: a narrow column cuts any number down to that. */
		if (figure.value >= 10 * figure.step)
			cell.rounded = with_digits(shown, &figure, number < 0, figure.plain);
	}
	return cell;
}

Cell
cell_of(const char *stored, const char *shown)
{
	PQExpBuffer plain = createPQExpBuffer();
	Cell cell;

	if (strcmp(stored, shown) == 0 || (*shown == '\0' && !is_number(stored)))
		return (Cell){.stored = stored, .text = stored};

	/* A spreadsheet turns the range 5-6 into a date. What was typed is lost. */
	if (!is_number(stored))
		return (Cell){.stored = stored,
					  .text = is_date(stored) ? formatted("the date %s", shown) : shown};

	for (const char *p = shown; *p != '\0'; p++)
	{
		if (starts_with(p, MINUS_SIGN))
			appendPQExpBufferChar(plain, '-'), p += strlen(MINUS_SIGN) - 1;
		else if (starts_with(p, HAIR_SPACE))
			p += strlen(HAIR_SPACE) - 1;
		else
			appendPQExpBufferChar(plain, *p);
	}
	cell = number_cell(stored, string_of(plain));
	destroyPQExpBuffer(plain);
	return cell;
}

/* Gnumeric gives a link to another file as its error. */
static bool
is_error(const char *result)
{
	return *result == '#' || (strchr(result, '[') != NULL && strchr(result, '!') != NULL);
}

/* Numbers within a text too may differ in their last digits. */
static bool
is_same_result(const char *a, const char *b)
{
	while (*a != '\0' && *b != '\0')
	{
		char *a_end = (char *) a;
		char *b_end = (char *) b;
		double x = strchr("-" DIGITS, *a) != NULL ? strtod(a, &a_end) : 0;
		double y = strchr("-" DIGITS, *b) != NULL ? strtod(b, &b_end) : 0;

		if (a_end > a && b_end > b && fabs(x - y) <= SAME_RESULT * fmax(fabs(x), 1e-6))
			a = a_end, b = b_end;
		else if (*a++ != *b++)
			return false;
	}
	return *a == *b;
}

Cell
formula_cell(Cell saved, Cell computed)
{
	/* Programs that write workbooks, and compute nothing, save one of these. */
	if (*saved.stored == '\0' || strcmp(saved.stored, "0") == 0)
		return computed;

	/* Gnumeric lacks some functions, and a date may be that of the day. */
	if (is_same_result(saved.stored, computed.stored) || is_error(computed.stored) ||
		is_error(saved.stored) || is_date(saved.stored))
		return saved;
	return (Cell){
		.stored = saved.stored,
		.text = formatted("#saved as %s, but its formula gives %s", saved.text, computed.text)};
}

static bool
holds_number(const Cell *cell)
{
	return !cell->is_text && is_number(cell->stored);
}

/* The end of the first figure that has one to three digits, a point or a comma, and three more. */
static const char *
end_of_doubt(const char *text)
{
	for (const char *p = strpbrk(text, DIGITS); p != NULL; p = strpbrk(p, DIGITS))
	{
		size_t whole = strspn(p, DIGITS);
		size_t length = strspn(p, DIGITS ".,");

		if (*p != '0' && whole <= 3 && length > whole && strspn(p + whole + 1, DIGITS) == 3)
			return p + whole + 4;
		p += whole;
	}
	return NULL;
}

bool
looks_like_thousands(const Cell *cell)
{
	return holds_number(cell) && end_of_doubt(cell->stored) != NULL;
}

const char *
doubt_of(const Cell *cell)
{
	if (cell->may_be_raised)
		return "may have a raised digit; type it again without styles";
	if (!holds_number(cell) &&
		(end_of_doubt(cell->text) != NULL || strstr(cell->text, FULL_WIDTH) != NULL))
		return "is text, in which a point or a comma could be a decimal mark or group thousands; "
			   "enter a number";
	return NULL;
}

bool
has_decimal_comma(const Cell *cell)
{
	for (const char *p = strchr(cell->text, ','); p != NULL; p = strchr(p + 1, ','))
	{
		if (isdigit((unsigned char) p[1]))
			return true;
	}
	return false;
}

void
make_mark_certain(Cell *cell)
{
	const char *end = holds_number(cell) ? end_of_doubt(cell->text) : NULL;

	if (end == NULL)
		return;
	cell->rounded = cell->rounded != NULL ? cell->rounded : cell->text;
	cell->text = formatted("%.*s0%s", (int) (end - cell->text), cell->text, end);
}

char *
second_reading_of(const Cell *cell)
{
	char *text = formatted("%s", cell->text);
	char *end = text;

	for (const char *p = cell->text; *p != '\0'; p++)
	{
		bool ends_number = p > cell->text && strchr(DIGITS ".,", p[-1]) != NULL &&
						   isdigit((unsigned char) *p) && !isdigit((unsigned char) p[1]);

		if (*p == '.' && isdigit((unsigned char) p[1]) && holds_number(cell))
			*end++ = ',';
		else if (!ends_number || !cell->may_be_raised)
			*end++ = *p;
	}
	*end = '\0';
	return text;
}
