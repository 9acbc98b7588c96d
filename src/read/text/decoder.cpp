#include "read/text/decoder.hpp"

#include <algorithm>
#include <array>
#include <cassert>

#include "read/error.hpp"
#include "read/text/scan.hpp"
#include "read/text/unwrap.hpp"
#include "read/workbook/workbook.hpp"

namespace consec::io {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view start;
  std::string_view meaning;
};

void refuse_other_files(std::string_view head) {
  if (compression_of_content(head) != Compression::none)
    throw Fault("this file is compressed twice; unpack it once");
  constexpr std::array<Signature, 4> signatures{{
      {"7z\xBC\xAF", "this is a 7-Zip archive; unpack it"},
      {"\x04\x22\x4D\x18", "this is lz4 data; pipe it in through lz4cat"},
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

/// Whether a character in UTF-8 is better read as Windows-1252: an accented letter that ends a word, and the
/// marks after it, like the sharp s and the closing quote of German. As UTF-8 these are rare characters that
/// Windows-1252 lacks, so no name can stand in the file in two spellings.
bool is_end_of_word(std::string_view character) {
  constexpr std::string_view last_letters = "\xC9\xDF\xE0\xE8\xE9";
  constexpr std::string_view closing_marks = "\x85\x91\x92\x93\x94\x96\x97\x99\xA0\xAB\xAE\xBB";
  return contains(last_letters, character.substr(0, 1)) &&
         character.find_first_not_of(closing_marks, 1) == std::string_view::npos;
}

/// Measures the start of `bytes`, which are taken for Windows-1252, up to a character in UTF-8. Unless
/// `is_last`, it also stops where the coming bytes could complete one.
Converted check_code_page(std::string_view bytes, bool is_last) {
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const auto lead = static_cast<unsigned char>(bytes[at]);
    if (lead < 0xC2) continue;
    const std::string_view character = bytes.substr(at, lead < 0xE0 ? 2 : (lead < 0xF0 ? 3 : 4));
    const Converted utf8 = check_utf8(character);
    if (utf8.length == 0 && !utf8.is_invalid && !is_last) return {at, false};
    if (utf8.length != 0 && !is_end_of_word(character)) return {at, true};
  }
  return {bytes.size(), false};
}

}  // namespace

Decoder::Decoder(std::string name, std::unique_ptr<Bytes> bytes, const ReadOptions& options)
    : name_(std::move(name)), options_(options) {
  auto unwrapped = std::make_unique<Unwrapped>(std::move(bytes));
  head_ = unwrapped->head();
  storage_.compression = unwrapped->compression();
  bytes_ = std::move(unwrapped);
}

std::string Decoder::all_bytes() {
  assert(raw_.empty() && !has_text_);
  const Limit limit(most_unpacked_bytes, "unpacked bytes in a binary file", options_.max_size);
  std::string all;
  while (bytes_->append_to(all)) {
    if (storage_.compression != Compression::none && !limit.allows(all.size()))
      throw Fault(limit.complaint());
  }
  started_ = ended_ = true;
  return all;
}

/// Reads at least one more byte, unless there is none.
void Decoder::fetch() {
  try {
    for (const std::size_t before = raw_.size(); !ended_ && raw_.size() == before;)
      ended_ = !bytes_->append_to(raw_);
  } catch (const Fault& fault) {
    fault_ = fault.what();
    ended_ = true;
  }
}

void Decoder::open_workbook() {
  if (!options_.delimiter.empty() && !is_one_of(options_.delimiter, "comma ,"))
    throw Fault("a workbook has no delimiter; leave out --delimiter");
  SheetText sheet = read_workbook(all_bytes(), options_);
  for (const std::string& doubt : sheet.doubts) warn(options_.watcher, name_, 0, doubt);
  storage_.sheet = std::move(sheet.name);
  sheet_text_ = std::move(sheet.csv);
  bytes_ = memory_bytes(sheet_text_);
  ended_ = false;
  use("UTF-8");
}

void Decoder::start() {
  started_ = true;
  const std::string_view head = head_;
  if (may_be_workbook(head)) return open_workbook();
  if (!options_.sheet.empty()) throw Fault("this is no Excel workbook; leave out --sheet");
  if (same_word(options_.format, "xlsx")) throw Fault("this is no Excel workbook; leave out --format xlsx");
  refuse_other_files(head);
  for (const std::string_view encoding : {marked_encoding(head), std::string_view(options_.encoding),
                                          unmarked_utf16(head), xml_encoding(head)}) {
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
  const Converted unmixed = guessed_code_page_ ? check_code_page(raw, ended_) : Converted{raw.size(), false};
  Converted done = converter_->append(raw.substr(0, unmixed.length), out);
  done.is_invalid = done.is_invalid || unmixed.is_invalid;
  if (ended_ || done.is_invalid) converter_->finish(out);
  return done;
}

/// Drops the byte-order mark and turns CRLF and CR into LF, in out[from..].
void Decoder::tidy(std::string& out, std::size_t from) {
  if (!has_text_ && std::string_view(out).substr(from).starts_with(byte_order_mark)) {
    storage_.has_mark = true;
    out.erase(from, byte_order_mark.size());
  }
  has_text_ = has_text_ || storage_.has_mark || from < out.size();
  const std::string_view fresh = std::string_view(out).substr(from);
  if (options_.keep_text) storage_.line_ends.learn(fresh);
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

/// Counts only blocks that hold nothing else, so that other text is not slowed down.
void Decoder::count_blank_lines(std::string_view text) {
  if (!std::all_of(text.begin(), text.end(), [](char c) { return c == '\n' || is_blank(c); })) return;
  blank_lines_ += std::count(text.begin(), text.end(), '\n');
  const Limit limit(100'000'000, "blank lines", options_.max_size);
  if (!limit.allows(blank_lines_)) throw Fault(limit.complaint());
}

bool Decoder::append_to(std::string& out) {
  if (!started_) start();
  if (ended_) return false;
  fetch();
  const std::size_t from = out.size();
  const Converted converted = convert(out);
  raw_.erase(0, converted.length);
  tidy(out, from);
  if (const std::size_t zero = out.find('\0', from); zero != std::string::npos) {
    out.resize(zero);
    throw Fault("a NUL byte: this is not a text file; save it as text, or give its --encoding");
  }
  if (fault_) throw Fault(*fault_);
  if (converted.is_invalid || (ended_ && !raw_.empty())) {
    throw Fault("bytes that are not " + storage_.encoding +
                " like the text before them; save the file as UTF-8, or give its --encoding");
  }
  count_blank_lines(std::string_view(out).substr(from));
  return true;
}

}  // namespace consec::io
