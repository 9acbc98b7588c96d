#include "read/graphs/dot_screen.hpp"

#include <algorithm>

#include "read/graphs/readers.hpp"

namespace consec::io {
namespace {

bool is_one_name(std::string_view text) {
  if (text.starts_with('"')) return text.find_first_of("\"\n", 1) == text.size() - 1;
  return std::all_of(text.begin(), text.end(), [](char c) {
    return is_digit(c) || ('a' <= lower_case(c) && lower_case(c) <= 'z') || c == '_' || c == '.' ||
           (c & 0x80) != 0;
  });
}

class Screen {
 public:
  explicit Screen(Text& text)
      : text_(text), line_(text.line() + 1), rest_(text.next_lines(std::string_view::npos)) {}

  std::string run() && {
    if (contains(rest_, {&percent_shield, 1}))
      text_.fail_at(0, "the file holds a control character", "remove it");
    while (!rest_.empty()) {
      if (rest_[0] == '#' || rest_.starts_with("//")) {
        drop(rest_.find('\n'));
      } else if (rest_.starts_with("/*")) {
        drop(closed(rest_.find("*/", 2), "a comment") + 2);
      } else if (rest_[0] == '"' || rest_[0] == '<') {
        pass_string();
      } else if (rest_.starts_with("--") || rest_.starts_with("->")) {
        pass_edge_operator();
      } else {
        pass_character();
      }
    }
    if (depth_ > 0) text_.fail("the file ends before its last '}'", "it may be truncated");
    return std::move(out_);
  }

 private:
  [[nodiscard]] std::size_t closed(std::size_t end, std::string_view what) const {
    if (end >= rest_.size())
      text_.fail_at(line_, std::string(what) + " is never closed", "the file may be truncated");
    return end;
  }

  std::size_t advance(std::size_t length) {
    const auto newlines = static_cast<std::size_t>(std::count(rest_.begin(), rest_.begin() + length, '\n'));
    line_ += newlines;
    rest_.remove_prefix(length);
    return newlines;
  }

  void drop(std::size_t length) { out_.append(" ").append(advance(length), '\n'); }

  void pass_string() {
    std::size_t end = 1;
    if (rest_[0] == '"') {
      while (end < rest_.size() && rest_[end] != '"') end += rest_[end] == '\\' ? 2 : 1;
    } else {
      for (std::size_t open = 1; end < rest_.size(); ++end) {
        if (rest_[end] == '<') ++open;
        if (rest_[end] == '>' && --open == 0) break;
      }
    }
    const std::string_view string = rest_.substr(0, closed(end, "a string") + 1);
    out_.push_back(string[0]);
    if (string[1] == '%') out_.push_back(percent_shield);
    out_.append(string.substr(1));
    advance(string.size());
  }

  /// Turns `a -- b -- c` into `a -- b; b -- c`, because cgraph's stack ends at a chain of 2500.
  void pass_edge_operator() {
    std::string_view operand = std::string_view(out_).substr(operand_start_);
    operand.remove_prefix(std::min(operand.find_first_not_of(" \t\n"), operand.size()));
    operand = operand.substr(0, operand.find_last_not_of(" \t\n") + 1);
    if (operand_start_ != 0 && is_one_name(operand)) out_ += std::string(";").append(operand);
    operand_start_ = out_.append(rest_.substr(0, 2)).size();
    advance(2);
  }

  void pass_character() {
    const char c = rest_[0];
    if (c == '@' || (c == '}' && depth_ == 0))
      text_.fail_at(line_, "syntax error near " + excerpt(rest_.substr(0, 1)), "remove or quote it");
    if (c == '{' && depth_ == 0 && ++graphs_ > 1) fail_several_graphs(text_, line_);
    if (c == '{') check_nesting(text_, line_, ++depth_);
    if (c == '}') --depth_;
    // A no-break space would become part of a name.
    const bool is_space = rest_.starts_with("\u00A0") || c == '\x1A';
    out_.push_back(is_space ? ' ' : c);
    advance(is_space && c != '\x1A' ? 2 : 1);
  }

  Text& text_;
  std::size_t line_;
  std::string_view rest_;
  std::string out_;
  std::size_t operand_start_ = 0;  // in out_, after the last edge operator
  std::size_t depth_ = 0;
  std::size_t graphs_ = 0;
};

}  // namespace

std::string screen_dot(Text& text) { return Screen(text).run(); }

}  // namespace consec::io
