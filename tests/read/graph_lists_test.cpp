#include "read/graphs.hpp"

namespace consec::io {
namespace {

using namespace std::string_literals;

const char* const claw_and_edge = "a,b,c,d|a-b|a-c|a-d|b-c";
const char* const from_zero = "0,1,2,3|0-1|1-2";

TEST(AdjacencyLists, Dialects) {
  for (const std::string content : {
           "a b c d\nb c\nc\nd\n",
           "a b c d\nb a c\nc a b\nd a\n",
           "a,b,c,d\nb,c,,\nc,,,\nd,,,\n",
           "a\tb,c,d\nb\tc\nc\nd\n",
           "a -> b c d\nb -> a c\nc -> a b\nd -> a\n",
           "a: b c d\nb: c\n",
           "a : b, c, d;\nb : c;\n",
           "a:b,c,d\nb:c\nc:\n",
           "4 4\na: [b, c, d]\nb: [c]\nc: []\n",
           "a: b c d -1\nb: c -1\n",
           "#-\n# GMT Mon\n# \na 3\nb {}\nc {'w': 1}\nd {}\nb 1\nc {}\nc 0\nd 0\n",
       }) {
    check_graphs({{"g", content, claw_and_edge}, {"g.adjlist", content, claw_and_edge}});
  }
  check_graphs({
      {"g.adjlist", "a b c d\nb c\n", claw_and_edge},
      {"g.adj", "a b c d\nb c\n", claw_and_edge},
      {"g.csv", "a,b,c,d\nb,c\nc\nd\n", claw_and_edge},
      {"g", "a b\nb c\nc\n", three_in_a_row},
      {"g", "z\na b\nb\n", "z,a,b|a-b"},
      {"g", "New York: Rome, San Jose\nRome: New York\n",
       "New York,Rome,San Jose|New York-Rome|New York-San Jose|Rome-New York"},
      {"g", "1 2 4\n2 1 3\n3 2 4\n4 1 3\n", "1,2,4,3|1-2|1-4|2-3|4-3"},
      {"g", "#-\n# GMT Mon\n# \n0\n1\n", "0,1"},
      {"g", "#-\n# GMT Mon\n# \n0 0\n1 0\n", "0,1"},
      {"g", "#-\n# GMT Mon\n# \na b c\nb c\n", "!'c' has no line"},
      {"g", "a: b:2 c:1\nb: c:4\n", "!whether 'b:2' is a name or has a weight"},
      {"g", "a: b\nb: c\nc d\n", "!g:3: expected a vertex and a colon"},
      {"g", "a: b c d\n", "!--max-size", "--max-size 3"},
  });
}

TEST(AdjacencyLists, AgainstEdgeLists) {
  const char* const undecided = "!give --format edges or --format adjacency";
  check_graphs({
      {"g", "1 4 5 6\n2 4 5 6\n3 4 5 6\n", undecided},
      {"g", "north gas water power\nsouth gas water power\n", undecided},
      {"g", "a x y\nb x y\n", undecided},
      {"g", "a b c\nb c\nd\n", "a,b,c,d|a-b|a-c|b-c"},
      {"g", "1 2 3 4\n1 2\n2 3 4\n", "!first names repeat as in no adjacency lists"},
      {"g.edges", "a b c d\nb c\nc\nd\n", "!give --format adjacency"},
      {"g", "a: b\nb: c\n", "!give --format adjacency", "--format edges"},
      {"g", "a b friend\nb c enemy\n", three_in_a_row},
      {"g", "a b 3\nb c\n", three_in_a_row},
      {"g", "1 2 1 1700000001\n2 3 1 1700000002\n", numbered},
      {"g", "GO:1 a\nGO:2 a\n", "GO:1,a,GO:2|GO:1-a|GO:2-a"},
      {"g", "Alien: 2,A B\nAlien: 3,A B\n", "Alien: 2,A B,Alien: 3|Alien: 2-A B|Alien: 3-A B"},
      {"g", "4\n0 1\n1 2\n",
       "!g:1: an edge needs two names, but column 2 has none; if this line gives a size"},
  });
}

TEST(AdjacencyLists, Numbered) {
  check_graphs({
      {"g", "N=3\n1: 2 0\n2: 1 3 0\n3: 2 0\n<DrawPlanar>\n1: 0 0 8\n", numbered},
      {"g", "N=4\n0: 1 -1\n1: 0 2 -1\n2: 1 -1\n3: -1\n", from_zero},
      {"g", "\nGraph 1, order 4.\n  0 : 1;\n  1 : 0\n  2;\n  2 : 1;\n  3 : ;\n", from_zero},
      {"g", "3\n  1 : 2;\n  2 : 3;\n  3 : ;\n", numbered},
      {"g", "\nGraph 1, order 4.\n4 2\n0 1  1 2\n", from_zero},
      {"g.edges", "4 2\n0 1  1 2\n", from_zero},
      {"g", "3 2\n1 2  2 3\n", numbered},
      {"g", "4\n0100\n1010\n0100\n0000\n", from_zero},
      {"g", "3 b,ac,b\n", numbered},
      {"g", "N=3\n1: 2 0\n2: 1 3", "!truncated"},
      {"g", "N=2\n1: 3 0\n2: 0\n", "!g:2: vertex 3 is out of range"},
      {"g", "N=2\n1: 0\n3: 0\n", "!g:3: expected the list of vertex 2"},
      {"g", "4 3\n0 1  1 2\n", "!truncated"},
      {"g", "4 2\n0 1  1 2\n4 2\n0 1  1 3\n", "!g:3: the file holds more than one graph"},
      {"g", "N=99999999999\n", "!--max-size"},
  });
}

TEST(EdgeList, BipartiteKonect) {
  check_graphs({{"out.g", "% bip unweighted\n% 2 1 2\n1 1 \n1 2 \n", "L1,R1,R2|L1-R1|L1-R2"},
                {"g.edges", "% bip positive\n1 1\t5\n2 1\t6\n", "L1,R1,L2|L1-R1|L2-R1"},
                {"out.g", "% sym unweighted\n1 2\n2 3\n", numbered}});
}

TEST(EdgeList, CommentSigns) {
  check_graphs({{"g", "St # 1,St # 2\nSt # 2,St # 3\n", "St # 1,St # 2,St # 3|St # 1-St # 2|St # 2-St # 3"},
                {"g", "a b # one, two\nb c # three, four\n", three_in_a_row},
                {"g.tsv", "source\ttarget\n#a\t#b\n", "!g.tsv:2: cannot tell whether '#b'"}});
}

TEST(PlanarCode, Specification) {
  const std::string path = "\3\2\0\1\3\0\2\0"s;
  const std::string big = "\0\0\3\0\2\0\0\0\1\0\3\0\0\0\2\0\0"s;
  const std::string little = "\0\3\0\2\0\0\0\1\0\3\0\0\0\2\0\0\0"s;
  check_graphs({
      {"g", ">>planar_code<<" + path, numbered},
      {"g.pc", path, numbered},
      {"g", path, numbered, "--format planar_code"},
      {"g", ">>planar_code<<" + big, numbered},
      {"g", ">>planar_code le<<" + little, numbered},
      {"g", ">>planar_code<<" + little, numbered},
      {"g", ">>planar_code<<\1\1\1\0"s, "1|1-1"},
      {"g", ">>planar_code<<" + path + path, "!more than one graph"},
      {"g", ">>planar_code<<" + path.substr(0, 6), "!truncated"},
      {"g", ">>planar_code<<\2\2\0\0"s, "!one end only"},
      {"g", ">>planar_code<<\2\3\0\0"s, "!names vertex 3 of 2"},
      {"g", ">>planar_code<<", "!no graph"},
  });
}

TEST(Pajek, Specification) {
  const std::string vertices = "*Vertices 3\n1 \"a\" 0.1 0.2\n2 b\n3 \"c\"\n";
  check_graphs({
      {"g", "% note\n*Network n\n" + vertices + "*Arcs\n1 2 1 c Blue\n*Edges :2 \"x\"\n2 3\n",
       three_in_a_row},
      {"g.net", vertices + "*EDGESLIST\n1 2\n2 3\n*Partition p\n*Vertices 3\n1\n2\n1\n", three_in_a_row},
      {"g", "*vertices 3\n*matrix\n0 1 0\n0 0 2.5\n0 0 0\n", numbered},
      {"g", "*Vertices 3 1\n*Matrix\n1 1\n", "1,2,3|1-2|1-3"},
      {"g", "*Vertices 2\n1 \"a\"\n2 \"a\"\n", "1,2"},
      {"g", "*Vertices 1\n1 \"Old \"M\"\" 0 0\n", "Old \"M\""},
      {"g.net", "a b\nb c\n", three_in_a_row},
      {"g", vertices + "*Edges\n1 4\n", "!g:6: vertex 4 is out of range"},
      {"g", vertices + "1 2\n", "!listed twice"},
      {"g", vertices + "*Matrix\n0 1 0\n", "!truncated"},
      {"g", vertices + vertices, "!more than one graph"},
      {"g", "*Vertices 99999999999\n", "!--max-size"},
  });
}

TEST(NodeLink, Dialects) {
  for (const std::string content : {
           R"({"edges": [{"source": "a", "target": "b", "w": NaN}, {"source": "b", "target": "c"}],
               "graph": {"nodes": [1]}, "nodes": [{"id": "a", "x": {"id": 1}}, {"id": "b"}, {"id": "c"}]})",
           R"({"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}],
               "links": [{"source": 0, "target": 1}, {"source": 1, "target": 2}]})",
           R"({"nodes": ["a", "b", "c"], "edges": [["a", "b"], ["b", "c"]]})",
           R"({"edges": [{"from": "a", "to": "b"}, {"from": "b", "to": "c"}]})",
           R"({"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}, {"data": {"id": "c"}}],
               "edges": [{"data": {"source": "a", "target": "b"}}, {"data": {"source": "b", "target": "c"}}]}})",
           R"({"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}],
               "adjacency": [[{"id": "b"}], [{"id": "a"}, {"id": "c"}], [{"id": "b"}]]})",
       }) {
    check_graphs({{"g", content, three_in_a_row}, {"g.json", content, three_in_a_row}});
  }
  check_graphs({
      {"g", R"({"nodes": [{"id": [0, [1, 2]]}, {"id": 5}], "links": [{"source": [0, [1, 2]], "target": 5}]})",
       "(0, (1, 2)),5|(0, (1, 2))-5"},
      {"g", R"({"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]})", "!ends at '0'"},
      {"g", R"({"nodes": [{"id": 1}, {"id": "1"}], "links": []})", "!missing or repeated"},
      {"g", R"({"nodes": [], "links": [{"source": 1}]})", "!link 1 of the JSON lacks"},
      {"g", "{\"nodes\": [],\n\"links\": [}\n", "!g:2: malformed JSON"},
      {"g", R"({"nodes": [], "links": [)", "!truncated"},
      {"g", R"({"nodes": )" + std::string(2000, '['), "!nested"},
  });
}

