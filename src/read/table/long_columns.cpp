// Finds the columns of a long table, and weighs whether a file is one. A wide table has numbers in its second
// column and never repeats a row name; a long one has names there, and repeats those of both columns.
#include <algorithm>
#include <set>
#include <span>

#include "read/table/fields.hpp"
#include "read/table/labels.hpp"
#include "read/table/long_table.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

constexpr std::string_view set_titles =
    "set row site grave plot sample context assemblage unit station quadrat burial tomb layer locality "
    "location "
    "releve transect user voter customer basket transaction document var1";
constexpr std::string_view element_titles =
    "element column col type species taxon taxa find item artifact artefact category marker variable name "
    "movie product candidate term var2";
constexpr std::string_view value_titles =
    "value count counts n freq frequency abundance number quantity amount weight cover presence present size "
    "rating";

/// A long table with more columns than this is not searched for, and needs --format long and --fields.
constexpr std::size_t most_columns = 50;

/// Whether the last line of `sample`, which is clear of titles, has more than that. It saves splitting them
/// all.
bool has_wide_rows(const Text& sample) {
  std::string_view line = sample.at_hand();
  line.remove_suffix(line.empty() ? 0 : 1);
  line = line.substr(line.rfind('\n') + 1).substr(0, 100 * most_columns);
  const auto is_delimiter = [](char c) { return c == ',' || c == ';' || c == '\t' || c == '|'; };
  return static_cast<std::size_t>(std::count_if(line.begin(), line.end(), is_delimiter)) > most_columns;
}

/// "Site_ID" is "site".
bool is_long_title(std::string_view cell, std::string_view titles) {
  std::string word = lower_case(cell);
  std::erase_if(word, [](char c) { return contains(" _-.", {&c, 1}); });
  for (const std::string_view filler : {"id", "name", "code"}) {
    if (word.size() > filler.size() && word.ends_with(filler)) word.resize(word.size() - filler.size());
  }
  return is_one_of(word, titles);
}

/// The first delimiter that splits most of the later lines, which are clear of titles.
char long_delimiter(Text& text) {
  std::vector<std::string_view> lines;
  Text sample = text.sample();
  for (std::string_view line; lines.size() < 200 && sample.next_content(line, "");) {
    if (!is_long_table_note(line, 2)) lines.push_back(line);
  }
  const auto later = std::span(lines).subspan(lines.size() / 2);
  for (const char delimiter : {'\t', ';', ',', '|'}) {
    const auto is_split = [&](std::string_view line) { return contains(line, {&delimiter, 1}); };
    if (10 * static_cast<std::size_t>(std::count_if(later.begin(), later.end(), is_split)) < 9 * later.size())
      continue;
    // A semicolon may also stand inside quotes.
    const std::vector<SampleRow> rows = sample_rows(text, delimiter);
    if (2 * rows.size() > lines.size() && rows.back().cells.size() > 1) return delimiter;
  }
  return blanks;
}

/// One column of the sample, below its first row.
struct ColumnCensus {
  std::size_t size = 0;
  std::set<std::string_view> names;
  std::set<std::string> patterns;
  std::size_t texts = 0;
  std::size_t numbers = 0;
  std::size_t whole_numbers = 0;
  std::size_t bits = 0;
  std::size_t zeros = 0;
  bool ascends = true;

  [[nodiscard]] bool repeats() const { return names.size() < size; }
  [[nodiscard]] bool has_names() const {
    return 2 * texts > size || (texts > 0 && numbers == 0 && !names.contains(""));
  }
  [[nodiscard]] bool has_codes() const { return whole_numbers == size && bits < size; }
};

class LongSample {
 public:
  LongSample(Text& text, const ReadOptions& options) : options_(options) {
    const std::optional<char> given = given_delimiter(text, options);
    columns_.layout.delimiter = given ? *given : long_delimiter(text);
    rows_ = sample_rows(text, columns_.layout.delimiter);
    std::erase_if(rows_, [](const SampleRow& row) { return row.filled() == 0 || is_note(row); });
    if (rows_.empty()) return;
    drop_titles();
    for (const SampleRow& row : rows_) {
      for (std::size_t i = width_; i < row.cells.size(); ++i) width_ = row.cells[i].empty() ? width_ : i + 1;
    }
    if (options.fields.empty()) close_gaps();
    find_first_column();
    const bool has_titles = options.fields.empty() ? choose_columns() : take_fields(text);
    columns_.has_header = options.header ? options.header : (has_titles ? true : find_header());
  }

