"""Class lists in .xlsx and .ods files."""

import io
import zipfile

from judge.class_lists.lists import ListTest


def zipped(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for path, text in parts.items():
            archive.writestr(path, text)
    return data.getvalue()


def xlsx(sheets, strings="", styles="", hidden=()):
    """`sheets` gives the XML of each one's rows."""
    listed = "".join(f'<x:sheet name="{name}" sheetId="9" state="{"hidden" if name in hidden else "visible"}" '
                     f'r:id="r{n}"/>' for n, name in enumerate(sheets))
    relations = "".join(f'<Relationship Id="r{n}" Target="/xl/s{n}.xml"/>' for n in range(len(sheets)))
    return zipped({
        **{f"xl/s{n}.xml": f'<worksheet xmlns="main"><sheetData>{rows}</sheetData></worksheet>'
           for n, rows in enumerate(sheets.values())},
        "xl/workbook.xml": f'<x:workbook xmlns:x="main" xmlns:r="r"><x:sheets>{listed}</x:sheets></x:workbook>',
        "xl/_rels/workbook.xml.rels": f'<Relationships>{relations}'
        '<Relationship Id="a" Type="t/sharedStrings" Target="words.xml"/>'
        '<Relationship Id="b" Type="t/styles" Target="looks.xml"/></Relationships>',
        "xl/words.xml": f"<sst>{strings}</sst>", "xl/looks.xml": f"<styleSheet>{styles}</styleSheet>"})


def inline(*texts):
    return "".join(f'<c t="inlineStr"><is><t>{text}</t></is></c>' for text in texts)


def ods(sheets, hidden=()):
    tables = "".join(f'<t:table t:name="{name}" t:style-name="{"off" if name in hidden else "on"}">{rows}</t:table>'
                     for name, rows in sheets.items())
    return zipped({"content.xml": '<document xmlns="office" xmlns:t="table"><style name="off">'
                   f'<table-properties t:display="false"/></style><spreadsheet>{tables}</spreadsheet></document>'})


def cells(*texts):
    return "".join(f"<table-cell><p>{text}</p></table-cell>" for text in texts)


def both_kinds(sheets, hidden=()):
    """`sheets` gives each one's rows, as texts between commas."""
    for write, tag, spell in (xlsx, "row", inline), (ods, "table-row", cells):
        yield write({name: "".join(f"<{tag}>{spell(*row.split(','))}</{tag}>" for row in rows)
                     for name, rows in sheets.items()}, hidden=hidden)


XLSX_HEADINGS = f"<row>{inline('ID', 'Name', 'Class', 'Email')}</row>"
ODS_HEADINGS = f"<table-row>{cells('ID', 'Name', 'Class', 'Email')}</table-row>"


class Xlsx(ListTest):
    def test_texts(self):
        strings = ('<si><r><t>Zo</t></r> <r><rPr/><t>é_x000D_\nÉlan</t></r><rPh><t>zoe</t></rPh></si>'
                   "<si><t>a_x005F_x0041_</t></si>")
        rows = ('<row r="4"><c r="A4" t="s"><v>1</v></c><c r="B4" t="s"><v>0</v></c>'
                '<c r="D4" t="str"><f>A4</f><v>z@example.org</v></c></row>'
                f'<row hidden="1">{inline("b", "Bob &amp; Co")}<c r="D5" t="e"><v>#N/A</v></c></row>')
        self.assertEqual(self.read(xlsx({"2B": XLSX_HEADINGS + rows}, strings)),
                         ["a_x0041_|Zoé Élan|z@example.org", "b|Bob & Co"])
        self.assertIn("list:5: is hidden, but read", self.said)
        self.assertIn("list:5: has an error in column D", self.said)

    def test_numbers(self):
        styles = ('<numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" '
                  'formatCode="&quot;S&quot;0\\-00"/></numFmts><cellStyleXfs><xf numFmtId="164"/></cellStyleXfs>'
                  '<cellXfs><xf numFmtId="2"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>')
        rows = "".join(f'<row><c s="{style}"><v>{value}</v></c></row>' for style, value in
                       [(0, "1001.0"), (0, "1.002E3"), (0, "1.23456789012E+11"), (1, "42"), (1, "123456"), (2, "7")])
        self.assertEqual(self.read(xlsx({"2B": rows}, styles=styles)),
                         ["1001", "1002", "123456789012", "00042", "123456", "S0-07"])

    def test_a_formula_needs_its_value(self):
        rows = f'<row r="7">{inline("a")}<c><f>C7</f><v/></c></row>'
        self.assertIn("list:7: expected a value in column B", self.refusal(xlsx({"2B": XLSX_HEADINGS + rows})))

    def test_a_shared_text_counts_wherever_it_stands(self):
        rows = ("<row>" + '<c t="s"><v>0</v></c>' * 900 + "</row>") * 3
        self.assertIn("64 MiB of cells", self.refusal(xlsx({"2B": rows}, f"<si><t>{'n' * 30000}</t></si>")))


class Ods(ListTest):
    def test_cells(self):
        rows = ('<table-row number-rows-repeated="3"><table-cell number-columns-repeated="16384"/></table-row>'
                '<table-row><table-cell value-type="float" value="1001"><p>1,001.00</p></table-cell>'
                '<table-cell><annotation><p>absent</p></annotation><p>Zoé<s c="2"/><span>Élan</span></p><p>Jr</p>'
                '</table-cell><covered-table-cell><p>old@example.org</p></covered-table-cell>'
                '<table-cell><p><a href="mailto:z@example.org">z@example.org</a></p></table-cell></table-row>'
                '<table-row visibility="filter"><table-cell value-type="float" value="42" number-columns-repeated="2">'
                '<p>0042</p></table-cell></table-row><table-row number-rows-repeated="1048000">'
                '<table-cell number-columns-repeated="4000000000"><p> </p></table-cell></table-row>')
        self.assertEqual(self.read(ods({"2B": ODS_HEADINGS + rows})), ["1001|Zoé  Élan Jr|z@example.org", "0042|0042"])
        self.assertIn("list:6: is hidden, but read", self.said)

    def test_repeats_meet_the_limits(self):
        for row, limit in ((f'<table-row number-rows-repeated="4000000000">{cells("a")}', "20000 rows"),
                           ('<table-row><table-cell number-columns-repeated="9999"><p>a</p></table-cell>',
                            "1000 columns"),
                           ("<table-row>" + cells('a<s c="4000000000"/>'), "32768 bytes")):
            self.assertIn("expected at most " + limit, self.refusal(ods({"2B": row + "</table-row>"})))


class Workbooks(ListTest):
    def test_standard_input(self):
        for book in both_kinds({"2B": ["ID,Name", "a,Ann Lee"]}):
            self.put({"book": book})
            with open(self.folder / "book") as source:
                self.assertRegex(self.leaf("invite", "c", "--list", "-", stdin=source), r"\Aa\thttp\S+\n\Z")

    def test_several_sheets_of_pupils_are_a_question(self):
        for book in both_kinds({"2A": ["ID,Name", "a,Ann Lee"], "Class 2B": ["ID,Name", "b,Bob Roy"]}):
            self.assertIn("list:1: expected one sheet of pupils, found 2; add --sheet 2A or --sheet 'Class 2B'",
                          self.refusal(book))
            self.assertEqual(self.read(book, "--sheet", "class 2b"), ["b|Bob Roy"])
            self.assertIn('expected a sheet named "2C"', self.refusal(book, "--sheet", "2C"))

    def test_other_sheets_are_named(self):
        sheets = {"Notes": ["Bring a pen"], "Old": ["ID,Name", "a,Ann Lee"], "2B": ["ID,Name", "b,Bob Roy"], "New": []}
        for book in both_kinds(sheets, hidden=["Old"]):
            self.assertEqual(self.read(book), ["b|Bob Roy"])
            self.assertRegex(self.said, '"Notes", as it has no known .*\n.*"Old", as it is hidden.*\n.*sheet "2B"')
            self.assertEqual(self.read(book, "--sheet", "Old"), ["a|Ann Lee"])

    def test_what_cannot_be_read_says_what_to_do(self):
        for book, found in (
                (b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "an old .xls workbook, or one with a password"),
                (zipped({"content.xml": "?", "META-INF/manifest.xml": "<m><encryption-data/></m>"}),
                 "a workbook with a password"),
                (zipped({"word/document.xml": "<a/>"}), "a document or an archive with no sheet"),
                (xlsx({"2B": XLSX_HEADINGS})[:100], "a damaged workbook"),
                (xlsx({"2B": '<row><c t="s"><v>0</v></c></row>'}), "a damaged workbook"),
                (zipped({"content.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "a damaged workbook"),
                (zipped({"content.xml": "<a>" * 500000 + "</a>" * 500000}), "a damaged workbook"),
                (zipped({"content.xml": bytes(257 << 20)}), "a workbook that unpacks to more than 256 MiB")):
            with self.subTest(found):
                self.assertRegex(self.refusal(book), f"list:1: expected a class list, found {found}.*; open it")
