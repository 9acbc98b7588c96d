#include "support/parallel.hpp"

#include <gtest/gtest.h>

#include <limits>
#include <stdexcept>
#include <thread>
#include <vector>

namespace consec::detail {
namespace {

WorkProgress half_done() { return {0.5, 7}; }

TEST(Tasks, EachRunsOnceOnAnyNumberOfThreads) {
  for (const unsigned threads : {0U, 1U, 3U, 200U}) {
    for (const std::size_t count : {0U, 1U, 100U}) {
      std::vector<int> runs(count);
      run_tasks(
          count, {threads}, [&](std::size_t task, const StopFlag&) { ++runs[task]; }, half_done);
      EXPECT_EQ(runs, std::vector<int>(count, 1));
    }
  }
}

TEST(Tasks, TheCallbackRunsOnTheCallingThreadAndCanStopThem) {
  int calls = 0;
  const auto progress = [&, caller = std::this_thread::get_id()](const WorkProgress& status) {
    EXPECT_EQ(std::this_thread::get_id(), caller);
    EXPECT_EQ(status.best_cost, 7);
    if (++calls == 2) throw std::domain_error("enough");
  };
  const auto until_stopped = [](std::size_t, const StopFlag& stop) {
    while (!stop) std::this_thread::yield();
  };
  EXPECT_THROW(run_tasks(5, {2, progress}, until_stopped, half_done), std::domain_error);
  EXPECT_EQ(calls, 2);
}

TEST(Tasks, AFailedTaskEndsTheRun) {
  int started = 0;
  const auto failing = [&](std::size_t, const StopFlag&) {
    throw std::domain_error(std::to_string(++started));
  };
  EXPECT_THROW(run_tasks(5, {1}, failing, half_done), std::domain_error);
  EXPECT_EQ(started, 1);
}

TEST(Effort, MustBePositiveAndFinite) {
  using Limits = std::numeric_limits<double>;
  for (const double effort : {0.0, -1.0, Limits::infinity(), Limits::quiet_NaN()}) {
    EXPECT_THROW(check_effort({effort}), std::invalid_argument);
  }
  EXPECT_NO_THROW(check_effort({0.01}));
}

}  // namespace
}  // namespace consec::detail
