#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <utility>
#include <vector>

#include "support/parallel.hpp"

namespace consec::detail {

/// Work is counted, never timed, so that an answer does not depend on the machine or its load. A step is
/// roughly a nanosecond.
using Steps = std::uint64_t;

/// Ends a task whose result is no longer wanted. It never reaches the user: the exception that asked for the
/// stop came first.
struct Stopped : std::exception {};

/// What one task has to itself: its random numbers and its allowance of steps.
class Worker {
 public:
  /// The steps are added to `tally` now and then, for the progress report.
  Worker(std::uint64_t seed, Steps allowance, const StopFlag& stop, std::atomic<Steps>& tally)
      : state_(seed), allowance_(allowance), stop_(stop), tally_(tally) {}

  /// Throws Stopped once the stop flag is set.
  void spend(Steps steps) {
    used_ += steps;
    if (used_ - tallied_ >= steps_between_looks) look_up();
  }
  [[nodiscard]] Steps used() const { return used_; }
  [[nodiscard]] Steps left() const { return allowance_ - std::min(used_, allowance_); }
  /// What used() will be once `steps` more are spent, or the allowance if that is less.
  [[nodiscard]] Steps after(Steps steps) const { return used_ + std::min(steps, left()); }

  /// The finaliser of Steele, Lea and Flood's SplitMix generator.
  static std::uint64_t mix(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31U);
  }
  std::uint64_t bits() { return mix(state_ += 0x9e3779b97f4a7c15); }
  /// `bound` is at most 2^32.
  std::uint32_t below(std::uint64_t bound) {
    return static_cast<std::uint32_t>(((bits() >> 32U) * bound) >> 32U);
  }
  /// Strictly between 0 and 1.
  double fraction() { return (static_cast<double>(bits() >> 12U) + 0.5) * 0x1p-52; }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  static constexpr Steps steps_between_looks = 1'000'000;

  void look_up() {
    if (stop_) throw Stopped();
    tally_ += std::min(used_, allowance_) - std::min(tallied_, allowance_);
    tallied_ = used_;
  }

  std::uint64_t state_;
  Steps allowance_;
  Steps used_ = 0;
  Steps tallied_ = 0;
  const StopFlag& stop_;
  std::atomic<Steps>& tally_;
};

}  // namespace consec::detail
