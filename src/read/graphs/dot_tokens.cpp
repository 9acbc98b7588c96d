#include "read/graphs/dot_tokens.hpp"

#include <algorithm>

namespace consec::io {
namespace {

constexpr std::string_view no_break_space = "\u00A0";

bool is_dot_letter(char c) {
  return is_digit(c) || ('a' <= lower_case(c) && lower_case(c) <= 'z') || c == '_' || c == '.' ||
         (c & 0x80) != 0;
}

/// The place of the quote or angle bracket that closes the string at the start of `text`, or beyond its end.
std::size_t string_end(std::string_view text) {
  std::size_t end = 1;
  if (text[0] == '"') {
    while (end < text.size() && text[end] != '"') end += text[end] == '\\' ? 2 : 1;
    return end;
  }
  for (std::size_t open = 1; end < text.size(); ++end) {
    if (text[end] == '<') ++open;
    if (text[end] == '>' && --open == 0) break;
  }
  return end;
}

}  // namespace

std::size_t DotTokens::closed(std::size_t end, std::string_view what) const {
  if (end >= rest_.size())
    text_->fail_at(line_, std::string(what) + " is never closed", "the file may be truncated");
  return end;
}

void DotTokens::skip_lines(std::size_t length) {
  line_ += std::count(rest_.begin(), rest_.begin() + length, '\n');
  rest_.remove_prefix(length);
}

void DotTokens::skip_spaces() {
  while (!rest_.empty()) {
    const char c = rest_[0];
    if (is_blank(c) || c == '\n' || c == '\x1A') {
      line_ += c == '\n' ? 1 : 0;
      rest_.remove_prefix(1);
    } else if (c == '#' || rest_.starts_with("//")) {
      rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
    } else if (rest_.starts_with("/*")) {
      skip_lines(closed(rest_.find("*/", 2), "a comment") + 2);
    } else if (!take(rest_, no_break_space)) {  // which cgraph would make part of a name
      return;
    }
  }
}

bool DotTokens::comes(char sign) {
  skip_spaces();
  return rest_.starts_with(sign);
}

void DotTokens::skip_string() { skip_lines(closed(string_end(rest_), "a string") + 1); }

void DotTokens::skip_word() {
  do {
    rest_.remove_prefix(1);
  } while (!rest_.empty() && is_dot_letter(rest_[0]) && !rest_.starts_with(no_break_space));
}

DotToken DotTokens::next() {
  skip_spaces();
  DotToken token{DotToken::Kind::name, rest_, line_};
  const char c = rest_.empty() ? '\0' : rest_[0];
  if (rest_.empty()) {
    token.kind = DotToken::Kind::end;
  } else if (c == '"' || c == '<') {
    skip_string();
    for (DotTokens ahead = *this; ahead.comes('+'); *this = ahead) {
      ahead.rest_.remove_prefix(1);
      if (!ahead.comes('"') && !ahead.comes('<')) break;
      ahead.skip_string();
    }
  } else if (take(rest_, "--") || take(rest_, "->")) {
    token.kind = DotToken::Kind::edge_operator;
  } else if (is_dot_letter(c) || c == '-') {
    skip_word();
  } else {
    token.kind = DotToken::Kind::sign;
    rest_.remove_prefix(1);
  }
  token.text.remove_suffix(rest_.size());
  return token;
}

std::string dot_value(const Text& text, std::string_view name) {
  if (name[0] != '"' && name[0] != '<') return std::string(name);
  std::string value;
  while (true) {
    const std::size_t end = string_end(name);
    value.append(name.substr(1, end - 1));
    DotTokens after(text, name.substr(end + 1), 0);
    if (!after.next().is('+')) return value;
    if (!after.comes('"') && !after.comes('<')) return value;
    name = after.rest();
  }
}

}  // namespace consec::io
