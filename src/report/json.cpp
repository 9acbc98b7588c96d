#include "report/json.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "report/text.hpp"

namespace consec::io {
namespace {

bool needs_json_escape(char c) { return c == '"' || c == '\\' || static_cast<unsigned char>(c) < ' '; }

}  // namespace

JsonWriter& JsonWriter::key(std::string_view name) {
  string(name);
  put(": ");
  needs_comma_ = false;
  return *this;
}

void JsonWriter::string(std::string_view text) {
  token("\"");
  while (true) {
    const std::size_t plain = std::find_if(text.begin(), text.end(), needs_json_escape) - text.begin();
    put(text.substr(0, plain));
    if (plain == text.size()) break;
    escape(text[plain]);
    text.remove_prefix(plain + 1);
  }
  put("\"");
}

void JsonWriter::number(std::uint64_t value) {
  std::array<char, 20> digits{};
  token({digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr});
}

void JsonWriter::escape(char c) {
  if (c == '"' || c == '\\') {
    out_ << '\\' << c;
  } else {
    out_ << "\\u00" << c / 16 << "0123456789abcdef"[c % 16];
  }
}

// The pieces are a few bytes each, and the stream's own checks would cost more than the copying.
void JsonWriter::put(std::string_view text) {
  std::streambuf& buffer = *out_.rdbuf();
  for (const char c : text) {
    if (buffer.sputc(c) == std::ostream::traits_type::eof()) out_.setstate(std::ios::badbit);
  }
}

void JsonWriter::token(std::string_view text) {
  if (needs_comma_) put(", ");
  put(text);
  needs_comma_ = true;
}

void JsonWriter::open(std::string_view bracket) {
  token(bracket);
  needs_comma_ = false;
}

void JsonWriter::close(std::string_view bracket) {
  put(bracket);
  needs_comma_ = true;
}

void JsonWriter::real(double value) { token(decimal_text(value)); }

void write_input(JsonWriter& json, const InputSummary& summary) {
  json.key("input").object([&] {
    json.key("format").string(summary.format);
    for (const auto& [what, size] : summary.sizes) json.key(what).number(size);
  });
}

}  // namespace consec::io
