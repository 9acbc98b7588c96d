#include "read/families/set_notations.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "read/error.hpp"
#include "read/families/sets.hpp"
#include "read/graphs/list_line.hpp"
#include "read/table/labels.hpp"
#include "read/table/value.hpp"

namespace consec::io {
namespace {

/// The first lines as lists of names.
class SetSample {
 public:
  struct Line {
    std::size_t number;
    std::string_view text;
    std::vector<std::string> names;
  };

  explicit SetSample(Text& text) : is_whole_(text.is_sampled_whole()) {
    constexpr std::size_t enough_lines = 200;
    constexpr std::size_t enough_names = 500;
    Text sample = text.sample();
    std::size_t names = 0;
    for (std::string_view content; sample.next_content(content, "#");) {
      Line line{sample.line(), content, {}};
      for (SetLine split(content, {}); names < enough_names && split.next(); ++names)
        line.names.emplace_back(split.name());
      if (lines_.size() == enough_lines || names == enough_names) {
        is_whole_ = false;
        break;
      }
      for (const std::string& name : line.names) ++uses_[name];
      if (!line.names.empty()) lines_.push_back(std::move(line));
    }
  }

  [[nodiscard]] std::span<const Line> lines() const { return lines_; }

  /// Whether there are `least` lines, and each has two names or more and passes `test`.
  template <class Test>
  [[nodiscard]] bool all(std::size_t least, Test test) const {
    return lines_.size() >= least && std::all_of(lines_.begin(), lines_.end(), [&](const Line& line) {
             return line.names.size() > 1 && test(line);
           });
  }

  [[nodiscard]] bool is_unique(const std::string& name) const { return uses_.at(name) == 1; }

  /// Whether the first names are of one series, such as G1, G2, ..., to which no other name belongs.
  [[nodiscard]] bool opens_with_series() const {
    const std::string series = lines_.empty() ? "" : pattern_of(lines_[0].names[0]);
    const auto is_of_series = [&](const std::string& name) { return pattern_of(name) == series; };
    return contains(series, "#") && all(3, [&](const Line& line) {
             return is_of_series(line.names[0]) &&
                    std::none_of(line.names.begin() + 1, line.names.end(), is_of_series);
           });
  }

  /// Whether the first line counts the other lines, and bounds the numbers in them.
  [[nodiscard]] bool opens_with_sizes() const {
    if (!is_whole_ || lines_.size() < 4 || lines_[0].names.size() != 2) return false;
    const std::optional<std::uint64_t> first = whole_number(lines_[0].names[0]);
    const std::optional<std::uint64_t> second = whole_number(lines_[0].names[1]);
    if (first != lines_.size() - 1 && second != lines_.size() - 1) return false;
    const std::optional<std::uint64_t> elements = first == lines_.size() - 1 ? second : first;
    return std::all_of(lines_.begin() + 1, lines_.end(), [&](const Line& line) {
      return std::all_of(line.names.begin(), line.names.end(), [&](const std::string& name) {
        return whole_number(name).value_or(UINT64_MAX) <= elements;
      });
    });
  }

