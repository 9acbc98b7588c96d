#pragma once

#include <atomic>
#include <cstddef>
#include <functional>

#include "consec/search.hpp"

namespace consec::detail {

/// Throws std::invalid_argument unless the effort is positive and finite.
void check_effort(const SearchOptions& options);

/// Set once the results of the tasks are no longer wanted. A long task looks at it every few milliseconds.
using StopFlag = std::atomic<bool>;

/// Runs task(0, stop) to task(count - 1, stop), started in that order, on the threads that `options` allow.
/// Meanwhile the calling thread passes what `status` returns to options.progress, so `status` must be safe to
/// call beside the tasks. The first exception, of a task or of the callback, sets `stop` and is thrown again
/// once every thread has ended.
void run_tasks(std::size_t count, const WorkOptions& options,
               const std::function<void(std::size_t, const StopFlag&)>& task,
               const std::function<WorkProgress()>& status);

}  // namespace consec::detail
