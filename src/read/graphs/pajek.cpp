// Pajek's .net and .paj files: sections that each open with a starred keyword.
#include <algorithm>
#include <map>

#include "read/graphs/readers.hpp"
#include "read/table/number.hpp"

namespace consec::io {
namespace {

class PajekReader {
 public:
  PajekReader(Text& text, const ReadOptions& options)
      : text_(text), wants_weights_(wants_unnamed_weights(text, options)) {}

  EdgeList read() && {
    for (std::string_view line; text_.next_content(line, "%#");) {
      if (line[0] == '*') {
        open_section(line);
      } else {
        read_line(line);
      }
    }
    close_section();
    if (!has_vertices_) text_.fail_at(0, "there is no line '*Vertices N'", "add it, as Pajek needs it too");
    if (!has_weight_ && !list_.edges.empty()) list_.weights.clear();
    list_.names = vertex_names();
    return std::move(list_);
  }

 private:
  enum class Section : std::uint8_t { none, vertices, pairs, lists, matrix, other };

  void open_section(std::string_view line) {
    close_section();
    const std::string_view keyword = take_word(line);
    if (is_one_of(keyword, "*partition *vector *permutation *cluster *hierarchy")) {
      section_ = Section::other;
    } else if (same_word(keyword, "*network")) {
      section_ = Section::none;
    } else if (same_word(keyword, "*vertices")) {
      if (section_ != Section::other) read_size(line);
    } else if (!has_vertices_) {
      text_.fail_expecting("'*Vertices N'", keyword);
    } else if (is_one_of(keyword, "*edges *arcs")) {
      section_ = Section::pairs;
    } else if (is_one_of(keyword, "*edgeslist *arcslist")) {
      section_ = Section::lists;
    } else if (same_word(keyword, "*matrix")) {
      section_ = Section::matrix;
      cells_ = 0;
    } else {
      text_.fail_expecting("*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix", keyword);
    }
  }

  /// The matrix of a network with two kinds of vertices has a row for each of the first kind.
  [[nodiscard]] std::uint64_t matrix_width() const { return size_ - first_kind_; }
  [[nodiscard]] std::uint64_t matrix_cells() const {
    return (first_kind_ == 0 ? size_ : first_kind_) * matrix_width();
  }

  void close_section() const {
    if (section_ != Section::matrix || cells_ == matrix_cells()) return;
    text_.fail("the matrix ends after " + std::to_string(cells_) + " of " + counted(matrix_cells(), "value"),
               "it may be truncated");
  }

  void read_size(std::string_view line) {
    if (has_vertices_) text_.fail("the file holds more than one graph", "split it");
    has_vertices_ = true;
    section_ = Section::vertices;
    size_ = text_.take_number(line, "the number of vertices");
    text_.check_size(size_, "vertices");
    first_kind_ = whole_number(take_word(line)).value_or(0);
    if (first_kind_ >= size_) first_kind_ = 0;
  }

  Vertex take_vertex(std::string_view& line) const {
    const std::uint64_t number = text_.take_number(line, "a vertex number");
    if (number - 1 < size_) return static_cast<Vertex>(number - 1);
    text_.fail("vertex " + std::to_string(number) + " is out of range",
               "it must be from 1 to " + std::to_string(size_));
  }

  void add_edge(Vertex u, Vertex v, std::optional<double> weight) {
    list_.edges.push_back({u, v});
    has_weight_ = has_weight_ || weight;
    if (wants_weights_) list_.weights.push_back(weight.value_or(1));
  }

  void read_line(std::string_view line) {
    // A title may stand above the sections, but no data.
    if (section_ == Section::none && (has_vertices_ || is_digit(line[0])))
      text_.fail_expecting("'*Vertices N'", line);
    if (section_ == Section::vertices) read_label(line);
    if (section_ == Section::pairs) read_pair(line);
    if (section_ == Section::matrix) read_cells(line);
    if (section_ != Section::lists) return;
    for (const Vertex vertex = take_vertex(line); !line.empty();)
      add_edge(vertex, take_vertex(line), std::nullopt);
  }

  void read_label(std::string_view line) {
    const Vertex vertex = take_vertex(line);
    skip_blanks(line);
    std::string_view label;
    if (take(line, "\"")) {
      // Writers do not escape the quotes inside a label.
      std::size_t end = line.find('"');
      while (end < line.size() - 1 && !is_blank(line[end + 1])) end = line.find('"', end + 1);
      if (end == std::string_view::npos) text_.fail("a quote is never closed", "close it, or remove it");
      label = trim(line.substr(0, end));
    } else {
      label = take_word(line);
    }
    if (!labels_.emplace(vertex, label).second) {
      text_.fail("vertex " + std::to_string(vertex + 1) + " is listed twice",
                 "see whether the line *Edges is missing");
    }
  }

  void read_pair(std::string_view line) {
    // A line may open with the number of its relation, as in "2: 1 3".
    if (std::string_view rest = line; take_digits(rest) && take(rest, ":")) line = rest;
    const Vertex u = take_vertex(line);
    const Vertex v = take_vertex(line);
    const std::string_view word = take_word(line);
    // In place of the weight, the name of a drawing option or a time interval may follow.
    const bool is_weight = wants_weights_ && !word.empty() &&
                           (contains("+-.0123456789", word.substr(0, 1)) || is_one_of(word, "nan inf"));
    add_edge(u, v, is_weight ? std::optional(read_weight(text_, text_.line(), word)) : std::nullopt);
  }

  void read_cells(std::string_view line) {
    for (std::string_view word = take_word(line); !word.empty(); word = take_word(line), ++cells_) {
      if (cells_ == matrix_cells())
        text_.fail("the matrix has more than " + counted(cells_, "value"), "check *Vertices");
      const double value = read_weight(text_, text_.line(), word);
      if (value == 0) continue;
      add_edge(static_cast<Vertex>(cells_ / matrix_width()),
               static_cast<Vertex>(first_kind_ + cells_ % matrix_width()), value);
    }
  }

  /// The labels, if at least half the vertices have one and all are distinct. Else the numbers.
  [[nodiscard]] Names vertex_names() const {
    if (2 * labels_.size() < size_) return Names::numbered(size_);
    NameIndex index;
    for (Vertex vertex = 0; vertex < size_; ++vertex) {
      const auto found = labels_.find(vertex);
      const bool has_label = found != labels_.end() && !found->second.empty();
      if (index.intern(has_label ? found->second : std::to_string(vertex + 1)) != vertex)
        return Names::numbered(size_);
    }
    return std::move(index).release();
  }

  Text& text_;
  bool wants_weights_;
  EdgeList list_;
  Section section_ = Section::none;
  bool has_vertices_ = false;
  bool has_weight_ = false;
  std::uint64_t size_ = 0;
  std::uint64_t first_kind_ = 0;
  std::uint64_t cells_ = 0;
  std::map<Vertex, std::string> labels_;
};

}  // namespace

EdgeList read_pajek(Text& text, const ReadOptions& options) { return PajekReader(text, options).read(); }

}  // namespace consec::io
