/*
 * xlocale.h
 *		conda-forge's PostgreSQL 18 was configured with a C library that had this header, and so
 *		includes it. Since glibc 2.26, locale.h has all that it declared.
 */
#include <locale.h>
