"""Writes the workbooks of test/scenarios/workbooks.sh into the current folder."""
from math import pi
from zipfile import ZipFile

from xlsxwriter import Workbook

HEADINGS = ["Mode", "Frequency (MHz)", "Power (W)", "Gain (dBi)", "Distance (cm)"]


def table(book, name, rows, more_headings=()):
    sheet = book.add_worksheet(name)
    for number, row in enumerate([HEADINGS + list(more_headings), *rows]):
        sheet.write_row(number, 0, row)
    return sheet


def shown_as(book, pattern):
    return book.add_format({"num_format": pattern})


def laboratory(book):
    """It starts at B2, and its strongest row, the last, is hidden."""
    book.add_worksheet("Cover").write("A1", "Test report")
    sheet = book.add_worksheet("MPE")
    plain = book.add_format()
    sheet.merge_range("B2:I2", "RF exposure evaluation", plain)
    sheet.merge_range("B3:B4", "Mode", plain)
    sheet.write_row("C3", ["Frequency", "Power", "Tolerance", "Gain", "Duty cycle", "Distance",
                           "Power density"])
    sheet.write_row("C4", ["(MHz)", "(W)", "(dB)", "(dBi)", "", "", "(mW/cm2)"])
    sheet.merge_range("B5:B7", "802.11b", plain)
    sheet.merge_range("E5:E7", 1, shown_as(book, '"±"0.0'))
    sheet.merge_range("F5:F7", 2.04, shown_as(book, "0.0"))
    sheet.merge_range("H5:H7", 20, shown_as(book, '0" cm"'))
    for row, (mhz, watts) in enumerate([(2412, 0.1049), (2437, 0.1249), (2462, 0.1449)], 5):
        sheet.write(f"C{row}", mhz, shown_as(book, "#,##0"))
        sheet.write_formula(f"D{row}", f"={watts * 1000}/1000", shown_as(book, "0.0"), watts)
        sheet.write(f"G{row}", 0.5, shown_as(book, "0%"))
        sheet.write_formula(f"I{row}", f"=1000*D{row}*G{row}*10^((E5+F5)/10)/(4*PI()*H5^2)",
                            shown_as(book, "0.000"), 500 * watts * 10 ** 0.304 / (4 * pi * 400))
    sheet.set_row(6, None, None, {"hidden": True})
    sheet.set_column("E:E", None, None, {"hidden": True})


def cells(book):
    """One sheet for each kind of cell."""
    row = ["CW", 2412, 0.1449, 0, 20]
    table(book, "rounded", [row]).write("C2", 0.1449, shown_as(book, "0.0"))
    table(book, "percent", [row], ["Duty cycle (%)"]).write("F2", 0.504, shown_as(book, "0%"))
    table(book, "percent sign", [row], ["Duty cycle"]).write("F2", 50.4, shown_as(book, '0"%"'))
    table(book, "unit", [row]).write("E2", 200, shown_as(book, '0 "mm"'))
    table(book, "brackets", [row]).write("D2", -3, shown_as(book, "0;(0)"))
    table(book, "dash", [row]).write("D2", 0, shown_as(book, '_(* 0.00_);_(* (0.00);_(* "-"??_)'))
    table(book, "invisible", [row]).write("C2", 0.1449, shown_as(book, ";;;"))
    table(book, "narrow", [row]).set_column("C:C", 1)
    table(book, "never computed", [row]).write_formula("C2", "=0.1+0.0449")
    table(book, "other file", [row]).write_formula("C2", "='[other.xlsx]Sheet1'!A1", None, 0.1449)

    filtered = table(book, "filtered", [["A", 2412, 0.001, 0, 20], row])
    filtered.autofilter("A1:E3")
    filtered.filter_column("A", "x == A")
    filtered.set_row(2, None, None, {"hidden": True})

    table(book, "stale", [row]).write_formula("C2", "=0.1+0.0449", None, 0.01)
    table(book, "error", [row]).write_formula("C2", "=1/0", None, "#DIV/0!")
    table(book, "date", [row], ["Tolerance (dB)"]).write("F2", 45293, shown_as(book, "m-d"))
    raised = book.add_format({"font_script": 1})
    table(book, "footnote", [row]).write_rich_string("E2", "20", raised, "1")
    table(book, "footnote first", [row]).write_rich_string("E2", raised, "1", "20")
    table(book, "footnote above", [row]).write_rich_string(
        "E1", "Power density at 20", raised, "1", " cm (mW/cm2)")
    table(book, "footnote in a name", [row]).write_rich_string("A2", "802.11", raised, "1")
    table(book, "thousands", [row]).write("C2", 1500, shown_as(book, "0.0,"))
    table(book, "kilo", [row]).write("B2", 2412, shown_as(book, '0.0," GHz"'))
    bold = book.add_format({"bold": True})
    table(book, "two fonts", [row]).write_rich_string("E2", "2", bold, "0")

    table(book, "it's \"odd\" & <long>", [row])
    table(book, "twin ", [["CW", 2412, 0.001, 0, 20]])
    table(book, "twin", [row])
    table(book, "draft", [row]).hide()
    book.add_worksheet("blank")


