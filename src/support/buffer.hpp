#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <memory>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

namespace consec::detail {

constexpr std::size_t cache_line = 64;

/// Uninitialised memory for `count` items, on a cache-line boundary. Large blocks ask for huge pages where
/// the system has them, because walks through a big tree or graph miss the TLB as often as the cache. Throws
/// std::bad_alloc, also if the block is too large for its bytes to be counted.
void* allocate_block(std::size_t count, std::size_t item_size);
void free_block(void* block, std::size_t bytes) noexcept;

/// Asks for huge pages under memory that has not been touched yet. Only a hint.
void advise_huge_pages(void* memory, std::size_t bytes) noexcept;

/// vector::reserve for an array that will be read at random.
template <class T>
void reserve_large(std::vector<T>& items, std::size_t capacity) {
  if (capacity <= items.capacity()) return;
  items.reserve(capacity);
  advise_huge_pages(items.data(), capacity * sizeof(T));
}

inline void prefetch([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
  __builtin_prefetch(address);
  asm volatile("");  // or GCC finds that a function which only prefetches does nothing, and drops the call
#endif
}

template <class T>
void prefetch_all(std::span<const T> items) {
  for (std::size_t i = 0; i < items.size(); i += cache_line / sizeof(T)) prefetch(&items[i]);
}

/// A scratch array. Unlike std::vector it does not fill its items, so room that is never used costs no
/// memory, and hot loops keep their own count in a register.
template <class T>
class Buffer {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  Buffer() = default;
  explicit Buffer(std::size_t capacity)
      : items_(static_cast<T*>(allocate_block(capacity, sizeof(T)))), capacity_(capacity) {}
  Buffer(Buffer&& other) noexcept { swap(other); }
  Buffer& operator=(Buffer&& other) noexcept {
    swap(other);
    return *this;
  }
  ~Buffer() { free_block(items_, bytes()); }

  /// Makes room for `capacity` items and keeps the first `kept`.
  void reserve(std::size_t capacity, std::size_t kept = 0) {
    assert(kept <= capacity_);
    if (capacity > capacity_) [[unlikely]] {
      grow(capacity, kept);
    }
  }

  [[nodiscard]] std::size_t capacity() const { return capacity_; }
  [[nodiscard]] std::size_t bytes() const { return capacity_ * sizeof(T); }
  [[nodiscard]] T* data() const { return items_; }
  T& operator[](std::size_t index) const {
    assert(index < capacity_);
    return items_[index];
  }

 private:
  void swap(Buffer& other) noexcept {
    std::swap(items_, other.items_);
    std::swap(capacity_, other.capacity_);
  }

  [[gnu::noinline]] void grow(std::size_t capacity, std::size_t kept) {
    Buffer larger(std::max({capacity, 2 * capacity_, std::size_t{16}}));
    std::copy_n(items_, kept, larger.items_);
    swap(larger);
  }

  T* items_ = nullptr;
  std::size_t capacity_ = 0;
};

}  // namespace consec::detail
