#pragma once

#include <cstdint>
#include <functional>
#include <optional>

namespace consec {

/// How far a long call has come.
struct WorkProgress {
  /// The share of the work that is done, from 0 to 1.
  double done = 0;
  /// In a search, the lowest cost so far, once there is one.
  std::optional<double> best_cost;
};

/// How a long call may use the machine. Nothing here changes its answer.
struct WorkOptions {
  /// The most threads to use; 0 for one on each core.
  unsigned threads = 0;
  /// Is called several times a second, always on the thread that made the call. To stop the work, throw: the
  /// call passes the exception on.
  std::function<void(const WorkProgress&)> progress = nullptr;
};

/// The settings of a randomised search. Its work is counted in steps, not in seconds, so the same input,
/// effort and seed give the same answer on any number of threads.
struct SearchOptions {
  /// Multiplies the work. It must be positive and finite.
  double effort = 1;
  /// Chooses the random steps.
  std::uint64_t seed = 0;
  WorkOptions work = {};
};

}  // namespace consec
