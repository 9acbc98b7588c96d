#include "report/graphs/planar.hpp"

#include "draw/draw.hpp"
#include "graph_answer.hpp"
#include "outer_face.hpp"
#include "planarity/screen.hpp"
#include "report/name_of.hpp"

namespace consec::cli {
namespace {

struct PlanarArguments : GraphArguments {
  bool faces = false;
  OuterFace outer_face;
};

void describe_planar(Subcommand& command, PlanarArguments& arguments) {
  command.description = "Embed a graph in the plane, or find a Kuratowski subgraph";
  command.options.flag("--faces", arguments.faces, "List the boundary walks of the faces too");
  add_graph_options(command.options, arguments, "Draw the graph, or the Kuratowski subgraph");
  arguments.outer_face.add_option(command.options);
  command.footer = R"(Examples:
  consec planar roads.edges --svg roads.svg
  consec planar mesh.mtx --faces --json

Exit status: 0 planar, 1 not planar, 2 bad usage or input.)";
}

bool run_planar(const PlanarArguments& arguments, Console& console) {
  const auto certify = [&](io::PlanarReport& report) {
    const Graph& graph = report.input.graph;
    report.answer = check_planarity(graph);
    if (arguments.faces && report.answer.embedding) report.faces.emplace(graph, *report.answer.embedding);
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

extern const GraphClass planar_class{
    "planar", [](const char* name) { return make_subcommand(name, describe_planar, run_planar); },
    screened_planarity_test, io::check_planar_answer};

}  // namespace consec::cli
