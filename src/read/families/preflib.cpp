#include "read/families/preflib.hpp"

#include <algorithm>
#include <map>

#include "read/detect/format.hpp"
#include "read/error.hpp"

namespace consec::io {
namespace {

class PreflibReader {
 public:
  explicit PreflibReader(Text& text) : text_(text), type_(extension_of(text.name())) {}

  NamedFamily read() && {
    std::string_view line;
    bool has_line = text_.next_content(line, "");
    if (has_line && whole_number(line)) {
      read_old_header(line);
      has_line = text_.next_content(line, "");
    }
    for (; has_line && line[0] == '#'; has_line = text_.next_content(line, "")) read_field(line.substr(1));
    start_ballots();
    for (; has_line; has_line = text_.next_content(line, "#")) read_ballot(line);
    if (declared_ballots_ && *declared_ballots_ != ballots_) {
      text_.fail("the header declares " + counted(*declared_ballots_, "distinct ballot") +
                     ", but the file has " + std::to_string(ballots_),
                 "it may be truncated; if not, correct the header");
    }
    family_.sets = top_sets();
    family_.element_names = alternative_names();
    family_.account = counted(ballots_, "ballot") +
                      (type_ == "cat" ? ", the first category of each" : ", the top-k sets of each");
    if (type_ == "soi" || type_ == "toi" || (type_ != "cat" && has_unranked_))
      family_.account += ", unranked alternatives tied last";
    return std::move(family_);
  }

 private:
  void read_field(std::string_view line) {
    const std::size_t colon = line.find(':');
    if (colon == std::string_view::npos) return;
    const std::string lower = lower_case(trim(line.substr(0, colon)));
    std::string_view key = lower;
    std::string_view value = trim(line.substr(colon + 1));
    if (key == "data type") {
      type_ = lower_case(value);
      if (!is_one_of(type_, "soc soi toc toi cat"))
        text_.fail_expecting("the type soc, soi, toc, toi or cat", value);
    } else if (key == "number categories") {
      type_ = "cat";
    } else if (key == "number alternatives") {
      read_count(value);
    } else if (key == "number unique orders" || key == "number unique preferences") {
      declared_ballots_ = text_.take_number(value, "the number of ballots");
    } else if (take(key, "alternative name ")) {
      add_name(text_.take_number(key, "the number of an alternative"), value);
    }
  }

  /// The layout until 2022: the number of alternatives, a line for each, and a line of three totals.
  void read_old_header(std::string_view line) {
    read_count(line);
    count_mark_ = ",";
    for (std::uint64_t i = 0; i <= alternatives(); ++i) {
      if (!text_.next_content(line, "")) text_.fail("the file ends inside its header", "it may be truncated");
      const std::uint64_t number = take_whole(line, "a number");
      expect(line, ",");
      if (i < alternatives()) add_name(number, trim(line));
    }
    take_whole(line, "the number of votes");
    expect(line, ",");
    declared_ballots_ = take_whole(line, "the number of ballots");
  }

  void read_count(std::string_view value) {
    count_ = text_.take_number(value, "the number of alternatives");
    text_.check_size(*count_, "alternatives");
  }

  void add_name(std::uint64_t number, std::string_view name) {
    if (!names_.emplace(number, name).second)
      text_.fail("alternative " + std::to_string(number) + " is named twice");
  }

  void start_ballots() {
    if (!count_)
      text_.fail("the header has no line '# NUMBER ALTERNATIVES: n'", "add it, or give the --format");
    first_ = names_.contains(0) ? 0 : 1;
    if (!names_.empty()) element(names_.rbegin()->first);
    is_ranked_.resize(*count_);
  }

  Leaf element(std::uint64_t number) const {
    if (number - first_ < alternatives()) return static_cast<Leaf>(number - first_);
    text_.fail("alternative " + std::to_string(number) + " is out of range",
               "the header declares " + std::to_string(alternatives()) + ", numbered from " +
                   std::to_string(first_));
  }
  [[nodiscard]] std::uint64_t alternatives() const { return count_.value_or(0); }

  std::uint64_t take_whole(std::string_view& line, std::string_view what) const {
    skip_blanks(line);
    const auto number = take_digits(line);
    if (!number) text_.fail_expecting(what, line);
    skip_blanks(line);
    return *number;
  }

  void expect(std::string_view& line, std::string_view mark) const {
    if (!take(line, mark)) text_.fail_expecting(excerpt(mark), line);
    skip_blanks(line);
  }

