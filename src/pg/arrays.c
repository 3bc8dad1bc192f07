/*
 * arrays.c
 *		The directional gain of several antennas.
 */
#include "pg/arguments.h"

#include "utils/array.h"

#include "rules/arrays.h"

static ArrayMethod
method_argument(FunctionCallInfo fcinfo, int n)
{
	static const char *const names[ARRAY_METHODS] = {
		[ARRAY_HIGHEST] = "highest",
		[ARRAY_CORRELATED] = "correlated",
		[ARRAY_UNCORRELATED] = "uncorrelated",
	};
	const text *name = PG_GETARG_TEXT_PP(n);

	for (int method = 0; method < ARRAY_METHODS; method++)
	{
		if (is_word(VARDATA_ANY(name), VARSIZE_ANY_EXHDR(name), names[method]))
			return method;
	}
	ereport(
		ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		errmsg("method \"%s\" is not one of highest, correlated and uncorrelated", excerpt(name)));
}

SQL_FUNCTION(directional_gain_dbi)
{
	ArrayType *array = PG_GETARG_ARRAYTYPE_P(0);
	const double *gains_dbi = (const double *) ARR_DATA_PTR(array);
	int antennas = ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));
	int streams = PG_GETARG_INT32(1);
	ArrayMethod method = method_argument(fcinfo, 2);
	Range gain_range = source_fields[FIELD_GAIN].range;

	if (antennas == 0)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("gains_dbi is empty, and needs the gain of at least 1 antenna"));
	if (ARR_NDIM(array) != 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("gains_dbi has %d dimensions, and must have 1", ARR_NDIM(array)));
	checked(streams, (Range){"streams", 1, antennas, false});

	/* Skipping an antenna of unknown gain would understate the array's. */
	if (array_contains_nulls(array))
		PG_RETURN_NULL();

	gain_range.name = "gains_dbi";
	for (int i = 0; i < antennas; i++)
		checked(gains_dbi[i], gain_range);
	PG_RETURN_FLOAT8(directional_gain_dbi(gains_dbi, antennas, streams, method));
}
