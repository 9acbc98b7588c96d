// The finer points of GML, GraphML and DOT, and the weights in them.
#include <fmt/format.h>

#include "read/read_graph.hpp"
#include "read/reading.hpp"

namespace consec::io {
namespace {

NamedGraph markup_graph(const Case& each, std::size_t step = 1 << 16) {
  ReadOptions options;
  if (!each.flags.empty()) options.weight = each.flags == "default" ? "" : each.flags;
  Text text(each.name, memory_bytes(each.content, step), options);
  return read_graph(text, options);
}

/// Expects "a,b|a-b=2". The flags of a case are the name of the weight, or "default".
void check_markup(std::initializer_list<Case> cases) {
  check_cases(cases, [](const Case& each, std::size_t step) {
    const NamedGraph read = markup_graph(each, step);
    std::string text = joined(read.names);
    std::size_t index = 0;
    for (const Edge& edge : read.graph.edges()) {
      text += fmt::format("|{}-{}", read.names[edge.u], read.names[edge.v]);
      if (!read.weights.empty()) text += fmt::format("={}", read.weights[index++]);
    }
    return text;
  });
}

TEST(Gml, KeysAreCaseSensitive) {
  const std::string second = " node [ id 1 label \"b\" ] ";
  check_markup({
      {"g.gml", R"(graph [ node [ Label "Anna" id 0 label "a" ID 7 LABEL "A" ])" + second + "]", "a,b"},
      {"g.gml", "graph [" + second + "edge [ Target 5 source 1 target 1 Source \"survey\" ] ]", "b|b-b"},
      {"g.gml", "graph [ Node 3 Edge [ width 2 ] Graph [ x 1 ]" + second + "]", "b"},
      {"g.gml", "Graph [ Node [ Id 0 Label \"a\" ] Edge [ Source 0 Target 0 ] ]", "a|a-a"},
      {"g.gml", "graph [ node [ id 0\nid 1 ] ]", "!g.gml:2: the key 'id' is repeated"},
      {"g.gml", "GRAPH [ NODE [ ID 0 ID 1 ] ]", "!repeated"},
      {"g.gml", "GRAPH [ NODE [ ] ]", "!no id"},
  });
}

TEST(Gml, Weights) {
  const auto with = [](const std::string& keys) {
    return "graph [ node [ id 0 ] node [ id 1 ]\nedge [ source 0 target 1 " + keys + " ] ]";
  };
  check_markup({
      {"g.gml", with("Weight 1 weight -2.5E1 graphics [ weight 9 ]"), "0,1|0-1=-25", "default"},
      {"g.gml", with("weight 1 value \"3\""), "0,1|0-1=3", "value"},
      {"g.gml", with("value 3"), "!g.gml:2: the edge from '0' to '1' has no 'weight'", "default"},
      {"g.gml", with("weight NAN"), "!no finite number", "default"},
      {"g.gml", with("weight 1 weight 2"), "!repeated", "default"},
      {"g.gml", with("weight 1 weight 2"), "0,1|0-1"},
  });
}

TEST(Graphml, Weights) {
  const auto with = [](const std::string& keys, const std::string& data) {
    return "<graphml>" + keys + "<graph><node id='a'/>\n<edge source='a' target='a'>" + data +
           "</edge></graph></graphml>";
  };
  const std::string keys =
      "<key id='n' for='node' attr.name='weight'><default>9</default></key>"
      "<key id='i' for='edge' attr.name='weight'/><key id='f' for='edge' attr.name='weight'/>"
      "<key id='c' attr.name='cost'><default>4</default></key>";
  check_markup({
      {"g", with(keys, "<data key='c'>1</data><data key='i'> 2 </data>"), "a|a-a=2", "default"},
      {"g", with(keys, "<data key='f'>0.5</data>"), "a|a-a=0.5", "default"},
      {"g", with(keys, "<data key='f'>0.5</data>"), "a|a-a=4", "cost"},
      {"g", with(keys, "<data key='f'>0.5</data>"), "a|a-a=0.5", "f"},
      {"g", with(keys, ""), "!g:2: the edge from 'a' to 'a' has no 'weight'", "default"},
      {"g", with(keys, "<data key='i'>heavy</data>"), "!'heavy'", "default"},
  });
}

TEST(Graphml, Entities) {
  const auto with = [](const std::string& declarations, const std::string& graph) {
    return "<?xml version='1.0'?>\n<!DOCTYPE graphml SYSTEM 'a>b.dtd' [\n" + declarations +
           "\n]>\n<graphml><graph>" + graph + "</graph></graphml>";
  };
  std::string laughs = "<!ENTITY e0 ''>";
  for (int i = 1; i < 40; ++i) laughs += fmt::format("<!ENTITY e{0} '&e{1};&e{1};'>", i, i - 1);
  check_markup({
      {"g", with("<!ENTITY a 'A'><!ENTITY a 'B'>", "<node id='A'/><edge source='&a;' target='A'/>"), "A|A-A"},
      {"g", with("<!ENTITY a \"O'&b;\"><!ENTITY b '&#233;&amp;'>", "<node id='&a;&lt;'/>"), "O'\u00E9&<"},
      {"g", with("<!ENTITY n '&#60;node\nid=\"x\"/>'>", "&n;<!-- &n; it's --><![CDATA[&n;]]>"), "x"},
      {"g", with("<!-- <!ENTITY a 'B'> --><!ENTITY % a 'C'><!ENTITY a 'A'>", "<node id='&a;'/>"), "A"},
      {"g", with("<!ENTITY n 'two\nlines'>", "<node id='&n;'/>\n<node/>"), "!g:7: this node has no valid"},
      {"g", with("<!ENTITY more SYSTEM 'more.xml'>", "<node id='a'/>"), "a"},
      {"g", with("<!ENTITY more SYSTEM 'more.xml'>", "&more;"), "!g:5: the entity 'more' stands for another"},
      {"g", with("<!ENTITY a '&b;'><!ENTITY b '&a;'>", "&a;"), "!holds itself"},
      {"g", with("<!ENTITY a 'A'>", "&b;"), "!'b' is not declared"},
  });
  EXPECT_THROW(markup_graph({"g", with(laughs, "&e39;"), ""}), Error);
}

TEST(Dot, Weights) {
  check_markup({
      {"g", "graph { edge [weight=2] a -- b -- c [w=7, weight=\"-.5\"] c -- a }",
       "a,b,c|a-b=-0.5|b-c=-0.5|c-a=2", "default"},
      {"g", R"(graph { a -- {b c} [weight=1 "le" + "n"=3] })", "a,b,c|a-b=3|a-c=3", "len"},
      {"g", "graph { a -- b [key=k weight=1] a -- b [key=k weight=2] }", "a,b|a-b=2", "default"},
      {"g", "graph { a -- b [weight=1] b -- c [w=1] }", "!the edge from 'b' to 'c' has no 'weight'",
       "default"},
      {"g", "graph { a -- b }", "!has no 'len'", "len"},
  });
}

TEST(Dot, NamesAndSpaces) {
  check_markup({
      {"g", "graph { \"\" + \"%a\" -- -1.5\u00A0-- <<b>x</b>> }", "%a,-1.5,<b>x</b>|%a--1.5|-1.5-<b>x</b>"},
      {"g", "graph { a, b -- c; x=y }", "a,b,c|a-c|b-c"},
      {"g", "graph { \"a\nb\" /*\n*/ ; x\n=\n; }", "!g:5: syntax error"},
  });
}

TEST(Dot, LongChainsOfEveryKindOfOperand) {
  constexpr std::size_t length = 3000;
  for (const char* operand : {"n{0}", "n{0}:p", "\"n\" + \"{0}\":p:ne", "<n{0}>", "{{n{0}}}",
                              "subgraph {{n{0}}}", "subgraph \"%{0}\" {{n{0} [a=b]}}", "n{0}, n{0}"}) {
    std::string dot = "strict graph { n0";
    for (std::size_t i = 1; i <= length; ++i) dot += " --\n" + fmt::format(fmt::runtime(operand), i);
    const NamedGraph read = markup_graph({"g.dot", dot + " [color=red][weight=2]; }", "", "default"});
    ASSERT_EQ(read.graph.vertex_count(), length + 1) << operand;
    EXPECT_EQ(read.weights, std::vector<double>(length, 2)) << operand;
    for (const Edge& edge : read.graph.edges()) ASSERT_EQ(edge.u + 1, edge.v) << operand;
  }
}

}  // namespace
}  // namespace consec::io
