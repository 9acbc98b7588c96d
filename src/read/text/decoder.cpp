#include "read/text/decoder.hpp"

#include <algorithm>
#include <array>

#include "read/text/scan.hpp"

namespace consec::io {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t head_size = 128;

struct Signature {
  std::string_view start;
  std::string_view meaning;
};

void refuse_other_files(std::string_view head) {
  constexpr std::array<Signature, 7> signatures{{
      {"PK\x03\x04", "this is a workbook (.xlsx, .ods) or a zip archive; save it as CSV, or unpack it"},
      {"\xD0\xCF\x11\xE0", "this is an Excel workbook (.xls); save it as CSV"},
      {"\xFD\x37zXZ", "this is xz data; pipe it in through xzcat"},
      {"\x28\xB5\x2F\xFD", "this is zstd data; pipe it in through zstdcat"},
      {"BZh91AY", "this is bzip2 data; pipe it in through bzcat"},
      {"%PDF-", "this is a PDF file; save the data as CSV"},
      {"{\\rtf", "this is rich text (RTF); save it as plain text"},
  }};
  for (const Signature& signature : signatures) {
    if (head.starts_with(signature.start)) throw Fault(std::string(signature.meaning));
  }
}

std::string_view marked_encoding(std::string_view head) {
  constexpr std::array<Signature, 5> marks{{{byte_order_mark, "UTF-8"},
                                            {"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                            {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                            {"\xFF\xFE", "UTF-16LE"},
                                            {"\xFE\xFF", "UTF-16BE"}}};
  for (const Signature& mark : marks) {
    if (head.starts_with(mark.start)) return mark.meaning;
  }
  return {};
}

/// Without a mark, UTF-16 shows by the zero halves of digits, delimiters and line ends.
std::string_view unmarked_utf16(std::string_view head) {
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < head.size(); ++i) zeros[i % 2] += head[i] == 0 ? 1 : 0;
  if (8 * (zeros[0] + zeros[1]) <= head.size()) return {};
  if (zeros[1] > 4 * zeros[0]) return "UTF-16LE";
  return zeros[0] > 4 * zeros[1] ? "UTF-16BE" : "";
}

std::string_view xml_encoding(std::string_view head) {
  if (!head.starts_with("<?xml")) return {};
  head = head.substr(0, head.find("?>"));
  const std::size_t open = head.find_first_of("\"'", head.find("encoding"));
  if (open == std::string_view::npos) return {};
  const std::string_view name = head.substr(open + 1, head.find(head[open], open + 1) - open - 1);
  // Programs often declare UTF-16 or ASCII and then store UTF-8; the content tells those apart.
  const std::string lower = lower_case(name);
  return lower.starts_with("utf") || lower.ends_with("ascii") ? "" : name;
}

bool is_ascii(std::string_view bytes) {
  unsigned char all = 0;
  for (const char c : bytes) all |= static_cast<unsigned char>(c);
  return all < 0x80;
}

/// Where text that was taken for Windows-1252 holds an accented letter in UTF-8 after all.
std::size_t find_utf8_letter(std::string_view bytes) {
  std::size_t at = bytes.find('\xC3');
  while (at != std::string_view::npos && at + 1 < bytes.size() && (bytes[at + 1] & 0xC0) != 0x80) {
    at = bytes.find('\xC3', at + 1);
  }
  return at;
}

}  // namespace

Decoder::Decoder(std::unique_ptr<Bytes> bytes, std::string encoding)
    : bytes_(std::move(bytes)), requested_(std::move(encoding)) {}

void Decoder::fill(std::size_t size) {
  while (!ended_ && raw_.size() < size) ended_ = !bytes_->append_to(raw_);
}

void Decoder::start() {
  started_ = true;
  fill(head_size);
  if (raw_.starts_with("\x1F\x8B")) {
    storage_.is_gzip = true;
    bytes_ = gunzipped(std::move(raw_), std::move(bytes_));
    raw_.clear();
    ended_ = false;
    fill(head_size);
  }
  const std::string_view head = std::string_view(raw_).substr(0, head_size);
  refuse_other_files(head);
  for (const std::string_view encoding :
       {marked_encoding(head), std::string_view(requested_), unmarked_utf16(head), xml_encoding(head)}) {
    if (!encoding.empty()) return use(std::string(encoding));
  }
}