TEST(OtherFormats, AreNamed) {
  struct Other {
    const char* extension;
    const char* content;
    const char* name;
  };
  for (const auto& [extension, content, name] : {
           Other{"obj", "# cube\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n", "OBJ"},
           {"off", "OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n", "OFF mesh"},
           {"ply", "ply\nformat ascii 1.0\n", "PLY"},
           {"tgf", "1 Ann\n2 Bob\n#\n1 2 knows\n", "TGF"},
           {"gexf", "<?xml version='1.0'?>\n<gexf/>\n", "GEXF"},
           {"gdf", "nodedef>name VARCHAR,label VARCHAR\na,Ann\n", "GDF"},
           {"gw", "#header\nLEDA.GRAPH\nvoid\n", "LEDA"},
           {"tlp", "(tlp \"2.3\"\n(nodes 0..2)\n)\n", "Tulip"},
           {"dl", "DL N = 3\nformat=edgelist1\ndata:\n1 2\n", "DL"},
           {"sif", "a pp b\nb pp c\n", "SIF"},
       }) {
    for (const std::string& file : {"g"s, "g."s + extension}) {
      check_graphs({{file, content, "!"s + name}});
      check_families({{file, content, "!"s + name}});
    }
  }
  check_graphs(
      {{"g", "#\n# note\n#\n1 2\n#\n2 3\n", numbered}, {"g", "1 2\n2 1\n#\n1 2\n", "1,2|1-2|2-1|1-2"}});
}

}  // namespace
}  // namespace consec::io
