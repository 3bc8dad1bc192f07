# Writes the C file that holds the command's SQL, from command/queries.sql and examples/fleet.sql.
#
# What follows a line "-- query: NAME" becomes the string sql_NAME, up to the next such line or to
# "-- end of query". The command may create nothing, so each CREATE TEMP VIEW in there, which ends
# at the next empty line, becomes one more query of a WITH clause.

function put(line) {
    gsub(/[\\"?]/, "\\\\&", line)
    print "\t\"" line "\\n\""
}

function flush(ends_paragraph) {
    if (ends_paragraph && in_view) {
        sub(/;$/, ")", held)
        in_view = 0
    }
    if (held != "")
        put(held)
    held = ""
}

function end_query() {
    flush(1)
    if (in_query)
        print "\t;"
    in_query = 0
}

BEGIN {
    print "#include \"queries.h\""
    print "const char extension_version[] = \"" version "\";"
}

FNR == 1 || /^-- end of query/ { end_query() }

/^-- query: / {
    end_query()
    print "const char sql_" $3 "[] ="
    in_query = 1
}

!in_query || /^ *--/ { next }

{
    flush($0 == "")
    held = $0
    if (sub(/^CREATE TEMP VIEW /, ", ", held)) {
        sub(/ AS/, " AS (", held)
        in_view = 1
    }
}

END { end_query() }
