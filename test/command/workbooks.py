"""Writes the workbooks of test/scenarios/workbooks.sh into the current folder."""
import re
from math import pi
from zipfile import ZIP_DEFLATED, ZipFile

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
    table(book, "repeated", [[*row[:4], "1,500 m"], ["", 2437, 0.1449, 0.5, '"']])
    table(book, "brackets", [row]).write("B1", "Frequency\uff08MHz\uff09")
    table(book, "wide name", [["\u6a21\u5f0f 1,500", *row[1:]]], ["Power density"]).write(
        "F2", 0.0323443, shown_as(book, '0.000" mW/cm\u00b2"'))
    table(book, "range", [["Model 1,500", 2412.5, "21.611 dBm", 0, 20.125]])
    table(book, "number", [["CW", 433.925, 0.1449, "0,0 dBi", "0,2 m"]])


def formulas(book):
    """Each power is 0.1449 W. If the converter lacks something, IFERROR would make it 0.001."""
    row = ["CW", 2412, None, 0, 20]
    lookup = "=IFERROR(_xlfn.XLOOKUP(1,Data!A1:A1,Data!B1:B1),0.001)"
    data = book.add_worksheet("Data")
    data.write_row("A1", [1, 0.1449, lookup])
    book.define_name("power", "=Data!$B$1")
    book.define_name("looked_up", "=Data!$C$1")
    for name, formula in {
        "lookup": "=VLOOKUP(1,Data!A1:B1,2,FALSE)", "name": "=power", "column": "=MAX(Data!B:B)",
        "unknown": lookup, "unknown cell": "=Data!C1", "unknown area": "=MIN(Data!A1:C1)",
        "unknown name": "=looked_up", "indirect": '=INDIRECT("Data!C1")', "ring": "=C2/2+0.001",
        "no name": "=IFERROR(nothing,0.001)", "link": "=IFERROR([other.xlsx]Sheet1!A1,0.001)",
    }.items():
        table(book, name, [row]).write_formula("C2", formula)
    table(book, "saved", [row]).write_formula("C2", lookup, None, 0.1449)
    table(book, "beside", [[*row[:2], "=Data!B1", 0, 20, lookup]], ["Remark"])
    for heading in "Number of antennas", "Radio", "Device":
        table(book, heading, [[*row[:2], 0.1449, 0, 20, lookup]], [heading])
    table(book, "array", [[*row[:1], None, None, 0, 20]]).write_array_formula(
        "B2:C2", "{={2412,0.1449}*1}")
    table(book, "heading", [["CW", 2412, 0.1449, 0, 20, 3]], [lookup])

    listed = table(book, "table", [[*row, 0.1449]])
    listed.add_table("A1:F2", {"name": "Tx", "columns": [
        {"header": heading} for heading in [*HEADINGS, "Remark"]]})
    listed.write_formula("C2", "=Tx[[#This Row],[Remark]]", None, 0.1449)


def edited(name, rows, pattern="^$", replacement="", prepare=lambda book, sheet: None):
    """A sheet as other programs write it."""
    with Workbook("plain.xlsx") as book:
        prepare(book, table(book, "MPE", rows))
    with ZipFile("plain.xlsx") as plain, ZipFile(f"{name}.xlsx", "w", ZIP_DEFLATED) as archive:
        for part in plain.namelist():
            archive.writestr(part, re.sub(pattern, replacement, plain.read(part).decode()))


def ods_cell(cell):
    if isinstance(cell, tuple):
        return "<table:table-cell {}><text:p>{}</text:p></table:table-cell>".format(*cell)
    return ods_cell(('office:value-type="string"' if isinstance(cell, str) else
                     f'office:value-type="float" office:value="{cell}"', cell))


def ods_row(cells, attributes=""):
    return f"<table:table-row {attributes}>{''.join(map(ods_cell, cells))}</table:table-row>"


