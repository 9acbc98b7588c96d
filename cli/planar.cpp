#include "report/graphs/planar.hpp"

#include <stdexcept>

#include "consec/incremental.hpp"
#include "draw/draw.hpp"
#include "planar_arguments.hpp"
#include "planarity/screen.hpp"
#include "report/name_of.hpp"
#include "search_options.hpp"

namespace consec::cli {
namespace {

void describe_subgraphs(Options& options, PlanarArguments& arguments) {
  options.flag("--keep", arguments.keep, "Drop each edge that does not fit with those kept before it");
  add_weight_options(options, arguments.read, "Take the heaviest edges first; of a square table, every pair");
  const auto choose = [&arguments](std::size_t) { arguments.fewest = true; };
  options.word("--fewest", {"dropped"}, choose, "Search for a planar subgraph with as many edges as possible")
      .excludes = {"--keep"};
  add_search_options(options, arguments.search);
  options["--by-weight"].needs = options["--weight"].needs = {"--keep"};
  options["--effort"].needs = options["--seed"].needs = {"--fewest"};
  options.output("--write", arguments.write, "Write the kept edges and their weights as an edge list");
}

void describe_planar(Subcommand& command, PlanarArguments& arguments) {
  command.description = "Embed a graph in the plane, or find a Kuratowski subgraph";
  command.options.flag("--faces", arguments.faces, "List the boundary walks of the faces too");
  command.options.flag("--count", arguments.count, "Count the embeddings, exactly");
  describe_subgraphs(command.options, arguments);
  add_graph_options(command.options, arguments, "Draw the graph, what is kept, or the Kuratowski subgraph");
  arguments.outer_face.add_option(command.options);
  command.footer = R"(Examples:
  consec planar roads.edges --svg roads.svg
  consec planar mesh.mtx --faces --json
  consec planar correlations.csv --keep --by-weight --write pmfg.csv --svg pmfg.svg
  consec planar friends.gml --fewest dropped --svg friends.svg

Exit status: 0 planar, 1 not planar, 2 bad usage or input.)";
}

bool run_planar(const PlanarArguments& arguments, Console& console) {
  if (arguments.keep || arguments.fewest) return run_planar_subgraph(arguments, console);
  if (!arguments.write.empty()) throw std::invalid_argument("--write requires --keep or --fewest");
  const auto certify = [&](io::PlanarReport& report) {
    const Graph& graph = report.input.graph;
    report.answer = check_planarity(graph);
    report.extras = arguments.extras(graph, report.answer.embedding ? &*report.answer.embedding : nullptr);
  };
  const auto picture = [&](std::ostream& out, const io::PlanarReport& report) {
    const std::optional<Embedding>& embedding = report.answer.embedding;
    const auto outer_face = embedding ? arguments.outer_face.find(report.input, *embedding) : std::nullopt;
    draw::write_svg(out, report.input.graph, report.answer, io::name_of(report.input.names), outer_face);
  };
  return answer_about_graph<io::PlanarReport>(arguments, console, is_planar, certify, picture);
}

GraphTest screened_planarity_test() {
  return [tester = std::make_shared<PlanarityTester>(), scratch = Graph()](
             std::size_t vertex_count, std::span<const Edge> edges) mutable {
    return detail::screen_and_test(vertex_count, edges, *tester, scratch);
  };
}

}  // namespace

io::EmbeddingExtras PlanarArguments::extras(const Graph& graph, const Embedding* embedding) const {
  io::EmbeddingExtras found;
  if (faces && embedding != nullptr) found.faces.emplace(graph, *embedding);
  if (count) {
    Progress::stage("counting");
    found.count = embedding != nullptr ? count_embeddings(graph).to_string() : "0";
  }
  return found;
}

extern const GraphClass planar_class{
    "planar", [](const char* name) { return make_subcommand(name, describe_planar, run_planar); },
    screened_planarity_test, io::check_planar_answer};

}  // namespace consec::cli
