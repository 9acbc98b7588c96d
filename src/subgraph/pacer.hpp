#pragma once

#include <chrono>
#include <cstdint>

#include "consec/search.hpp"

namespace consec::detail::subgraph {

/// Calls the progress callback from a loop that runs on the calling thread: at the first tick, and then about
/// twenty times a second. The clock decides nothing else.
class Pacer {
 public:
  explicit Pacer(const WorkOptions& work) : work_(work) {}

  /// What the next reports say.
  WorkProgress status;

  /// Stands for a step of at most some microseconds. Throws what the callback throws.
  void tick() {
    if (ticks_++ % ticks_between_looks == 0 && work_.progress) look_at_clock();
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::uint32_t ticks_between_looks = 1024;

  void look_at_clock() {
    if (Clock::now() < due_) return;
    work_.progress(status);
    due_ = Clock::now() + std::chrono::milliseconds(50);
  }

  const WorkOptions& work_;
  std::uint32_t ticks_ = 0;
  Clock::time_point due_ = Clock::time_point::min();
};

}  // namespace consec::detail::subgraph
