#include "report/graphs/planar_subgraph.hpp"

#include <fmt/format.h>

#include <array>
#include <numeric>

#include "report/json.hpp"
#include "report/text.hpp"

namespace consec::io {
namespace {

std::string edge_line(Edge edge, const Names& names, const double* weight) {
  return name_list(std::array{edge.u, edge.v}, names) +
         (weight != nullptr ? ' ' + decimal_text(*weight) : "");
}

void write_subgraph_verdict(const SubgraphReport& report, std::ostream& out) {
  if (report.dropped_count() == 0) {
    out << "Yes: the graph is planar, so every edge is kept.\n";
    return;
  }
  constexpr std::array ways{"Taken in the order of the file", "Taken heaviest first",
                            "In the largest planar subgraph that the search found"};
  out << "No: the graph is not planar.\n"
      << ways[static_cast<std::size_t>(report.keeping)] << ", " << report.subgraph.edges.size() << " of the "
      << report.offered_count() << " edges are kept and " << report.dropped_count()
      << (report.dropped_count() == 1 ? " is" : " are") << " dropped.\n";
}

}  // namespace

std::size_t SubgraphReport::offered_count() const {
  const std::size_t size = input.graph.vertex_count();
  return is_of_square() ? size * (size - 1) / 2 : input.graph.edge_count();
}

void write_text(const SubgraphReport& report, std::ostream& out) {
  const NamedGraph& input = report.input;
  const PlanarSubgraph& subgraph = report.subgraph;
  const bool is_weighed = report.keeping == Keeping::by_weight;
  write_account(out, input.account);
  write_subgraph_verdict(report, out);
  if (!subgraph.dropped.empty()) out << "dropped:\n";
  write_lines(out, subgraph.dropped.size(), [&](std::size_t i) {
    const EdgeId id = subgraph.dropped[i];
    return edge_line(input.graph.edges()[id], input.names, is_weighed ? &input.weights[id] : nullptr);
  });
  if (is_weighed) {
    // Twelve digits hide the rounding errors of the sum.
    out << fmt::format("kept, with a total weight of {:.12g}:\n",
                       std::accumulate(report.weights.begin(), report.weights.end(), 0.0));
    write_lines(out, subgraph.edges.size(),
                [&](std::size_t i) { return edge_line(subgraph.edges[i], input.names, &report.weights[i]); });
  } else {
    out << "kept, as the neighbours of each vertex, clockwise:\n";
    write_rotations(out, subgraph.edges, subgraph.embedding, input.names);
  }
  write_extras(out, report.extras, input.names);
}

void write_json(const SubgraphReport& report, std::ostream& out) {
  const NamedGraph& input = report.input;
  const bool is_weighed = report.keeping == Keeping::by_weight;
  write_json_line(out, [&](JsonWriter& json) {
    json.key("planar").boolean(report.dropped_count() == 0);
    report.keeping == Keeping::fewest_dropped ? json.key("fewest").string("dropped")
                                              : json.key("keep").boolean(true);
    if (is_weighed) json.key("by_weight").boolean(true);
    if (!report.weight_name.empty()) json.key("weight_name").string(report.weight_name);
    json.key("dropped_count").number(report.dropped_count());
    if (!report.is_of_square()) {
      json.key("dropped").array(report.subgraph.dropped,
                                [&](EdgeId id) { write_edge(json, input.graph.edges()[id], input.names); });
    }
    json.key("kept").object([&] {
      write_embedding(json, report.subgraph.edges, report.subgraph.embedding, input.names);
      if (is_weighed) json.key("weights").array(report.weights, [&](double weight) { json.real(weight); });
    });
    write_extras(json, report.extras, input.names);
    write_input(json, input.summary);
  });
}

}  // namespace consec::io
