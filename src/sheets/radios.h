/*
 * radios.h
 *		The radio of each row: rows of one radio take turns.
 */
#ifndef FCCRF_SHEET_RADIOS_H
#define FCCRF_SHEET_RADIOS_H

#include "sheets/walk.h"

/* Starts zeroed. A word is known by its place in given "radios", counting from 1; 0 is none. */
typedef struct Radios
{
	int next_title_word; /* for the table whose headings come next */
	int *title_words;	 /* for each table; 0 if one of its rows has a word */
} Radios;

/* For each step of the first pass. Marks the words that the file has. */
extern void radios_learn(Radios *radios, const Walk *walk, Step step, Given *given);

/* Of the walk's row, in the second pass. Of no length if it is a radio of its own. */
extern Text radio_of_row(const Radios *radios, const Walk *walk);

/* Do the cells of this column count as text, in which a word may stand? */
extern bool may_name_radio(const Layout *layout, int column, Text cell);

#endif
