# Each of these runs the script of its name in scripts/. They install the packages they lack and
# use private servers, so they must work before PostgreSQL is there, and do not read PGXS.
TASKS = help demo shell test lint bench bench-growth browser-test dist deb test-debian valgrind soak fuzz

ifneq ($(filter $(TASKS),$(MAKECMDGOALS)),)

# Passed on as typed: make would expand a $ in a file's name.
override FILE := $(value FILE)
override RULES := $(value RULES)
export FILE RULES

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

OBJS = $(patsubst %.c,%.o,$(call in_tree,src/*/*.c))

# The fragments make this version's script. released/ keeps earlier ones, and the update scripts.
EXTVERSION := $(shell sed -n "s/^default_version = '\(.*\)'/\1/p" $(ROOT)fccrf.control)
DATA_built = fccrf--$(EXTVERSION).sql
DATA = $(filter-out released/$(DATA_built),$(call in_tree,released/fccrf--*.sql))
EXTRA_CLEAN = .built-for build

# The fragments that define types come before those that use them.
FIRST_FRAGMENTS = src/sql/schema.sql src/sql/source.sql src/sql/verdicts.sql
FRAGMENTS = $(FIRST_FRAGMENTS) $(filter-out $(FIRST_FRAGMENTS),$(call in_tree,src/sql/*.sql))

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

$(DATA_built): $(FRAGMENTS)
	cat $^ > $@

# Objects made for one server are never linked for another.
$(OBJS): $(call in_tree,src/*/*.h) .built-for
.built-for: FORCE
	@test -f '$(includedir_server)/postgres.h' || { echo "The server's headers are missing:" \
		"install postgresql-server-dev-$(PG_MAJOR), or set PG_CONFIG" >&2; exit 1; }
	@mkdir -p $(sort $(dir $(OBJS)))
	@echo '$(includedir_server) $(VERSION)' | cmp -s - $@ || echo '$(includedir_server) $(VERSION)' > $@
.PHONY: FORCE

endif
