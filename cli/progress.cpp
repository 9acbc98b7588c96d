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

namespace consec::cli {
namespace {

using namespace std::chrono_literals;

/// What the work tells the painting thread. There is one, as there is one terminal.
struct Board {
  std::mutex mutex;
  std::string stage;
  std::uint64_t total = 0;
  std::atomic<std::uint64_t> done = 0;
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
    bool painted = false;
    std::unique_lock lock(board().mutex);
    for (auto pause = 2000ms; !wake_.wait_for(lock, pause, [this] { return finished_; }); pause = 250ms) {
      if (board().stage.empty()) continue;
      paint(static_cast<int>((std::chrono::steady_clock::now() - start) / 1s));
      painted = true;
    }
    if (painted) std::fputs("\r\x1B[K", stderr);
  }

  static void paint(int seconds) {
    std::fprintf(stderr, "\r%s", board().stage.c_str());
    if (const std::uint64_t total = board().total; total != 0) {
      std::fprintf(stderr, ": %d%%", static_cast<int>(100 * std::min(board().done.load(), total) / total));
    }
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
}

void Progress::reach(std::uint64_t done) { board().done.store(done, std::memory_order_relaxed); }

io::ReadWatcher Progress::read_watcher() {
  // No progress line while someone types the input.
  return {[](std::uint64_t size, bool is_typed) { stage(is_typed ? "" : "reading", size); }, reach};
}

}  // namespace consec::cli