def marks(book):
    """Text that depends on the writer's decimal mark, among numbers that do not."""
    row = ["CW", 2412, 0.1449, 0.5, 20]
    table(book, "comma", [row, [*row[:4], "1,500 m"]])
    table(book, "point", [row, ["CW", 2412, "1.500", 0, 20]])
    table(book, "wide", [[*row[:4], "1\uff0c500 m"]])
    table(book, "formula", [row]).write_formula("C2", '="1."&"585"', None, "1.585")
    table(book, "computed", [row]).write_formula("C2", "=1585/1000", None, 1.585)
    table(book, "whole numbers", [["CW", 2412, "1.500 W", 0, 20]])
    table(book, "heading", [[*row[:4], 0.001]]).write("E1", "Power density at 1,500 m (mW/cm2)")
    table(book, "range", [["Model 1,500", 2412.5, "21.611 dBm", 0, 20.125]])
    table(book, "number", [["CW", 433.925, 0.1449, "0,0 dBi", "0,2 m"]])


def footnote_ods(name, distance, style):
    """As LibreOffice writes a raising by a stated height, which Gnumeric does not understand."""
    spaces = " ".join(f'xmlns:{space}="urn:oasis:names:tc:opendocument:xmlns:{urn}:1.0"'
                      for space, urn in [("office", "office"), ("style", "style"), ("text", "text"),
                                         ("table", "table"), ("fo", "xsl-fo-compatible")])
    rows = "".join("<table:table-row>" + "".join(
        f'<table:table-cell office:value-type="string"><text:p>{cell}</text:p></table:table-cell>'
        for cell in row) + "</table:table-row>"
        for row in [HEADINGS, ["CW", 2412, 0.1449, 0, distance.format(
            '<text:span text:style-name="T1">1</text:span>')]])
    with ZipFile(f"{name}.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", f"""<?xml version="1.0" encoding="UTF-8"?>
<office:document-content {spaces} office:version="1.2"><office:automatic-styles>
<style:style style:name="T1" style:family="text">
<style:text-properties style:text-position="33% 58%" {style}/></style:style>
</office:automatic-styles><office:body><office:spreadsheet><table:table table:name="MPE">
{rows}</table:table></office:spreadsheet></office:body></office:document-content>""")


footnote_ods("raised", "20{}", "")
footnote_ods("raised-bound", "&gt;20{}", "")
footnote_ods("raised-with-font", "20{}", 'fo:font-size="11pt"')
for write in laboratory, cells, marks:
    with Workbook(f"{write.__name__}.xlsx") as workbook:
        write(workbook)
