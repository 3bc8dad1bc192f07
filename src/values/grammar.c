/*
 * grammar.c
 *		The grammar of a typed value.
 *
 * Outside brackets every word must be understood. Inside them a remark may say anything, but it is
 * searched for what would change the value: a unit, a tolerance, a second figure, EIRP or ERP.
 */
#include "values/grammar.h"

#include <math.h>

#include "text/fold.h"

#define SEVERAL_VALUES "it holds more than one value"

#define MAX_PREFIX_BYTES 48

typedef struct Parser
{
	const char *p;
	Dimension dimension;
	Typed *typed;
	Problem *problem;
} Parser;

/* What one remark has shown so far. */
typedef struct Remark
{
	Words words;
	Term bare; /* a number with no unit */
	bool at_least;
	bool at_most;
} Remark;

static bool
take_term(const char **p, Dimension dimension, Term *term)
{
	const char *q = skip_spaces(*p);
	Number number;

	if (!take_number(&q, &number))
		return false;
	*term = (Term){true, number, take_unit(&q, dimension)};
	*p = q;
	return true;
}

/* "+/-1", "+-1", "+1/-2" or "-2/+1" */
static bool
take_tolerance(const char **p, Term *tolerance)
{
	const char *q = *p;
	Term first;
	Term second;

	if (*q != '+' && *q != '-')
		return false;
	if (take(&q, "+/-") || take(&q, "+-") || take(&q, "+ / -") || take(&q, "-/+") ||
		take(&q, "+/ -"))
	{
		if (!take_term(&q, DIM_NONE, &first) || first.number.negative)
			return false;
		*tolerance = first;
	}
	else
	{
		if (!take_term(&q, DIM_NONE, &first) || *(q = skip_spaces(q)) != '/')
			return false;
		q = skip_spaces(q + 1);
		if (*q != (first.number.negative ? '+' : '-') || !take_term(&q, DIM_NONE, &second))
			return false;
		*tolerance = first.number.negative ? second : first;
		if (tolerance->unit == NULL)
			tolerance->unit = first.unit ? first.unit : second.unit;
	}
	*p = q;
	return true;
}

static bool
take_any(const char **p, const char *const *phrases)
{
	for (; *phrases != NULL; phrases++)
	{
		if (take_word(p, *phrases))
			return true;
	}
	return false;
}

static bool
take_bound_words(const char **p, bool *at_least, bool *at_most)
{
	static const char *const lower[] = {
		"at least", "more than",  "greater than", "no less than", "not less than",
		"or more",	"or greater", "or above",	  "over",		  "above",
		NULL};
	static const char *const upper[] = {
		"at most",	"less than", "no more than", "not more than", "up to", "or less",
		"or below", "under",	 "below",		 "within",		  NULL};

	if (take_any(p, lower))
		return *at_least = true;
	if (take_any(p, upper))
		return *at_most = true;
	return false;
}

static bool
take_bound(const char **p, bool *at_least, bool *at_most)
{
	if (take(p, ">=") || take(p, "=>") || take(p, ">"))
		return *at_least = true;
	if (take(p, "<=") || take(p, "=<") || take(p, "<"))
		return *at_most = true;
	return is_letter(**p) && take_bound_words(p, at_least, at_most);
}

/* A word such as "max" or "EIRP", with its full stop. */
static bool
take_qualifier(Parser *parser)
{
	const char *q = parser->p;
	Words words = is_letter(*q) ? take_meaning(&q) : WORD(UNKNOWN);

	if (words & (~WORDS_BESIDE_VALUE | WORD(EACH)))
		return false;
	parser->typed->words |= words;
	take(&q, ".");
	parser->p = q;
	return true;
}

/* Could a figure in this unit be the value over again? */
static bool
is_akin(const Parser *parser, const Unit *unit)
{
	return unit->dimension == parser->dimension ||
		   (parser->dimension == DIM_POWER && unit->dimension == DIM_FIELD) ||
		   (unit == UNIT(DB) && (parser->dimension == DIM_POWER || parser->dimension == DIM_GAIN));
}

static bool
set_once(Parser *parser, Term *place, Term term)
{
	if (place->present)
		return refuse(parser->problem, SEVERAL_VALUES);
	*place = term;
	return true;
}