  void rank_alternative(std::string_view& line) {
    const std::uint64_t number = take_whole(line, "the number of an alternative");
    const Leaf alternative = element(number);
    if (is_ranked_[alternative]) text_.fail("alternative " + std::to_string(number) + " is ranked twice");
    is_ranked_[alternative] = true;
    ranking_.push_back(alternative);
  }

  /// One alternative, or any number of tied ones in braces.
  void read_group(std::string_view& line) {
    if (!take(line, "{")) return rank_alternative(line);
    skip_blanks(line);
    if (!line.starts_with('}')) {
      do {
        rank_alternative(line);
      } while (take(line, ","));
    }
    expect(line, "}");
  }

  void read_ballot(std::string_view line) {
    ++ballots_;
    const bool is_cast = take_whole(line, "the number of voters") != 0;
    expect(line, count_mark_);
    for (std::size_t group = 0; !line.empty(); ++group) {
      if (group != 0) expect(line, ",");
      const std::size_t before = ranking_.size();
      read_group(line);
      if (is_cast && (type_ == "cat" ? group == 0 : ranking_.size() > before)) add_set();
    }
    if ((type_ == "soc" || type_ == "toc") && ranking_.size() != alternatives()) {
      text_.fail("this ballot ranks " + std::to_string(ranking_.size()) + " of " +
                     counted(alternatives(), "alternative"),
                 "it may be truncated; incomplete ballots have the type soi or toi");
    }
    has_unranked_ = has_unranked_ || ranking_.size() != alternatives();
    for (const Leaf alternative : ranking_) is_ranked_[alternative] = false;
    if (is_cast) rankings_.insert(rankings_.end(), ranking_.begin(), ranking_.end());
    ranking_.clear();
  }

  /// A ballot of k places gives k^2 / 2 entries, so a small file could fill the memory. Hence the sets are
  /// only counted here, and made when all are known to fit.
  void add_set() {
    text_.check_size(std::uint64_t{offsets_.back()} + ranking_.size(), "entries in the sets of the ballots");
    offsets_.push_back(offsets_.back() + ranking_.size());
    starts_.push_back(rankings_.size());
    if (type_ == "cat") return family_.set_names.add_number(ballots_);
    family_.set_names.add("ballot " + std::to_string(ballots_) + " top " + std::to_string(ranking_.size()));
  }

  SetFamily top_sets() {
    std::vector<Leaf> entries(offsets_.back());
    for (std::size_t set = 0; set < starts_.size(); ++set)
      std::copy_n(rankings_.data() + starts_[set], offsets_[set + 1] - offsets_[set],
                  entries.data() + offsets_[set]);
    return {static_cast<std::size_t>(alternatives()), std::move(offsets_), std::move(entries)};
  }

  /// Real elections have namesakes; their numbers tell them apart.
  Names alternative_names() {
    if (names_.empty()) return Names::numbered(alternatives());
    std::map<std::string_view, std::size_t> uses;
    for (const auto& [number, name] : names_) ++uses[name];
    NameIndex index;
    for (std::uint64_t number = first_; number < first_ + alternatives(); ++number) {
      const auto named = names_.find(number);
      const bool has_name = named != names_.end() && !named->second.empty();
      std::string name = has_name ? named->second : std::to_string(number);
      const std::string suffix = " (" + std::to_string(number) + ")";
      if (has_name && uses[named->second] > 1) name += suffix;
      while (index.find(name)) name += suffix;
      index.intern(name);
    }
    return std::move(index).release();
  }

  Text& text_;
  std::string type_;
  std::string_view count_mark_ = ":";
  std::optional<std::uint64_t> count_;
  std::optional<std::uint64_t> declared_ballots_;
  std::map<std::uint64_t, std::string> names_;
  std::uint64_t first_ = 1;
  std::uint64_t ballots_ = 0;
  std::vector<Leaf> ranking_;
  std::vector<bool> is_ranked_;
  std::vector<Leaf> rankings_;           // the earlier ones, in a row
  std::vector<std::size_t> starts_;      // for each set, where its ranking starts in rankings_
  std::vector<std::size_t> offsets_{0};  // as SetFamily takes them
  bool has_unranked_ = false;
  NamedFamily family_;
};

}  // namespace

NamedFamily read_preflib(Text& text) { return PreflibReader(text).read(); }

}  // namespace consec::io
