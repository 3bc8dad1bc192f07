/*
 * style.h
 *		How the page looks, on a screen and on paper.
 */
#ifndef FCCRF_STYLE_H
#define FCCRF_STYLE_H

extern const char style_sheet[];

#endif