static bool
add_restatement(Parser *parser, Term term)
{
	Typed *typed = parser->typed;

	if (typed->restatements == MAX_RESTATEMENTS)
		return refuse(parser->problem, SEVERAL_VALUES);
	typed->again[typed->restatements++] = term;
	return true;
}

/* A unit that stands apart from its number: "100 (mW)". */
static bool
set_unit(Parser *parser, const Unit *unit)
{
	Term *value = &parser->typed->value;

	if (value->unit != NULL && value->unit != unit && value->unit != UNIT(DB))
		return refuse(parser->problem, "it has two units, %s and %s", value->unit->name,
					  unit->name);
	value->unit = unit;
	return true;
}

static bool
remark_on_term(Parser *parser, Remark *remark, Term term, bool added)
{
	const char *rest = parser->p;
	Number divisor;

	/* 25% (1/4) */
	if (parser->dimension == DIM_RATIO && term.unit == NULL && take(&rest, "/") &&
		take_number(&rest, &divisor))
	{
		double share = number_scaled(term.number, 1, 0) / number_scaled(divisor, 1, 0);

		if (!(share >= 0 && share <= 1))
			return refuse(parser->problem, SEVERAL_VALUES);
		parser->p = rest;
		return add_restatement(
			parser,
			(Term){true, {.digits = (uint64_t) llround(share * 1e6), .exponent = -6}, UNIT(RATIO)});
	}
	if (term.unit == NULL && !is_letter(*parser->p))
	{
		if (remark->bare.present)
			remark->words |= WORD(BAND);
		remark->bare = term;
		return true;
	}
	if (term.unit == UNIT(DB) && added)
		return refuse(parser->problem, "its remark adds decibels to it");
	if (term.unit != NULL && is_akin(parser, term.unit))
		return add_restatement(parser, term);
	if (term.unit != NULL && term.unit->dimension == DIM_DISTANCE)
		return set_once(parser, &parser->typed->at, term);

	/* 1Mbps, or the frequency at which a gain holds */
	while (is_letter(*parser->p))
		parser->p++;
	remark->words |= WORD(UNKNOWN);
	return true;
}

/* In a sentence "in" is no unit, nor is a lone letter but the W or m that a bare number lacks. */
static bool
is_unit_in_sentence(const Parser *parser, const Unit *unit, const char *end)
{
	if (!is_akin(parser, unit) || strncmp(parser->p, "in ", 3) == 0)
		return false;
	return end - parser->p > 1 ||
		   (is_among(*parser->p, "wm") && *end != '/' && parser->typed->value.unit == NULL);
}

/* After the unit of "5 dBi (numeric: 3.16)". */
static bool
take_labelled_twin(const Parser *parser, const char **p, const Unit *unit, Term *twin)
{
	const Unit *first = parser->typed->value.unit;
	const char *q = skip_spaces(*p);

	if (take_word(&q, "gain"))
		q = skip_spaces(q);
	q += is_among(*q, ":=");
	if (unit == NULL || first == NULL || unit == first || unit->dimension != first->dimension ||
		*parser->p == 'x' || !take_term(&q, DIM_NONE, twin) || twin->unit != NULL)
		return false;
	twin->unit = unit;
	*p = q;
	return true;
}

static bool
remark_on_word(Parser *parser, Remark *remark, const char *start)
{
	const char *q = parser->p;
	const Unit *unit = take_unit(&q, DIM_NONE);
	bool alone = parser->p == start && *skip_spaces(q) == ')';
	Term twin;

	if (take_labelled_twin(parser, &q, unit, &twin))
	{
		parser->p = q;
		return add_restatement(parser, twin);
	}
	if (unit != NULL && (alone || is_unit_in_sentence(parser, unit, q)))
	{
		parser->p = q;
		return set_unit(parser, unit);
	}
	if (unit != NULL && unit->dimension == DIM_FREQUENCY && parser->dimension == DIM_POWER)
		return refuse(parser->problem, "it may be a power for each %s, not the whole", unit->name);

	if ((*parser->p == 'x' && is_digit(*skip_spaces(parser->p + 1))) ||
		(strncmp(parser->p, "chains", 6) == 0 && !(remark->words & WORD(TOTAL))))
		remark->words |= WORD(EACH);
	remark->words |= take_meaning(&parser->p);
	while (is_digit(*parser->p)) /* HT20 */
		parser->p++;
	return true;
}

