#include "read/text/text.hpp"

#include <algorithm>

#include "read/error.hpp"
#include "read/text/decoder.hpp"
#include "read/workbook/workbook.hpp"

namespace consec::io {
namespace {

constexpr std::size_t sample_size = 1 << 16;

}  // namespace

Text::Text(const std::string& path, const ReadOptions& options)
    : Text(path.empty() || path == "-" ? "standard input" : path, file_bytes(path, options.watcher),
           options) {}

Text::Text(std::string name, std::unique_ptr<Bytes> bytes, const ReadOptions& options)
    : name_(std::move(name)),
      decoder_(std::make_unique<Decoder>(name_, std::move(bytes), options)),
      rest_(buffer_),
      max_size_(std::min(options.max_size, largest_size)),
      is_workbook_(may_be_workbook(decoder_->head())) {}

Text::Text(std::string name, std::string_view lines, std::size_t lines_before)
    : name_(std::move(name)), rest_(lines), line_(lines_before), max_size_(largest_size), ended_(true) {}

Text::Text(const Text& whole, std::string_view lines, bool is_part) : Text(whole.name_, lines, whole.line_) {
  is_part_ = is_part;
  is_workbook_ = whole.is_workbook_;
  max_size_ = whole.max_size_;
}

Text::~Text() = default;

const Storage& Text::storage() const { return decoder_->storage(); }

std::string_view Text::first_bytes() const { return decoder_->head(); }

std::string Text::all_bytes() {
  try {
    return decoder_->all_bytes();
  } catch (const Fault& fault) {
    fail_at(0, fault.what());
  }
}

/// Decodes until the `whole` lines at the start of buffer_ have `size` bytes.
void Text::decode(std::size_t size, std::size_t& whole) {
  const Limit limit(most_unpacked_bytes, "unpacked bytes in one line", max_size_);
  while (!ended_ && !fault_ && whole < size) {
    const std::size_t before = buffer_.size();
    try {
      ended_ = !decoder_->append_to(buffer_);
    } catch (const Fault& fault) {
      fault_ = fault.what();
    }
    if (ended_ && whole < buffer_.size()) buffer_.push_back('\n');
    const std::size_t last = std::string_view(buffer_).substr(before).rfind('\n');
    if (last != std::string_view::npos) whole = before + last + 1;
    if (!limit.allows(buffer_.size() - whole) && storage().compression != Compression::none)
      fault_ = limit.complaint();
  }
}

bool Text::refill(std::size_t size) {
  if (ended_) return !rest_.empty();
  std::size_t whole = rest_.size();
  buffer_.erase(0, rest_.data() - buffer_.data());
  decode(size, whole);
  rest_ = std::string_view(buffer_).substr(0, whole);
  if (fault_ && whole < size) {
    const bool has_text = line_ != 0 || !buffer_.empty();
    fail_at(has_text ? line_ + 1 + std::count(rest_.begin(), rest_.end(), '\n') : 0, *fault_);
  }
  return whole != 0;
}

std::string_view Text::peek(std::size_t size) {
  if (rest_.size() < size) refill(size);
  return rest_.size() <= size ? rest_ : rest_.substr(0, rest_.find('\n', size - 1) + 1);
}

std::string_view Text::next_lines(std::size_t size) {
  const std::string_view lines = peek(size);
  rest_.remove_prefix(lines.size());
  line_ += std::count(lines.begin(), lines.end(), '\n');
  return lines;
}

Text Text::sample() {
  constexpr std::size_t enough_lines = 16;
  std::string_view lines = peek(sample_size);
  std::size_t end = 0;
  for (std::size_t count = 0; count < enough_lines; ++count) {
    if (end == lines.size()) lines = peek(end + 1);
    if (end == lines.size()) break;
    end = lines.find('\n', end) + 1;
  }
  return {*this, lines, is_part_ || lines.size() >= sample_size};
}

bool Text::is_sampled_whole() { return !is_part_ && peek(sample_size).size() < sample_size; }

void Text::skip_empty_lines() {
  const std::size_t count = std::min(rest_.find_first_not_of('\n'), rest_.size());
  rest_.remove_prefix(count);
  line_ += count;
}

void Text::skip_lines(std::size_t count) {
  std::string_view skipped;
  while (count > 0 && next_line(skipped)) --count;
}

void Text::fail(std::string_view cause, std::string_view mend) const { fail_at(line_, cause, mend); }

void Text::fail_at(std::size_t line, std::string_view cause, std::string_view mend) const {
  throw Error(name_, line, cause, mend);
}

void Text::fail_expecting(std::string_view what, std::string_view found) const {
  fail(std::string("expected ").append(what).append(", found ") +
       (found.empty() ? "the end of the line" : excerpt(found)));
}

std::string too_large(std::uint64_t count, std::string_view things, std::size_t limit) {
  return std::to_string(count).append(" ").append(things) + " are more than the limit of " +
         std::to_string(limit) +
         (count <= largest_size ? "; raise it with --max-size"
                                : "; --max-size raises it, but not beyond " + std::to_string(largest_size));
}

}  // namespace consec::io
