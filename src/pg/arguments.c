/*
 * arguments.c
 *		Reads and checks the arguments that many functions share.
 */
#include "pg/arguments.h"

#include "mb/pg_wchar.h"
#include "nodes/primnodes.h"

#define EXCERPT_BYTES 80

void
raise_out_of_range(const RangeFault *fault)
{
	char message[FAULT_TEXT_SIZE];

	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("%s", fault_text(fault, message)));
}

char *
excerpt(const text *value)
{
	int length = VARSIZE_ANY_EXHDR(value);
	int shown = pg_mbcliplen(VARDATA_ANY(value), length, EXCERPT_BYTES);

	return psprintf("%.*s%s", shown, VARDATA_ANY(value), shown < length ? "..." : "");
}

int
rules_index(Datum name)
{
	const text *words = DatumGetTextPP(name);
	int index = rule_book_index(VARDATA_ANY(words), VARSIZE_ANY_EXHDR(words));
	char fault[RULES_FAULT_SIZE];

	if (index < 0)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("rules \"%s\" %s", excerpt(words),
					   rules_fault(VARDATA_ANY(words), VARSIZE_ANY_EXHDR(words), fault)));
	return index;
}

void
raise_mixed_rules(int a, int b)
{
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("rules \"%s\" and \"%s\" are mixed in one device", rule_book_at(Min(a, b))->name,
				   rule_book_at(Max(a, b))->name),
			errhint("Add the rules to GROUP BY."));
}

/* Not get_fn_expr_arg_stable(): a PL/pgSQL variable passes that, and changes under one fn_extra. */
static bool
is_constant(const FmgrInfo *flinfo, int n)
{
	const FuncExpr *call = (const FuncExpr *) flinfo->fn_expr;

	return call != NULL && IsA(call, FuncExpr) && n < list_length(call->args) &&
		   IsA(list_nth(call->args, n), Const);
}

const RuleBook *
look_up_rules(FunctionCallInfo fcinfo, int n)
{
	const RuleBook *book = rule_book_at(rules_index(PG_GETARG_DATUM(n)));

	if (is_constant(fcinfo->flinfo, n))
		fcinfo->flinfo->fn_extra = unconstify(RuleBook *, book);
	return book;
}
