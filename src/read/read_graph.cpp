#include "read/read_graph.hpp"

#include "read/detect/format.hpp"
#include "read/graphs/readers.hpp"

namespace consec::io {

namespace {

/// The default weights of the edges of `plain`, from a second reading of `text`; none if one is missing.
std::vector<double> optional_weights(Text& text, ReadOptions options, const Format& format,
                                     const EdgeList& plain) {
  options.weight = "";
  options.keep_square = true;
  options.watcher = {};
  EdgeList weighted;
  try {
    weighted = format.read_graph(text, options);
  } catch (const Error&) {
    return {};
  }
  const std::size_t size = plain.names.size();
  if (weighted.square.empty())
    return weighted.edges == plain.edges ? std::move(weighted.weights) : std::vector<double>();
  std::vector<double> weights;
  for (const auto [u, v] : plain.edges) {
    if (u == v || weighted.names.size() != size) return {};
    weights.push_back(weighted.square[u * size + v]);
  }
  return weights;
}

EdgeList read_with_any_weights(Text& text, const ReadOptions& options, const Format& format) {
  Text again = text.rest();
  Text once = text.rest();
  EdgeList list = format.read_graph(once, options);
  list.weights = optional_weights(again, options, format, list);
  if (list.weights.size() != list.edges.size()) list.weights.clear();
  return list;
}

}  // namespace

bool wants_unnamed_weights(const Text& text, const ReadOptions& options) {
  if (options.weight && !options.weight->empty() && !same_word(*options.weight, "weight")) {
    text.fail_at(0, "this format has no column or attribute " + excerpt(*options.weight),
                 "give --by-weight without --weight");
  }
  return options.weight.has_value();
}

void fail_several_graphs(const Text& text, std::size_t line) {
  text.fail_at(line, "the file holds more than one graph",
               "split it, or use `consec filter` on graph6 or sparse6 lines");
}

NamedGraph read_graph(const std::string& path, const ReadOptions& options) {
  Text text(path, options);
  return read_graph(text, options);
}

NamedGraph read_graph(Text& text, const ReadOptions& options) {
  const Format& format = graph_format(text, options);
  const bool tries_weights = options.weights_if_any && !options.weight && format.name != "planar_code";
  EdgeList list =
      tries_weights ? read_with_any_weights(text, options, format) : format.read_graph(text, options);
  if (options.weight && list.weights.size() != list.edges.size()) {
    text.fail_at(0, std::string("this ").append(format.name) + " file gives its edges no weights",
                 "leave out --by-weight and --weight");
  }
  const std::size_t vertices = list.names.size();
  const std::size_t edges = list.square.empty() ? list.edges.size() : vertices * (vertices - 1) / 2;
  const std::string size = counted(vertices, "vertex", "vertices") + ", " + counted(edges, "edge");
  return {Graph(vertices, list.edges),
          std::move(list.names),
          account_of(text, format, size, list.details),
          {summary_name(text, format), {{"vertices", vertices}, {"edges", edges}}},
          std::move(list.weights),
          std::move(list.square)};
}

}  // namespace consec::io
