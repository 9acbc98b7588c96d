#include <algorithm>
#include <set>

#include "read/graphs.hpp"

namespace consec::io {
namespace {

TEST(EdgeList, Dialects) {
  for (const std::string content : {
           "a b\nb c",
           "# note\n% note\n  a \t b 0.5 # more\r\n\r\nb c\r\n",
           "a\tb\nb c\n",
           "a\t\tb\nb\t\tc\n",
           "a b {'w': 1, 'n': \"it's\"}\nb c {'w': 2, 'n': 'x'}\n",
           "a -- b\nb -> c\n",
           "a,b\nb,c\n",
           "a, b, 1\n,,\n# note, long\nb, c, 2\n",
           "Source,Target\na,b\nb,c\n",
           "#source,target\na,b\nb,c\n",
           "sep=;\nvon;nach;Gewicht\na;b;0,5\nb;c;1,5\n",
           "Protein A\tProtein B\na\tb\nb\tc\n",
           "My network,\n,\nfrom,to\na,b\nb,c\n",
           ",source,target\n0,a,b\n1,b,c\n",
           ",u,v\n0,a,b\n1,b,c\n",
           "weight,to_id,from_id\n5,b,a\n6,c,b\n",
           "\"V1\" \"V2\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n",
           ",a,b,c\na,0,1,0\nb,0,0,5\nc,0,0,0\n",
       }) {
    check_graphs({{"g.csv", content, three_in_a_row}, {"g", content, three_in_a_row}});
  }
  check_graphs({
      {"g", "u v\n1 2\n2 3\n", numbered},
      {"g", "1 2 0,5\n2 3 1,5\n", numbered},
      {"g", "0 1 0\n0 0 1\n0 0 0\n", numbered},
      {"g", "0 1 2\n1 2 5\n2 0 7\n", "0,1,2|0-1|1-2|2-0"},
      {"g", "a b\nc d\n", "a,b,c,d|a-b|c-d"},
      {"g", "a a\n", "a|a-a"},
      {"g", "1 1.0\n1 1.1\n", "1,1.0,1.1|1-1.0|1-1.1"},
      {"g", "1 2.0\n2 3.0\n", "1,2.0,2,3.0|1-2.0|2-3.0", "--delimiter blank"},
      {"g", "2 0 0 7\n0 2 0 0\n0 0 2 0\n7 0 0 2\n", "1,2,3,4|1-1|1-4|2-2|3-3|4-1|4-4"},
      {"g", "1 2 7 8\n2 3\n", numbered},
      {"g", "0 1 1\n1 0 0\n1 0 0\n", "1,2,3|1-2|1-3|2-1|3-1"},
      {"g", "0 3 5 7\n3 0 0 0\n5 0 0 2\n7 0 2 0\n", "1,2,3,4|1-2|1-3|1-4|2-1|3-1|3-4|4-1|4-3"},
      {"g", "0 5 6 7\n5 0 1 0\n6 0 0 1\n7 0 0 0\n", "5,6,7|5-6|6-7"},
      {"g", "NA EU\nEU AS\n", "NA,EU,AS|NA-EU|EU-AS"},
      {"g", "who,club,fee\na,1,5\nb,1,6\n", "a,1,b|a-1|b-1", "--format edges"},
      {"g", "New York,Rome\nRome,San Jose\n", "New York,Rome,San Jose|New York-Rome|Rome-San Jose"},
      {"g", "\"#a\" b\n", "#a,b|#a-b"},
      {"g", "x,y\na,b\nb,c\n", three_in_a_row, "--header"},
      {"g.csv", "source,target\n", ""},
  });
}

TEST(EdgeList, Refusals) {
  check_graphs({
      {"g", "a b\nc\n", "!g:2: an edge needs two names"},
      {"g", "a,b\nb,\n", "!g:2: an edge needs two names"},
      {"g", "a,b\nb c\n", "!g:2: an edge needs two names"},
      {"g", "a #b\n#b c\n", "!g:1: cannot tell whether '#b'"},
      {"g", "Person,Friend\na,b\nb,c\n", "!g:1: cannot tell whether the first row"},
      {"g", "2 4\n1 2\n1 2\n1 2\n1 2\n", "!--header or --no-header"},
      {"g", "a b\t5\nb c\t6\n", "!--delimiter"},
      {"g", "1: 2 3\n2: 1\n", "!adjacency lists", "--format edges"},
      {"g.edges", "a b c d\nb a c\nc a b\nd a\n", "!adjacency lists"},
      {"g", "a b\nb {}\n", "!g:2: an edge needs two names"},
      {"g", "a 1\nb {}\n", "!g:2: the file ends before every vertex has its list"},
      {"g", "1 2.0\n2 3.0\n", "!'2' and '2.0' are one vertex or two"},
      {"g", "1 1e+05\n100000 2\n", "!'100000' and '1e+05'"},
      {"g", "from,to\n1,NA\n2,NA\n", "!'NA' is a vertex or a missing value"},
      {"g", ",A,B,C\na,0,1,0\nb,1,0,5\nc,0,5,0\n", "!no adjacency matrix"},
      {"g", "site,p,q\nr1,4,0\nr2,0,2\nr3,1,1\n", "!no adjacency matrix"},
      {"g", "1 0 0 1\n0 1 1 0\n1 1 0 0\n", "!no adjacency matrix"},
      {"g", "c,b,a,\n0,1,0,a\n5,0,1,b\n0,5,0,c\n", "!no adjacency matrix"},
      {"g", "(0, 0) (0, 1) {}\n", "!tuples"},
      {"g", "3 3\n2 3\n1 3\n1 2\n", "!--format edges or --format metis"},
      {"g", "{\"nodes\": []}", "!JSON"},
      {"g", "*Network n\n1 2\n", "!*Vertices"},
      {"g", "a b\nc d\n", "!--max-size", "--max-size 3"},
      {"g", "", "!empty"},
  });
}

TEST(Graph6, Specification) {
  // The first two are the examples of the specification.
  const char* const five = "0,1,2,3,4|0-2|1-3|0-4|3-4";
  check_graphs({
      {"g", "DQc\n", five},
      {"g", ":Fa@x^\n", "0,1,2,3,4,5,6|0-1|0-2|1-2|5-6"},
      {"g", ">>graph6<<DQc\r\n\r\n", five},
      {"g", ">>sparse6<<:An", "0,1|0-1"},
      {"g", "?", ""},
      {"g", "DQc\nDQc\n", "!g:2: the file holds more than one graph; split it, or use `consec filter`"},
      {"g", "DQ", "!truncated"},
      {"g", "DQcc", "!line of its own"},
      {"g", "DQd", "!padded"},
      {"g.g6", "DQ!", "!'!' is not graph6"},
      {"g", "~?", "!truncated"},
      {"g", ":~~~~~~~~", "!--max-size"},
      {"g", ":B~~~", "!beyond"},
      {"g", "&DI?AO?", "!digraph6"},
  });
}

TEST(Dimacs, Specification) {
  check_graphs({
      {"g", "c note\np edge 4 2\nn 1 5\ne 1 2\n\ne 2 3\n", "1,2,3,4|1-2|2-3"},
      {"g", "P SP 3 2\nA 1 2 7\nA 2 3 -1\n", numbered},
      {"g.gr", "p tw 3 2\n1 2\n2 3\n", numbered},
      {"g", "p col 3 1\ne 0 1\n", "0,1,2|0-1"},
      {"g", "p edge 3 2\ne 0 1\ne 1 3\n", "!g:3: vertex 3 is out of range"},
      {"g", "p edge 3 2\ne 1 2\n", "!truncated"},
      {"g", "p edge 3 1\ne 1\n", "!g:2: expected a vertex number"},
      {"g", "p cnf 3 1\n1 2 0\n", "!a graph problem"},
      {"g", "p edge 999999999999 0\n", "!--max-size"},
      {"g.col", "e 1 2\n", "!before the line"},
  });
}

TEST(Metis, Specification) {
  check_graphs({
      {"g", "% note\n3 2\n2\n% more\n3 1\n2\n\n", numbered},
      {"g.graph", "3 2 1\n2 9\n1 9 3 8\n2 8\n", numbered},
      {"g.graph", "3 2 010 2\n7 7 2\n7 7 1 3\n7 7 2\n", numbered},
      {"g.graph", "3 2 111\n6 7 2 9\n6 7 1 9 3 8\n6 7 2 8\n", numbered},
      {"g.graph", "4 1\n3\n\n1\n", "1,2,3,4|1-3"},
      {"g.graph", "p edge 3 2\ne 1 2\ne 2 3\n", numbered},
      {"g.graph", "3 2\n2\n1 3\n", "!truncated"},
      {"g.graph", "3 1\n2\n\n1\n", "!vertex 1 lists 2, but not the other way round"},
      {"g.graph", "2 1\n\n1\n", "!g.graph:3: vertex 2 lists 1"},
      {"g.graph", "2 2\n2\n1\n", "!g.graph:1: the header declares 2 edges"},
      {"g.graph", "2 1\n3\n1\n", "!out of range"},
      {"g.graph", "2 1\n2\n1\n1\n", "!more lines"},
      {"g.graph", "2 1 1\n2\n1\n", "!a weight"},
      {"g.graph", "999999999999 1\n", "!--max-size"},
  });
}

TEST(MatrixMarket, Graphs) {
  const std::string banner = "%%MatrixMarket matrix coordinate ";
  check_graphs({{"g", banner + "real symmetric\n3 3 3\n1 1 2\n2 1 1\n3 1 0\n", "1,2,3|1-1|2-1"},
                {"g", banner + "pattern general\n2 3 0\n", "!g:2: a matrix of 2 rows and 3 columns"}});
}

std::string repeated(const std::string& text, int times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

TEST(Gml, Specification) {
  check_graphs({
      {"g",
       "Creator \"a [b]\"\n# note\ngraph\n[ edge [source 1 target 2 graphics [source 9]]\nnode[id 1] node "
       "[id 2 ] node [id 3]]",
       "1,2,3|1-2"},
      {"g", "GRAPH [ NODE [ ID 0 LABEL \"&#233;&amp;&x\" ] node [ id 1 label \"b\nc\" ] ]", "\u00E9&&x,b\nc"},
      {"g", "graph [ node [ id 0 label \"a\" ] node [ id 1 label \"a\" ] ]", "0,1"},
      {"g", "graph [ node [ id 0 ]\nnode [ id 0 ] ]", "!g:2: the node id '0' is repeated"},
      {"g", "graph [ node [ id 0 ]\nedge [ source 0 target 1 ] ]", "!g:2: an edge ends at '1'"},
      {"g", "graph [ node [ id 0 label \"&Auml;&yuml;&odd;\" ] ]", "\u00C4\u00FF&odd;"},
      {"g", "graph [ node [ id 0 ]", "!truncated"},
      {"g", "graph [ ] node [ id 0 ]", "!outside"},
      {"g", "graph [ ] graph [ ]", "!consec filter"},
      {"g", "graph [ " + repeated("a [ ", 2000), "!nested"},
  });
}

TEST(Graphml, Specification) {
  const auto wrapped = [](const std::string& inner) {
    return "<graphml><graph>" + inner + "</graph></graphml>";
  };
  check_graphs({
      {"g",
       wrapped("<edge source='a' target='b'/><node id='a'><graph><node id='b'/></graph></node><node "
               "id='&lt;'><data><node id='z'/></data></node>"),
       "a,b,<|a-b"},
      {"g", "<?xml version='1.0' encoding='ISO-8859-2'?>\n" + wrapped("<node id='\xB3'/>"), "\u0142"},
      {"g", wrapped("\n<node id='a'/>\n<edge source='a' target='b'/>"), "!g:3: an edge ends at 'b'"},
      {"g", wrapped("<node/>"), "!no valid 'id'"},
      {"g", wrapped("<hyperedge/>"), "!hyperedge"},
      {"g", wrapped("</graph><graph>"), "!consec filter"},
      {"g", "<graphml><graph>\n<node id='a'/>", "!g:2: malformed XML"},
      {"g", wrapped(repeated("<graph>", 2000) + repeated("</graph>", 2000)), "!nested"},
  });
}

TEST(Dot, Specification) {
  check_graphs({
      {"g", "/* { */ digraph G { a -> {b; c} [label=\"}\"]; d }", "a,b,c,d|a-b|a-c"},
      {"g", "STRICT GRAPH {\n# note\nc:n -- b -- a; subgraph s { c -- a } b -- c }", "c,b,a|c-b|b-a|c-a"},
      {"g", "graph { \"%a\" -- \"b\\\"\" + \"c\" -- <d> }", "%a,b\"c,d|%a-b\"c|b\"c-d"},
      {"g", "graph {\na -> b }", "!g:2: syntax error"},
      {"g", "graph {\n\n1a -- b }", "!g:3: syntax ambiguity"},
      {"g", "graph { a } b", "!syntax error"},
      {"g", "graph { a -- \"b }", "!never closed"},
      {"g", "graph { a -- b", "!truncated"},
      {"g", "graph { a }\ngraph { b }", "!g:2: the file holds more than one graph"},
      {"g", "graph " + repeated("{", 2000) + repeated("}", 2000), "!nested"},
      {"g", "graph { a -- b -- c }", three_in_a_row},
      {"g", "graph { a--\"b\"\n--c d--e--{f}--g }", "a,b,c,d,e,f,g|a-b|b-c|d-e|e-f|f-g"},
      {"g", "graph { a -- -- b }", "!syntax error"},
  });
}

TEST(RealFiles, Graphs) {
  CONSEC_REQUIRE_SHARED("data");
  struct Size {
    const char* file;
    std::size_t vertices;
    std::size_t simple_edges;
  };
  for (const Size& size : {Size{"4elt.graph", 15606, 45878},
                           {"g.41.26.gml", 41, 82},
                           {"grafo3703.45.lgr.gml.pun", 45, 67},
                           {"lanl_routes.edgelist", 1358, 1363},
                           {"nonplanar_K_3_3.dimacs", 6, 9},
                           {"world.dot", 48, 69},
                           {"jagmesh7.mtx", 1138, 3156},
                           {"karate.mtx", 34, 78}}) {
    // Under its own name, and with no extension to go by.
    for (const std::string name : {size.file, "unnamed"}) {
      Text text(name, file_bytes(test::shared_path("data") / size.file), {});
      const Graph graph = read_graph(text, {}).graph;
      std::set<std::pair<Vertex, Vertex>> simple;
      for (const Edge& edge : graph.edges()) {
        if (edge.u != edge.v) simple.insert(std::minmax(edge.u, edge.v));
      }
      EXPECT_EQ(graph.vertex_count(), size.vertices) << size.file;
      EXPECT_EQ(simple.size(), size.simple_edges) << size.file;
    }
  }
}

}  // namespace
}  // namespace consec::io
