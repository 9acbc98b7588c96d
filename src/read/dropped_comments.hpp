#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "read/names.hpp"
#include "read/text/text.hpp"

namespace consec::io {

/// Remembers the first comments that could be names, such as "#tag a b", until all names are known.
class DroppedComments {
 public:
  /// `comment` starts with its mark.
  void note(std::size_t line, std::string_view comment);

  /// Warns of the first comment whose further names all occur in the file, or start with the mark too, or
  /// whose first word comes again as a name or as a comment of its own.
  void warn_of_data(const Text& text, const ReadOptions& options, const NameIndex& names,
                    std::optional<char> delimiter, std::size_t names_a_line = SIZE_MAX) const;

  struct Comment {
    std::size_t line;
    std::string text;
  };
  [[nodiscard]] const std::vector<Comment>& all() const { return comments_; }

 private:
  std::vector<Comment> comments_;
};

}  // namespace consec::io
