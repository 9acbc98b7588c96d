#pragma once

#include <string>
#include <string_view>

namespace consec::io {

/// Appends a cell as the file has it, `raw`, with an apostrophe before `content` that a spreadsheet would
/// run.
void append_guarded(std::string& out, std::string_view raw, std::string_view content);

/// Appends a title or a comment. Its quotes need not pair up, so every piece between delimiters is guarded.
void append_guarded_pieces(std::string& out, std::string_view text, char delimiter);

}  // namespace consec::io
