#include "read/families/sets.hpp"

#include <utility>

#include "read/dropped_comments.hpp"
#include "read/families/entries.hpp"
#include "read/table/number.hpp"
#include "read/table/records.hpp"

namespace consec::io {
namespace {

class SetsReader {
 public:
  SetsReader(Text& text, const ReadOptions& options)
      : text_(text), options_(options), dialect_(find_set_dialect(text, options)) {}

  NamedFamily read() && {
    for (std::string_view line; text_.next_content(line, "");) {
      if (line[0] == '#') {
        comments_.note(text_.line(), line);
      } else {
        read_line(line);
      }
    }
    queue_.flush();
    text_.check_size(elements_.size(), "elements");
    if (semicolon_line_ != 0 && !dialect_.delimiter && entries_.size() == family_.set_names.size()) {
      text_.fail_at(semicolon_line_, "no line has two names split by a blank or a comma",
                    "give --delimiter semicolon, or --delimiter blank if semicolons belong to the names");
    }
    check_title();
    comments_.warn_of_data(text_, options_, elements_, dialect_.delimiter);
    if (dialect_.labels != SetLabels::none) name_by_labels();
    family_.sets = without_repeats(elements_.size(), std::move(offsets_), std::move(entries_));
    family_.element_names = std::move(elements_).release();
    return std::move(family_);
  }

 private:
  [[nodiscard]] bool is_anges() const { return dialect_.labels == SetLabels::anges; }

  void read_line(std::string_view line) {
    SetLine names(line, dialect_);
    if (dialect_.labels != SetLabels::none && names.label().empty() && labels_.size() == 0) {
      title_.emplace_back(text_.line(), line);
      return;
    }
    const std::size_t before = offsets_.back();
    while (names.next()) queue_.push(names.name());
    if (!names.comment().empty()) comments_.note(text_.line(), names.comment());
    if (queue_.size() == before && names.label().empty()) return;
    if (dialect_.labels != SetLabels::none) read_label(line, names.label());
    if (semicolon_line_ == 0 && queue_.size() == offsets_.size() && line[0] != '"' && contains(line, ";") &&
        !is_anges()) {
      semicolon_line_ = text_.line();
    }
    offsets_.push_back(queue_.size());
    family_.set_names.add_number(text_.line());
    text_.check_size(elements_.size(), "elements");
    text_.check_size(family_.set_names.size(), "sets");
  }

  [[noreturn]] void fail_unlabelled(std::size_t line) const {
    text_.fail_at(line,
                  std::string("this line does not start with ") +
                      (is_anges() ? "'id|weight;species:'" : "'name:'") + " as the others do",
                  "add that, or a # if it is a comment");
  }

  /// Lines without a label above the sets are a title, unless they start with an element.
  void check_title() const {
    for (const auto& [number, line] : title_) {
      SetLine names(line, {dialect_.delimiter});
      if (names.next() && elements_.find(names.name())) fail_unlabelled(number);
    }
  }

  void read_label(std::string_view line, std::string_view label) {
    if (label.empty()) fail_unlabelled(text_.line());
    if (is_anges()) return read_anges_label(line, label);
    if (labels_.intern(unguarded(label)) == family_.set_names.size()) return;
    text_.fail("the set name " + excerpt(label) + " is repeated", "rename one, or join the two lines");
  }

  void read_anges_label(std::string_view line, std::string_view label) {
    const std::size_t bar = label.find('|');
    labels_.intern(trim(label.substr(0, bar)));
    const double weight = read_weight(text_, text_.line(), label.substr(bar + 1, label.find(';') - bar - 1));
    if (weight < 0) text_.fail("the weight of this set is negative", "correct it");
    family_.weights.push_back(weight);
    if (contains(line.substr(label.size()), " X ")) {
      text_.fail("the markers after X may or may not be in this set, which no order here can express",
                 "use the ANGES file from before the missing markers were added");
    }
    if (line.ends_with(" T") && !std::exchange(has_telomeres_, true)) {
      warn(options_.watcher, text_.name(), text_.line(), "the telomere mark T is ignored",
           "such sets must be consecutive, but need not lie at an end");
    }
  }

  /// The ids in ANGES files that were joined may repeat; then the line numbers stay.
  void name_by_labels() {
    for (std::size_t i = 0; i < elements_.size(); ++i) {
      const std::string_view name = elements_.names().text(i);
      if (has_open_bracket(name) && name.find_first_of("([{") == 0)
        text_.fail_at(0, "the bracket in " + excerpt(name) + " is not closed within the name",
                      "leave only names in the sets");
    }
    if (labels_.size() == family_.set_names.size()) family_.set_names = std::move(labels_).release();
    family_.account = is_anges() ? "weighted" : "each named before a colon";
    if (dialect_.delimiter) family_.account += ", " + describe_delimiter(*dialect_.delimiter);
    if (!title_.empty()) family_.account += ", below a title";
  }

  Text& text_;
  const ReadOptions& options_;
  SetDialect dialect_;
  NamedFamily family_;
  NameIndex elements_;
  NameIndex labels_;
  std::vector<std::size_t> offsets_{0};
  std::vector<Leaf> entries_;
  NameQueue queue_{elements_, entries_};
  DroppedComments comments_;
  std::vector<std::pair<std::size_t, std::string>> title_;  // its lines, with their numbers
  std::size_t semicolon_line_ = 0;
  bool has_telomeres_ = false;
};

}  // namespace

NamedFamily read_sets(Text& text, const ReadOptions& options) { return SetsReader(text, options).read(); }

}  // namespace consec::io