void Decoder::use(std::string encoding) {
  const bool is_utf8 = same_word(encoding, "utf-8") || same_word(encoding, "utf8");
  storage_.encoding = is_utf8 ? "UTF-8" : std::move(encoding);
  if (!is_utf8) converter_.emplace(storage_.encoding, "UTF-8");
}

/// Passes ASCII on. The first other character decides between UTF-8 and Windows-1252.
bool Decoder::guess_encoding(std::string& out) {
  const auto is_high = [](unsigned char c) { return c >= 0x80; };
  const std::size_t length =
      is_ascii(raw_) ? raw_.size() : std::find_if(raw_.begin(), raw_.end(), is_high) - raw_.begin();
  out.append(raw_, 0, length);
  raw_.erase(0, length);
  const Converted first = check_utf8(std::string_view(raw_).substr(0, 4));
  if (raw_.empty() || (first.length == 0 && !first.is_invalid && !ended_)) return false;
  guessed_code_page_ = first.length == 0;
  use(guessed_code_page_ ? "Windows-1252" : "UTF-8");
  return true;
}

Converted Decoder::convert(std::string& out) {
  if (storage_.encoding.empty() && !guess_encoding(out)) return {0, false};
  const std::string_view raw = raw_;
  if (!converter_) {
    const Converted valid = is_ascii(raw) ? Converted{raw.size(), false} : check_utf8(raw);
    out.append(raw.substr(0, valid.length));
    return valid;
  }
  const std::size_t letter = guessed_code_page_ ? find_utf8_letter(raw) : std::string_view::npos;
  if (letter == std::string_view::npos || (ended_ && letter + 1 == raw.size())) {
    return converter_->append(raw, out);
  }
  const Converted before = converter_->append(raw.substr(0, letter), out);
  return {before.length, before.is_invalid || letter + 1 < raw.size()};
}

/// Drops the byte-order mark and turns CRLF and CR into LF, in out[from..].
void Decoder::tidy(std::string& out, std::size_t from) {
  if (!has_text_ && std::string_view(out).substr(from).starts_with(byte_order_mark)) {
    storage_.has_mark = true;
    out.erase(from, byte_order_mark.size());
  }
  has_text_ = has_text_ || storage_.has_mark || from < out.size();
  const std::string_view fresh = std::string_view(out).substr(from);
  for (std::size_t i = 0; i < fresh.size() && (storage_.newline.empty() || newline_is_open_); ++i) {
    const char c = fresh[i];
    if (newline_is_open_ && c == '\n') storage_.newline = "\r\n";
    newline_is_open_ = storage_.newline.empty() && c == '\r';
    if (storage_.newline.empty() && (c == '\r' || c == '\n')) storage_.newline = c == '\r' ? "\r" : "\n";
  }
  if (!after_return_ && !contains(fresh, "\r")) return;
  char* to = out.data() + from;
  bool after_return = after_return_;  // a member would be stored and loaded around every character
  for (const char c : fresh) {
    *to = c == '\r' ? '\n' : c;
    to += static_cast<int>(c != '\n') | static_cast<int>(!after_return);
    after_return = c == '\r';
  }
  after_return_ = after_return;
  out.resize(to - out.data());
}

bool Decoder::append_to(std::string& out) {
  if (!started_) {
    start();
  } else if (ended_) {
    return false;
  } else {
    fill(raw_.size() + 1);
  }
  const std::size_t from = out.size();
  const Converted converted = convert(out);
  raw_.erase(0, converted.length);
  tidy(out, from);
  if (const std::size_t zero = out.find('\0', from); zero != std::string::npos) {
    out.resize(zero);
    throw Fault("a NUL byte: this is not a text file; save it as text, or give its --encoding");
  }
  if (converted.is_invalid || (ended_ && !raw_.empty())) {
    throw Fault("bytes that are not " + storage_.encoding +
                " like the text before them; save the file as UTF-8, or give its --encoding");
  }
  return true;
}

}  // namespace consec::io
