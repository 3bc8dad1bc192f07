# Each of these runs the script of its name in scripts/. They install the packages they lack and
# use private servers, so they must work before PostgreSQL is there, and do not read PGXS.
TASKS = help demo shell dashboard test lint bench bench-growth bench-registry browser-test \
	dashboard-test dist deb test-debian test-versions valgrind soak fuzz

ifneq ($(filter $(TASKS),$(MAKECMDGOALS)),)

# Passed on as typed: make would expand a $ in a file's name.
override FILE := $(value FILE)
override RULES := $(value RULES)
override ARGS := $(value ARGS)
export FILE RULES ARGS

.PHONY: $(MAKECMDGOALS)
.NOTPARALLEL:
$(filter $(TASKS),$(MAKECMDGOALS)):
	@scripts/$@
$(filter-out $(TASKS),$(MAKECMDGOALS)):
	@$(MAKE) --no-print-directory $@

else

EXTENSION = fccrf
MODULE_big = fccrf
ROOT := $(dir $(firstword $(MAKEFILE_LIST)))
in_tree = $(sort $(patsubst $(ROOT)%,%,$(wildcard $(ROOT)$(1))))

OBJS = $(patsubst %.c,%.o,$(call in_tree,src/*/*.c) $(call in_tree,src/*/*/*.c)) build/registry_sql.o

# The fragments make this version's script. released/ keeps earlier ones, and the update scripts.
EXTVERSION := $(shell sed -n "s/^default_version = '\(.*\)'/\1/p" $(ROOT)fccrf.control)
DATA_built = fccrf--$(EXTVERSION).sql
DATA = $(filter-out released/$(DATA_built),$(call in_tree,released/fccrf--*.sql))

# The command. PGXS builds a library or a PROGRAM, not both, but it installs any built script.
SCRIPTS_built = fccrf
COMMAND_OBJS = $(patsubst %.c,%.o,$(call in_tree,command/*.c) $(call in_tree,command/*/*.c)) \
	build/queries.o build/workbook_modules.o
EXTRA_CLEAN = .built-for build $(COMMAND_OBJS)

# In the order of their names. Those that define types have a number, and so come first.
FRAGMENTS = $(call in_tree,src/sql/*.sql)

REGRESS = setup $(filter-out setup,$(basename $(notdir $(call in_tree,sql/*.sql))))
REGRESS_OPTS = --encoding=UTF8 --no-locale

# A fused multiply-add would move a verdict at a threshold from one machine to the next.
PG_CFLAGS = -ffp-contract=off -fno-math-errno -fvisibility=hidden \
	-Werror=implicit-function-declaration
PG_CPPFLAGS = -I$(ROOT)src
SHLIB_LINK = -lm

# No bitcode: it needs the server's own clang, and the JIT would not keep the flags above.
override with_llvm = no

PG_CONFIG ?= pg_config
PGXS := $(shell $(PG_CONFIG) --pgxs)
PG_MAJOR := $(shell $(PG_CONFIG) --version | sed 's/^PostgreSQL \([0-9]*\).*/\1/')
ifneq ($(filter-out 15 16 17 18,$(PG_MAJOR)),)
$(error fccrf supports PostgreSQL 15 to 18, and "$(PG_CONFIG)" is $(PG_MAJOR): set PG_CONFIG)
endif
ifeq ($(wildcard $(PGXS)),)
$(error "$(PG_CONFIG)" leads to no PGXS: install PostgreSQL's server headers \
	(postgresql-server-dev-NN), or set PG_CONFIG)
endif
include $(PGXS)

# PGXS names the compiler that built the server. If that is not here, as conda-forge's seldom is,
# this machine's takes its place, without the other's warnings and C library.
ifeq ($(shell command -v $(firstword $(shell $(PG_CONFIG) --cc))),)
CC = cc
AR = ar
override CFLAGS := $(filter-out $(filter -W%,$(shell $(PG_CONFIG) --cflags)),$(CFLAGS))
override CPPFLAGS += -idirafter $(ROOT)src/pg/fallback
endif

$(DATA_built): $(FRAGMENTS)
	cat $^ > $@

# The registry's SQL, as one string in the library.
build/registry_sql.c: $(call in_tree,src/registry/*.sql) .built-for
	{ echo '#include "pg/registry.h"'; echo 'const char registry_sql[] ='; \
		sed 's/[\\"?]/\\&/g; s/.*/"&\\n"/' $(filter %.sql,$^); echo ';'; } > $@

build/queries.c: command/embed.awk $(call in_tree,command/sql/*.sql) .built-for
	awk -f $< $(filter %.sql,$^) > $@

# Each module stands after those that it imports.
WORKBOOK_MODULES = book formats xlsx xls ods formulas table main
build/workbook_modules.c: command/workbook/embed.awk $(WORKBOOK_MODULES:%=command/workbook/%.py) .built-for
	awk -f $< $(filter %.py,$^) > $@

$(COMMAND_OBJS): override CPPFLAGS := -I$(ROOT)command -I$(includedir) -D_GNU_SOURCE $(CPPFLAGS)
# The command prints text, figures and pages by the extension's own plain C.
fccrf: $(COMMAND_OBJS) $(filter src/report/% src/rules/% src/text/%,$(OBJS))
	$(CC) $(CFLAGS) $^ $(LDFLAGS) $(LDFLAGS_EX) $(libpq) -lm -o $@

# Debian keeps PostgreSQL's programs off PATH, so there the command gets a link in LINKDIR.
LINKDIR ?= $(if $(DESTDIR),,$(if $(filter /usr/lib/postgresql/%,$(bindir)),/usr/local/bin))
ifneq ($(LINKDIR),)
install: install-link
uninstall: uninstall-link
install-link: all
	@{ test -L '$(LINKDIR)/fccrf' || ! test -e '$(LINKDIR)/fccrf'; } && mkdir -p '$(LINKDIR)' && \
		ln -sfn '$(bindir)/fccrf' '$(LINKDIR)/fccrf' || \
		echo "No link was made in $(LINKDIR). The command is $(bindir)/fccrf" >&2
uninstall-link:
	test "$$(readlink '$(LINKDIR)/fccrf')" != '$(bindir)/fccrf' || rm '$(LINKDIR)/fccrf'
.PHONY: install-link uninstall-link
endif

# Objects made for one server are never linked for another.
$(OBJS): $(call in_tree,src/*/*.h) $(call in_tree,src/*/*/*.h) .built-for
$(COMMAND_OBJS): $(call in_tree,command/*.h) $(call in_tree,command/*/*.h) \
	$(call in_tree,src/*/*.h) .built-for
.built-for: FORCE
	@test -f '$(includedir_server)/postgres.h' || { echo "The server's headers are missing:" \
		"install postgresql-server-dev-$(PG_MAJOR), or set PG_CONFIG" >&2; exit 1; }
	@test -f '$(includedir)/libpq-fe.h' || { echo "The headers of libpq are missing:" \
		"install libpq-dev" >&2; exit 1; }
	@mkdir -p $(sort $(dir $(OBJS) $(COMMAND_OBJS)))
	@echo '$(includedir_server) $(VERSION)' | cmp -s - $@ || echo '$(includedir_server) $(VERSION)' > $@
.PHONY: FORCE

endif
