/*
 * module.c
 *		Marks the library as PostgreSQL's. It has no hook and no setting to install.
 */
#include "pg/pg.h"

PG_MODULE_MAGIC;
