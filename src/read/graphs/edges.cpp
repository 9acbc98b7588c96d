#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "read/detect/format.hpp"
#include "read/graphs/readers.hpp"
#include "read/graphs/table_shape.hpp"
#include "read/table/number.hpp"
#include "read/table/records.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

/// Among vertices that are all whole numbers, data frames write 1.0 or 1e+05 for some, which would split a
/// vertex in two, and NA for missing ones, which would join many. The names before `first` are a header.
void check_numbers(const Text& text, const NameIndex& index, std::size_t first) {
  std::string doubt;
  for (std::size_t i = first; i < index.size(); ++i) {
    const std::string_view name = index.names().text(i);
    if (whole_number(name)) continue;
    if (is_one_of(name, "na nan n/a <na>") && index.size() > first + 2) {
      doubt = excerpt(name) + " is a vertex or a missing value; remove such edges";
      continue;
    }
    std::string spelled(name);
    std::replace(spelled.begin(), spelled.end(), ',', '.');
    const double value = std::strtod(spelled.c_str(), nullptr);
    if (!classify(name).is_number() || value != std::floor(value) || std::abs(value) > 1e15) return;
    const std::string plain = std::to_string(static_cast<std::int64_t>(value));
    if (doubt.empty() && spelled.find_first_of(".+") != std::string::npos && index.find(plain)) {
      doubt = excerpt(plain) + " and " + excerpt(name) + " are one vertex or two; write them alike";
    }
  }
  if (!doubt.empty()) text.fail_at(0, "cannot tell whether " + doubt);
}

/// Reads the first row as an edge unless it is surely a header, and takes it back if the rest shows it to be
/// one.
class EdgesReader {
 public:
  EdgesReader(Text& text, const ReadOptions& options)
      : text_(text), options_(options), columns_(find_edge_columns(text, options)) {}

  EdgeList read() && {
    bool has_header = options_.header.value_or(columns_.has_header);
    read_rows(has_header);
    Vertex dropped = 0;
    if (!has_header && !options_.header && !columns_.is_bipartite && !ends_.empty() &&
        first_row_is_header()) {
      has_header = true;
      dropped = first_names();
    }
    text_.check_size(index_.size() - dropped, "vertices");
    if (options_.delimiter.empty()) check_numbers(text_, index_, dropped);
    EdgeList list;
    list.edges.reserve(ends_.size() / 2);
    for (std::size_t i = dropped == 0 ? 0 : 2; i < ends_.size(); i += 2) {
      list.edges.push_back({ends_[i] - dropped, ends_[i + 1] - dropped});
    }
    for (std::size_t i = dropped; dropped != 0 && i < index_.size(); ++i) list.names.add(name(i));
    if (dropped == 0) list.names = std::move(index_).release();
    list.details = describe_delimiter(columns_.delimiter) + (has_header ? ", header" : ", no header");
    if (columns_.has_more || columns_.ends[0] != 0 || columns_.ends[1] != 1) {
      list.details += ", from columns " + std::to_string(columns_.ends[0] + 1) + " and " +
                      std::to_string(columns_.ends[1] + 1);
    }
    if (columns_.is_bipartite)
      list.details += ", bipartite, with L before the first names and R before the second";
    if (columns_.weight) take_weights(list, dropped != 0);
    return list;
  }

 private:
  [[nodiscard]] std::string_view name(std::size_t id) const { return index_.names().text(id); }
  [[nodiscard]] Vertex first_names() const { return ends_[1] + 1; }
  [[nodiscard]] bool is_csv() const { return columns_.delimiter == ',' || columns_.delimiter == ';'; }

  /// In CSV, # and % may also start a name.
  [[nodiscard]] bool is_comment(const Records& records) const {
    const std::string_view first = records[0];
    if (records.is_quoted(0) || !(first.starts_with('#') || first.starts_with('%'))) return false;
    if (first_line_ == 0 && records.size() > 1 && is_end_title(records[1])) return true;  // #source,target
    return records.size() == 1 || first.size() == 1 || is_blank(first[1]) || first[1] == first[0];
  }

