#include "read/table/guard.hpp"

#include "read/table/records.hpp"
#include "read/table/value.hpp"

namespace consec::io {

void append_guarded(std::string& out, std::string_view raw, std::string_view content) {
  if (content.size() < 2 || !starts_formula(content[0]) || classify(content).is_number()) {
    out.append(raw);
    return;
  }
  const std::size_t at = raw.find(content[0]);  // only quotes and spaces come before it
  out.append(raw.substr(0, at)).append("'").append(raw.substr(at));
}

void append_guarded_pieces(std::string& out, std::string_view text, char delimiter) {
  for (std::size_t end = 0; end != std::string_view::npos; text.remove_prefix(end + 1)) {
    end = text.find(delimiter);
    const std::string_view piece = text.substr(0, end);
    std::string_view content = trim(piece);
    take(content, "\"");
    append_guarded(out, piece, trim(content));
    if (end != std::string_view::npos) out.push_back(delimiter);
  }
}

}  // namespace consec::io
