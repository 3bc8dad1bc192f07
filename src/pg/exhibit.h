/*
 * exhibit.h
 *		The state of the aggregate exhibit.
 */
#ifndef FCCRF_PG_EXHIBIT_H
#define FCCRF_PG_EXHIBIT_H

#include "pg/aggregate.h"

#include "mb/pg_wchar.h"
#include "utils/jsonb.h"

#include "report/exhibit.h"

#define NONE (-1)

/* Holds no pointer. */
typedef struct Settings
{
	int rows;
	int rules;	/* those that every row of the short form must have, or NONE */
	int format; /* a FormatId, or NONE */
	bool null_rules;
	bool null_format;
	Oid radio_collation; /* each is InvalidOid until a row has such a name */
	Oid scenario_collation;
} Settings;

typedef struct ExhibitState
{
	Settings settings;
	text *title;			 /* NULL until a row has one */
	struct varlena *details; /* likewise; a flat Jsonb object */
	StringInfoData rows;	 /* for each: a RowHead, then its texts */
} ExhibitState;

enum
{
	TEXT_RADIO,
	TEXT_LABEL,
	TEXT_SCENARIO,
	ROW_TEXTS
};

typedef struct RowHead
{
	Source source;
	bool has_source;
	int rules;				/* as rule_book_index() gives it, or NONE */
	int lengths[ROW_TEXTS]; /* NONE for NULL */
} RowHead;

extern _Noreturn void raise_too_large(void);

static inline UserText
user_text_of(const text *value)
{
	return value != NULL ? (UserText){VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value)} : (UserText){0};
}

/* Keeps more than the document shows, in any encoding, so that the text still ends in an ellipsis.
 */
static inline UserText
clipped(UserText words, int characters)
{
	int most = (characters + 2) * MAX_MULTIBYTE_CHAR_LEN;

	if (words.length > (size_t) most)
		words.length = pg_mbcliplen(words.bytes, (int) words.length, most);
	return words;
}

#endif