static bool
close_remark(Parser *parser, const Remark *remark)
{
	Typed *typed = parser->typed;

	if ((remark->words & (WORD(DUTY) | WORD(WITH) | WORD(WITHOUT))) == (WORD(DUTY) | WORD(WITH)))
		typed->words |= WORD(TIME_AVERAGED);
	if (parser->dimension == DIM_RATIO && (remark->words & WORD(FACTOR)) &&
		typed->value.unit == NULL && !typed->divisor.present)
		typed->value.unit = UNIT(RATIO);

	if (remark->words &
		(WORD(UNKNOWN) | WORD(RESULT) | WORD(READING) | WORD(SPREAD) | WORD(WITHOUT) |
		 WORD(ANTENNA) | WORD(CHAIN) | WORD(SYMBOL) | WORD(CHANNEL)))
	{
		/* "(not EIRP)" and "(see ERP limit)" must not take the gain away. */
		if (remark->words & (WORD(EIRP) | WORD(ERP)))
			return refuse(parser->problem, "its remark leaves unclear whether it is radiated");
		typed->words |= remark->words & (WORD(CONDUCTED) | WORD(TIME_AVERAGED) | WORD(EACH));
		return true;
	}
	typed->words |= remark->words & WORDS_BESIDE_VALUE;
	typed->at_least |= remark->at_least;
	typed->at_most |= remark->at_most;
	return !remark->bare.present || add_restatement(parser, remark->bare);
}

/* Reads to the bracket that closes the remark or, if none opened it, to the end. */
static bool
parse_remark(Parser *parser, bool bracketed)
{
	const char *start = skip_spaces(parser->p);
	Remark remark = {0};
	int depth = bracketed;
	bool ok = true;

	while (ok && *(parser->p = skip_spaces(parser->p)) != '\0' && (depth > 0 || !bracketed))
	{
		char c = *parser->p;
		Term term;

		if (take(&parser->p, "802.1")) /* 802.11g is not a frequency */
		{
			parser->p += strspn(parser->p, "0123456789.abcgnx/");
			remark.words |= WORD(UNKNOWN);
		}
		else if (take_tolerance(&parser->p, &term))
			ok = set_once(parser, &parser->typed->tolerance, term);
		else if (take_term(&parser->p, parser->dimension, &term))
			ok = remark_on_term(parser, &remark, term, c == '+');
		else if (take_bound(&parser->p, &remark.at_least, &remark.at_most))
			continue;
		else if (is_letter(c) || c == '%')
			ok = remark_on_word(parser, &remark, start);
		else
		{
			depth += (c == '(') - (c == ')');
			remark.words |= c == FOREIGN ? WORD(UNKNOWN) : 0;
			parser->p++;
		}
		if (c == '%' && *parser->p == '%')
			parser->p++;
	}
	if (ok && bracketed && depth > 0)
		return refuse(parser->problem, "a bracket is not closed");
	return ok && close_remark(parser, &remark);
}

static bool
refuse_rest(Parser *parser)
{
	const char *rest = parser->p;

	if (strchr(rest, FOREIGN) != NULL)
		return refuse(parser->problem, "it has a character that is no part of a number or a unit");
	return refuse(parser->problem, "%s is not %s", QUOTED(text_of(rest)),
				  is_letter(*rest) ? "a known unit or word" : "understood");
}

/* A second figure with no bracket round it must be the first in another unit: "1 W = 30 dBm". */
static bool
parse_second_figure(Parser *parser)
{
	const Unit *first = parser->typed->value.unit;
	const char *sign = parser->p[-1] == ' ' ? parser->p - 2 : parser->p - 1;
	Term term;

	if (!take_term(&parser->p, parser->dimension, &term))
		return refuse_rest(parser);

	/* "1 ft 6 in" is a sum and "2x 3dBi" a count, though their figures agree. */
	if (parser->dimension != DIM_POWER && !is_among(*sign, "/="))
		return refuse(parser->problem, SEVERAL_VALUES);
	if (parser->dimension == DIM_GAIN &&
		(first == NULL) != (term.unit == NULL)) /* "5 dBi / 3.16" */
		return add_restatement(parser, term);
	if (first == NULL || term.unit == NULL || term.unit == first || term.unit == UNIT(DB))
		return refuse(parser->problem, SEVERAL_VALUES);
	return add_restatement(parser, term);
}

