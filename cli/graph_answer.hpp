#pragma once

#include <memory>
#include <ostream>
#include <string>

#include "draw/draw.hpp"
#include "graph_classes.hpp"
#include "outputs.hpp"
#include "report/name_of.hpp"

// The steps that the files of all graph classes share.
namespace consec::cli {

struct GraphArguments : CommonArguments {
  std::string svg;
};

/// Adds --svg, with `picture` as its help, and the options for reading a graph.
inline void add_graph_options(Options& options, GraphArguments& arguments, const std::string& picture) {
  options.output("--svg", arguments.svg, picture);
  add_common_options(options, arguments, io::graph_formats);
  add_table_options(options, arguments.read);
}

/// Reads the graph into `input` of a Report, and lets `certify(report)` fill in its `answer`, which
/// `draw(out, report)` draws. If nobody would see the certificate, `test(graph)` alone decides.
template <class Report>
bool answer_about_graph(const GraphArguments& arguments, Console& console, const auto& test,
                        const auto& certify, const auto& draw) {
  Report report;
  Outputs outputs(arguments);
  outputs.add("--svg", arguments.svg, [&](std::ostream& out) { draw(out, report); });
  report.input = io::read_graph(arguments.file, arguments.read);
  Progress::stage("testing");
  if (arguments.quiet && outputs.empty()) return test(report.input.graph);
  certify(report);
  outputs.write(console);
  print(arguments, report, console);
  return report.answer.ok();
}

/// The same for a class without options of its own, whose answer `check(graph)` gives.
template <class Report>
bool check_and_draw(const GraphArguments& arguments, Console& console, const auto& test, const auto& check) {
  const auto certify = [&](Report& report) { report.answer = check(report.input.graph); };
  const auto picture = [](std::ostream& out, const Report& report) {
    draw::write_svg(out, report.input.graph, report.answer, io::name_of(report.input.names));
  };
  return answer_about_graph<Report>(arguments, console, test, certify, picture);
}

/// The GraphTest that asks a tester of its own.
template <class Tester, bool (Tester::*test)(const Graph&)>
GraphTest test_with() {
  return [tester = std::make_shared<Tester>(), graph = Graph()](std::size_t vertex_count,
                                                                std::span<const Edge> edges) mutable {
    graph.assign(vertex_count, edges);
    return (*tester.*test)(graph);
  };
}

}  // namespace consec::cli
