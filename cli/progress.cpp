#include "progress.hpp"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <mutex>
#include <string>
#include <system_error>
#include <thread>
#include <utility>

#include "report/text.hpp"

namespace consec::cli {
namespace {

using namespace std::chrono_literals;

/// What the work tells the painting thread. There is one, as there is one terminal.
struct Board {
  std::mutex mutex;
  std::string stage;
  std::uint64_t total = 0;
  std::atomic<std::uint64_t> done = 0;
  std::optional<double> best_cost;
  bool is_painted = false;

  void erase_line() {
    if (std::exchange(is_painted, false)) std::fputs("\r\x1B[K", stderr);
  }
};

Board& board() {
  static Board instance;
  return instance;
}

}  // namespace

class Progress::Painter {
 public:
  Painter() : thread_([this] { run(); }) {}
  Painter(const Painter&) = delete;
  Painter& operator=(const Painter&) = delete;
  ~Painter() {
    {
      const std::lock_guard lock(board().mutex);
      finished_ = true;
    }
    wake_.notify_one();
    thread_.join();
  }

 private:
  void run() {
    const auto start = std::chrono::steady_clock::now();
    std::unique_lock lock(board().mutex);
    for (auto pause = 2000ms; !wake_.wait_for(lock, pause, [this] { return finished_; }); pause = 250ms) {
      if (board().stage.empty()) continue;
      paint(static_cast<int>((std::chrono::steady_clock::now() - start) / 1s));
      board().is_painted = true;
    }
    board().erase_line();
  }

  static void paint(int seconds) {
    std::fprintf(stderr, "\r%s", board().stage.c_str());
    if (const std::uint64_t total = board().total; total != 0) {
      const int percent = static_cast<int>(100 * std::min(board().done.load(), total) / total);
      std::fprintf(stderr, ": [%-10.*s] %d%%", percent / 10, "##########", percent);
    }
    if (board().best_cost) std::fprintf(stderr, ", best cost %.10g", *board().best_cost);
    std::fprintf(stderr, " (%d s)\x1B[K", seconds);
  }

  bool finished_ = false;
  std::condition_variable wake_;
  std::thread thread_;
};

Progress::Progress() {
  if (::isatty(STDERR_FILENO) == 0) return;
  try {
    painter_ = std::make_unique<Painter>();
  } catch (const std::system_error&) {
    // No thread to be had: the work goes on without a progress line.
  }
}

Progress::~Progress() = default;

void Progress::stage(std::string_view name, std::uint64_t total) {
  const std::lock_guard lock(board().mutex);
  board().stage = name;
  board().total = total;
  board().done = 0;
  board().best_cost.reset();
}

void Progress::reach(std::uint64_t done) { board().done.store(done, std::memory_order_relaxed); }

void Progress::show(const WorkProgress& progress) {
  constexpr std::uint64_t steps = 1000;
  const std::lock_guard lock(board().mutex);
  board().total = steps;
  board().done = static_cast<std::uint64_t>(progress.done * steps);
  board().best_cost = progress.best_cost;
}

void Progress::warn(const std::string& message) {
  const std::lock_guard lock(board().mutex);
  board().erase_line();
  std::fprintf(stderr, "consec: warning: %s\n", io::printable(message).c_str());
}

io::ReadWatcher Progress::read_watcher() {
  // No progress line while someone types the input.
  return {[](std::uint64_t size, bool is_typed) { stage(is_typed ? "" : "reading", size); }, reach, warn};
}

}  // namespace consec::cli