  [[nodiscard]] LongColumns columns() const {
    LongColumns in_file = columns_;
    for (const std::size_t gap : gaps_) {
      in_file.set += gap <= in_file.set ? 1 : 0;
      in_file.element += gap <= in_file.element ? 1 : 0;
      if (in_file.value >= gap) in_file.value = in_file.value.value_or(0) + 1;
    }
    return in_file;
  }

  [[nodiscard]] Evidence weigh(bool may_be_sets) const {
    if (rows_.size() < 2 || options_.names) return Evidence::no;
    const ColumnCensus sets = census(columns_.set);
    const ColumnCensus elements = census(columns_.element);
    const bool is_wide = width_ > first_ + (columns_.value ? 3 : 2);
    // A melted table goes through all sets with its first element, which may fill the sample.
    const bool sets_recur =
        sets.repeats() || (sets.size > 100 && elements.names.size() == 1 && elements.has_names());
    // With such titles, a blank name is a fault for the reader to report.
    if (has_pair_titles() && has_value_title() && (!is_wide || sets_recur)) return Evidence::surely;
    if (!is_filled()) return Evidence::no;
    if (is_wide) {
      if (!sets_recur) return Evidence::no;
      if (has_pair_titles()) return elements.has_names() ? Evidence::surely : Evidence::perhaps;
      if (may_be_sets || columns_.has_header != true || !elements.has_names()) return Evidence::no;
      return columns_.is_certain ? Evidence::surely : Evidence::perhaps;
    }
    if (!elements.has_names())
      return may_be_sets && !has_element_title() ? Evidence::no : weigh_codes(sets, elements);
    // A name in both columns belongs to an edge, or to sets of two.
    const auto is_set = [&](std::string_view name) { return sets.names.contains(name); };
    const bool overlaps = is_set(top(columns_.element)) || elements.names.contains(top(columns_.set)) ||
                          std::any_of(elements.names.begin(), elements.names.end(), is_set);
    const bool repeats = sets.repeats() || elements.repeats() || recurs_below(sets, elements);
    if (columns_.value) {
      // Under a header and without a repeated set, the names could be notes in a wide table.
      if (columns_.has_header == true)
        return sets_recur || has_element_title() ? Evidence::surely : Evidence::no;
      if (!overlaps && repeats && !may_be_sets) return Evidence::surely;
      return !overlaps && repeats && census(*columns_.value).numbers + 1 == rows_.size() ? Evidence::perhaps
                                                                                         : Evidence::no;
    }
    if (has_pair_titles()) return Evidence::surely;
    if (overlaps || !repeats) return Evidence::no;
    if (columns_.has_header == true) return Evidence::surely;
    if (may_be_sets) return Evidence::no;
    return columns_.has_header == false ? Evidence::perhaps : Evidence::surely;
  }

 private:
  static bool is_note(const SampleRow& row) { return is_long_table_note(row.cells[0], row.filled()); }

  [[nodiscard]] static std::string_view cell(const SampleRow& row, std::size_t column) {
    return column < row.cells.size() ? std::string_view(row.cells[column]) : "";
  }
  [[nodiscard]] std::string_view top(std::size_t column) const { return cell(rows_[0], column); }
  [[nodiscard]] std::span<const SampleRow> body() const { return std::span(rows_).subspan(1); }

  /// A title is a lone cell, or stands apart from the rows and has another width.
  void drop_titles() {
    const auto is_title = [&](const SampleRow& row, const SampleRow& next) {
      const bool is_pandas_header = row.cells.size() > 2 && row.cells[0].empty() && row.cells.back() == "0";
      const bool stands_apart = next.line > row.line + 1 && row.filled() != next.filled();
      return (row.filled() == 1 && !is_pandas_header) ||
             (stands_apart && rows_.back().line - next.line + 2 == rows_.size());
    };
    Layout& layout = columns_.layout;
    while (rows_.size() > 1 && is_title(rows_[0], rows_[1])) rows_.erase(rows_.begin());
    layout.title_end = rows_[0].line - 1;
    const auto is_wider = [&](const SampleRow& row) { return row.filled() == rows_[0].cells.size() + 1; };
    layout.lacks_corner =
        rows_.size() > 1 && std::all_of(body().begin(), body().end(), is_wider) && is_index(0);
    if (layout.lacks_corner) rows_[0].cells.insert(rows_[0].cells.begin(), "");
  }

