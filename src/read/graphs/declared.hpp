#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "read/graphs/readers.hpp"
#include "read/table/number.hpp"

namespace consec::io {

/// The attribute that holds the weights of the edges; nothing if none are wanted.
inline std::optional<std::string> weight_attribute(const ReadOptions& options) {
  return options.weight && options.weight->empty() ? "weight" : options.weight;
}

/// The weight that `value` gives the edge from `source` to `target`. Fails at `line` if that is empty, as the
/// edge then lacks the `attribute`, or no number.
inline double attribute_weight(const Text& text, std::size_t line, std::string_view source,
                               std::string_view target, std::string_view attribute, std::string_view value) {
  if (const auto number = plain_number(trim(value))) return *number;
  const std::string edge = "the edge from " + excerpt(source) + " to " + excerpt(target);
  if (trim(value).empty()) {
    text.fail_at(line, edge + " has no " + excerpt(attribute),
                 "give every edge its weight, or name another attribute with --weight");
  }
  text.fail_at(line, edge + " has the weight " + excerpt(value) + ", which is no finite number",
               "correct it");
}

/// Collects a graph whose nodes are declared by id, before or after the edges that use them.
class DeclaredGraph {
 public:
  explicit DeclaredGraph(const Text& text) : text_(text) {}

  Vertex declare(std::string_view id, std::size_t line) {
    const Vertex vertex = mention(id, line);
    if (first_use_[vertex] == declared)
      text_.fail_at(line, "the node id " + excerpt(id) + " is repeated", "rename one");
    first_use_[vertex] = declared;
    return vertex;
  }

  void connect(std::string_view source, std::string_view target, std::size_t line) {
    const Vertex u = mention(source, line);
    edges_.push_back({u, mention(target, line)});
  }

  /// The graph, named by its ids.
  EdgeList finish() && {
    for (std::size_t vertex = 0; vertex < first_use_.size(); ++vertex) {
      if (first_use_[vertex] == declared) continue;
      text_.fail_at(first_use_[vertex],
                    "an edge ends at " + excerpt(ids_.names().text(vertex)) + ", which is no node",
                    "declare the node, or correct the edge");
    }
    return {std::move(ids_).release(), std::move(edges_), ""};
  }

 private:
  static constexpr std::size_t declared = 0;

  Vertex mention(std::string_view id, std::size_t line) {
    const Vertex vertex = ids_.intern(id);
    if (vertex == first_use_.size()) first_use_.push_back(line);
    text_.check_size(ids_.size(), "vertices");
    return vertex;
  }

  const Text& text_;
  NameIndex ids_;
  std::vector<std::size_t> first_use_;  // a line, for each vertex
  std::vector<Edge> edges_;
};

}  // namespace consec::io
