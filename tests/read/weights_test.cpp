#include <fmt/format.h>

#include <numeric>

#include "read/families/sort_elements.hpp"
#include "read/read_graph.hpp"
#include "reading.hpp"

namespace consec::io {
namespace {

/// Each case expects "a-b=2 b-c=0.5".
void check_weights(std::initializer_list<Case> cases) {
  check_cases(cases, [](const Case& each, std::size_t step) {
    const ReadOptions options = flags("--by-weight " + each.flags);
    Text text(each.name, memory_bytes(each.content, step), options);
    const NamedGraph read = read_graph(text, options);
    std::vector<std::string> edges;
    for (const Edge& edge : read.graph.edges()) {
      edges.push_back(
          fmt::format("{}-{}={}", read.names[edge.u], read.names[edge.v], read.weights.at(edges.size())));
    }
    return fmt::format("{}", fmt::join(edges, " "));
  });
}

/// "r:a=2 r:b=0.5".
std::string valued_entries(const NamedFamily& family) {
  std::vector<std::string> entries;
  for (std::size_t set = 0; set < family.sets.size(); ++set) {
    for (const Leaf element : family.sets[set]) {
      entries.push_back(fmt::format("{}:{}={}", family.set_names[set], family.element_names[element],
                                    family.values.at(entries.size())));
    }
  }
  return fmt::format("{}", fmt::join(entries, " "));
}

TEST(Weights, OfEdgeLists) {
  const std::string both = "a-b=2 b-c=-0.5";
  check_weights({
      {"g", "a b 2\nb c -.5\n", both},
      {"g", "a -- b 2\nb -- c -5e-1\n", both},
      {"g.csv", "Source,Target,Type,Weight\na,b,Undirected,2\nb,c,Undirected,-0.5\n", both},
      {"g.csv", "from,to,r,weight\na,b,2,7\nb,c,-0.5,8\n", both, "--weight r"},
      {"g.csv", "gene1,gene2,score\na,b,2\nb,c,-0.5\n", both},
      {"g.csv", ",source,target,r\n0,a,b,2\n1,b,c,-0.5\n", both},
      {"g.csv", "r,source,target\n2,a,b\n-0.5,b,c\n", both},
      {"g", "\"from\" \"to\" \"n\" \"weight\"\n\"1\" \"a\" \"b\" 9 2\n\"2\" \"b\" \"c\" 9 -0.5\n", both},
      {"g.csv", "from;to;weight\na;b;2\nb;c;-0,5\n", both},
      {"g", "# from to time weight\na b 7 2\nb c 8 -0.5\n", both},
      {"g", "a b 7 2\nb c 8 -0.5\n", both, "--weight 4"},
      {"g", "a b {'note': \"'weight': 1, }\", 'weight': 2}\nb c {'at': (1, 2), 'weight': np.float64(-0.5)}\n",
       both},
      {"g", "a,b,{'weight': 1, 'r': 2}\nb,c,{'r': -0.5}\n", both, "--weight r"},
      {"g", "a b {'weight': 2}\nb c {}\n", "!g:2: an edge has no weight"},
      {"g", "a b\nb c 2\n", "!g:1: an edge has no weight"},
      {"g", "a b 1\nb c nan\n", "!g:2: the weight 'nan' is not a finite number"},
      {"g", "a b 1\nb c 1e999\n", "!g:2: the weight '1e999' is not a finite number"},
      {"g.csv", "from,to,r\na,b,2\n", "!no column is called 'p': the first row is 'from' 'to' 'r'",
       "--weight p"},
  });
}

TEST(Weights, OfNumberedFormats) {
  const std::string banner = "%%MatrixMarket matrix ";
  check_weights({
      {"g", "p sp 3 2\na 1 2 7\na 2 3 -1\n", "1-2=7 2-3=-1"},
      {"g", "p min 2 1\na 1 2 0 9 4\n", "1-2=4"},
      {"g", "p edge 2 1\ne 1 2\n", "!an edge has no weight"},
      {"g", "p sp 2 1\na 1 2 7\n", "!no column or attribute 'r'", "--weight r"},
      {"g.metis", "3 2 1\n3 5 2 4\n1 4\n1 5\n", "1-2=4 1-3=5"},
      {"g.metis", "2 1 1\n2 4\n1 5\n", "!has another weight"},
      {"g.metis", "2 1\n2\n1\n", "!gives its edges no weights"},
      {"g", "*Vertices 3\n*Edges\n1 2 2.5 c Blue\n2 3\n", "1-2=2.5 2-3=1"},
      {"g", "*Vertices 2\n*Edges\n1 2\n", "!gives its edges no weights"},
      {"g", "1 1\n2 {'weight': 3}\n2 0\n", "1-2=3"},
      {"g", R"({"links": [{"source": 1, "target": 2, "value": 1, "weight": 3}]})", "1-2=3"},
      {"g", R"({"links": [{"source": 1, "target": 2, "value": 4}]})", "1-2=4"},
      {"g", R"({"links": [{"source": 1, "target": 2, "value": 4}]})", "!link 1 has no 'r'", "--weight r"},
      {"g", R"({"links": [{"source": 1, "target": 2, "weight": NaN}]})", "!'NaN' is not a finite"},
      {"g.g6", "A_\n", "!gives its edges no weights"},
      {"g", banner + "coordinate real symmetric\n3 3 2\n2 1 1.5D0\n3 2 -2\n", "2-1=1.5 3-2=-2"},
      {"g", banner + "coordinate pattern general\n2 2 1\n2 1\n", "!gives its edges no weights"},
      {"g", banner + "array real symmetric\n3 3\ninf\n2\n0\n1\n-4\n1\n", "1-2=2 1-3=0 2-3=-4"},
      {"g", banner + "array real general\n2 2\n1\n2\n3\n1\n", "!not symmetric"},
  });
}

TEST(Weights, OfSquareTables) {
  const std::string pairs = "a-b=0.5 a-c=0 b-c=-0.25";
  check_weights({
      {"t.csv", ",a,b,c\na,1,.5,0\nb,.5,1,-.25\nc,0,-.25,1\n", pairs},
      {"t.csv", ",a,b,c\na,NA,.5,0\nb,.500001,Inf,-.25\nc,1e-17,-.25,\n", pairs},
      {"t", "a b c\na 1 .5 0\nb .5 1 -.25\nc 0 -.25 1\n", pairs},
      {"t.csv", "a,b,c\n1,.5,0\n.5,1,-.25\n0,-.25,1\n", pairs},
      {"t.csv", ",a,b,c\na,1,,\nb,.5,1,\nc,0,-.25,1\n", pairs},
      {"t", "1 .5 0\n.5 1 -.25\n0 -.25 1\n", "1-2=0.5 1-3=0 2-3=-0.25"},
      {"t.csv", ",a,b,c\na,1,.5,0\nb,.4,1,1\nc,0,1,1\n", "!'a' and 'b' have the weights 0.5 and 0.4"},
      {"t.csv", ",a,b,c\na,1,.5,NA\nb,.5,1,-.25\nc,NA,-.25,1\n", "!row 'a' and column 'c' is missing"},
      {"t.csv", ",a,b,c\na,1,.5,NA\nb,.5,1,-.25\nc,NA,-.25,1\n", pairs, "--na 0"},
      {"t.csv", ",a,b,c\na,1,.5,inf\nb,.5,1,1\nc,inf,1,1\n", "!t.csv:2: the weight 'inf' is not a finite"},
  });
}

TEST(Values, OfTables) {
  const std::string banner = "%%MatrixMarket matrix coordinate ";
  check_cases(
      {{"t.csv", ",a,b\nr,2.5,x\ns,0,12%\n", "r:a=2.5 r:b=1 s:b=0.12"},
       {"t.csv", "2,0,3\n0,4,5\n6,0,0\n", "1:1=2 1:3=3 2:2=4 2:3=5 3:1=6", "--no-header --no-names"},
       {"t.csv", ";a;b\nr;1.234;2,5\ns;1.234.567;1,250\n", "r:a=1234 r:b=2.5 s:a=1234567 s:b=1.25"},
       {"t.csv", ",a,b\nr,\"1,234\",2.5\ns,\"1,234.5\",1.250\n", "r:a=1234 r:b=2.5 s:a=1234.5 s:b=1.25"},
       {"t.csv", ",a,b\nr,NA,\u22123\n", "r:a=1 r:b=-3", "--na 1"},
       {"t.csv", ",a,b\nr,1,inf\n", "!t.csv:2: 'inf' is not a finite number"},
       {"t", banner + "real general\n2 2 4\n2 2 5\n1 2 3\n2 1 4\n1 2 9\n", "1:2=3 2:2=5 2:1=4"},
       {"t", banner + "real skew-symmetric\n2 2 1\n2 1 5\n", "1:2=-5 2:1=5"},
       {"t.sets", "a b\n", "1:a=1 1:b=1"}},
      [](const Case& each, std::size_t step) {
        return valued_entries(family_of(each.name, each.content, "--unimodal " + each.flags, step));
      });
}

TEST(Values, FollowTheirEntries) {
  NamedFamily family = family_of("t.csv", ",c,a,b\ns,1,0,2\nr,3,4,5\n", "--unimodal");
  sort_elements(family);
  EXPECT_EQ(valued_entries(family), "s:c=1 s:b=2 r:c=3 r:a=4 r:b=5");
  family.transpose();
  EXPECT_EQ(valued_entries(family), "a:r=4 b:s=2 b:r=5 c:s=1 c:r=3");
}

}  // namespace
}  // namespace consec::io
