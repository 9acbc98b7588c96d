// Lists that declare their number of vertices. For a triangle they are:
//
//   planarity suite   nauty-listg          with -e              with -a, -A          plantri -a
//   N=3               Graph 1, order 3.    Graph 1, order 3.    Graph 1, order 3.    3 bc,ca,ab
//   1: 2 3 0            0 : 1 2;           3 3                  011
//   2: 1 3 0            1 : 0 2;           0 1  0 2  1 2        101
//   3: 1 2 0            2 : 0 1;                                110
//
// With -q, listg prints just the number of vertices for its title, and with -e -q no title.
#include <algorithm>

#include "read/graphs/adjacency.hpp"

namespace consec::io {
namespace {

std::optional<std::uint64_t> suite_size(std::string_view line) {
  if (!take(line, "N")) return std::nullopt;
  skip_blanks(line);
  return take(line, "=") ? whole_number(trim(line)) : std::nullopt;
}

std::optional<std::uint64_t> nauty_order(std::string_view line) {
  if (!take(line, "Graph ") || !take_digits(line) || !take(line, ", order ")) return std::nullopt;
  const std::optional<std::uint64_t> order = take_digits(line);
  return line == "." ? order : std::nullopt;
}

/// Reads past a title, if the line of nauty or the planarity suite is the next after it.
void skip_list_title(Text& text) {
  Text sample = text.sample();
  std::string_view line;
  const auto is_banner = [&] { return suite_size(line) || nauty_order(line); };
  if (!sample.next_content(line, "#%") || is_banner() || is_digit(line[0])) return;
  if (sample.next_content(line, "#%") && is_banner()) text.next_content(line, "#%");
}

bool is_lettered(std::string_view line) {
  const std::optional<std::uint64_t> size = whole_number(take_word(line));
  line = trim(line);
  if (!size || *size < 3 || *size > 26 || line.size() < 2 * *size) return false;
  const auto is_fit = [&](char c) { return c == ',' || ('a' <= c && c < 'a' + static_cast<int>(*size)); };
  return std::all_of(line.begin(), line.end(), is_fit) &&
         static_cast<std::size_t>(std::count(line.begin(), line.end(), ',')) + 1 == *size;
}

bool is_bit_row(std::string_view line, std::uint64_t size) {
  return line.find_first_not_of("01 ") == std::string_view::npos &&
         static_cast<std::size_t>(std::count_if(line.begin(), line.end(), is_digit)) == size;
}

/// Whether the lines below "VERTICES EDGES" hold several edges each.
bool has_pairs(Text& sample, bool is_whole, std::uint64_t vertices, std::uint64_t edges) {
  std::uint64_t pairs = 0;
  std::uint64_t lines = 0;
  bool is_spaced = true;  // as listg does it: one blank within a pair, and two between pairs
  for (std::string_view line; pairs < edges && sample.next_content(line, "#%"); ++lines) {
    for (; !line.empty(); ++pairs) {
      for (const std::string_view gap : {" ", "  "}) {
        if (take_digits(line).value_or(vertices + 1) > vertices) return false;
        const std::size_t before = line.size();
        skip_blanks(line);
        is_spaced = is_spaced && (line.empty() || before - line.size() == gap.size());
      }
    }
  }
  std::string_view rest;
  const bool adds_up = is_whole && pairs == edges && !sample.next_content(rest, "#%");
  // A METIS file has as many numbers, but a line for each vertex.
  return pairs > lines && (is_spaced || (adds_up && lines + 1 < vertices));
}

class NumberedReader {
 public:
  explicit NumberedReader(Text& text) : text_(text) {}

  EdgeList read() && {
    skip_list_title(text_);
    advance();
    if (const auto size = suite_size(line_)) {
      read_suite(*size);
    } else if (is_lettered(line_)) {
      read_letters();
    } else {
      read_nauty();
    }
    // The planarity suite appends the data of its drawings in tags.
    if (text_.next_content(line_, "#%") && !line_.starts_with('<')) {
      if (suite_size(line_) || nauty_order(line_) || is_lettered(line_) || is_next_quiet_graph())
        fail_several_graphs(text_, text_.line());
      text_.fail_expecting("the end of the file after all that it declares", line_);
    }
    list_.names = Names::numbered(size_, first_);
    return std::move(list_);
  }

 private:
  [[nodiscard]] bool is_next_quiet_graph() const {
    return line_.find_first_not_of("0123456789 ") == std::string_view::npos &&
           std::count(line_.begin(), line_.end(), ' ') < 2;
  }

  void advance() {
    if (!text_.next_content(line_, "#%"))
      text_.fail("the file ends before all that it declares", "it may be truncated");
  }

  void declare(std::uint64_t size) {
    text_.check_size(size, "vertices");
    size_ = size;
  }

  [[nodiscard]] Vertex vertex_numbered(std::uint64_t number) const {
    if (number - first_ < size_) return static_cast<Vertex>(number - first_);
    text_.fail("vertex " + std::to_string(number) + " is out of range",
               "the file declares " + counted(size_, "vertex", "vertices") + ", numbered from " +
                   std::to_string(first_));
  }

