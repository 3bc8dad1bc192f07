# Writes the C file that holds the command's SQL. What follows a line "-- query: NAME" becomes the
# string sql_NAME, up to the next such line or the end of its file.

function end_query() {
    if (in_query)
        print "\t;"
    in_query = 0
}

BEGIN { print "#include \"queries.h\"" }

FNR == 1 { end_query() }

/^-- query: / {
    end_query()
    print "const char sql_" $3 "[] ="
    in_query = 1
}

in_query && !/^ *(--|$)/ {
    gsub(/[\\"?]/, "\\\\&")
    print "\t\"" $0 "\\n\""
}

END { end_query() }