 private:
  std::vector<Line> lines_;
  std::map<std::string, std::size_t> uses_;
  bool is_whole_;
};

using SampledSet = SetSample::Line;

void refuse_brackets(Text& text) {
  Text sample = text.sample();
  std::size_t list_line = 0;
  for (std::string_view line; sample.next_content(line, "#");) {
    if (line.ends_with(',')) line.remove_suffix(1);
    if (line.empty() || !is_one_of(std::string{line.front(), line.back()}, "{} [] ()")) return;
    const bool is_one_list = line.find(line.back()) == line.size() - 1;
    if (list_line == 0 && is_one_list && line.find_first_of(", ") != std::string_view::npos)
      list_line = sample.line();
  }
  if (list_line == 0) return;
  text.fail_at(list_line, "the sets stand in brackets",
               "remove them, or put names that hold brackets in double quotes");
}

/// Whether `delimiter` splits the line, and a blank alone stands within one of the pieces.
bool has_blank_in_name(std::string_view line, char delimiter) {
  std::size_t names = 0;
  bool has_blank = false;
  for (SetLine split(line.substr(0, line.find(" #")), {delimiter}); split.next(); ++names) {
    has_blank = has_blank ||
                (contains(split.raw(), " ") && !contains(split.raw(), "\"") && !contains(split.raw(), ","));
  }
  return names > 1 && has_blank;
}

}  // namespace

void refuse_set_notations(Text& text) {
  refuse_brackets(text);
  if (find_labels(text) != SetLabels::none) return;
  const SetSample sample(text);
  const auto refuse_if = [&](auto test, std::string_view cause, std::string_view mend) {
    if (sample.all(2, test)) text.fail_at(sample.lines()[0].number, cause, mend);
  };
  constexpr std::string_view label_mend = "write the lines as 'name: a b c'";
  refuse_if(
      [&](const SampledSet& line) {
        return line.names.size() > 2 && line.names[1] == sample.lines()[0].names[1] &&
               is_arrow(line.names[1]) && classify(line.names.back()).is_text();
      },
      "a sign stands after the first name of each line", label_mend);
  refuse_if(
      [](const SampledSet& line) {
        return is_one_of(line.names[0], "- * \u2022") && line.text[line.names[0].size()] == ' ' &&
               classify(line.names[1]).is_text();
      },
      "the lines open with a bullet", "remove it");
}

void warn_of_set_lines(Text& text, const ReadOptions& options) {
  if (!options.delimiter.empty() || find_labels(text) != SetLabels::none) return;
  const SetSample sample(text);
  const auto lines = sample.lines();
  const auto doubt = [&](std::size_t line, const std::string& cause, const std::string& mend) {
    warn(options.watcher, text.name(), line, cause, mend + ", or else give --format sets");
  };
  const auto has_label = [&](const SampledSet& line) { return sample.is_unique(line.names[0]); };
  const auto has_one_tab = [&](const SampledSet& line) {
    return has_label(line) && std::count(line.text.begin(), line.text.end(), '\t') == 1;
  };
  const bool are_pairs = sample.all(1, [](const SampledSet& line) { return line.names.size() == 2; });
  if ((sample.opens_with_series() && sample.all(3, has_label)) ||
      (!are_pairs && sample.all(2, has_one_tab))) {
    return doubt(lines[0].number,
                 excerpt(lines[0].names[0]) + " is read as an element, but looks like the name of its set",
                 "put a colon after such names");
  }
  if (are_pairs && sample.opens_with_series()) {
    return doubt(0, "each line is read as a set of two, but looks like a set and one of its elements",
                 "give --format long if it is");
  }
  if (sample.opens_with_sizes()) {
    return doubt(lines[0].number, "this line is read as a set, but looks like sizes",
                 "pass over it with --skip " + std::to_string(lines[0].number));
  }
  const auto counts_the_rest = [](const SampledSet& line) {
    return whole_number(line.names[0]) == line.names.size() - 1;
  };
  const bool is_ragged =
      !sample.all(1, [&](const SampledSet& line) { return line.names.size() == lines[0].names.size(); });
  if (is_ragged && sample.all(4, counts_the_rest)) {
    return doubt(0, "the first number of each line is read as an element, but counts the others",
                 "remove those numbers");
  }
  for (const std::string_view end : {"-1", "0"}) {
    if (sample.all(3,
                   [&](const SampledSet& line) { return line.names.back() == end && line.names.size() > 2; }))
      return doubt(0, "the " + std::string(end) + " that closes each line is read as an element",
                   "remove it");
  }
  for (const SampledSet& line : lines) {
    for (const char delimiter : {'\t', ','}) {
      if (!has_blank_in_name(line.text, delimiter)) continue;
      return doubt(
          line.number, "names are split at blanks too",
          std::string("give --delimiter ") + (delimiter == ',' ? "comma" : "tab") + " if they hold blanks");
    }
  }
}

}  // namespace consec::io
