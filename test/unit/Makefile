# Builds each test here with all the plain C, and no PostgreSQL. Run from the project's root:
#     make -f test/unit/Makefile [SANITIZE=yes]
OUT = build/unit$(if $(SANITIZE),-sanitized)
CFLAGS = -std=c11 -g -O1 -Wall -Wextra -Wno-unused-parameter -ffp-contract=off -Isrc \
	$(if $(SANITIZE),-fsanitize=address$(,)undefined$(,)float-cast-overflow -fno-sanitize-recover=all)
, = ,

PLAIN = $(patsubst %.c,$(OUT)/%.o,$(filter-out src/pg/%,$(wildcard src/*/*.c src/*/*/*.c)))
HEADERS = $(wildcard src/*/*.h src/*/*/*.h test/unit/*.h)

all: $(patsubst test/unit/%.c,$(OUT)/%,$(wildcard test/unit/*.c))

$(OUT)/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

$(OUT)/%: test/unit/%.c $(PLAIN) $(HEADERS)
	$(CC) $(CFLAGS) -o $@ $< $(PLAIN) -lm

.SECONDARY:
