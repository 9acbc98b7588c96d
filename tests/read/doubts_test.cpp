// Files that "two names a line" or "a set a line" would read as other data: each is read rightly, refused or
// warned of.
#include "read/graphs.hpp"

namespace consec::io {
namespace {

const char* const wells = "1,4,5,6,2,3|1-4|1-5|1-6|2-4|2-5|2-6|3-4|3-5|3-6";
const char* const lettered_wells = "a,x,y,z,b,c|a-x|a-y|a-z|b-x|b-y|b-z|c-x|c-y|c-z";

/// The edges of K4, each written by `form` with U and V for its ends and N for its number.
std::string k4(std::string_view form) {
  std::string text;
  char number = '0';
  for (const std::string_view ends : {"01", "02", "03", "12", "13", "23"}) {
    for (const char c : form) text += c == 'U' ? ends[0] : (c == 'V' ? ends[1] : (c == 'N' ? number : c));
    text += '\n';
    ++number;
  }
  return text;
}
const char* const k4_read = "0,1,2,3|0-1|0-2|0-3|1-2|1-3|2-3";

TEST(AdjacencyLists, HeadingsTerminatorsAndMixedDelimiters) {
  const auto both_ways = [](const std::string& after_vertex, const std::string& end) {
    std::string text;
    for (const char vertex : std::string_view("123456"))
      text.append(1, vertex).append(after_vertex).append(vertex < '4' ? "4 5 6" : "1 2 3").append(end);
    return text;
  };
  const char* const mirrored = "1,4,5,6,2,3|1-4|1-5|1-6|4-2|4-3|5-2|5-3|6-2|6-3";
  check_graphs({
      {"g", "6\n" + both_ways(" ", "\n"), mirrored},
      {"g", "6 9\n" + both_ways(" ", "\n"), mirrored},
      {"g", "Three wells\n" + both_ways(" ", "\n"), mirrored},
      {"g", both_ways(": ", " 0\n"), mirrored},
      {"g", both_ways(" ", " -1\n"), mirrored},
      {"g.csv", "node,neighbours\n" + both_ways(",", "\n"), mirrored},
      {"g.tsv", "1\t4,5,6\n2\t4,5,6\n3\t4,5,6\n", wells},
      {"g.csv", "node,neighbours\na,\"x,y,z\"\nb,\"x,y,z\"\nc,\"x,y,z\"\n", lettered_wells},
      {"g", "Three wells\n\na: x y z\nb: x y z\nc: x y z\n", lettered_wells},
      {"g.adjlist", "Three wells\n\na x y z\nb x y z\nc x y z\n", lettered_wells},
      {"g", "a: ['x', 'y', 'z']\nb: ['x', 'y', 'z']\nc: ['x', 'y', 'z']\n", lettered_wells},
      {"g.csv", "node,n1,n2,n3\na,x,y,z\nb,x,y,z\nc,x,y,z\n", lettered_wells, "--format adjacency"},
      {"g", "a -> x, y, z\nb -> x, y, z\nc -> x, y, z\n", lettered_wells, "--format adjacency"},
      {"g.adjlist", "hub 1 2\n1 2\n", "hub,1,2|hub-1|hub-2|1-2"},
      {"g", "1: 0\n2: 0\n", "1,0,2|1-0|2-0"},
      {"g", "My graph\nN=3\n1: 2 0\n2: 1 3 0\n3: 2 0\n", numbered},
      {"g", "/* My graph */\n*Vertices 3\n*Edges\n1 2\n2 3\n", numbered},
      {"g", "1: 2 3\n2: 1 3\n3: 1 2\n\n1: 2\n2: 1\n", "!g:5: the file holds more than one graph"},
  });
}

TEST(EdgeList, CouldBeLists) {
  for (const char* content :
       {"10 40 50 60\n20 40 50 60\n30 40 50 60\n", "a 1 2 3\nb 1 2 3\nc 1 2 3\n",
        "north,gas,water,power\nsouth,gas,water,power\n", "a\tx y z\nb\tx y z\nc\tx y z\n"}) {
    check_graphs(
        {{"g", content, "!--format adjacency"}, {"g", content, "!--format adjacency", "--no-header"}});
  }
  check_graphs({
      {"g", "1 2 3\n0 2 3\n0 1 3\n0 1 2\n", "!without their vertices"},
      {"g", "4\n3 2 3 4\n3 1 3 4\n3 1 2 4\n3 1 2 3\n", "!without their vertices"},
      {"g", "1 3 2 3 4\n2 3 1 3 4\n3 3 1 2 4\n4 3 1 2 3\n", "!with the number of neighbours"},
      {"g", "1\t2,7\t3,8\n2\t1,7\t3,2\n", "!adjacency lists with weights"},
      {"g", "Vertex 0: 3 4 5\nVertex 1: 3 4 5\n", "!only the vertex before each colon"},
      {"g.csv", "Staff\n\nfrom,to,role,site\na,x,clerk,north\nb,x,cook,south\n", "a,x,b|a-x|b-x"},
      {"g", "a b red solid\nb c blue dashed\n", three_in_a_row},
      {"g", "Ann\tNew York City\nBob\tSan Luis Obispo\n",
       "Ann,New York City,Bob,San Luis Obispo|Ann-New York City|Bob-San Luis Obispo"},
  });
}

TEST(EdgeList, OtherNotations) {
  check_graphs({
      {"g", k4("U --- V"), k4_read},
      {"g.csv", "from,to\n'=1+1,'b\n", "=1+1,'b|=1+1-'b"},
      {"g", k4("U \u2013 V"), k4_read},
      {"g", "Nodes: 4 Edges: 6\n" + k4("U V"), k4_read},
      {"g", k4("U -> V;"), "!end in semicolons"},
      {"g", k4("edge(U,V)."), "!tuples"},
      {"g", k4("East nU -- Old nV"), "!names with blanks"},
      {"g", k4("San nU San nV {}"), "!a name holds a blank"},
      {"g", "0 1  0 2\n0 3  1 2\n1 3  2 3\n", "!several edges each"},
      {"g.csv", "0,0,0,1,1,2\n1,2,3,2,3,3\n", "!several edges each"},
      {"g", "4 4\n0 1 1 1\n1 0 1 1\n1 1 0 1\n1 1 1 0\n", "!table of values"},
      {"g", "0111\n1011\n1101\n1110\n", "!strings of 0 and 1"},
      {"g", "graph TD\n" + k4("nU --> nV"), "!Mermaid"},
      {"g", "t 4 6\nv 0 1\nv 1 1\nv 2 1\nv 3 1\n" + k4("e U V"), "!gSpan"},
      {"g", "# a\nb 1\nc 1\n# b\nc 1\n", "!LGL"},
      {"g", "# a\na 1\na 2\n# 1\n1 2\n", "a,1,2|a-1|a-2|1-2"},
      {"g", R"([{"source": "a", "target": "b"}, {"source": "b", "target": "c"}])", three_in_a_row},
      {"g", R"({"nodes": [0, 1, 2], "adjacency": [[0, 1, 1], [1, 0, 1], [1, 1, 0]]})", "!a matrix"},
  });
}

TEST(EdgeList, EndsInOtherColumns) {
  check_graphs({
      {"g.csv", "time,i,j\n" + k4("1N0,U,V"), k4_read},
      {"g.tsv", "geneA\tscore\tgeneB\n" + k4("U\t0.N\tV"), k4_read},
      {"g", k4("e U V"), "!give --fields 2,3"},
      {"g", k4("e U V"), k4_read, "--fields 2,3"},
      {"g", k4("U knows V"), "!give --fields 1,3"},
      {"g.csv", "x,y,z\n" + k4("V,7,U"), k4_read, "--fields Z,x"},
      {"g", "a b\n", "!there is no column '3'", "--fields 1,3"},
      {"g", "a b\n", "!a column twice", "--fields 1,1"},
      {"g", "a b\n", "!does not name two columns", "--fields 1"},
      {"g.g6", "A_\n", "!--fields is for edge lists and long tables", "--fields 1,2"},
  });
  check_warnings(read_graph,
                 {
                     {"g", k4("17000N U V"), "give --fields 2,3"},
                     {"g", k4("17000N U V"), "", "--fields 1,2"},
                     {"g", k4("U V 17000N"), ""},
                     {"g", k4("San nU San nV"), "those after them are vertices too"},
                     {"g.csv", "actor,film\n1,1\n1,2\n2,1\n", "two kinds of things"},
                     {"g", "Road network\n\n" + k4("nU nV"), "looks like a title"},
                     {"g.adjlist", "Wells\n\nann bob cy\ndee bob cy\neve bob\n", "looks like a title"},
                 });
}

TEST(LongTable, ChoiceOfColumns) {
  const char* const two_graves = "pin,axe|G1=11|G2=01";
  check_families({
      {"t.csv", "count,site,type\n2,G1,pin\n1,G1,axe\n0,G2,pin\n4,G2,axe\n", two_graves},
      {"t.csv", "plot,year,sp,cover\nG1,2001,pin,2\nG1,2001,axe,1\nG2,2002,axe,5\n", two_graves},
      {"t.csv", "a,b,c,d\nok,pin,G1,2\nok,axe,G1,1\nok,pin,G2,0\nok,axe,G2,3\n", two_graves,
       "--fields c,b,d"},
      {"t.csv", "a,b,c,d\nG1,pin,2,ok\nG1,axe,1,ok\nG2,axe,3,ok\n", "!give --format long if so"},
      {"t.csv", "userId,movieId,rating,time\n1,7,4,170\n1,8,2,171\n2,8,5,172\n", "7,8|1=11|2=01"},
      {"t.csv", "site,type,count\nA,x,4\nA,y,2\nB,y,5\n", "x,y|A=11|B=01"},
      {"t", "% bip unweighted\n1 1\n1 2\n2 2\n", "1,2|1=11|2=01"},
      {"t.csv", "site,species,count\nA,oak,1\n,elm,2\n", "!t.csv:3: a row needs a set"},
      {"t.csv", "site,type\nG1,\"pin,axe\"\nG2,axe\n", "!looks like a list of elements"},
      {"t.csv", "axe,item,bowl\n1,0,0\n1,1,0\n1,0,0\n", "axe,item,bowl|1=100|2=110|3=100"},
      {"t.csv", "site,pin,notes\nG1,1,rich\nG2,0,robbed\n", "!'rich' in column 3"},
  });
}

TEST(LongTable, MeltedWithMoreSetsThanTheSampleHasRows) {
  std::string table = "Grab,Typ,Anzahl\n";
  for (const char* type : {",pin,1\n", ",axe,0\n"}) {
    for (int grave = 0; grave < 300; ++grave) table.append("G").append(std::to_string(grave)).append(type);
  }
  EXPECT_PRED2(contains, family_of("t.csv", table).account, "long, 300 sets of 2 elements");
}

TEST(Sets, OtherNotations) {
  check_families({
      {"s", "G1: bronze pin, axe\nG2: bronze pin\n", "bronze pin,axe|G1=11|G2=10"},
      {"s", "G1: pin; axe\nG2: pin\n", "pin,axe|G1=11|G2=10"},
      {"s", "Graves\n\nG1: pin axe\nG2: pin\n", "pin,axe|G1=11|G2=10"},
      {"s", "pin axe\nG1: pin axe\nG2: pin\n", "!s:1: this line does not start with 'name:'"},
      {"s", "G1 = {pin, axe}\nG2 = {axe, urn}\n", "!'name: a b c'"},
      {"s", "- pin axe\n- axe urn\n", "!bullet"},
      {"s", "2: 1,2,3\n1: 3,{1,2}\n", "!the bracket in '{1'"},
      {"s", "3 3\n1 1 0\n0 1 1\n1 0 1\n", "!s:1: this line seems to give the size"},
      {"s", "3 3\n1 1 0\n0 1 1\n1 0 1\n", "1,2,3|1=110|2=011|3=101", "--skip 1"},
      {"s", "3 3\n110\n011\n101\n", "!strings of 0 and 1"},
      {"s", "XX.\n.XX\n", "!strings of 0 and 1"},
      {"s", "#NEXUS\nbegin data;\nmatrix\n", "!NEXUS"},
  });
  check_warnings(read_family,
                 {
                     {"s", "G1 pin axe\nG2 axe urn\nG3 urn\tpin\n", "looks like the name of its set"},
                     {"s.sets", "G1 pin axe\nG2 axe urn\nG3 urn pin\n", ""},
                     {"s", "G1\tpin\nG1\taxe\nG2\taxe\n", "give --format long"},
                     {"s", "3 4\n1 2\n2 3 4\n1 4\n", "looks like sizes"},
                     {"s", "2 7 8\n3 5 6 7\n2 8 9\n1 5\n", "counts the others"},
                     {"s", "1 2 -1\n2 3 4 -1\n3 1 -1\n", "closes each line"},
                     {"s", "bronze pin, axe\naxe, urn\n", "give --delimiter comma"},
                     {"s", "\"bronze pin\", axe\naxe, urn\n", ""},
                     {"s", "#1 a b\n#2 b c\n", "dropped as a comment"},
                     {"t.csv", "site,n,pin,axe\nA,3,2,1\nB,2,0,2\nC,1,1,0\nD,7,0,7\n",
                      "the column 'n' looks like totals"},
                     {"t.csv", "site,pin,axe,RowTotal,%\nA,1,0,1,50\nB,0,1,1,50\n", "the column 'RowTotal'"},
                 });
}

TEST(Weights, WhereAFileHappensToHaveThem) {
  const auto weights = [](std::string_view content) {
    Text text("g", memory_bytes(content), flags("--write"));
    return read_graph(text, flags("--write")).weights;
  };
  EXPECT_EQ(weights("a b 2\nb c -0.5\n"), (std::vector{2.0, -0.5}));
  EXPECT_EQ(weights(",a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0\n"), (std::vector{2.0, 2.0, 3.0, 3.0}));
  for (const char* content : {"a b 2\nb c x\n", "a b\n", "A_\n", "graph { a -- b }\n"})
    EXPECT_TRUE(weights(content).empty()) << content;
}

TEST(Weights, ASquareTableMayStayOne) {
  Text text("g.csv", memory_bytes(",a,b,c\na,1,,\nb,0.5,1,\nc,0,-2,1\n"), {});
  const NamedGraph read = read_graph(text, flags("--by-weight --keep"));
  EXPECT_EQ(read.square, (std::vector<double>{0, 0.5, 0, 0.5, 0, -2, 0, -2, 0}));
  EXPECT_TRUE(read.graph.edges().empty() && read.weights.empty());
  EXPECT_PRED2(contains, read.account, "3 vertices, 3 edges");
}

}  // namespace
}  // namespace consec::io
