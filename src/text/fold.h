/*
 * fold.h
 *		Typed text reduced to lower-case ASCII, so that the parsers know one spelling of each sign.
 */
#ifndef FCCRF_FOLD_H
#define FCCRF_FOLD_H

#include "text/text.h"

#define FOLDED_SIZE 1024

/* Stands for any character that has no meaning in a value. */
#define FOREIGN '\x7F'

typedef struct Folded
{
	bool cut_short;
	bool has_capital_mw;	/* the one unit whose meaning case can change */
	char text[FOLDED_SIZE]; /* single spaces, and none at either end */
} Folded;

/* Returns its text. That of the macro lasts to the end of the block. */
#define FOLDED(text) fold(text, &(Folded){0})
extern const char *fold(Text text, Folded *folded);

/* Is it empty, or one of the ways to write "nothing here", such as N/A or a dash? */
extern bool folded_is_blank(const Folded *folded);
extern bool text_is_blank(Text text);

#endif
