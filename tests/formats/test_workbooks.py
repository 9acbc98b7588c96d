"""Excel workbooks as openpyxl, XlsxWriter and pandas write them, and as the standard allows."""

import csv
import datetime
import gzip
import io
import random
import zipfile

import openpyxl
import pandas as pd
import pytest
import xlsxwriter

FINDS = [["site", "pin", "axe", "urn"], ["G1", 1, 0, 2], ["G2", 0, 3, 0.5]]
FINDS_CSV = "site,pin,axe,urn\nG1,1,0,2\nG2,0,3,0.5\n"
RING = [["Old Mill", "b"], ["b", "#3"], ["#3", 4], [4, "Old Mill"]]


def workbook(top=1, left=1, title=None, change=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet["A1"] = title
        for i, row in enumerate(rows):
            for j, value in enumerate(row):
                sheet.cell(top + i, left + j, value)
    if change:
        change(book)
    book.save(file := io.BytesIO())
    return file.getvalue()


def archive(parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as zipped:
        for name, content in parts.items():
            zipped.writestr(name, content)
    return file.getvalue()


def by_hand(rows, strings=""):
    """A workbook with the fewest parts, under unusual names and with a prefix for the namespace."""
    link = '<Relationship Id="{0}" Type="http://example.org/{0}" Target="{1}"/>'.format
    return archive(
        {
            "_rels/.rels": f"<Relationships>{link('officeDocument', 'a/book.xml')}</Relationships>",
            "a/book.xml": '<x:workbook><x:sheets><x:sheet name="S" r:id="worksheet"/></x:sheets>'
            "</x:workbook>",
            "a/_rels/book.xml.rels": "<Relationships>"
            + link("worksheet", "/B/s.xml")
            + link("sharedStrings", "../t.xml")
            + "</Relationships>",
            "b/s.xml": f"<x:worksheet><x:sheetData>{rows}</x:sheetData></x:worksheet>",
            "t.xml": f"<sst>{strings}</sst>",
        }
    )


@pytest.fixture
def table_of(consec):
    """The table that is read from a file, as {(row, column): cell}, whatever its order."""

    def read(content, *flags):
        result = consec("order", "--keep", "--write", "-", *flags, stdin=content)
        assert result.status < 2, result.err
        header, *rows = (row for row in csv.reader(io.StringIO(result.out)) if any(row[1:]))
        return {(row[0], name): cell for row in rows for name, cell in zip(header[1:], row[1:], strict=True)}

    return read


@pytest.mark.parametrize("engine", ["openpyxl", "xlsxwriter"])
def test_random_frames(consec, tmp_path, engine):
    pick = random.Random(5)
    stems = ["a", "b c", "e,;", "猫", 'say "', "#", "two\nlines ", "tab\t", "<&>"]
    for _ in range(25):
        columns = [f"{pick.choice(stems)}{i}" for i in range(pick.randint(2, 6))]
        index = [f"{pick.choice(stems)}r{i}" for i in range(pick.randint(2, 6))]
        zero, ones = pick.choice([(0, [1]), (0, [2, 0.1, 1e-9, 1e5]), (False, [True]), (None, ["x"])])
        cells = [[pick.choice([zero, pick.choice(ones)]) for _ in columns] for _ in index]
        frame = pd.DataFrame(cells, index=pd.Index(index, name=pick.choice([None, "site"])), columns=columns)
        place = {"startrow": pick.randrange(4), "startcol": pick.randrange(3)}
        frame.to_excel(file := io.BytesIO(), engine=engine, **place)
        path = tmp_path / pick.choice(["t.xlsx", "t", "t.csv", "t.sets", "t.xls"])
        path.write_bytes(file.getvalue())
        answer = consec("order", path, "--json", "--keep", "--count").json
        expected = consec("order", "--format=csv", "--json", "--keep", "--count", stdin=frame.to_csv()).json
        assert answer.pop("input")["rows"] == len(index) and expected.pop("input")
        assert answer == expected


@pytest.mark.parametrize("engine", ["openpyxl", "xlsxwriter"])
def test_random_edge_lists(consec, engine):
    pick = random.Random(6)
    for _ in range(20):
        names = pick.choice([range(9), [f"St. {i}, #{i}" for i in range(9)], [f"#{i}" for i in range(9)]])
        edges = [(u, v) for i, u in enumerate(names) for v in (names[i - 1], names[i - 2])]
        pick.shuffle(edges)
        frame = pd.DataFrame(edges, columns=["source", "target"])
        has_header = pick.random() < 0.6
        layout = {"header": has_header, "index": has_header and pick.random() < 0.5}
        frame.to_excel(file := io.BytesIO(), engine=engine, startcol=pick.randrange(3), **layout)
        answer = consec("planar", "--json", stdin=file.getvalue()).json
        assert (answer["input"]["vertices"], answer["input"]["edges"]) == (9, 18)
        plain = consec("planar", "--json", "--format=edges", stdin=frame.to_csv(index=False, quoting=1)).json
        assert {**answer, "input": None} == {**plain, "input": None}


@pytest.mark.parametrize(("top", "left"), [(1, 1), (1, 2), (2, 1), (3, 1), (2, 2), (4, 3)])
def test_below_a_title_and_off_the_edge(consec, table_of, top, left):
    place = {"top": top, "left": left, "title": "Finds of 2024" if top > 1 else None}
    assert table_of(workbook(Finds=FINDS, **place)) == table_of(FINDS_CSV)
    result = consec("interval", stdin=workbook(Roads=[["from", "to"], *RING], **place))
    assert result.status == 1 and "4 vertices, 4 edges" in result.out


def test_the_first_edge_in_column_b_is_no_header(consec):
    result = consec("interval", stdin=workbook(Roads=RING, left=2))
    assert result.status == 1 and "sheet 'Roads' of an Excel workbook" in result.out


def test_choosing_a_sheet(consec, table_of):
    notes = [["Dug in 2024"], ["by", "us"]]
    assert "sheet 'Finds'" in consec("order", stdin=workbook(Notes=notes, Finds=FINDS, Empty=[])).out
    two = workbook(Notes=notes, Roads=RING, Finds=FINDS)
    assert "--sheet one of 'Roads', 'Finds'" in consec("order", stdin=two).error
    assert table_of(two, "--sheet", "finds") == table_of(two, "--format=xlsx", "--sheet=Finds")
    assert consec("interval", "--sheet", "Roads", stdin=two).status == 1
    assert "'Notes', 'Roads', 'Finds'" in consec("order", "--sheet", "Other", stdin=two).error
    hidden = workbook(
        Finds=FINDS, Roads=RING, change=lambda book: setattr(book["Roads"], "sheet_state", "hidden")
    )
    assert table_of(hidden) == table_of(FINDS_CSV)
    assert consec("interval", "--sheet", "Roads", stdin=hidden).status == 1
    assert "empty" in consec("order", stdin=workbook(Empty=[])).error
    assert "--sheet" in consec("order", "--sheet", "Finds", stdin=FINDS_CSV).error
    assert "xlsx" in consec("order", "--format", "xlsx", stdin=FINDS_CSV).error


def test_verify_reads_the_same_sheet(consec, tmp_path):
    (path := tmp_path / "t.xlsx").write_bytes(workbook(Roads=RING, Finds=FINDS))
    answer = consec("order", path, "--sheet", "Finds", "--json").out
    assert consec("verify", path, "-", "--sheet", "Finds", stdin=answer).status == 0


def with_formula(value):
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        for i, row in enumerate(FINDS):
            sheet.write_row(i, 0, row)
        sheet.write_formula("D2", "=1+1", None, value)
    return file.getvalue()


def test_formulas(consec, table_of):
    assert table_of(with_formula(2)) == table_of(FINDS_CSV)
    assert consec("order", stdin=with_formula(2)).err == ""
    assert "D2" in consec("order", stdin=with_formula(0)).err
    assert ":2: '#DIV/0!'" in consec("order", stdin=with_formula("#DIV/0!")).error
    assert "B4" in consec("order", stdin=workbook(Finds=[*FINDS, ["G3", "=1+1", 0, 0]])).error


def test_a_merged_value_is_doubted(consec):
    assert "B2" in consec("order", stdin=workbook(S=FINDS, change=lambda b: b["S"].merge_cells("B2:C2"))).err
    titled = workbook(S=FINDS, top=2, title="Finds", change=lambda book: book["S"].merge_cells("A1:D1"))
    assert consec("order", stdin=titled).err == ""


@pytest.mark.parametrize("epoch", [datetime.datetime(1899, 12, 30), datetime.datetime(1904, 1, 1)])
def test_dates_are_names_and_not_counts(consec, table_of, epoch):
    days = [datetime.date(2024, 2, 29), datetime.datetime(1999, 12, 31, 23, 59, 58), datetime.time(6, 30)]
    dated = workbook(S=[["site", *days], ["G1", 1, 0, 1]], change=lambda book: setattr(book, "epoch", epoch))
    assert {column for _, column in table_of(dated)} == {"2024-02-29", "1999-12-31 23:59:58", "06:30:00"}
    assert "2024-02-29" in consec("order", stdin=workbook(S=[*FINDS, ["G3", days[0], 0, 0]])).error
    styled = workbook(S=FINDS, change=lambda b: setattr(b["S"]["B2"], "number_format", '[Red]0 "days"\\m'))
    assert table_of(styled) == table_of(FINDS_CSV)


def test_every_way_to_store_a_cell(table_of):
    strings = "<si><r><t>big</t></r><r><t> </t></r><r><t>pin</t></r><rPh><t>no</t></rPh></si><si><t/></si>"
    rows = (
        '<row><c t="s"><v>1</v></c><c t="s"><v>0</v></c><c t="inlineStr"><is><t>a_x0021_</t></is></c>'
        '<c t="str"><f>F</f><v>urn</v></c><c r="Z1" s="1"/></row>'
        '<row r="5"><c r="D5" t="b"><v>1</v></c><c r="A5"><v>7.0</v></c><c><v>0.10000000000000001</v></c>'
        '<c t="str"><f>F</f><v/></c></row>'
    )
    assert table_of(by_hand(rows, strings)) == {
        ("7", "big pin"): "0.1",
        ("7", "a!"): "",
        ("7", "urn"): "TRUE",
    }


def test_sets_in_a_sheet(consec):
    answer = consec(
        "order", "--format=sets", "--json", stdin=workbook(S=[["a b", "c"], ["c", "d", "e"]])
    ).json
    assert sorted(answer["order"]) == ["a b", "c", "d", "e"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), ".xls)"),
        (archive({"mimetype": "application/vnd.oasis.opendocument.spreadsheet"}), ".ods"),
        (archive({"_rels/.rels": '<R><R Type="a/officeDocument" Target="xl/workbook.bin"/></R>'}), ".xlsb"),
        (archive({"t.csv": FINDS_CSV}), "zip archive"),
        (by_hand("")[:-30], "truncated"),
        (by_hand("<row>"), "malformed"),
        (by_hand('<row><c t="s"><v>0</v></c></row>'), "A1 is missing"),
        (by_hand('<row><c r="XFE1"><v>1</v></c></row>'), "'XFE1'"),
        (by_hand('<row><c><v>1</v></c><c r="A1"><v>0</v></c></row>'), "twice"),
        (by_hand('<row><c><v>1</v></c><c><v>1</v></c><c r="XFD1048576"><v>1</v></c></row>'), "limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(consec, content, cause):
    assert cause in consec("order", stdin=content).error


def test_the_unpacked_size_is_limited(consec):
    content = bytearray(by_hand(""))
    size = content.rindex(b"b/s.xml") - 22  # in the directory at the end
    content[size : size + 4] = (300_000_000).to_bytes(4, "little")
    assert "limit of 200000000 unpacked bytes" in consec("order", stdin=bytes(content)).error
    content[size : size + 4] = (10).to_bytes(4, "little")
    assert "damaged" in consec("order", stdin=bytes(content)).error


@pytest.mark.parametrize("name", ["t.xlsx", "t.csv", "t", "t.gz"])
def test_write_never_replaces_a_workbook(consec, tmp_path, name):
    content = workbook(Finds=FINDS)
    content = gzip.compress(content) if name.endswith("gz") else content
    (path := tmp_path / name).write_bytes(content)
    assert ".csv" in consec("order", path, "--write", path).error
    assert "workbook" in consec("order", "--write", path, stdin=content).error
    assert "workbook" in consec("order", path, "--write", tmp_path / "new.XLSX").error
    assert path.read_bytes() == content and list(tmp_path.iterdir()) == [path]
    assert consec("order", path, "--write", tmp_path / "new.csv").status == 0
    written = pd.read_csv(tmp_path / "new.csv", index_col=0)
    assert written[FINDS[0][1:]].equals(pd.read_csv(io.StringIO(FINDS_CSV), index_col=0))
