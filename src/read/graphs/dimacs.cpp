#include "read/graphs/readers.hpp"
#include "read/table/number.hpp"

namespace consec::io {
namespace {

class DimacsReader {
 public:
  DimacsReader(Text& text, const ReadOptions& options)
      : text_(text), wants_weights_(wants_unnamed_weights(text, options)) {}

  EdgeList read() && {
    for (std::string_view line; text_.next_content(line, "cC#%");) read_line(line);
    if (problem_line_ == 0)
      text_.fail("there is no line 'p edge VERTICES EDGES'", "add it, or give the --format");
    // Some files list each edge from both ends and count it once.
    const std::size_t found = list_.edges.size();
    if (found != edge_count_ && found != 2 * edge_count_) {
      text_.fail_at(
          problem_line_,
          "this line declares " + counted(edge_count_, "edge") + ", but the file has " +
              std::to_string(found),
          found < edge_count_ ? "it may be truncated; if not, correct the number" : "correct the number");
    }
    for (Edge& edge : list_.edges) {
      if (!has_zero_) edge = {edge.u - 1, edge.v - 1};
    }
    list_.names = Names::numbered(vertex_count_, has_zero_ ? 0 : 1);
    if (has_zero_) list_.details = "numbered from 0";
    return std::move(list_);
  }

 private:
  void read_line(std::string_view line) {
    // The PACE challenges leave out the letter before an edge.
    const std::string_view word = is_digit(line[0]) ? "e" : take_word(line);
    const char kind = word.size() == 1 ? lower_case(word[0]) : '?';
    if (kind == 'e' || kind == 'a') {
      if (problem_line_ == 0)
        text_.fail("an edge comes before the line 'p edge VERTICES EDGES'", "add it, or give the --format");
      const Vertex u = take_vertex(line);
      list_.edges.push_back({u, take_vertex(line)});
      if (wants_weights_) list_.weights.push_back(read_weight(text_, text_.line(), weight_in(line)));
    } else if (kind == 'p') {
      read_problem(line);
    } else if (!contains("nvdx", {&kind, 1})) {  // weights, coordinates and parameters
      text_.fail_expecting("a line that starts with c, p, e, a or n", word);
    }
  }

  /// The arcs of a minimum-cost flow problem have two bounds before their cost.
  [[nodiscard]] std::string_view weight_in(std::string_view rest) const {
    for (int bounds = has_bounds_ ? 2 : 0; bounds > 0; --bounds) take_word(rest);
    return take_word(rest);
  }

  void read_problem(std::string_view line) {
    if (problem_line_ != 0) fail_several_graphs(text_, text_.line());
    problem_line_ = text_.line();
    const std::string_view problem = take_word(line);
    if (!is_one_of(problem, "edge edges col clq graph sp max min asn mat tw td ds vc cep")) {
      text_.fail_expecting("a graph problem such as 'p edge', 'p col' or 'p sp'", problem);
    }
    has_bounds_ = same_word(problem, "min");
    vertex_count_ = text_.take_number(line, "the number of vertices");
    edge_count_ = text_.take_number(line, "the number of edges");
    text_.check_size(vertex_count_, "vertices");
  }

  Vertex take_vertex(std::string_view& line) {
    const std::uint64_t number = text_.take_number(line, "a vertex number");
    has_zero_ = has_zero_ || number == 0;
    has_last_ = has_last_ || number == vertex_count_;
    if (number > vertex_count_ || (has_zero_ && has_last_)) {
      text_.fail("vertex " + std::to_string(number) + " is out of range",
                 "the file declares " + counted(vertex_count_, "vertex", "vertices") +
                     ", all numbered from 1 or all from 0");
    }
    return static_cast<Vertex>(number);
  }

  Text& text_;
  bool wants_weights_;
  bool has_bounds_ = false;
  EdgeList list_;
  std::size_t problem_line_ = 0;
  std::uint64_t vertex_count_ = 0;
  std::uint64_t edge_count_ = 0;
  bool has_zero_ = false;
  bool has_last_ = false;
};

}  // namespace

EdgeList read_dimacs(Text& text, const ReadOptions& options) { return DimacsReader(text, options).read(); }

}  // namespace consec::io
