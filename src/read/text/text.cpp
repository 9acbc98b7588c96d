#include "read/text/text.hpp"

#include <algorithm>

#include "read/error.hpp"
#include "read/text/decoder.hpp"

namespace consec::io {

Text::Text(const std::string& path, const ReadOptions& options)
    : Text(path.empty() || path == "-" ? "standard input" : path, file_bytes(path, options.watcher),
           options) {}

Text::Text(std::string name, std::unique_ptr<Bytes> bytes, const ReadOptions& options)
    : name_(std::move(name)),
      decoder_(std::make_unique<Decoder>(std::move(bytes), options.encoding)),
      rest_(buffer_),
      max_size_(std::min(options.max_size, largest_size)) {}

Text::Text(std::string name, std::string_view lines, std::size_t lines_before)
    : name_(std::move(name)), rest_(lines), line_(lines_before), max_size_(largest_size), ended_(true) {}

Text::~Text() = default;

const Storage& Text::storage() const { return decoder_->storage(); }

bool Text::refill(std::size_t size) {
  if (ended_) return !rest_.empty();
  std::size_t whole = rest_.size();
  buffer_.erase(0, rest_.data() - buffer_.data());
  try {
    while (!ended_ && whole < size) {
      const std::size_t before = buffer_.size();
      ended_ = !decoder_->append_to(buffer_);
      if (ended_ && whole < buffer_.size()) buffer_.push_back('\n');
      const std::size_t last = std::string_view(buffer_).substr(before).rfind('\n');
      if (last != std::string_view::npos) whole = before + last + 1;
    }
  } catch (const Fault& fault) {
    const bool has_text = line_ != 0 || !buffer_.empty();
    fail_at(has_text ? line_ + 1 + std::count(buffer_.begin(), buffer_.end(), '\n') : 0, fault.what());
  }
  rest_ = std::string_view(buffer_).substr(0, whole);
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
  std::string_view lines = peek(1 << 16);
  for (std::size_t before = 0; before != lines.size();) {
    before = lines.size();
    if (static_cast<std::size_t>(std::count(lines.begin(), lines.end(), '\n')) >= enough_lines) break;
    lines = peek(before + 1);
  }
  return {name_, lines, line_};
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
