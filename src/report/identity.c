/*
 * identity.c
 *		The user's details: whose product this is, what its sheet left open, and who signs.
 */
#include "report/cells.h"
#include "report/details.h"
#include "report/sections.h"
#include "report/user_text.h"

const Detail *
filing_reference(const Exhibit *exhibit)
{
	static const char *const keys[] = {"Report number", "FCC ID", "IC"};
	const Detail *found = NULL;

	for (int i = 0; i < LENGTH_OF(keys) && found == NULL; i++)
		found = stated_detail(exhibit, keys[i]);
	return found;
}

static void
put_value(Writer *w, UserText value)
{
	if (user_text_is_blank(value))
		return;
	open_element(w, ELEMENT_USER_TEXT);
	put_characters(w, value, DETAIL_CHARACTERS);
	close_element(w, ELEMENT_USER_TEXT);
}

/* The numbers that the product's regulators ask for, and that no detail states. */
typedef struct Missing
{
	const char **keys;
	int count;
} Missing;

static Missing
missing_identifiers(const Product *product)
{
	Missing missing = {
		.keys = product->exhibit->allocate(parts_count(product->parts) * sizeof(char *))};

	for (Parts parts = {0}; next_rule_set(product, &parts);)
	{
		const RuleBook *book = parts.first->sheet.book;
		const char *key = book != NULL ? book->regulator.identifier : NULL;
		bool is_new = key != NULL && stated_detail(product->exhibit, key) == NULL;

		for (int i = 0; is_new && i < missing.count; i++)
			is_new = strcmp(missing.keys[i], key) != 0;
		if (is_new)
			missing.keys[missing.count++] = key;
	}
	return missing;
}

static bool
is_missing(const Detail *detail, Missing missing)
{
	for (int i = 0; i < missing.count; i++)
	{
		if (detail_is(detail, missing.keys[i]))
			return true;
	}
	return false;
}

void
write_identity(Writer *w, const Product *product)
{
	Details details = details_of(product->exhibit, DETAIL_IDENTITY);
	Missing missing = missing_identifiers(product);

	if (details.first == details.end && missing.count == 0)
		return;

	open_element(w, ELEMENT_IDENTITY);
	for (const Detail *detail = details.first; detail != details.end; detail++)
	{
		if (is_missing(detail, missing))
			continue;
		open_element(w, ELEMENT_FACT_NAME);
		put_user_text(w, detail->key, UNNAMED);
		close_element(w, ELEMENT_FACT_NAME);
		open_element(w, ELEMENT_FACT);
		put_value(w, detail->value);
		close_element(w, ELEMENT_FACT);
	}
	for (int i = 0; i < missing.count; i++)
	{
		open_fact(w, missing.keys[i]);
		put_element(w, ELEMENT_ALERT, "Not stated");
		close_element(w, ELEMENT_FACT);
	}
	close_element(w, ELEMENT_IDENTITY);
}

static void
put_detail(Writer *w, const Detail *detail)
{
	put_user_text(w, detail_subject(detail), UNNAMED);
	put_words(w, ": ");
	put_value(w, detail->value);
}

void
write_given(Writer *w, const Exhibit *exhibit)
{
	Details given = details_of(exhibit, DETAIL_GIVEN);

	if (given.first == given.end)
		return;
	open_element(w, ELEMENT_NOTE);
	put_element(w, ELEMENT_STRONG, "Given, and not read from the sheet.");
	for (const Detail *detail = given.first; detail != given.end; detail++)
	{
		put_words(w, detail == given.first ? " " : "; ");
		put_detail(w, detail);
	}
	put_words(w, ".");
	close_element(w, ELEMENT_NOTE);
}

void
write_audit_fact(Writer *w, const Exhibit *exhibit)
{
	Details figures = details_of(exhibit, DETAIL_DISAGREES);

	if (figures.first == figures.end)
		return;
	open_fact(w, "Printed figures");
	put_element(w, ELEMENT_ALERT, "The sheet disagrees with this calculation");
	put_words(w, ": see section 1");
	close_element(w, ELEMENT_FACT);
}

void
write_disagreements(Writer *w, const Exhibit *exhibit)
{
	Details figures = details_of(exhibit, DETAIL_DISAGREES);

	if (figures.first == figures.end)
		return;
	put_element(w, ELEMENT_MINOR_HEADING, "Printed figures that disagree");
	put_element(w, ELEMENT_PARAGRAPH,
				"These results of the sheet do not follow from the inputs above. If the mistake is "
				"in an input, this exhibit has it too.");
	open_element(w, ELEMENT_LIST);
	for (const Detail *detail = figures.first; detail != figures.end; detail++)
	{
		open_element(w, ELEMENT_ITEM);
		put_words(w, "In ");
		put_detail(w, detail);
		close_element(w, ELEMENT_ITEM);
	}
	close_element(w, ELEMENT_LIST);
}

static void
signer_row(Writer *w, const char *role, Details names)
{
	open_element(w, ELEMENT_RADIO_ROW);
	put_element(w, ELEMENT_WORD_CELL, "%s", role);
	open_element(w, ELEMENT_NAME_CELL);
	for (const Detail *name = names.first; name != names.end; name++)
	{
		put_words(w, name == names.first ? "" : " ");
		put_value(w, name->value);
	}
	close_element(w, ELEMENT_NAME_CELL);
	empty_cells(w, 2);
	close_element(w, ELEMENT_RADIO_ROW);
}

void
write_signatures(Writer *w, const Exhibit *exhibit)
{
	static const Column columns[] = {WORD_COLUMN("Role"), WORD_COLUMN("Name"),
									 WORD_COLUMN("Signature"), WORD_COLUMN("Date")};

	open_element(w, ELEMENT_SIGNATURES);
	open_table(w, columns, LENGTH_OF(columns), 0);
	signer_row(w, "Prepared by", details_of(exhibit, DETAIL_PREPARED_BY));
	signer_row(w, "Reviewed by", details_of(exhibit, DETAIL_REVIEWED_BY));
	close_element(w, ELEMENT_TABLE);
	close_element(w, ELEMENT_SIGNATURES);
}