  /// Reads "7:" or "7 :" for the vertex with this index. The first one sets the numbering.
  void take_head(Vertex vertex) {
    const std::string_view whole = line_;
    const std::optional<std::uint64_t> number = take_digits(line_);
    skip_blanks(line_);
    if (vertex == 0) first_ = number.value_or(0);
    if (number != first_ + vertex || !take(line_, ":"))
      text_.fail_expecting("the list of vertex " + std::to_string(first_ + vertex), whole);
  }

  /// Reads the numbers up to one of `ends`, which may be some lines further down.
  void take_list(Vertex vertex, std::initializer_list<std::string_view> ends) {
    for (;;) {
      skip_blanks(line_);
      if (line_.empty()) advance();
      if (std::find(ends.begin(), ends.end(), line_) != ends.end()) return;
      const std::optional<std::uint64_t> number = take_digits(line_);
      if (!number) text_.fail_expecting("a vertex number or " + excerpt(*ends.begin()), line_);
      list_.edges.push_back({vertex, vertex_numbered(*number)});
    }
  }

  void read_suite(std::uint64_t size) {
    declare(size);
    for (Vertex vertex = 0; vertex < size_; ++vertex) {
      advance();
      take_head(vertex);
      take_list(vertex, {first_ == 0 ? "-1" : "0", "-1"});
    }
    list_.details = "as the planarity suite writes it";
    merge_mirrored(list_);
  }

  void read_letters() {
    declare(text_.take_number(line_, "the number of vertices"));
    first_ = 1;
    Vertex vertex = 0;
    for (const char c : trim(line_)) {
      if (c == ',') ++vertex;
      if (c != ',') list_.edges.push_back({vertex, static_cast<Vertex>(c - 'a')});
    }
    list_.details = "as plantri writes it";
    merge_mirrored(list_);
  }

  void read_nauty() {
    list_.details = "as nauty writes it";
    const std::optional<std::uint64_t> order = nauty_order(line_) ? nauty_order(line_) : whole_number(line_);
    if (order == 0) return;
    if (order) advance();
    const bool has_lists = contains(line_, ":");
    if (!order || !(has_lists || is_bit_row(line_, *order))) return read_pairs();
    declare(*order);
    for (Vertex vertex = 0; vertex < size_; ++vertex) {
      if (vertex != 0) advance();
      if (has_lists) {
        take_head(vertex);
        take_list(vertex, {";"});
      } else {
        read_bit_row(vertex);
      }
    }
    merge_mirrored(list_);
  }

  void read_bit_row(Vertex vertex) {
    if (!is_bit_row(line_, size_))
      text_.fail_expecting("a row of " + std::to_string(size_) + " zeros and ones", line_);
    Vertex other = 0;
    for (const char c : line_) {
      if (c == '1') list_.edges.push_back({vertex, other});
      if (c != ' ') ++other;
    }
  }

  void read_pairs() {
    declare(text_.take_number(line_, "the number of vertices"));
    const std::uint64_t count = text_.take_number(line_, "the number of edges");
    bool has_zero = false;
    const auto take_end = [&] {
      const std::uint64_t number = text_.take_number(line_, "a vertex number");
      has_zero = has_zero || number == 0;
      if (number == size_ && !has_zero) first_ = 1;
      return vertex_numbered(number) + static_cast<Vertex>(first_);
    };
    while (list_.edges.size() < count) {
      if (line_.empty()) advance();
      const Vertex u = take_end();
      list_.edges.push_back({u, take_end()});
    }
    if (!line_.empty())
      text_.fail("more than the " + counted(count, "edge") + " that the file declares", "correct the number");
    for (Edge& edge : list_.edges)
      edge = {edge.u - static_cast<Vertex>(first_), edge.v - static_cast<Vertex>(first_)};
  }

  Text& text_;
  std::string_view line_;  // what is left of it
  EdgeList list_;
  std::uint64_t size_ = 0;
  std::uint64_t first_ = 0;
};

}  // namespace

bool has_numbered_lists(Text& text) {
  const bool is_whole = text.is_sampled_whole();
  Text sample = text.sample();
  skip_list_title(sample);
  std::string_view line;
  if (has_networkx_header(text) || !sample.next_content(line, "#%")) return false;
  if (nauty_order(line) || is_lettered(line)) return true;
  if (suite_size(line)) return !sample.next_content(line, "#%") || contains(line, ":");
  const std::optional<std::uint64_t> vertices = whole_number(take_word(line));
  if (!vertices) return false;
  if (!line.empty()) {
    const std::optional<std::uint64_t> edges = whole_number(trim(line));
    return edges && has_pairs(sample, is_whole, *vertices, *edges);
  }
  if (!sample.next_content(line, "#%")) return false;
  if (take_digits(line) && line.starts_with(" :")) return contains(text.peek(1 << 16), ";");
  // A matrix. In two rows, it could as well be a count above two edges.
  Text rows = text.sample();
  rows.next_content(line, "#%");
  std::uint64_t count = 0;
  while (count < *vertices && rows.next_content(line, "#%") && is_bit_row(line, *vertices)) ++count;
  return count == *vertices ? count > 2 || (count > 0 && !contains(line, " ")) : !is_whole && count > 2;
}

EdgeList read_numbered_lists(Text& text) { return NumberedReader(text).read(); }

}  // namespace consec::io
