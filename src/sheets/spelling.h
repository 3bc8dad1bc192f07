/*
 * spelling.h
 *		Recognises a misspelt word of a heading.
 */
#ifndef FCCRF_SPELLING_H
#define FCCRF_SPELLING_H

#include "text/text.h"

/* The word of an input's heading that a folded word nearly is, or NULL. */
extern const char *respell(Text word);

#endif