/* One of the things that may follow the value. */
static bool
parse_suffix(Parser *parser)
{
	Typed *typed = parser->typed;
	const char **p = &parser->p;
	const char *start = *p;
	const Unit *unit;
	Term term;

	if (take_tolerance(p, &term))
		return set_once(parser, &typed->tolerance, term);
	if (take(p, "-- ") || take(p, "-") || take(p, "~") || take_word(p, "to") || take(p, "...") ||
		take(p, ".."))
	{
		if (take_term(p, parser->dimension, &term))
			return set_once(parser, &typed->top, term);
		*p = start;
		return refuse_rest(parser);
	}
	if (parser->dimension == DIM_RATIO && typed->value.unit == NULL && is_among(**p, "/:"))
	{
		(*p)++;
		if (take_term(p, DIM_RATIO, &term))
			return set_once(parser, &typed->divisor, term);
		*p = start;
		return refuse_rest(parser);
	}
	if (take(p, "("))
		return parse_remark(parser, true);
	if (is_letter(**p) && take_bound_words(p, &typed->at_least, &typed->at_most))
		return true;
	if (take(p, "@") || take_word(p, "at") || take_word(p, "for"))
		return parse_remark(parser, false);
	if (take_qualifier(parser))
		return true;
	if (typed->value.unit == NULL && (unit = take_unit(p, parser->dimension)) != NULL)
		return set_unit(parser, unit);
	if (strcmp(*p, "+") == 0)
		return typed->at_least = take(p, "+");

	/* A footnote's star, a closing full stop, and the signs that part one piece from the next. */
	if (is_among(**p, "*/=,;&") || (**p == '.' && !is_digit((*p)[1])))
	{
		(*p)++;
		if (*start != '/' || !is_letter(*skip_spaces(*p)))
			return true;
		*p = start;
		return refuse_rest(parser);
	}
	return parse_second_figure(parser);
}

static void
parse_prefix(Parser *parser)
{
	Typed *typed = parser->typed;

	take(&parser->p, "'"); /* keeps a spreadsheet from taking "-3" or "+3" for a formula */
	while (!is_digit(*(parser->p = skip_spaces(parser->p))))
	{
		if (take_qualifier(parser))
		{
			parser->p = skip_spaces(parser->p);
			parser->p += is_among(*parser->p, ":=");
		}
		else if (!take_bound(&parser->p, &typed->at_least, &typed->at_most))
			return;
	}
}

/* "(8+/-1) dBm". A number alone in brackets stays unread: accountants mean a minus by them. */
static bool
take_bracketed_value(Parser *parser)
{
	const char *q = parser->p;
	Term value;
	Term tolerance;

	if (!take(&q, "(") || !take_term(&q, parser->dimension, &value))
		return false;
	q = skip_spaces(q);
	if (!take_tolerance(&q, &tolerance) || *(q = skip_spaces(q)) != ')')
		return false;
	parser->typed->value = value;
	parser->typed->tolerance = tolerance;
	parser->p = q + 1;
	return true;
}

bool
typed_parse(const char *text, Dimension dimension, Typed *typed, Problem *problem)
{
	Parser parser = {text, dimension, typed, problem};

	*typed = (Typed){0};
	parse_prefix(&parser);
	if (!take_tolerance(&parser.p, &typed->tolerance) &&
		!take_term(&parser.p, dimension, &typed->value) && !take_bracketed_value(&parser))
		return refuse(problem, is_digit(*parser.p)
								   ? "its digits are not grouped as one number's are"
								   : "it does not begin with a number");

	while (*(parser.p = skip_spaces(parser.p)) != '\0')
	{
		if (!parse_suffix(&parser))
			return false;
	}
	return true;
}

bool
text_begins_with_figure(Text text)
{
	Folded folded;
	Typed typed = {0};
	Parser parser = {folded.text, DIM_NONE, &typed, NULL};
	bool any_digit = false;

	if (text.length == 0 || is_digit(text.data[0]))
		return text.length > 0;
	fold(text_clip(text, MAX_PREFIX_BYTES), &folded);
	for (const char *p = folded.text; *p != '\0'; p++)
		any_digit |= is_digit(*p);
	if (!any_digit)
		return false;
	parse_prefix(&parser);
	return is_digit(parser.p[strspn(parser.p, " +-/~.,")]);
}
