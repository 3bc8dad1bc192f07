/*
 * user_text.h
 *		Orders a user's titles and labels, and reads them as characters that are safe to show.
 */
#ifndef FCCRF_USER_TEXT_H
#define FCCRF_USER_TEXT_H

#include <stdint.h>

#include "report/exhibit.h"
#include "text/text.h"

/* The same in any locale: by bytes, but "ch 2" before "ch 10". No text comes last. */
extern int user_text_compare(UserText a, UserText b);

/*
 * Takes a character from the start of a text that is not empty. A line break or a tab reads as a
 * space. Another control character, or a byte that is not UTF-8, reads as REPLACEMENT_CHARACTER.
 */
extern uint32_t user_text_take(UserText *text);

/* Is there nothing to see? */
extern bool user_text_is_blank(UserText text);

/* Without the spaces of any kind at its start. */
extern UserText user_text_unindented(UserText text);

#endif
