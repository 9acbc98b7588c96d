#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>

#include "graph_classes.hpp"
#include "read/text/text.hpp"

namespace consec::cli {

/// Which graphs pass.
struct Sieve {
  GraphTest (*make_test)() = nullptr;
  bool invert = false;
  std::size_t max_size = 0;
  unsigned threads = 1;
};

struct Tally {
  std::uint64_t read = 0;
  std::uint64_t passed = 0;
  /// How many of those read were in sparse6.
  std::uint64_t sparse = 0;
};

/// Tests the graph6 and sparse6 lines of `text`. Hands those that pass to `emit`, unless that is empty: some
/// whole lines at a time, in input order, from one thread at a time. Memory follows the threads and the
/// longest line. A bad line throws Error, after all the lines before it have been emitted.
Tally sift(io::Text& text, const Sieve& sieve, const std::function<void(std::string_view)>& emit);

}  // namespace consec::cli
