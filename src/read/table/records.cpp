#include "read/table/records.hpp"

#include <array>

#include "read/error.hpp"
#include "read/table/wide_rows.hpp"

namespace consec::io {
namespace {

/// No shorter line has so many cells that they need care.
constexpr std::size_t long_line = 1 << 18;

struct NamedDelimiter {
  std::string_view name;
  char delimiter;
};
constexpr std::array<NamedDelimiter, 6> named_delimiters{
    {{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"blank", blanks}, {"space", blanks}, {"\\t", '\t'}}};

bool can_delimit(std::string_view text) {
  return text.size() == 1 && text[0] != '"' && (text[0] == '\t' || static_cast<signed char>(text[0]) >= ' ');
}

std::optional<char> read_sep_line(Text& text) {
  std::string_view line = text.peek(1);
  const bool is_quoted = take(line, "\"");
  if (line.size() < 6 || !same_word(line.substr(0, 4), "sep=") || !can_delimit(line.substr(4, 1))) return {};
  const char delimiter = line[4];
  if (line.find_first_not_of(std::string{delimiter, ' ', '\n'}, is_quoted ? 6 : 5) != std::string::npos)
    return {};
  text.skip_lines(1);
  return delimiter;
}

}  // namespace

std::optional<char> given_delimiter(Text& text, const ReadOptions& options) {
  if (text.is_workbook()) return ',';
  const std::optional<char> declared = read_sep_line(text);
  if (options.delimiter.empty()) return declared;
  for (const auto& [name, delimiter] : named_delimiters) {
    if (same_word(options.delimiter, name)) return delimiter;
  }
  if (can_delimit(options.delimiter)) return options.delimiter[0];
  text.fail_at(0, "unknown delimiter " + excerpt(options.delimiter),
               "give --delimiter comma, semicolon, tab, blank or one character");
}

std::string describe_delimiter(char delimiter) {
  for (const NamedDelimiter& named : named_delimiters) {
    if (named.delimiter == delimiter) return std::string(named.name) + "-separated";
  }
  return excerpt({&delimiter, 1}) + "-separated";
}

bool Records::next(std::string_view comment_marks) {
  while (text_.next_line(record_)) {
    if (record_.empty()) {
      text_.skip_empty_lines();
      continue;
    }
    const std::string_view content = trim(record_);
    const bool is_skipped = content.empty() ? delimiter_ != '\t' || !contains(record_, "\t")
                                            : std::find(comment_marks.begin(), comment_marks.end(),
                                                        content[0]) != comment_marks.end();
    if (is_skipped) {
      comments_.note(text_.line(), content);
      continue;
    }
    line_ = text_.line();
    split();
    return true;
  }
  return false;
}

std::size_t Records::skip_padding(std::size_t at) const {
  while (at < record_.size() && is_blank(record_[at]) && (record_[at] != delimiter_ || delimiter_ == blanks))
    ++at;
  return at;
}

void Records::split() {
  cells_.clear();
  unquoted_.clear();
  const char delimiter = delimiter_;
  if (record_.size() > long_line && (delimiter != blanks || wanted_ == SIZE_MAX))
    check_row_width(text_, record_, delimiter);
  const char second_delimiter = delimiter == blanks ? '\t' : delimiter;
  for (std::size_t at = 0; at <= record_.size(); ++at) {
    const std::size_t content = skip_padding(at);
    if (delimiter == blanks && (content == record_.size() || cells_.size() == wanted_)) return;
    const std::size_t begin = delimiter == blanks ? content : at;
    if (content < record_.size() && record_[content] == '"') {
      at = read_quoted(begin, content);
      continue;
    }
    const std::string_view record = record_;
    for (at = content; at < record.size() && record[at] != delimiter && record[at] != second_delimiter;) ++at;
    cells_.push_back({begin, at, content, at, false});
  }
}

/// Returns where the cell ends.
std::size_t Records::read_quoted(std::size_t begin, std::size_t quote) {
  const std::size_t first = unquoted_.size();
  std::size_t at = quote + 1;
  for (;; ++at) {
    if (at == record_.size()) join_next_line();
    if (record_[at] == '"' && (++at == record_.size() || record_[at] != '"')) break;
    unquoted_.push_back(record_[at]);
  }
  const std::size_t end = delimiter_ == blanks ? at : skip_padding(at);
  if (end < record_.size() && record_[end] != delimiter_ && !is_blank(record_[end])) {
    text_.fail_at(line_, excerpt(record_.substr(end)) + " follows a closing quote",
                  "write a quote inside quotes as \"\", or give the --delimiter");
  }
  cells_.push_back({begin, end, first, unquoted_.size(), true});
  return end;
}

void Records::join_next_line() {
  if (text_.line() == line_) joined_ = record_;
  std::string_view line;
  if (delimiter_ == blanks || !text_.next_line(line))
    text_.fail_at(line_, "a quote is never closed", "close it, or remove it");
  record_ = joined_.append("\n").append(line);
}

std::vector<SampleRow> sample_rows(Text& text, char delimiter, std::string_view comment_marks) {
  constexpr std::size_t most_rows = 200;
  std::string_view lines = text.sample().at_hand();
  const std::string narrow = lines.size() > long_line ? narrowed(lines, delimiter) : "";
  if (!narrow.empty()) lines = narrow;
  Text sample(text.name(), lines, text.line());
  Records records(sample, delimiter);
  std::vector<SampleRow> rows;
  try {
    while (rows.size() < most_rows && records.next(comment_marks)) {
      rows.push_back({records.line(), {}});
      for (std::size_t i = 0; i < records.size(); ++i) rows.back().cells.emplace_back(records[i]);
    }
  } catch (const Error&) {
    // The wrong delimiter, the end of the sample, or a fault that the real reading reports.
  }
  return rows;
}

}  // namespace consec::io