  void read_rows(bool skips_header) {
    if (columns_.first_line != 0) text_.skip_lines(columns_.first_line - 1 - text_.line());
    const std::size_t weight_column =
        columns_.weight && columns_.weight->key.empty() ? columns_.weight->column : 0;
    const std::size_t wanted = std::max({columns_.ends[0], columns_.ends[1], weight_column}) + 1;
    Records records(text_, columns_.delimiter, wanted);
    NameQueue queue(index_, ends_);
    const std::string_view comment_marks = is_csv() ? "" : "#%";
    while (records.next(comment_marks)) {
      if (records.is_empty() || (is_csv() && is_comment(records))) continue;
      if (first_line_ == 0) {
        first_line_ = records.line();
        if (skips_header) continue;
      }
      for (const std::size_t column : columns_.ends) {
        const std::string_view cell = column < records.size() ? records[column] : "";
        if (cell.empty() || cell[0] == '{' || cell[0] == '#') check_name(records, cell, column);
        if (columns_.is_bipartite) {
          push_with_side(queue, cell, column);
        } else {
          queue.push(unguarded(cell));
        }
      }
      if (columns_.weight) read_weight_of(records);
      if (index_.size() > 2) text_.check_size(index_.size() - 2, "vertices");
    }
    queue.flush();
    check_comments(records.comments());
  }

  // These two stay out of the loop over the rows, which would be slower with them in it.
  [[gnu::noinline]] void check_name(const Records& records, std::string_view cell, std::size_t column) const {
    if (cell.empty() || cell == "{}" || cell.starts_with("{'")) fail_name(records, "", column);
    if (cell[0] == '#' && !records.is_quoted(column)) fail_name(records, cell, column);
  }
  [[gnu::noinline]] void push_with_side(NameQueue& queue, std::string_view cell, std::size_t column) const {
    queue.push((column == columns_.ends[0] ? "L" : "R") + std::string(cell));
  }

  /// A line such as "#a #b" has two names that start with the mark, and would vanish whole.
  void check_comments(const DroppedComments& comments) const {
    for (const auto& [line, comment] : comments.all()) {
      const std::size_t gap =
          comment.find_first_of(columns_.delimiter == blanks ? " \t" : std::string(1, columns_.delimiter));
      const std::string_view second =
          gap == std::string::npos ? "" : trim(std::string_view(comment).substr(gap + 1));
      if (second.size() > 1 && second[0] == '#' && !is_blank(second[1]) && second[1] != '#' &&
          line > columns_.first_line)
        fail_hash(line, second);
    }
    comments.warn_of_data(text_, options_, index_, columns_.delimiter, 2);
    for (const std::string_view mark : {"//", "/*", "--", "->", "-->"}) {
      if (index_.find(mark))
        return warn(options_.watcher, text_.name(), 0, excerpt(mark) + " is read as a vertex",
                    "write all edges alike, and start comments with #");
    }
  }

  /// The first row may yet prove to be a header, so a fault in its weight waits.
  void read_weight_of(const Records& records) {
    const std::string_view cell = weight_cell(records, *columns_.weight);
    if (weights_.add(cell)) return;
    if (records.line() != first_line_) weights_.add_weight(text_, records.line(), cell);
    bad_first_weight_ = cell;
    weights_.add(0.0);
  }

  void take_weights(EdgeList& list, bool drops_first) {
    if (bad_first_weight_ && !drops_first) weights_.add_weight(text_, first_line_, *bad_first_weight_);
    list.weights = std::move(weights_).finish(text_, options_, columns_.delimiter);
    if (drops_first) list.weights.erase(list.weights.begin());
    const WeightPlace& place = *columns_.weight;
    list.details += ", weights from " +
                    (place.key.empty() ? "column " + std::to_string(place.column + 1) : excerpt(place.key));
  }

  [[noreturn]] void fail_name(const Records& records, std::string_view cell, std::size_t column) const {
    if (cell.empty() || cell == "#") {
      const bool is_count = records.line() == first_line_ && records.size() == 1 && whole_number(records[0]);
      text_.fail_at(
          records.line(), "an edge needs two names, but column " + std::to_string(column + 1) + " has none",
          is_count ? "if this line gives a size, pass over it with --skip " + std::to_string(first_line_)
                   : "complete the line, or see --delimiter and --skip; an isolated vertex can be a loop");
    }
    fail_hash(records.line(), cell);
  }

  [[noreturn]] void fail_hash(std::size_t line, std::string_view cell) const {
    text_.fail_at(line, "cannot tell whether " + excerpt(cell) + " is a name or a comment",
                  "put names that start with # in double quotes, and a blank after the # of a comment");
  }

