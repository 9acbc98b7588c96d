#include "sieve.hpp"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "read/graphs/graph6.hpp"

namespace consec::cli {
namespace {

/// Some lines of the input, and what became of them.
struct Block {
  std::uint64_t number = 0;
  std::size_t lines_before = 0;
  std::string lines;
  std::string passed;
  Tally tally;
  std::exception_ptr error;
};

/// One thread's memory for testing. Once it has met its largest graph, it allocates nothing.
class Tester {
 public:
  explicit Tester(const Sieve& sieve) : sieve_(sieve) {}

  void test(Block& block, const std::string& file, bool copy) {
    io::Text text(file, block.lines, block.lines_before);
    try {
      for (std::string_view line; text.next_line(line);) {
        const std::string_view code = io::graph6_code(line);
        if (code.empty() || code[0] == '#') continue;
        ++block.tally.read;
        block.tally.sparse += code[0] == ':' ? 1 : 0;
        if (has_property(code) == sieve_.invert) continue;
        ++block.tally.passed;
        if (copy) block.passed.append(code).push_back('\n');
      }
    } catch (const io::Fault& fault) {
      text.fail(fault.what());
    }
  }

 private:
  bool has_property(std::string_view code) {
    const std::size_t vertices = io::decode_graph6(code, edges_, sieve_.max_size);
    if (!test_) test_ = sieve_.make_test();
    return test_(vertices, edges_);
  }

  Sieve sieve_;
  std::vector<Edge> edges_;
  GraphTest test_;  // made on first use, where a failure to allocate can be reported
};

/// Every thread takes the next block, tests it, and waits for its turn to emit.
class Pipeline {
 public:
  Pipeline(io::Text& text, const Sieve& sieve, const std::function<void(std::string_view)>& emit)
      : text_(text), sieve_(sieve), emit_(emit) {}

  Tally run() {
    std::vector<std::thread> helpers;
    helpers.reserve(sieve_.threads);
    try {
      while (helpers.size() + 1 < sieve_.threads) helpers.emplace_back([this] { work(); });
    } catch (const std::exception&) {
      // No more threads to be had: those that run do the work.
    }
    work();
    for (std::thread& helper : helpers) helper.join();
    if (error_) std::rethrow_exception(error_);
    return tally_;
  }

 private:
  static constexpr std::size_t block_size = 1 << 15;

  void work() noexcept {
    Tester tester(sieve_);
    for (Block block; take(block); finish(block)) {
      try {
        tester.test(block, text_.name(), emit_ != nullptr);
      } catch (...) {
        block.error = std::current_exception();
      }
    }
  }

  bool take(Block& block) {
    const std::lock_guard lock(input_mutex_);
    if (ended_) return false;
    block.number = taken_++;
    block.lines_before = text_.line();
    block.passed.clear();
    block.tally = {};
    block.lines.clear();
    try {
      // Asking for no more than is at hand, or else for one line, never goes past a fault in the bytes.
      const std::size_t at_hand = text_.peek(1).empty() ? 1 : text_.at_hand().size();
      block.lines = text_.next_lines(std::min(block_size, at_hand));
    } catch (...) {
      block.error = std::current_exception();
    }
    if (block.error || block.lines.empty()) ended_ = true;
    return true;
  }

  void finish(Block& block) {
    std::unique_lock lock(output_mutex_);
    turn_.wait(lock, [&] { return finished_ == block.number; });
    try {
      if (!error_ && emit_) emit_(block.passed);
    } catch (...) {
      block.error = std::current_exception();
    }
    if (!error_) error_ = block.error;
    if (error_) ended_ = true;
    tally_.read += block.tally.read;
    tally_.passed += block.tally.passed;
    tally_.sparse += block.tally.sparse;
    ++finished_;
    turn_.notify_all();
  }

  io::Text& text_;
  const Sieve& sieve_;
  const std::function<void(std::string_view)>& emit_;
  std::atomic<bool> ended_ = false;

  std::mutex input_mutex_;
  std::uint64_t taken_ = 0;

  std::mutex output_mutex_;
  std::condition_variable turn_;
  std::uint64_t finished_ = 0;
  Tally tally_;
  std::exception_ptr error_;  // the first in input order
};

}  // namespace

Tally sift(io::Text& text, const Sieve& sieve, const std::function<void(std::string_view)>& emit) {
  return Pipeline(text, sieve, emit).run();
}

}  // namespace consec::cli