def ods(name, *rows, more_headings=(), font=""):
    """The style T1 is as LibreOffice writes a raising by a stated height."""
    spaces = " ".join(f'xmlns:{space}="urn:oasis:names:tc:opendocument:xmlns:{urn}:1.0"'
                      for space, urn in [("office", "office"), ("style", "style"), ("text", "text"),
                                         ("table", "table"), ("fo", "xsl-fo-compatible"),
                                         ("of", "of")])
    with ZipFile(f"{name}.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", f"""<?xml version="1.0" encoding="UTF-8"?>
<office:document-content {spaces} office:version="1.2"><office:automatic-styles>
<style:style style:name="T1" style:family="text">
<style:text-properties style:text-position="33% 58%" {font}/></style:style>
<style:style style:name="T2" style:family="text">
<style:text-properties fo:font-weight="bold"/></style:style>
</office:automatic-styles><office:body><office:spreadsheet><table:table table:name="MPE">
{ods_row([*HEADINGS, *more_headings])}{"".join(rows)}
</table:table></office:spreadsheet></office:body></office:document-content>""")


def computed(formula, result):
    return (f'table:formula="of:={formula}" office:value-type="float" office:value="{result}"',
            result)


WEAK, STRONG = ["A", 2412, 0.001, 0, 20], ["CW", 2412, 0.1449, 0, 20]
MARK = '<text:span text:style-name="T1">1</text:span>'
ods("raised", ods_row([*STRONG[:4], f"20{MARK}"]))
ods("raised-bound", ods_row([*STRONG[:4], f"&gt;20{MARK}"]))
ods("raised-with-font", ods_row([*STRONG[:4], f"20{MARK}"]), font='fo:font-size="11pt"')
ods("good-bold", ods_row([*STRONG[:4], '2<text:span text:style-name="T2">0</text:span>']))
ods("good-group", ods_row(WEAK), "<table:table-row-group><table:table-header-rows>",
    ods_row(STRONG), "</table:table-header-rows></table:table-row-group>")
ods("good-percent", ods_row([*STRONG, ('office:value-type="percentage" office:value="1"', "100%")]),
    more_headings=["Duty cycle (%)"])
ods("good-saved", ods_row([
    *STRONG[:2], computed("IFERROR(COM.MICROSOFT.XLOOKUP(1;[.A1];[.A1]);0.001)", 0.1449), 0, 20]))
ods("stale", ods_row([*STRONG[:2], computed("1/1000", 0.1449), 0, 20]))
ods("two-units", ods_row([*STRONG[:4], ('office:value-type="float" office:value="200"', "200 mm")]))
ods("endless", ods_row(STRONG, 'table:number-rows-repeated="1000000"'))

edited("good-no-addresses", [WEAK, STRONG], ' r="[A-Z]?3"')
edited("good-stray", [STRONG], prepare=lambda book, sheet: sheet.write("Z1048576", "x"))
edited("good-styled-rows", [[*STRONG[:3], "=1-1", 20]], prepare=lambda book, sheet: [
    sheet.set_row(row, None, book.add_format({"bold": True})) for row in range(0, 4000, 2)])
edited("good-zero", [[*STRONG[:3], "=_xlfn.XLOOKUP(1,A9,B9)", 20]], ' fullCalcOnLoad="1"')
edited("dropped", [[*STRONG[:2], "=0.001+G2", 0, 20, "x", 0.1439]], ' r="G2"')
edited("twice", [WEAK, STRONG], ' r="C3"', ' r="C2"')
edited("column", [STRONG], prepare=lambda book, sheet: sheet.set_column(
    "E:E", None, shown_as(book, '0" m"')))
edited("column-format", [STRONG], '(r="E2") s="1"', r"\1", lambda book, sheet: sheet.set_column(
    "E:E", None, shown_as(book, '0" m"')))
edited("huge", [STRONG], "<t>CW", "<t>" + "W" * 100_000_000)

for write in laboratory, cells, marks, formulas:
    with Workbook(f"{write.__name__}.xlsx") as workbook:
        write(workbook)
