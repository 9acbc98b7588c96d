#include "read/text/encoding.hpp"

#include <cerrno>
#include <charconv>
#include <cstdint>

#include "read/error.hpp"
#include "read/text/bytes.hpp"
#include "read/text/scan.hpp"

namespace consec::io {
namespace {

/// The length of the character that starts with `lead`, and the range of its second byte, which rules out
/// overlong forms and surrogates (table 3-7 of the Unicode standard).
struct Sequence {
  std::size_t length;
  unsigned low = 0x80;
  unsigned high = 0xBF;
};

Sequence sequence_of(unsigned lead) {
  if (lead < 0xC2 || lead > 0xF4) return {0};
  if (lead < 0xE0) return {2};
  if (lead < 0xF0) return {3, lead == 0xE0 ? 0xA0U : 0x80U, lead == 0xED ? 0x9FU : 0xBFU};
  return {4, lead == 0xF0 ? 0x90U : 0x80U, lead == 0xF4 ? 0x8FU : 0xBFU};
}

}  // namespace

Converted check_utf8(std::string_view bytes) {
  for (std::size_t at = 0; at < bytes.size();) {
    const auto lead = static_cast<unsigned char>(bytes[at]);
    if (lead < 0x80) {
      ++at;
      continue;
    }
    const Sequence sequence = sequence_of(lead);
    if (sequence.length == 0) return {at, true};
    for (std::size_t i = 1; i < sequence.length; ++i) {
      if (at + i == bytes.size()) return {at, false};
      const auto byte = static_cast<unsigned char>(bytes[at + i]);
      const bool fits = i == 1 ? sequence.low <= byte && byte <= sequence.high : (byte & 0xC0) == 0x80;
      if (!fits) return {at, true};
    }
    at += sequence.length;
  }
  return {bytes.size(), false};
}

std::string utf8_of(char32_t code) {
  if (code == 0 || code > 0x10FFFF || (0xD800 <= code && code <= 0xDFFF)) return {};
  if (code < 0x80) return {static_cast<char>(code)};
  std::string bytes(code < 0x800 ? 2 : (code < 0x10000 ? 3 : 4), '\0');
  for (std::size_t i = bytes.size() - 1; i > 0; --i, code >>= 6)
    bytes[i] = static_cast<char>(0x80 | (code & 0x3F));
  bytes[0] = static_cast<char>(0xFF00 >> bytes.size() | code);
  return bytes;
}

std::string numbered_character(std::string_view name) {
  if (!take(name, "#")) return {};
  const int base = take(name, "x") || take(name, "X") ? 16 : 10;
  std::uint32_t code = 0;
  const char* end = name.data() + name.size();
  return std::from_chars(name.data(), end, code, base).ptr == end ? utf8_of(code) : "";
}

Converter::Converter(const std::string& from, const std::string& to)
    : handle_(iconv_open(to.c_str(), from.c_str())) {
  if (reinterpret_cast<std::intptr_t>(handle_) == -1) {
    throw Fault("unknown encoding " + excerpt(from) + "; give --encoding one of those that `iconv -l` lists");
  }
}

Converted Converter::append(std::string_view bytes, std::string& out) {
  char* in = const_cast<char*>(bytes.data());  // iconv does not write to it
  std::size_t in_left = bytes.size();
  int problem = E2BIG;
  while (problem == E2BIG) {
    std::size_t out_left = 2 * in_left + 16;
    out.resize(out.size() + out_left);
    char* to = out.data() + out.size() - out_left;
    problem = iconv(handle_, &in, &in_left, &to, &out_left) == static_cast<std::size_t>(-1) ? errno : 0;
    out.resize(out.size() - out_left);
  }
  return {bytes.size() - in_left, problem == EILSEQ};
}

void Converter::finish(std::string& out) {
  std::size_t out_left = 32;
  out.resize(out.size() + out_left);
  char* to = out.data() + out.size() - out_left;
  iconv(handle_, nullptr, nullptr, &to, &out_left);
  out.resize(out.size() - out_left);
}

}  // namespace consec::io
