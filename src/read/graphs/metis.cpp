#include "read/graphs/metis.hpp"

#include <algorithm>

#include "read/graphs/readers.hpp"
#include "read/table/number.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

/// Every edge is listed from both ends. It is kept at its smaller end and ticked off at its larger one: the
/// larger ends come in rising order, so each vertex only has to know its next unticked edge.
class MetisReader {
 public:
  MetisReader(Text& text, const ReadOptions& options)
      : text_(text), wants_weights_(wants_unnamed_weights(text, options)) {}

  EdgeList read() && {
    read_header();
    for (std::string_view line; text_.next_line(line);) {
      line = trim(line);
      if (line.starts_with('%')) continue;
      if (unticked_.size() < vertex_count_) {
        read_vertex(line);
      } else if (!line.empty()) {
        text_.fail("more lines than the " + counted(vertex_count_, "vertex", "vertices") +
                       " that the header declares",
                   "a blank line is an isolated vertex; remove stray ones, or correct the header");
      }
    }
    check_totals();
    list_.names = Names::numbered(vertex_count_);
    return std::move(list_);
  }

 private:
  void read_header() {
    std::string_view line;
    if (!text_.next_content(line, "%")) text_.fail("the header 'VERTICES EDGES' is missing");
    header_line_ = text_.line();
    vertex_count_ = text_.take_number(line, "the number of vertices");
    edge_count_ = text_.take_number(line, "the number of edges");
    text_.check_size(vertex_count_, "vertices");
    const std::uint64_t flags = line.empty() ? 0 : text_.take_number(line, "the weight flags");
    if (!are_metis_flags(flags)) {
      text_.fail_expecting("weight flags of up to three digits 0 or 1", std::to_string(flags));
    }
    const std::uint64_t weights = line.empty() ? 1 : text_.take_number(line, "the number of vertex weights");
    if (!line.empty()) text_.fail_expecting("the end of the header", trim(line));
    vertex_values_ = flags / 100 + flags / 10 % 10 * std::max<std::uint64_t>(weights, 1);
    has_edge_weights_ = flags % 10 == 1;
    wants_weights_ = wants_weights_ && has_edge_weights_;
  }

  std::string_view take_weight(std::string_view& line) const {
    const std::string_view weight = take_word(line);
    if (!classify(weight).is_number())
      text_.fail_expecting("a weight, as the header's flags declare", weight);
    return weight;
  }

  void read_vertex(std::string_view line) {
    const auto vertex = static_cast<Vertex>(unticked_.size());
    std::vector<Edge>& edges = list_.edges;
    const std::size_t first = edges.size();
    unticked_.push_back(first);
    for (std::uint64_t i = 0; i < vertex_values_; ++i) take_weight(line);
    while (!line.empty()) {
      const std::uint64_t number = text_.take_number(line, "a vertex number");
      if (number - 1 >= vertex_count_) {
        text_.fail("vertex " + std::to_string(number) + " is out of range",
                   "it must be from 1 to " + std::to_string(vertex_count_));
      }
      const std::string_view weight = has_edge_weights_ ? take_weight(line) : std::string_view();
      const auto other = static_cast<Vertex>(number - 1);
      if (other == vertex) {
        text_.fail("vertex " + std::to_string(number) + " lists itself",
                   "METIS has no loops; look for a stray or missing line above");
      }
      if (other > vertex) {
        edges.push_back({vertex, other});
        if (wants_weights_) list_.weights.push_back(read_weight(text_, text_.line(), weight));
      } else {
        tick_off(other, vertex);
        if (wants_weights_) check_same_weight(unticked_[other] - 1, weight);
      }
    }
    if (wants_weights_) sort_weights(first);
    std::sort(edges.begin() + first, edges.end(), [](const Edge& a, const Edge& b) { return a.v < b.v; });
  }

  /// Puts the weights from `first` on in the order that their edges are about to get.
  void sort_weights(std::size_t first) {
    std::vector<std::pair<Vertex, double>> pairs;
    for (std::size_t i = first; i < list_.edges.size(); ++i)
      pairs.emplace_back(list_.edges[i].v, list_.weights[i]);
    std::stable_sort(pairs.begin(), pairs.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    for (std::size_t i = 0; i < pairs.size(); ++i) list_.weights[first + i] = pairs[i].second;
  }

  void check_same_weight(std::size_t edge, std::string_view weight) const {
    if (read_weight(text_, text_.line(), weight) == list_.weights[edge]) return;
    text_.fail("the edge to vertex " + std::to_string(list_.edges[edge].u + 1) + " has another weight there",
               "give it the same at both ends");
  }

  [[nodiscard]] const Edge* next_unticked(Vertex vertex) const {
    const std::size_t index = unticked_[vertex];
    return index < list_.edges.size() && list_.edges[index].u == vertex ? &list_.edges[index] : nullptr;
  }

  void tick_off(Vertex smaller, Vertex larger) {
    const Edge* edge = next_unticked(smaller);
    if (edge == nullptr || edge->v > larger) fail_one_sided(text_.line(), larger, smaller);
    if (edge->v < larger) fail_one_sided(0, smaller, edge->v);
    ++unticked_[smaller];
  }

  [[noreturn]] void fail_one_sided(std::size_t line, Vertex from, Vertex to) const {
    text_.fail_at(line,
                  "vertex " + std::to_string(from + 1) + " lists " + std::to_string(to + 1) +
                      ", but not the other way round",
                  "list each edge from both ends, and look for a stray or missing line");
  }

  void check_totals() const {
    // The blank line of an isolated last vertex vanishes with the final newline.
    if (unticked_.size() + (vertex_values_ == 0 ? 1 : 0) < vertex_count_) {
      text_.fail("the file ends after " + std::to_string(unticked_.size()) + " of " +
                     counted(vertex_count_, "vertex", "vertices"),
                 "it may be truncated; an isolated vertex needs a blank line");
    }
    for (Vertex vertex = 0; vertex < unticked_.size(); ++vertex) {
      const Edge* edge = next_unticked(vertex);
      if (edge != nullptr && edge->v == unticked_.size())
        text_.fail("the line of the last vertex is missing", "the file may be truncated");
      if (edge != nullptr) fail_one_sided(0, vertex, edge->v);
    }
    if (list_.edges.size() != edge_count_) {
      text_.fail_at(header_line_,
                    "the header declares " + counted(edge_count_, "edge") + ", but the file has " +
                        std::to_string(list_.edges.size()),
                    "correct it, counting each edge once");
    }
  }

  Text& text_;
  bool wants_weights_;
  EdgeList list_;
  std::size_t header_line_ = 0;
  std::uint64_t vertex_count_ = 0;
  std::uint64_t edge_count_ = 0;
  std::uint64_t vertex_values_ = 0;  // the size and weights that open each line
  bool has_edge_weights_ = false;
  std::vector<std::size_t> unticked_;
};

}  // namespace

EdgeList read_metis(Text& text, const ReadOptions& options) { return MetisReader(text, options).read(); }

}  // namespace consec::io
