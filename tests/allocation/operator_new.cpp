// Replaces every form of operator new and delete, so that FailingAllocator sees all allocations. None may be
// left out: AddressSanitizer brings its own, which must not be paired with ours. It still checks malloc.

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <new>

#include "support/failing_allocator.hpp"

namespace {

using Alignment = std::align_val_t;
using NoThrow = const std::nothrow_t&;

constexpr Alignment usual_alignment{__STDCPP_DEFAULT_NEW_ALIGNMENT__};

// Not inlined, or GCC warns of malloc and free that meet new and delete.
[[gnu::noinline]] void* allocate_or_null(std::size_t bytes, Alignment alignment = usual_alignment) noexcept {
  if (!consec::test::FailingAllocator::may_allocate()) return nullptr;
  void* block = nullptr;
  const std::size_t boundary = std::max(static_cast<std::size_t>(alignment), sizeof(void*));
  return posix_memalign(&block, boundary, std::max<std::size_t>(bytes, 1)) == 0 ? block : nullptr;
}

[[gnu::noinline]] void give_back(void* block) noexcept { std::free(block); }

void* allocate_or_throw(std::size_t bytes, Alignment alignment = usual_alignment) {
  void* const block = allocate_or_null(bytes, alignment);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

}  // namespace

void* operator new(std::size_t bytes) { return allocate_or_throw(bytes); }
void* operator new(std::size_t bytes, Alignment to) { return allocate_or_throw(bytes, to); }
void* operator new(std::size_t bytes, NoThrow) noexcept { return allocate_or_null(bytes); }
void* operator new(std::size_t bytes, Alignment to, NoThrow) noexcept { return allocate_or_null(bytes, to); }
void operator delete(void* block) noexcept { give_back(block); }
void operator delete(void* block, std::size_t) noexcept { give_back(block); }
void operator delete(void* block, Alignment) noexcept { give_back(block); }
void operator delete(void* block, std::size_t, Alignment) noexcept { give_back(block); }
void operator delete(void* block, NoThrow) noexcept { give_back(block); }
void operator delete(void* block, Alignment, NoThrow) noexcept { give_back(block); }

void* operator new[](std::size_t bytes) { return allocate_or_throw(bytes); }
void* operator new[](std::size_t bytes, Alignment to) { return allocate_or_throw(bytes, to); }
void* operator new[](std::size_t bytes, NoThrow) noexcept { return allocate_or_null(bytes); }
void* operator new[](std::size_t bytes, Alignment to, NoThrow) noexcept {
  return allocate_or_null(bytes, to);
}
void operator delete[](void* block) noexcept { give_back(block); }
void operator delete[](void* block, std::size_t) noexcept { give_back(block); }
void operator delete[](void* block, Alignment) noexcept { give_back(block); }
void operator delete[](void* block, std::size_t, Alignment) noexcept { give_back(block); }
void operator delete[](void* block, NoThrow) noexcept { give_back(block); }
void operator delete[](void* block, Alignment, NoThrow) noexcept { give_back(block); }
