#include "read/read_graph.hpp"

#include "read/detect/format.hpp"
#include "read/graphs/readers.hpp"

namespace consec::io {
namespace {

EdgeList read_as(Format format, Text& text, const ReadOptions& options) {
  switch (format) {
    case Format::graph6:
    case Format::sparse6:
      return read_graph6(text, options);
    case Format::dimacs:
      return read_dimacs(text, options);
    case Format::metis:
      return read_metis(text, options);
    case Format::mtx:
      return read_mtx_graph(text, options);
    case Format::gml:
      return read_gml(text, options);
    case Format::graphml:
      return read_graphml(text, options);
    case Format::dot:
      return read_dot(text, options);
    case Format::csv:
      return read_adjacency_table(text, options);
    default:
      return read_edges(text, options);
  }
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
  text.skip_lines(options.skip);
  const Format format = graph_format(text, options);
  EdgeList list = read_as(format, text, options);
  if (options.weight && list.weights.size() != list.edges.size()) {
    text.fail_at(0, std::string("this ").append(name_of(format)) + " file gives its edges no weights",
                 "leave out --by-weight and --weight");
  }
  const std::string size =
      counted(list.names.size(), "vertex", "vertices") + ", " + counted(list.edges.size(), "edge");
  InputSummary summary{std::string(name_of(format)),
                       {{"vertices", list.names.size()}, {"edges", list.edges.size()}}};
  return {Graph(list.names.size(), list.edges), std::move(list.names),
          account_of(text, format, size, list.details), std::move(summary), std::move(list.weights)};
}

}  // namespace consec::io
