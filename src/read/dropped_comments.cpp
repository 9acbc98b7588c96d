#include "read/dropped_comments.hpp"

#include <algorithm>

#include "read/error.hpp"

namespace consec::io {
namespace {

/// Whether the names after the first, up to `count` in all, are known or start with the comment's mark.
bool goes_on_with_names(std::string_view comment, const NameIndex& names, std::string_view marks,
                        std::size_t count) {
  const char mark = comment[0];
  std::size_t seen = 1;
  for (std::size_t gap = comment.find_first_of(marks); gap != std::string_view::npos && seen < count;) {
    comment.remove_prefix(gap + 1);
    gap = comment.find_first_of(marks);
    const std::string_view name = trim(comment.substr(0, gap));
    if (name.empty()) continue;
    if (!names.find(name) && (name[0] != mark || name.size() == 1)) return false;
    ++seen;
  }
  return seen > 1;
}

}  // namespace

void DroppedComments::note(std::size_t line, std::string_view comment) {
  constexpr std::size_t most = 100;
  constexpr std::size_t longest = 1000;
  if (comments_.size() == most || comment.size() < 2 || is_blank(comment[1]) || comment[1] == comment[0])
    return;
  comments_.push_back({line, std::string(comment.substr(0, longest))});
}

void DroppedComments::warn_of_data(const Text& text, const ReadOptions& options, const NameIndex& names,
                                   std::optional<char> delimiter, std::size_t names_a_line) const {
  const std::string marks = !delimiter ? " \t," : (*delimiter == ' ' ? " \t" : std::string(1, *delimiter));
  for (const Comment& comment : comments_) {
    const auto is_same = [&](const Comment& other) {
      return &other != &comment && other.text == comment.text;
    };
    const bool is_word = comment.text.find_first_of(" \t,-=*") == std::string::npos;
    const bool recurs = names.find(comment.text.substr(0, comment.text.find_first_of(marks))) ||
                        (is_word && std::any_of(comments_.begin(), comments_.end(), is_same));
    // A file of nothing but such lines hardly means to be empty.
    const bool is_all = names.size() == 0 && comments_.size() > 1;
    if (!recurs && !is_all && !goes_on_with_names(comment.text, names, marks, names_a_line)) continue;
    warn(options.watcher, text.name(), comment.line,
         excerpt(comment.text) + " is dropped as a comment, but looks like data",
         "put such a name in double quotes, or a blank after the " + comment.text.substr(0, 1) +
             " of a comment");
    return;
  }
}

}  // namespace consec::io
