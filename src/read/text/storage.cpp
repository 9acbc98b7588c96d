#include "read/text/storage.hpp"

#include "read/error.hpp"
#include "read/text/encoding.hpp"

namespace consec::io {

void QuoteTracker::pass(char c) {
  if (c == '"' && (is_inside_ || may_open_)) {
    is_inside_ = !is_inside_;
    may_open_ = true;  // a doubled quote closes and opens again
  } else {
    may_open_ = c == ',' || c == ';' || c == '|' || c == ' ' || c == '\t' || c == '\r' || c == '\n';
  }
}

void LineEnds::learn(std::string_view text) {
  for (const char c : text) {
    std::string_view& end = quotes_.is_inside() ? inside_quotes : outside_quotes;
    if (is_open_ && c == '\n') end = "\r\n";
    is_open_ = end.empty() && c == '\r';
    if (end.empty() && (c == '\r' || c == '\n')) end = c == '\r' ? "\r" : "\n";
    quotes_.pass(c);
  }
}

std::string Storage::description() const {
  std::string text = sheet ? "sheet " + excerpt(*sheet) + " of an Excel workbook" : "";
  for (const std::string_view part :
       {encoding == "UTF-8" ? std::string_view() : encoding, name_of(compression)}) {
    if (!part.empty()) text.append(text.empty() ? "" : ", ").append(part);
  }
  return text;
}

std::string encode(std::string_view text, const Storage& storage) {
  const LineEnds& ends = storage.line_ends;
  // A quote that is never closed can leave one of the two unknown.
  const std::string_view outside = ends.outside_quotes.empty() ? ends.inside_quotes : ends.outside_quotes;
  const std::string_view inside = ends.inside_quotes.empty() ? outside : ends.inside_quotes;
  std::string lines(storage.has_mark ? byte_order_mark : "");
  QuoteTracker quotes;
  for (const char c : text) {
    if (c == '\n' && !outside.empty()) {
      lines.append(quotes.is_inside() ? inside : outside);
    } else {
      lines.push_back(c);
    }
    quotes.pass(c);
  }
  if (storage.encoding.empty() || storage.encoding == "UTF-8") return lines;
  std::string bytes;
  Converter converter("UTF-8", storage.encoding);
  if (converter.append(lines, bytes).length != lines.size()) {
    throw Fault("the text cannot be written in " + storage.encoding + "; save the input as UTF-8");
  }
  converter.finish(bytes);
  return bytes;
}

}  // namespace consec::io
