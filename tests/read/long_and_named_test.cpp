#include <sstream>

#include "read/graphs.hpp"

namespace consec::io {
namespace {

const char* const finds = "pin,axe,urn|G1=110|G2=011";

TEST(LongTable, Dialects) {
  const char* const titled =
      "My finds,,\n,,\nsite,type,n\nG1,pin,1\nG1,axe,1\n,,\n# note\n"
      "G2,axe,1\nG2,urn,1\nG2,pin,2\nG2,pin,-2\n";
  const char* const as_r_writes = R"("Var1" "Var2" "Freq"
"1" "G1" "pin" 1
"2" "G2" "pin" 0
"3" "G1" "axe" 1
"4" "G2" "axe" 1
"5" "G2" "urn" 1
)";
  for (const std::string content : {
           "grave,find\nG1,pin\nG1,axe\nG2,axe\nG2,urn\n",
           "Grab;Fund\nG1;pin\nG1;axe\nG2;axe\nG2;urn\n",
           "a\tb\tc\nG1\tpin\t2,5\nG1\taxe\t1\nG1\turn\t0\nG2\taxe\t1\nG2\turn\t7\n",
           ",site,type,count\n0,G1,pin,1\n1,G1,axe,1\n2,G2,axe,1\n3,G2,urn,1\n",
           ",site,,type,,n\n,G1,,pin,,1\n,G1,,axe,,1\n,G2,,pin,,0\n,G2,,axe,,1\n,G2,,urn,,1\n",
           "site,type,0\nG1,pin,1\nG1,axe,1\nG2,axe,1\nG2,urn,1\n",
           ",,0\nG1,pin,1\nG1,axe,1\nG2,axe,1\nG2,urn,1\n",
           as_r_writes,
           titled,
           "date,site,species,count\nMay,G1,pin,1\nMay,G1,axe,1\nMay,G2,axe,1\nJune,G2,urn,1\n",
       }) {
    check_families(
        {{"t.csv", content, finds}, {"t", content, finds}, {"t", content, finds, "--format long"}});
  }
}

TEST(LongTable, AgainstWideTablesAndSets) {
  const char* const pairs = "G1,pin\nG1,axe\nG2,axe\nG2,urn\n";
  check_families({
      {"t.csv", "G1,pin,1\nG1,axe,1\nG2,axe,1\nG2,urn,1\n", finds},
      {"t.csv", "site,type,count\n7,2,4\n7,3,2\n8,3,5\n", "2,3|7=11|8=01"},
      {"t.csv", "p,q,r\n1,1,4\n1,2,2\n2,2,5\n2,3,1\n3,3,7\n3,1,2\n", "!--format csv or --format long"},
      {"t.csv", pairs, "!give --format long if so"},
      {"t.csv", pairs, finds, "--format long"},
      {"t", pairs, "G1,pin,axe,G2,urn|1=11000|2=10100|3=00110|4=00011"},
      {"t", "1 2 3\n1 3 4\n2 3 4\n2 4 5\n3 4 5\n", "1,2,3,4,5|1=11100|2=10110|3=01110|4=01011|5=00111"},
      {"t.csv", "pin,axe,urn\n1,1,0\n1,0,1\n0,1,1\n", "pin,axe,urn|1=110|2=101|3=011"},
      {"t.csv", "site,type,n\nG1,pin,NA\n", "!--na 0"},
      {"t", "site,type,n\nG1,pin,1\nG1,,2\n", "!t:3: a row needs a set and an element", "--format long"},
      {"t", "110\n011\n101\n", "!strings of 0 and 1"},
      {"t", "r 0110\ns 1100\n", "!strings of 0 and 1"},
  });
  const NamedFamily read =
      family_of("t.csv", "site,type,n\nG1,pin,1.5\nG1,axe,0\nG2,axe,4\nG1,pin,2\n", "--unimodal");
  EXPECT_EQ(read.values, (std::vector{3.5, 4.0}));
}

TEST(NamedSets, Reading) {
  for (const std::string content :
       {"G1: pin axe\nG2: axe urn\n", "# note\nG1 : pin, axe\n\nG2 : axe, urn # more\n",
        "G1:pin,axe\nG2:axe,urn\n", "\"G1\": {pin, axe}\nG2: [axe urn]\n"}) {
    check_families({{"s", content, finds}, {"s.sets", content, finds}});
  }
  check_families({
      {"s", "Grave 1: a\nGrave 2:\n", "a|Grave 1=1|Grave 2=0"},
      {"s", "1: 1 2\n2: 2 3\n", "1,2,3|1=110|2=011"},
      {"s", "GO:1 a\nGO:2 a\n", "GO:1,a,GO:2|1=110|2=011"},
      {"s", "9:00 a\n10:30 a\n", "9:00,a,10:30|1=110|2=011"},
      {"s", "\"a:\" b\n", "a:,b|1=11"},
      {"s", "r: a b\nr: b c\n", "!s:2: the set name 'r' is repeated"},
      {"s", "r: a b\ns: b c\nc d\n", "!s:3: this line does not start with 'name:'"},
  });
}

TEST(Anges, Reading) {
  const char* const markers = "0|0.5;s1,s2:1 2 \n7|2;s1:2 3 T\n";
  check_families({{"m", markers, "1,2,3|0=110|7=011"},
                  {"m.acs", "0|1;s:1 2 X 3\n", "!m.acs:1: the markers after X"},
                  {"m", "a b\n", "!ANGES", "--format anges"}});
  EXPECT_EQ(family_of("m", markers).weights, (std::vector{0.5, 2.0}));
}

std::string reversed_file(const std::string& name, const std::string& content, bool by_sets) {
  NamedFamily family = family_of(name, content);
  if (by_sets) family.transpose();
  std::vector<Leaf> order;
  for (auto i = static_cast<Leaf>(family.sets.element_count()); i-- > 0;) order.push_back(i);
  std::ostringstream out;
  write_reordered(family, order, out);
  return out.str();
}

TEST(Writing, LongTablesAndNamedSets) {
  const std::string table = "Finds\n\nsite;type;n\nG1;pin;1,5\nG1;axe;0\nG2;pin;3\n";
  EXPECT_EQ(reversed_file("t.csv", table, false), "Finds\n\nsite;type;n\nG1;axe;0\nG1;pin;1,5\nG2;pin;3\n");
  EXPECT_EQ(reversed_file("t.csv", table, true), "Finds\n\nsite;type;n\nG2;pin;3\nG1;pin;1,5\nG1;axe;0\n");
  EXPECT_EQ(reversed_file("s", "r: a b\ns:\nt: {b, c}\n", false), "r: b a\ns:\nt: {c, b}\n");
  EXPECT_EQ(reversed_file("s", "r: a b\ns:\nt: {b, c}\n", true), "t: {b, c}\ns:\nr: a b\n");
  EXPECT_EQ(reversed_file("m", "0|1;s1,s2:1 2 T\n", false), "0|1;s1,s2:2 1 T\n");
}

TEST(Warnings, OfTablesAndSets) {
  check_warnings(
      read_family,
      {
          {"t.csv", ",a,b,Total\nr,1,0,1\ns,0,1,1\n", "t.csv:1: the column 'Total' looks like totals"},
          {"t.csv", ",a,b\nr,1,0\ns,0,1\nAll,1,1\n", "t.csv:4: the row 'All' looks like totals"},
          {"t.csv", ",a,b,N\nr,1,2,3\ns,0,4,4\nu,2,5,7\n", "the column 'N'"},
          {"t.csv", ",a,b,c\nr,1,2,3\ns,2,4,0\nu,3,6,3\n", "the row 'u'"},
          {"t.csv", ",a,b,N\nr,1,2,3\ns,0,4,4\nu,2,5,8\n", ""},
          {"t.csv", ",a,b,total station\nr,1,0,0\ns,0,1,1\n", ""},
          {"t.csv", "who,club\nann,chess\nann,golf\nbob,golf\n", "the first row is taken for a header"},
          {"t.csv", "who,club\nann,chess\nann,golf\nbob,golf\n", "", "--header"},
          {"s", "a b\n#c a b\n", "s:2: '#c a b' is dropped as a comment"},
          {"s", "a #x\nb #x\n", "s:1: '#x' is dropped"},
          {"s", "#my sets\n# a b\na b #first\n", ""},
          {"m", "0|1;s:1 2 T\n1|1;s:2 3 T\n", "m:1: the telomere mark"},
      });
}

TEST(Warnings, OfGraphs) {
  check_warnings(read_graph,
                 {
                     {"g", "4 3\n1 2\n2 3\n1 4\n", "g:1: this line is read as an edge, but looks like sizes"},
                     {"g", "4 3\n1 2 9\n2 3 9\n1 4 9\n", "looks like sizes"},
                     {"g", "4 4 3\n1 2\n2 3\n1 4\n", "looks like sizes"},
                     {"g", "4 3\n1 2\n2 3\n1 4\n", "", "--no-header"},
                     {"g", "1 2\n2 3\n3 1\n", ""},
                     {"g", "a b\n#c b\n", "g:2: '#c b' is dropped"},
                     {"g", "#from to\na b\n", ""},
                     {"g", "1 3 4\n2 3 4\n", "could be adjacency lists"},
                     {"g.edges", "a x y z\nb x y z\n", "could be adjacency lists"},
                     {"g.edges", "a x y z\nb x y z\n", "", "--format edges"},
                     {"g.tsv", "a\tb\t1,250\nb\tc\t3\nc\ta\t4\n", "stand before thousands", "--by-weight"},
                 });
}

}  // namespace
}  // namespace consec::io
