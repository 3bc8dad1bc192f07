# Writes the C file that holds the Python modules of this folder, in the form that workbook.c sends.

BEGIN { print "const char workbook_modules[] =" }

FNR == 1 {
    name = FILENAME
    gsub(/.*\/|\.py$/, "", name)
    print "\t\"\\f" name "\\n\""
}

{
    gsub(/[\\"?]/, "\\\\&")
    print "\t\"" $0 "\\n\""
}

END { print "\t;" }
