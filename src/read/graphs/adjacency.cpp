// Adjacency lists whose vertices have names: plain lines, `v: a b c`, and both forms that NetworkX writes.
#include "read/graphs/adjacency.hpp"

#include <algorithm>
#include <span>

#include "read/detect/format.hpp"
#include "read/dropped_comments.hpp"
#include "read/graphs/edge_weights.hpp"
#include "read/table/number.hpp"

namespace consec::io {
namespace {

/// Removes the last word of "vertex 3" and returns it as a number.
std::optional<std::uint64_t> take_degree(std::string_view& line) {
  const std::size_t gap = line.find_last_of(" \t,;|");
  if (gap == std::string_view::npos) return std::nullopt;
  const std::optional<std::uint64_t> degree = whole_number(line.substr(gap + 1));
  line = trim(line.substr(0, gap));
  return degree;
}

/// NetworkX's multi-line form: "vertex degree", then a line "neighbour {attributes}" for each.
bool is_multiline(Text& text) {
  const bool has_header = has_networkx_header(text);
  Text sample = text.sample();
  std::string_view line;
  bool has_vertex = false;
  while (sample.next_content(line, "#")) {
    const std::optional<std::uint64_t> degree = take_degree(line);
    if (!degree) return false;
    if (*degree != 0)
      return sample.next_content(line, "#") && find_attributes(line) != std::string_view::npos;
    has_vertex = true;
  }
  return has_header && has_vertex;
}

EdgeList read_multiline(Text& text, const ReadOptions& options) {
  EdgeList list;
  NameIndex index;
  const std::string key = options.weight.value_or("").empty() ? "weight" : options.weight.value_or("");
  std::size_t lists = 0;
  for (std::string_view line; text.next_content(line, "#"); ++lists) {
    const std::string_view whole = line;
    const std::optional<std::uint64_t> degree = take_degree(line);
    if (!degree || line.empty()) text.fail_expecting("a vertex and its number of neighbours", whole);
    const Vertex vertex = index.intern(line);
    for (std::uint64_t i = 0; i < *degree; ++i) {
      if (!text.next_content(line, "#")) text.fail("the file ends inside a list", "it may be truncated");
      const std::size_t brace = find_attributes(line);
      if (brace == std::string_view::npos) text.fail_expecting("a neighbour and its attributes", line);
      list.edges.push_back({vertex, index.intern(trim(line.substr(0, brace - 1)))});
      if (options.weight) list.weights.push_back(read_weight(text, text.line(), dictionary_entry(line, key)));
    }
    text.check_size(index.size(), "vertices");
  }
  if (lists < index.size())
    text.fail("the file ends before every vertex has its list", "it may be truncated");
  list.names = std::move(index).release();
  list.details = "a line for each neighbour";
  return list;
}

class ListReader {
 public:
  ListReader(Text& text, const ReadOptions& options)
      : text_(text), options_(options), is_networkx_(has_networkx_header(text)) {}

  EdgeList read() && {
    dialect_ = is_networkx_ ? plain_list_dialect(text_, given_delimiter(text_, options_))
                            : find_list_shape(text_, options_).dialect;
    given_delimiter(text_, options_);  // reads past a `sep=` line
    if (dialect_.heading_end > text_.line()) text_.skip_lines(dialect_.heading_end - text_.line());
    DroppedComments comments;
    for (std::string_view line; text_.next_content(line, "");) {
      if (line[0] == '#' || line[0] == '%') {
        comments.note(text_.line(), line);
      } else {
        read_line(line);
      }
    }
    if (is_networkx_ && options_.format.empty()) check_networkx();
    check_names();
    if (!is_networkx_ && !options_.header) warn_of_first_line();
    comments.warn_of_data(text_, options_, index_, dialect_.names.delimiter);
    list_.names = std::move(index_).release();
    if (dialect_.heading_end != 0) list_.details = "starting on line " + std::to_string(first_line_);
    merge_mirrored(list_);
    return std::move(list_);
  }

 private:
  [[nodiscard]] std::string_view name(std::size_t id) const { return index_.names().text(id); }

  void read_line(std::string_view line) {
    ListLine split(line, dialect_);
    if (!split.next()) return;
    if (dialect_.has_colons() && !split.has_colon()) text_.fail_expecting("a vertex and a colon", line);
    const Vertex vertex = index_.intern(split.name());
    const bool follows_gap = lines_ > 0 && text_.line() > last_line_ + 1;
    if (vertex == 0 && follows_gap && lines_ > 1 && !repeats_first_) fail_several_graphs(text_, text_.line());
    repeats_first_ = repeats_first_ || (vertex == 0 && lines_ > 0);
    while (split.next()) list_.edges.push_back({vertex, index_.intern(split.name())});
    if (lines_ == 1) first_stands_apart_ = follows_gap;
    if (lines_++ == 0) {
      first_line_ = text_.line();
      first_names_ = index_.size();
      first_edges_ = list_.edges.size();
    }
    last_line_ = text_.line();
    text_.check_size(index_.size(), "vertices");
    has_line_.resize(index_.size());
    has_line_[vertex] = true;
  }

