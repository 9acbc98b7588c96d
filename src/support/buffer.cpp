#include "support/buffer.hpp"

#include <cstdint>
#include <new>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace consec::detail {
namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20;

std::align_val_t alignment_for(std::size_t bytes) {
  return std::align_val_t{bytes >= huge_page ? huge_page : cache_line};
}

}  // namespace

// Up to PTRDIFF_MAX bytes, neither the product wraps nor its rounding up to the alignment, and pointers into
// the block can be subtracted. With a 32-bit size_t, a tree of 10^8 leaves is beyond that.
void* allocate_block(std::size_t count, std::size_t item_size) {
  if (count > PTRDIFF_MAX / item_size) throw std::bad_array_new_length();
  const std::size_t bytes = count * item_size;
  void* block = ::operator new(bytes, alignment_for(bytes));
  advise_huge_pages(block, bytes);
  return block;
}

void free_block(void* block, std::size_t bytes) noexcept { ::operator delete(block, alignment_for(bytes)); }

void advise_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) noexcept {
#if defined(MADV_HUGEPAGE)
  if (std::align(huge_page, huge_page, memory, bytes) != nullptr) {
    madvise(memory, bytes - bytes % huge_page, MADV_HUGEPAGE);
  }
#endif
}

}  // namespace consec::detail
