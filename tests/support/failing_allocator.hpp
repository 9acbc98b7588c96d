#pragma once

// Runs a call out of memory at each of its allocations in turn. It works in tests/allocation/, the one test
// program whose operator new asks may_allocate(); put the tests of further classes there.

#include <gtest/gtest.h>

#include <cstddef>
#include <new>

namespace consec::test {

/// While one exists, this thread gets `allowed` more allocations, and every later one fails.
class FailingAllocator {
 public:
  explicit FailingAllocator(std::size_t allowed) : allowed_(allowed) { active() = this; }
  FailingAllocator(const FailingAllocator&) = delete;
  FailingAllocator& operator=(const FailingAllocator&) = delete;
  ~FailingAllocator() { active() = nullptr; }

  [[nodiscard]] bool has_failed() const { return asked_ > allowed_; }

  /// For operator new.
  static bool may_allocate() { return active() == nullptr || active()->asked_++ < active()->allowed_; }

 private:
  static FailingAllocator*& active() {
    thread_local FailingAllocator* allocator = nullptr;
    return allocator;
  }

  std::size_t allowed_;
  std::size_t asked_ = 0;
};

/// For k = 0, 1, ...: gets a new subject from make(), and fails allocation k of call(subject). If that throws
/// std::bad_alloc, observe(subject) must give what it gives for a twin that was never called; if the call
/// does without the memory, what it gives for one that was. observe() may change the subject.
///
/// Returns how many allocations the call makes. Callers should check that there were any.
template <class Make, class Call, class Observe>
std::size_t fail_each_allocation(const Make& make, const Call& call, const Observe& observe) {
  auto untouched = make();
  const auto before = observe(untouched);
  auto called = make();
  call(called);
  const auto after = observe(called);

  for (std::size_t k = 0;; ++k) {
    auto subject = make();
    bool has_thrown = false;
    bool has_failed = false;
    {
      const FailingAllocator allocator(k);
      try {
        call(subject);
      } catch (const std::bad_alloc&) {
        has_thrown = true;
      }
      has_failed = allocator.has_failed();
    }
    EXPECT_EQ(observe(subject), has_thrown ? before : after) << "with " << k << " allocations allowed";
    if (!has_failed || ::testing::Test::HasFailure()) return k;
  }
}

}  // namespace consec::test
