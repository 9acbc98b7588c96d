#include <algorithm>

#include "read/families/sets.hpp"
#include "read/table/number.hpp"
#include "read/table/records.hpp"

namespace consec::io {
namespace {

/// Where the colon after the label of `line` stands, or npos.
std::size_t find_colon(std::string_view line, SetLabels labels) {
  const bool is_quoted = line.starts_with('"');
  std::size_t at = line.find(':', is_quoted ? line.find('"', 1) : 0);
  if (at == std::string_view::npos || at == 0) return std::string_view::npos;
  while (labels == SetLabels::spaced && at < line.size() - 1 && !is_blank(line[at + 1]))
    at = line.find(':', at + 1);
  const std::string_view label = line.substr(0, at);
  const bool is_label =
      is_quoted ? trim(label).ends_with('"') : !contains(label, " #") && !contains(label, "{");
  return is_label ? at : std::string_view::npos;
}

bool is_anges_line(std::string_view line) {
  const std::size_t bar = line.find('|');
  const std::size_t semicolon = line.find(';');
  const std::size_t colon = line.find(':');
  return bar != 0 && bar < semicolon && semicolon < colon && colon != std::string_view::npos &&
         plain_number(trim(line.substr(bar + 1, semicolon - bar - 1)));
}

/// Names such as GO:0001 or 9:30 hold a colon too. Labels are distinct, and those that are numbers count up.
bool are_tight_labels(const std::vector<std::string_view>& lines) {
  NameIndex labels;
  std::optional<std::uint64_t> previous;
  for (const std::string_view line : lines) {
    const std::string_view label = line.substr(0, find_colon(line, SetLabels::tight));
    if (label.size() == line.size() || label.find_first_of(" \t,") != std::string_view::npos) return false;
    const std::string_view rest = line.substr(label.size() + 1);
    if (contains(rest, ":") || rest.starts_with('/') || labels.intern(label) + 1 != labels.size())
      return false;
    const std::optional<std::uint64_t> number = whole_number(label);
    if (number && ((previous && *number != *previous + 1) || (!previous && *number > 1))) return false;
    previous = number;
  }
  return lines.size() > 1 && labels.size() == lines.size();
}

}  // namespace

SetLabels find_labels(Text& text, std::string_view comment_marks) {
  constexpr std::size_t enough = 200;
  std::vector<std::string_view> lines;
  Text sample = text.sample();
  for (std::string_view line; lines.size() < enough && sample.next_content(line, comment_marks);)
    lines.push_back(line);
  // Where most lines have a label, one without is a fault to report.
  const auto most = [&](auto test) {
    return 2 * static_cast<std::size_t>(std::count_if(lines.begin(), lines.end(), test)) > lines.size();
  };
  if (most(is_anges_line)) return SetLabels::anges;
  const auto is_spaced = [](std::string_view line) {
    return find_colon(line, SetLabels::spaced) != std::string_view::npos;
  };
  if (!std::all_of(lines.begin(), lines.end(), is_spaced) && are_tight_labels(lines)) return SetLabels::tight;
  return most(is_spaced) ? SetLabels::spaced : SetLabels::none;
}

std::optional<char> delimiter_after_labels(Text& text, SetLabels labels) {
  for (const char delimiter : {';', '\t', ','}) {
    Text sample = text.sample();
    std::string_view line;
    for (int i = 0; i < 200 && labels != SetLabels::anges && sample.next_content(line, "#%"); ++i) {
      SetLine split(line.substr(0, line.find(" #")), {delimiter, labels});
      std::size_t names = 0;
      bool has_blank = false;
      for (; !split.label().empty() && split.next(); ++names)
        has_blank = has_blank || (split.raw()[0] != '"' && contains(split.raw(), " "));
      if (names > 1 && (has_blank || delimiter == ';')) return delimiter;
    }
  }
  return std::nullopt;
}

SetDialect find_set_dialect(Text& text, const ReadOptions& options) {
  const std::optional<char> given = given_delimiter(text, options);
  const SetLabels labels = given == ':' ? SetLabels::none : find_labels(text);
  return {given || labels == SetLabels::none ? given : delimiter_after_labels(text, labels), labels};
}

void SetLine::take_label(SetLabels labels) {
  const std::size_t colon = find_colon(rest_, labels);
  if (colon == std::string_view::npos || (labels == SetLabels::anges && !is_anges_line(rest_))) return;
  label_ = trim(rest_.substr(0, colon));
  if (label_.size() > 1 && label_.starts_with('"')) label_ = label_.substr(1, label_.size() - 2);
  rest_ = trim(rest_.substr(colon + 1));
  // ANGES marks a set that holds the end of a chromosome with a T.
  if (labels == SetLabels::anges && rest_.ends_with(" T")) rest_.remove_suffix(2);
  const bool is_enclosed = rest_.size() > 1 &&
                           is_one_of(std::string{rest_.front(), rest_.back()}, "{} [] ()") &&
                           rest_.find(rest_.back()) == rest_.size() - 1;
  if (is_enclosed) rest_ = rest_.substr(1, rest_.size() - 2);
}

bool SetLine::splits(char c) const {
  if (!delimiter_) return is_blank(c) || c == ',';
  return *delimiter_ == blanks ? is_blank(c) : c == *delimiter_;
}

/// A quote that does not enclose a whole name is an ordinary character.
bool SetLine::take_quoted() {
  unquoted_.clear();
  for (std::size_t at = 1; at < rest_.size(); ++at) {
    if (rest_[at] == '"' && (++at == rest_.size() || rest_[at] != '"')) {
      if (at < rest_.size() && !splits(rest_[at]) && !is_blank(rest_[at])) return false;
      name_ = unguarded(unquoted_);
      raw_ = rest_.substr(0, at);
      rest_.remove_prefix(at);
      return true;
    }
    unquoted_.push_back(rest_[at]);
  }
  return false;
}

bool SetLine::next() {
  do {
    while (!rest_.empty() && (splits(rest_[0]) || is_blank(rest_[0]))) rest_.remove_prefix(1);
    if (rest_.empty() || rest_[0] == '#') return false;
    if (rest_[0] == '"' && take_quoted()) continue;
    std::size_t length = 0;
    std::size_t gap = 0;
    for (; length < rest_.size() && !splits(rest_[length]); ++length) {
      const bool is_no_break_space = rest_[length] == '\xC2' && rest_.substr(length).starts_with("\u00A0");
      if (is_no_break_space && !delimiter_) {
        gap = 2;
        break;
      }
    }
    raw_ = trim(rest_.substr(0, length));
    name_ = unguarded(raw_);
    rest_.remove_prefix(length + gap);
  } while (name_.empty());
  return true;
}

}  // namespace consec::io
