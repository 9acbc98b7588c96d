#include "support/parallel.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <stdexcept>
#include <thread>
#include <vector>

namespace consec::detail {
namespace {

/// Tasks that several threads take from one counter.
class TaskQueue {
 public:
  TaskQueue(std::size_t count, const std::function<void(std::size_t, const StopFlag&)>& task)
      : count_(count), task_(task) {}

  void work() noexcept {
    guarded([&] {
      for (std::size_t next = 0; !stop_ && (next = next_++) < count_;) task_(next, stop_);
    });
    const std::lock_guard lock(mutex_);
    ++finished_workers_;
    finished_.notify_one();
  }

  /// Calls `report` at intervals until `workers` calls of work() have returned.
  void watch(std::size_t workers, const std::function<void()>& report) {
    const auto is_over = [&] { return finished_workers_ == workers; };
    std::unique_lock lock(mutex_);
    while (!finished_.wait_for(lock, std::chrono::milliseconds(50), is_over)) {
      lock.unlock();
      if (!stop_) guarded(report);
      lock.lock();
    }
  }

  void rethrow() const {
    if (error_) std::rethrow_exception(error_);
  }

 private:
  void guarded(const auto& action) noexcept {
    try {
      action();
    } catch (...) {
      const std::lock_guard lock(mutex_);
      if (!error_) error_ = std::current_exception();
      stop_ = true;
    }
  }

  std::size_t count_;
  const std::function<void(std::size_t, const StopFlag&)>& task_;
  std::atomic<std::size_t> next_ = 0;
  StopFlag stop_ = false;

  std::mutex mutex_;
  std::condition_variable finished_;
  std::size_t finished_workers_ = 0;
  std::exception_ptr error_;
};

}  // namespace

void check_effort(const SearchOptions& options) {
  if (!(options.effort > 0) || !std::isfinite(options.effort)) {
    throw std::invalid_argument("the effort must be a positive number");
  }
}

void run_tasks(std::size_t count, const WorkOptions& options,
               const std::function<void(std::size_t, const StopFlag&)>& task,
               const std::function<WorkProgress()>& status) {
  const unsigned threads = options.threads != 0 ? options.threads : std::thread::hardware_concurrency();
  const std::size_t workers = std::min<std::size_t>(count, std::max(threads, 1U));
  // The calling thread is one of the workers, unless it has to stay free for the callback.
  const std::size_t wanted = options.progress || workers == 0 ? workers : workers - 1;
  const std::function<void()> report = [&] { options.progress(status()); };
  if (options.progress) report();
  TaskQueue queue(count, task);
  std::vector<std::thread> started;
  started.reserve(wanted);
  try {
    while (started.size() < wanted) started.emplace_back([&queue] { queue.work(); });
  } catch (const std::exception&) {
    // No more threads to be had: those that run do the work.
  }
  options.progress && !started.empty() ? queue.watch(started.size(), report) : queue.work();
  for (std::thread& thread : started) thread.join();
  queue.rethrow();
}

}  // namespace consec::detail
