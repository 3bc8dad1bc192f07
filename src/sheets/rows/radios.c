/*
 * radios.c
 *		The radio of each row: rows of one radio take turns.
 */
#include "sheets/rows/rows.h"

/* A device's name is in all its rows: "Wi-Fi hub" must not make its Bluetooth take turns. */
bool
may_name_radio(const Cell *cell)
{
	Kind kind = cell->heading->kind;

	return kind == KIND_RADIO || kind == KIND_LABEL ||
		   (!cell->heading->is_name && !text_is_made_of(cell->text, DIGITS ".,+- "));
}

static bool
has_word(const Walk *walk, Step step, const NameEntry *word)
{
	const Host *host = walk->cursor.host;
	int count = step == STEP_ROW ? walk->layout->count : walk->record.count;

	host->poll();
	for (int i = 0; i < count; i++)
	{
		Text cell = step == STEP_ROW ? walk->cells[i].text : walk->record.cells[i];

		if ((step != STEP_ROW || may_name_radio(&walk->cells[i])) &&
			name_stands_in(host, entry_text(word), cell))
			return true;
	}
	return false;
}

void
radios_learn(SheetRadios *radios, const Walk *walk, Step step)
{
	NameSet *words = &walk->given->radio_words;
	int first = 0;

	if (words->count == 0)
		return;
	for (uint32_t i = 0; i < words->count && (step == STEP_ROW || step == STEP_TITLE); i++)
	{
		if ((first == 0 || !words->names[i].value) && has_word(walk, step, &words->names[i]))
		{
			words->names[i].value = true;
			first = first ? first : (int) i + 1;
		}
	}

	/* Of several lines of title, the nearest to the headings is the table's own. */
	if (step == STEP_TITLE && first > 0)
		radios->next_title_word = first;
	else if (step == STEP_ROW && first > 0 && walk->tables > 0)
		radios->title_words[walk->tables - 1] = 0;
	else if (step == STEP_HEADINGS)
	{
		radios->title_words =
			host_grow(words->host, radios->title_words, (size_t) walk->tables - 1, sizeof(int));
		radios->title_words[walk->tables - 1] = radios->next_title_word;
		radios->next_title_word = 0;
	}
}

Text
radio_of_row(SheetRadios *radios, const Walk *walk)
{
	const NameSet *words = &walk->given->radio_words;
	int column = walk->layout->first[KIND_RADIO];
	Text name = name_in(column >= 0 ? walk->cells[column].text : NO_TEXT);
	const NameEntry *known;

	if (walk->given->one_radio)
		return text_of("one");
	for (uint32_t i = 0; i < words->count; i++)
	{
		if (has_word(walk, STEP_ROW, &words->names[i]))
			return entry_text(&words->names[i]);
	}
	if (words->count > 0 && walk->tables > 0 && radios->title_words[walk->tables - 1] > 0)
		return entry_text(&words->names[radios->title_words[walk->tables - 1] - 1]);
	if (name.length == 0)
		return name;
	known = names_find(&radios->names, name);
	return entry_text(known ? known : names_add(&radios->names, cell_keep(&walk->cursor, name)));
}
