#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace consec::io {

/// The names of things 0..size()-1, in valid UTF-8. Either all are text or all are numbers.
/// Text costs its bytes and 8 more a name; a run of consecutive numbers costs nothing.
class Names {
 public:
  /// The names first, first + 1, ..., `count` of them.
  static Names numbered(std::size_t count, std::uint64_t first = 1);

  void add(std::string_view name);
  void add_number(std::uint64_t number);

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::string operator[](std::size_t index) const;
  /// Name number `index` without a copy. Only for names that were added as text.
  [[nodiscard]] std::string_view text(std::size_t index) const {
    const std::size_t begin = index == 0 ? 0 : ends_[index - 1];
    return {text_.data() + begin, ends_[index] - begin};
  }
  /// Starts to load what text(index) reads first.
  void prefetch_end(std::size_t index) const;

 private:
  struct Run {
    std::size_t index;
    std::uint64_t number;
  };
  std::size_t size_ = 0;
  std::vector<Run> runs_;
  std::string text_;
  std::vector<std::size_t> ends_;
};

/// Gives ids 0, 1, ... to names in the order in which they first appear.
class NameIndex {
 public:
  NameIndex() = default;
  /// Indexes distinct names, so that find(names[i]) is i.
  explicit NameIndex(const Names& names);

  /// The id of `name`, which is size() before the call if the name is new. Expected O(|name|).
  std::uint32_t intern(std::string_view name);
  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view name) const;

  [[nodiscard]] std::size_t size() const { return names_.size(); }
  [[nodiscard]] const Names& names() const { return names_; }
  [[nodiscard]] Names release() && { return std::move(names_); }

 private:
  friend class NameQueue;

  // A short name is its own key, so that finding it touches one cache line; a long one has its hash there.
  struct Slot {
    std::uint64_t key = 0;  // 0: free
    std::uint32_t id = 0;
  };
  [[nodiscard]] std::size_t home(std::uint64_t key) const;
  [[nodiscard]] std::size_t locate(std::string_view name, std::uint64_t key) const;
  std::uint32_t intern(std::string_view name, std::uint64_t key);
  void grow();

  Names names_;
  std::vector<Slot> slots_ = std::vector<Slot>(16);  // a power of two, at most three quarters full
};

/// Interns many names. A large index misses the cache at every name, so they wait in a short queue while
/// their slots are fetched.
class NameQueue {
 public:
  /// The id of each name pushed is appended to `ids`, at the latest by flush().
  NameQueue(NameIndex& index, std::vector<std::uint32_t>& ids) : index_(index), ids_(ids) {}

  void push(std::string_view name);
  void flush();
  /// The number of names pushed, those that wait included.
  [[nodiscard]] std::size_t size() const { return ids_.size() + waiting_; }

 private:
  static constexpr std::size_t length = 64;

  NameIndex& index_;
  std::vector<std::uint32_t>& ids_;
  std::size_t waiting_ = 0;
  std::array<std::uint64_t, length> keys_{};
  std::array<std::string, length> long_names_;
};

}  // namespace consec::io
