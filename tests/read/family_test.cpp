#include "read/families/mtx.hpp"
#include "read/reading.hpp"

namespace consec::io {
namespace {

using namespace std::string_literals;

const char* const named = "a,b,c|r=110|s=011";
const char* const bare = "1,2,3|1=110|2=011";

TEST(Table, Dialects) {
  for (const std::string content : {
           ",a,b,c\nr,1,1,0\ns,0,1,1\n",
           "site,a,b,c\r\nr,1,1,0\r\ns,0,1,1",
           "site;a;b;c\rr;0,5;1.234,5;0,00\rs;0;-3;1e-999\r",
           "sep=;\n;a;b;c\nr;1;1;0\ns;0;1;1\n",
           "\ta\tb\tc\nr\tx\tX\t\ns\t\tx\tx\n",
           "  a  b  c\nr 1  1  0\ns 0  1  1\n",
           "\"a\",\"b\",\"c\"\n\"r\",TRUE,TRUE,FALSE\n\"s\",FALSE,TRUE,TRUE\n",
           "site, a, b, c\nr, yes, Yes, no\ns, NO, yes, yes\n",
           "My finds\n\n,a,b,c\nr,1,1,0\ns,0,1,1\n",
           "Finds, by grave\n,a,b,c\nr,1,1,0\ns,0,1,1\n",
           "My finds,,,\n,,,\n,a,b,c\nr,1,1,0\n,,,\ns,0,1,1\n,,,\n",
           "site,a,b,c,,\nr,1,1,0,,\ns,0,1,1,,\n",
           "site,a,b,c\nr,1,1,0,\ns,0,1,1,\n",
           ",,,,\n,,a,b,c\n,r,1,1,0\n,s,0,1,1\n",
           "# a note\nsite,a,b,c\nr,1,1,0\n# another\ns,0,1,1\n",
           "site|a|b|c\nr|12%|1 000|0%\ns|0|2|3\n",
           "\xEF\xBB\xBFsite,a,b,c\nr\xC2\xA0,1,1,0\ns,0,1,1\n\x1A",
       }) {
    check_families({{"t.CSV", content, named}, {"t.txt", content, named}});
  }
}

TEST(Table, HeaderAndNames) {
  check_families({
      {"t.csv", "1,1,0\n0,1,1\n", bare},
      {"t", "1 1 0\n0 1 1\n", bare},
      {"t", "1.000e+00 1.000e+00 0.000e+00\n0.000e+00 1.000e+00 1.000e+00\n", bare},
      {"t.csv", "5,3,0\n0,2,7\n", bare},
      {"t.csv", "1,1,0,\n0,1,1,\n", bare},
      {"t.csv", "x,x,\n,x,x\n", bare},
      {"t.csv", ",x,\n,,\nx,x,\n", "1,2,3|1=010|2=000|3=110"},
      {"t.csv", "a,b,c\n1,1,0\n0,1,1\n", "a,b,c|1=110|2=011"},
      {"t.csv", "x,y\n1,0\n0,1\n", "x,y|1=10|2=01"},
      {"t.csv", "r,1,1,0\ns,0,1,1\n", "1,2,3|r=110|s=011"},
      {"t.csv", "r,,\ns,x,\nu,,x\n", "1,2|r=00|s=10|u=01"},
      {"t.csv", ",0,1\n0,1,0\n1,0,1\n", "0,1|0=10|1=01"},
      {"t.csv", "site,1990,1991\nr,1,0\ns,0,1\n", "1990,1991|r=10|s=01"},
      {"t.csv", "site,a,b\n17,1,0\n4,0,1\n", "a,b|17=10|4=01"},
      {"t.csv", "id,a,b\n1,5,0\n2,0,7\n", "a,b|1=10|2=01"},
      {"t.csv", "\"a\" \"b\"\n\"1\" 5 0\n\"2\" 0 7\n", "a,b|1=10|2=01"},
      {"t.csv", ",a,b,c\nr,1,,\n", "a,b,c|r=100"},
      {"t.csv", ",\"a,\"\"\nb\",NA\n#1,1,0\n", "a,\"\nb,NA|#1=10"},
      {"t.csv", "site,a,b\n17,5,0\n4,0,7\n", "!--names or --no-names"},
      {"t.csv", "site,a,b\n17,5,0\n4,0,7\n", "a,b|17=10|4=01", "--names"},
      {"t.csv", "site,a,b\n17,5,0\n4,0,7\n", "site,a,b|1=110|2=101", "--no-names"},
      {"t.csv", "site,1990,1991\nr,5,0\ns,0,7\n", "!t.csv:1: cannot tell whether the first row"},
      {"t.csv", "0,1,2\n1,1,0\n0,1,1\n", "!--header or --no-header"},
      {"t.csv", "0,1,2\n1,1,0\n0,1,1\n", "0,1,2|1=110|2=011", "--header"},
      {"t.csv", "1,0,O\n1,1,0\n0,1,1\n", "!--header or --no-header"},
  });
}

TEST(Table, Refusals) {
  check_families({
      {"t.csv", ",a,b\nr,1,NA\n",
       "!t.csv:2: 'NA' in column 3 is a missing value; say what it counts as: --na"},
      {"t.csv", ",a,b\nr,1,NA\n", "a,b|r=10", "--na 0"},
      {"t.csv", ",a,b\nr,1,NA\n", "a,b|r=11", "--na 1"},
      {"t.csv", ",a,b\nr,1,0\ns,1,oops\n", "!t.csv:3: 'oops' in column 3"},
      {"t.csv", ",a,b\nr,1,oops\ns,1,0\n", "!t.csv:2: 'oops' in column 3"},
      {"t.csv", ",a,b\nr,1,01.02.2024\n", "!t.csv:2:"},
      {"t.csv", ",a,a\nr,1,0\n", "!t.csv:1: the column name 'a' is repeated"},
      {"t.csv", ",a,b\nr,1,0\nr,0,1\n", "!t.csv:3: the row name 'r' is repeated"},
      {"t.csv", ",a,b\nr,1,0\n,0,1\n", "!t.csv:3: a row has no name"},
      {"t.csv", ",a,b\nr,1,0\ns,1\n", "!t.csv:3: this row has 2 cells"},
      {"t.csv", ",a,b\nr,1,0\ns,1,0,1\n", "!t.csv:3: this row has 4 cells"},
      {"t.csv", "1,0\n1,0,1\n0,1,1\n", "!t.csv:1: this row has 2 cells"},
      {"t.csv", ",a,b\n\"r,1,0\ns,1,0\n", "!t.csv:2: a quote is never closed"},
      {"t.csv", "a,b\nb,c\n", "!--format sets"},
      {"t.csv", "a,b\n", "!no rows"},
      {"t.csv", "\n", "!empty"},
      {"t.csv", "1,0,1\n", "!--max-size", "--max-size 2"},
      {"t.xlsx", "PK\x03\x04", "!truncated or damaged"},
      {"t", "PK\x03\x04", "!truncated or damaged"},
      {"t", "a b", "!unknown format 'odd'", "--format odd"},
      {"t.gml", "graph []", "!does not hold a table"},
  });
}

TEST(Sets, Reading) {
  check_families({
      {"s", "# note\na b\n\nb,c # more\n", "a,b,c|2=110|4=011"},
      {"s", "1 2\n2 3\n", bare},
      {"s", "0 1\n0 2\n0 3\n", "0,1,2,3|1=1100|2=1010|3=1001"},
      {"s", "1 2 2 3\n3 4\n", "1,2,3,4|1=1110|2=0011"},
      {"s", "a b\nx y\n", "a,b,x,y|1=1100|2=0011"},
      {"s", "\"New York\" C# 5\"\n", "New York,C#,5\"|1=111"},
      {"s", "a b;c\nc;d\n", "a b,c,d|1=110|2=011", "--delimiter semicolon"},
      {"s", "a;b\nb;c\n", "!--delimiter"},
      {"s.sets", "a;b\nb;c;d\n", "!--delimiter semicolon"},
      {"s", "{a, b}\n{b, c}\n", "!brackets"},
      {"s", "5 3 0\n0 2 7\n1 0 4\n", "!--format csv or --format sets"},
      {"s.sets", "", ""},
      {"s", "a b c\n", "!--max-size", "--max-size 2"},
  });
}

TEST(Text, Encodings) {
  const std::string accented = "\u00E9,\u20AC|1=11";
  check_families({
      {"s", "\u00E9 \u20AC", accented},
      {"s", "\xE9 \x80\r\n", accented},
      {"s", "\xFF\xFE\xE9\0 \0\xAC\x20\r\0\n\0"s, accented},
      {"s", "\xFE\xFF\0\xE9\0 \x20\xAC"s, accented},
      {"s", "\xE9\0 \0\xAC\x20\n\0"s, accented},
      {"s", "\xE9 \xA4", accented, "--encoding ISO-8859-15"},
      {"s", "a\n\u00E9\n\xE9\n", "!s:3: bytes that are not UTF-8"},
      {"s", "a\n\xE9\n\u00E9\n", "!s:3: bytes that are not Windows-1252"},
      {"s", "\xFF\xFEx\0y"s, "!not UTF-16LE"},
      {"s", "a b c d e f\ng\0h\n"s, "!s:2: a NUL byte"},
      {"s", "a", "!unknown encoding", "--encoding odd"},
      {"s", "<?xml encoding='IS\xD2'?>", "!unknown encoding 'IS?'"},
  });
}

TEST(MatrixMarket, Specification) {
  const std::string banner = "%%MatrixMarket matrix ";
  const std::string path = "1,2,3|1=010|2=101|3=010";
  check_families({
      {"m", banner + "coordinate pattern general\n% note\n\n2 3 5\n2 3\n1 1\n1 2\n2 2\n1 1\n", bare},
      {"m", "%%MATRIXMARKET MATRIX COORDINATE REAL GENERAL\n1 3 3\n1 1 1D-400\n1 2 -0.0e5\n1 3 .5",
       "1,2,3|1=101"},
      {"m",
       banner +
           "coordinate real general\n1 5 5\n1 1 -0.00e+12\n1 2 0.001\n% note\n1 3 0E1\n\n1\t4\t10.\n1 5 00\n",
       "1,2,3,4,5|1=01010"},
      {"m", banner + "coordinate real general\n1 1 1\n1 1 1e\n", "!m:3: expected a number"},
      {"m", banner + "coordinate pattern general\n1 1 1\n1 18446744073709551617\n",
       "!m:3: expected a column"},
      {"m", banner + "coordinate complex general\n1 3 2\n1 1 0 2\n1 2 0 0\n", "1,2,3|1=100"},
      {"m", banner + "coordinate integer skew-symmetric\n3 3 2\n2 1 4\n3 2 -4\n", path},
      {"m", banner + "array integer general\n2 3\n1\n0\n1\n1\n0\n1\n", bare},
      {"m", banner + "array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n", path},
      {"m", banner + "array real skew-symmetric\n3 3\n1\n0\n1\n", path},
      {"m", banner + "array complex hermitian\n2 2\n0 0\n0 1\n1 0\n", "1,2|1=01|2=11"},
      {"m", banner + "coordinate pattern general\n2 2 2\n1 1\n", "!m:3: the file ends after 1 of 2 entries"},
      {"m", banner + "coordinate pattern general\n2 2 1\n1 1\n2 2\n", "!m:4: more than the 1 entry"},
      {"m", banner + "coordinate pattern general\n2 2 1\n0 1\n", "!m:3: 0 is out of range"},
      {"m", banner + "coordinate pattern general\n2 2 1\n1 3\n", "!m:3: 3 is out of range"},
      {"m", banner + "coordinate pattern general\n2 2 1\n1 1 0\n", "!m:3: '0' follows"},
      {"m", banner + "coordinate real general\n2 2 1\n1 1\n", "!m:3: expected a number"},
      {"m", banner + "coordinate real general\n2 2 1\n1 1 nan\n", "!--na"},
      {"m", banner + "coordinate pattern symmetric\n2 3 0\n", "!square"},
      {"m", banner + "coordinate pattern general\n999999999999 1 0\n", "!--max-size"},
      {"m", banner + "coordinate pattern general\n1 1 999999999999\n", "!truncated"},
      {"m.mtx", "2 2 1\n1 1\n", "!banner"},
  });
}

// The last lines of a file never take the fast way, so each line is read with and without more behind it.
TEST(MatrixMarket, PlainLinesReadAsAllOthers) {
  const auto outcome = [](const std::string& line, const std::string& tail) -> std::string {
    const std::string content =
        "%%MatrixMarket matrix coordinate real general\n999999999 12 1\n" + line + tail;
    const ReadOptions options = flags("--max-size 1000000000");
    Text text("m", memory_bytes(content), options);
    MtxReader reader(text, options);
    try {
      MtxReader::Entry entry;
      reader.next(entry);
      return std::to_string(entry.row) + " " + std::to_string(entry.column) + " " + std::string(entry.real) +
             (entry.is_one ? " one" : " zero");
    } catch (const Error& error) {
      return error.what();
    }
  };
  const std::string comment = "\n%" + std::string(100, '1') + "\n";
  EXPECT_EQ(outcome("123456789 12 -0.00000000000000000001e+05", comment),
            "123456788 11 -0.00000000000000000001e+05 one");
  const std::string zeros(30, '0');
  for (const std::string row : {"1", "0", "07", "1234567", "12345678", "999999999", "1000000000",
                                "4294967297", "1:", "1/", "1\u00E9", "-1", ""}) {
    for (const std::string column : {" 1", " 12", " 13", "  2", "\t3"}) {
      for (const std::string& value : std::initializer_list<std::string>{
               "0", "1", "-0.0", "0.00000001", "10000000", "0e9", "0E-12345678", "1e", "1e+", "1.", ".5",
               "1x", "", "1 2", "0." + zeros, "0." + zeros + "1", zeros + "." + zeros + "e" + zeros}) {
        const std::string line = row + column + " " + value;
        if (line.size() < 90) {
          EXPECT_EQ(outcome(line, comment), outcome(line, "\n")) << line;
        }
      }
    }
  }
}

TEST(Preflib, Ballots) {
  const std::string head = "# NUMBER ALTERNATIVES: 3\n";
  const std::string names = "# ALTERNATIVE NAME 1: a: b\n# ALTERNATIVE NAME 2: c\n# ALTERNATIVE NAME 3: c\n";
  check_families({
      {"p", head + names + "4: 2,{1, 3}\n", "a: b,c (2),c (3)|ballot 1 top 1=010|ballot 1 top 3=111"},
      {"p.cat", head + "1: {},{1,2}\n2: 3,{1}\n1: {1,2},3\n", "1,2,3|1=000|2=001|3=110"},
      {"p.soi", "2\n1,a\n2,b\n5,5,1\n5,2\n", "a,b|ballot 1 top 1=01"},
      {"p.soc", head + "1: 1,2\n", "!p.soc:2: this ballot ranks 2 of 3"},
      {"p", head + "1: 1,4\n", "!p:2: alternative 4 is out of range"},
      {"p", head + "1: 1,1\n", "!ranked twice"},
      {"p", head + "1: {1,2\n", "!expected '}'"},
      {"p", head + "# NUMBER UNIQUE ORDERS: 2\n1: 1\n", "!truncated"},
      {"p", "# NUMBER ALTERNATIVES: 99999999999\n", "!--max-size"},
  });
}

TEST(RealFiles, Tables) {
  CONSEC_REQUIRE_SHARED("data");
  for (const auto& [file, account] : std::initializer_list<std::pair<const char*, const char*>>{
           {"M_PL_036.csv", "10 rows x 12 columns"},
           {"boves.csv", "csv, 8 rows x 13 columns, comma-separated, header, row names"},
           {"mississippi.csv", "20 rows x 10 columns"},
           {"munsingen.csv", "59 rows x 70 columns"},
           {"pfg-cpl.txt", "20 rows x 10 columns"},
           {"zuni.csv", "420 rows x 18 columns"},
           {"lp_afiro.mtx", "27 rows x 51 columns"},
           {"00002-00000001.soi", "4 elements, 41 ballots"},
           {"00006-00000001.toc", "30 elements, 9 ballots"},
           {"00039-00000001.cat", "54 elements, 31 ballots"},
           {"00042-00000001.soc", "10 elements, 4 ballots"},
           {"00042-00000007.soc", "14 elements, 5 ballots"}}) {
    EXPECT_PRED2(contains, read_family(test::shared_path("data") / file).account, account);
  }
}

}  // namespace
}  // namespace consec::io