  [[nodiscard]] bool is_index(std::size_t column) const {
    const ColumnCensus numbers = census(column);
    return numbers.whole_numbers == numbers.size && !numbers.repeats();
  }

  [[nodiscard]] ColumnCensus census(std::size_t column) const {
    ColumnCensus all;
    std::optional<std::uint64_t> previous;
    for (const SampleRow& row : body()) {
      const std::string_view content = cell(row, column);
      const Value value = classify(content);
      const std::optional<std::uint64_t> number = whole_number(content);
      ++all.size;
      all.names.insert(content);
      all.patterns.insert(pattern_of(content));
      all.texts += value.is_text() ? 1 : 0;
      all.numbers += value.is_number() ? 1 : 0;
      all.whole_numbers += number ? 1 : 0;
      all.bits += value.is_binary ? 1 : 0;
      all.zeros += value.is_one ? 0 : 1;
      all.ascends = all.ascends && number && previous <= number;
      previous = number;
    }
    return all;
  }

  [[nodiscard]] std::optional<std::size_t> titled(std::string_view titles) const {
    for (std::size_t i = first_; i < std::min(width_, most_columns); ++i) {
      if (is_long_title(top(i), titles)) return i;
    }
    return std::nullopt;
  }

  /// Takes the empty columns out of the sample.
  void close_gaps() {
    for (std::size_t i = std::min(width_, most_columns); i-- > 0;) {
      if (!std::all_of(rows_.begin(), rows_.end(),
                       [&](const SampleRow& row) { return cell(row, i).empty(); }))
        continue;
      for (SampleRow& row : rows_) {
        if (i < row.cells.size()) row.cells.erase(row.cells.begin() + i);
      }
      gaps_.insert(gaps_.begin(), i);
      --width_;
    }
  }

  void find_first_column() {
    const bool has_index_title = top(first_).empty() || top(first_) == "Unnamed: 0" ||
                                 (width_ > first_ + 3 && is_one_of(top(first_), "id index"));
    has_index_ = width_ > first_ + 2 && has_index_title && !top(first_ + 1).empty() && is_index(first_);
    if (has_index_) ++first_;
  }

  /// Returns whether they were given by their titles.
  bool take_fields(const Text& text) {
    const Fields fields = find_fields(text, options_, rows_[0].cells, 3);
    columns_.set = fields.columns[0];
    columns_.element = fields.columns[1];
    if (fields.columns.size() == 3) columns_.value = fields.columns[2];
    return fields.has_titles;
  }

  /// The set and the element stand in the two columns that have such titles, else in the only two that hold
  /// names, else in the first two. The set is the left one. Returns whether the titles told.
  bool choose_columns() {
    std::vector<std::size_t> named;
    for (std::size_t i = first_; i < width_ && width_ <= most_columns && rows_.size() > 1; ++i) {
      if (holds_names(i)) named.push_back(i);
    }
    const std::optional<std::size_t> set = titled(set_titles);
    const std::optional<std::size_t> element = titled(element_titles);
    const bool is_titled = set && element && width_ > first_ + 2;
    if (is_titled) named = {std::min(*set, *element), std::max(*set, *element)};
    columns_.is_certain = named.size() == 2 || width_ <= first_ + 3;
    if (named.size() != 2) named = {first_, first_ + 1};
    columns_.set = named[0];
    columns_.element = named[1];
    columns_.value = titled(value_titles);
    if (columns_.value == columns_.set || columns_.value == columns_.element) columns_.value.reset();
    if (!columns_.value) columns_.value = untitled_value();
    return is_titled;
  }

  /// The third of three columns, or else the one after the element if it alone holds numbers.
  [[nodiscard]] std::optional<std::size_t> untitled_value() {
    std::vector<std::size_t> others;
    for (std::size_t i = first_; i < width_ && others.size() < 2; ++i) {
      if (i != columns_.set && i != columns_.element && !holds_names(i)) others.push_back(i);
    }
    if (others.size() == 1 && (width_ == first_ + 3 || others[0] == columns_.element + 1)) return others[0];
    columns_.is_certain = columns_.is_certain && others.empty();
    return std::nullopt;
  }

  [[nodiscard]] bool holds_names(std::size_t column) const {
    const auto is_text = [&](const SampleRow& row) { return classify(cell(row, column)).is_text(); };
    return 2 * static_cast<std::size_t>(std::count_if(body().begin(), body().end(), is_text)) >= rows_.size();
  }