  template <class Test>
  [[nodiscard]] bool all_later_names(Test test) const {
    for (std::size_t i = first_names(); i < index_.size(); ++i) {
      if (!test(name(i))) return false;
    }
    return true;
  }

  /// "node1" and "node2", or "Protein A" and "Protein B", where no other name starts like that.
  [[nodiscard]] bool is_numbered_pair(std::string_view a, std::string_view b) const {
    const std::string_view stem = a.substr(0, a.size() - 1);
    return stem.size() > 1 && b.size() == a.size() && b.starts_with(stem) &&
           is_one_of(std::string{a.back(), b.back()}, "12 ab") && index_.size() > 2 &&
           all_later_names([&](std::string_view later) { return !later.starts_with(stem); });
  }

  /// "VERTICES EDGES" above that many edges. Among few edges that happens by chance.
  [[nodiscard]] bool is_size_line(std::string_view a, std::string_view b) const {
    const auto vertices = whole_number(a);
    const std::size_t edges = ends_.size() / 2 - 1;
    if (!vertices || whole_number(b) != edges || (edges < 20 && edges <= *vertices + 1)) return false;
    const bool recurs = std::find(ends_.begin() + 2, ends_.end(), ends_[1]) != ends_.end();
    return (edges <= *vertices || !recurs) && all_later_names([&](std::string_view later) {
             return whole_number(later).value_or(*vertices + 1) <= *vertices;
           });
  }

  /// The same by weaker signs: the edges may be listed both ways, or follow "EDGES VERTICES" or the size line
  /// of a square matrix.
  [[nodiscard]] bool could_be_size_line(std::string_view a, std::string_view b) const {
    const std::size_t edges = ends_.size() / 2 - 1;
    const auto fits = [&](std::optional<std::uint64_t> vertices) {
      return vertices > 1 && index_.size() <= *vertices + 2 && all_later_names([&](std::string_view later) {
               return whole_number(later).value_or(*vertices + 1) <= *vertices;
             });
    };
    const auto first = whole_number(a);
    const auto second = whole_number(b);
    if (second == edges || (edges > 3 && edges % 2 == 0 && second == edges / 2 && second > first))
      return fits(first);
    if (first == edges && edges > 3 && first > second) return fits(second);
    return first == second && columns_.third_of_top == edges && fits(first);
  }

  [[nodiscard]] bool first_row_is_header() const {
    const std::string_view a = name(ends_[0]);
    const std::string_view b = name(ends_[1]);
    const auto is_number = [](std::string_view cell) { return classify(cell).is_number(); };
    const bool is_alone =
        std::all_of(ends_.begin() + 2, ends_.end(), [&](Vertex end) { return end >= first_names(); });
    const bool is_titled =
        (is_end_title(a) && is_end_title(b)) || (columns_.has_titled_weights && !is_number(a));
    const bool are_words = !is_number(a) && !is_number(b) && index_.size() > first_names();
    if (is_alone && (is_titled || (are_words && (is_numbered_pair(a, b) || all_later_names(is_number)))))
      return true;
    const bool is_table = is_csv() || is_table_file(text_);
    if ((is_titled && is_table) || (is_alone && are_words && is_table) || is_size_line(a, b)) {
      text_.fail_at(first_line_, "cannot tell whether the first row is a header or an edge",
                    "give --header or --no-header");
    }
    if (is_alone && are_words && columns_.top_stands_apart) {
      warn(options_.watcher, text_.name(), first_line_,
           "this line is read as an edge, but looks like a title",
           "give --header if it is one, or else --no-header");
    }
    if (could_be_size_line(a, b)) {
      warn(options_.watcher, text_.name(), first_line_, "this line is read as an edge, but looks like sizes",
           "give --header if it counts the vertices and edges, or else --no-header");
    }
    return false;
  }

  Text& text_;
  const ReadOptions& options_;
  EdgeColumns columns_;
  NameIndex index_;
  std::vector<Vertex> ends_;
  CellNumbers weights_;
  std::optional<std::string> bad_first_weight_;
  std::size_t first_line_ = 0;
};

}  // namespace

EdgeList read_edges(Text& text, const ReadOptions& options) { return EdgesReader(text, options).read(); }

}  // namespace consec::io