  /// NetworkX gives every vertex one line, and does not quote names that hold the delimiter.
  void check_networkx() const {
    const std::size_t lacking = std::find(has_line_.begin(), has_line_.end(), false) - has_line_.begin();
    if (lacking == has_line_.size() && lines_ == index_.size()) return;
    text_.fail_at(0,
                  lacking == has_line_.size()
                      ? "a vertex of these NetworkX adjacency lists has two lines"
                      : excerpt(name(lacking)) + " has no line in these NetworkX adjacency lists",
                  "the file may be truncated, or names hold blanks; write it again with delimiter=\"\\t\"");
  }

  /// A neighbour such as b:3 or b(3) would become a vertex of its own, and so would each half of (0, 1).
  void check_names() const {
    const auto is_marked = [&](std::size_t id) {
      return name(id).find_first_of(":=({[") != std::string_view::npos;
    };
    for (std::size_t id = 0; id < index_.size(); ++id) {
      if (has_open_bracket(name(id))) {
        text_.fail_at(0, "the bracket in " + excerpt(name(id)) + " is not closed within the name",
                      "leave only names in the lists, and put those with blanks or commas in double quotes");
      }
      if (has_line_[id] || !is_marked(id) || is_marked(0)) continue;
      text_.fail_at(0, "cannot tell whether " + excerpt(name(id)) + " is a name or has a weight in it",
                    "leave only names in the lists, or give this vertex a line");
    }
  }

  void warn_of_first_line() const {
    if (lines_ < 3) return;
    const auto later = std::span(list_.edges).subspan(first_edges_);
    const auto is_named_later = [&](std::size_t count) {
      return std::any_of(later.begin(), later.end(),
                         [&](const Edge& edge) { return std::min(edge.u, edge.v) < count; });
    };
    // From 0, the vertices of the other lines stay below their number. From 1, the last has it.
    const bool counts_lines =
        !dialect_.has_colons() && first_names_ <= 2 && whole_number(name(0)) == lines_ - 1;
    const bool is_sizes =
        counts_lines &&
        (repeats_first_ || (index_.find("0") && !is_named_later(1) && !(first_names_ == 2 && has_line_[1])));
    const bool is_title = (first_stands_apart_ || is_table_file(text_)) && !whole_number(name(0)) &&
                          !is_named_later(first_names_);
    if (!is_sizes && !is_title) return;
    warn(options_.watcher, text_.name(), first_line_,
         std::string("this line is read as a vertex, but looks like ") + (is_sizes ? "sizes" : "a title"),
         "give --header to pass over it, or else --no-header");
  }

  Text& text_;
  const ReadOptions& options_;
  bool is_networkx_;
  ListDialect dialect_;
  NameIndex index_;
  EdgeList list_;
  std::vector<bool> has_line_;
  std::size_t lines_ = 0;
  std::size_t last_line_ = 0;
  // Of the first list:
  std::size_t first_line_ = 0;
  std::size_t first_names_ = 0;
  std::size_t first_edges_ = 0;
  bool first_stands_apart_ = false;
  bool repeats_first_ = false;
};

}  // namespace

bool has_networkx_header(Text& text) {
  Text sample = text.sample();
  std::string_view line;
  for (int i = 0; i < 2 && sample.next_content(line, "") && line[0] == '#'; ++i) {
    if (line.starts_with("# GMT ")) return true;
  }
  return false;
}

bool has_marked_lists(Text& text) {
  return has_networkx_header(text) || is_multiline(text) || has_colon_lists(text);
}

bool merge_mirrored(EdgeList& list) {
  std::vector<std::uint64_t> rising;
  std::vector<std::uint64_t> falling;
  for (const auto [u, v] : list.edges) {
    if (u != v) (u < v ? rising : falling).push_back(std::uint64_t{std::min(u, v)} << 32 | std::max(u, v));
  }
  if (rising.size() != falling.size()) return false;
  std::sort(rising.begin(), rising.end());
  std::sort(falling.begin(), falling.end());
  if (rising != falling) return false;
  std::erase_if(list.edges, [](const Edge& edge) { return edge.u > edge.v; });
  if (!rising.empty())
    list.details += std::string(list.details.empty() ? "" : ", ") + "each listed from both ends";
  return true;
}

EdgeList read_adjacency(Text& text, const ReadOptions& options) {
  if (has_numbered_lists(text)) return read_numbered_lists(text);
  if (is_multiline(text)) return read_multiline(text, options);
  return ListReader(text, options).read();
}

}  // namespace consec::io