  [[nodiscard]] bool is_filled() const {
    return std::all_of(body().begin(), body().end(), [&](const SampleRow& row) {
      const bool is_short = columns_.value && row.cells.size() <= *columns_.value;
      return !cell(row, columns_.set).empty() && !cell(row, columns_.element).empty() && !is_short;
    });
  }
  [[nodiscard]] bool has_element_title() const {
    return is_long_title(top(columns_.element), element_titles);
  }
  [[nodiscard]] bool has_pair_titles() const {
    const auto are_titles = [&](std::size_t set, std::size_t element) {
      return is_long_title(top(set), set_titles) && is_long_title(top(element), element_titles);
    };
    return are_titles(columns_.set, columns_.element) || are_titles(columns_.element, columns_.set);
  }
  [[nodiscard]] bool has_value_title() const {
    return columns_.value && is_long_title(top(*columns_.value), value_titles);
  }
  [[nodiscard]] bool recurs_below(const ColumnCensus& sets, const ColumnCensus& elements) const {
    return sets.names.contains(top(columns_.set)) || elements.names.contains(top(columns_.element));
  }

  [[nodiscard]] std::optional<bool> find_header() const {
    if (has_index_ || has_pair_titles() || top(columns_.set).empty() || top(columns_.element).empty())
      return true;
    const bool titles_values =
        columns_.value && (classify(top(*columns_.value)).is_text() || top(*columns_.value) == "n");
    if (titles_values && census(*columns_.value).texts == 0) return true;
    const ColumnCensus sets = census(columns_.set);
    const ColumnCensus elements = census(columns_.element);
    if (rows_.size() == 1 || recurs_below(sets, elements)) return false;
    const auto is_series = [](const ColumnCensus& column) {
      return column.size > 1 && column.patterns.size() == 1 && contains(*column.patterns.begin(), "#");
    };
    const bool fits_sets = sets.patterns.contains(pattern_of(top(columns_.set)));
    const bool fits_elements = elements.patterns.contains(pattern_of(top(columns_.element)));
    if (fits_sets || fits_elements) return false;
    // pandas calls a column of counts 0.
    if (columns_.value && top(*columns_.value) != "0") return false;
    if (is_series(sets) || is_series(elements) || (columns_.value && census(*columns_.value).zeros == 0))
      return true;
    return std::nullopt;
  }

  /// For elements that are numbers, which could be the values of a wide table.
  [[nodiscard]] Evidence weigh_codes(const ColumnCensus& sets, const ColumnCensus& elements) const {
    const bool has_a_title = has_value_title() || (columns_.value && has_element_title());
    if (!sets.repeats() || elements.whole_numbers < elements.size ||
        !(sets.has_names() || sets.whole_numbers == sets.size))
      return Evidence::no;
    if (has_pair_titles() || (has_a_title && sets.has_names())) return Evidence::surely;
    std::set<std::pair<std::string_view, std::string_view>> pairs;
    for (const SampleRow& row : body()) pairs.emplace(cell(row, columns_.set), cell(row, columns_.element));
    if (pairs.size() < sets.size || sets.size < 4 || !elements.has_codes() || !elements.repeats())
      return Evidence::no;
    if (sets.has_names() || (has_a_title && sets.has_codes())) return Evidence::perhaps;
    const bool is_full = sets.names.size() * elements.names.size() == sets.size;
    const bool lacks_zeros = !columns_.value || census(*columns_.value).zeros == 0;
    const bool is_sorted = sets.ascends || elements.ascends;
    const bool is_likely = is_full || (lacks_zeros && (is_sorted || sets.zeros + elements.zeros == 0));
    return sets.has_codes() && is_likely ? Evidence::perhaps : Evidence::no;
  }

  const ReadOptions& options_;
  LongColumns columns_;
  std::vector<SampleRow> rows_;
  std::size_t width_ = 0;          // without empty columns at the right
  std::size_t first_ = 0;          // after an index
  std::vector<std::size_t> gaps_;  // the empty columns, as the file numbers them, rising
  bool has_index_ = false;
};

}  // namespace

LongColumns find_long_columns(Text& text, const ReadOptions& options) {
  return LongSample(text, options).columns();
}

Evidence weigh_long_table(Text& text, const ReadOptions& options, bool may_be_sets) {
  Text sample = text.sample();
  if (has_wide_rows(sample)) return Evidence::no;
  return LongSample(sample, options).weigh(may_be_sets);
}

}  // namespace consec::io
