#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "harness/selection.hpp"

namespace consec::bench {

/// The flags, which every suite shares; main.cpp describes them.
struct Options {
  Selection workloads;
  Selection tasks;
  Selection contestants;
  double scale = 1;
  std::size_t repeats = 3;
  unsigned time_limit = 15;
  std::uint64_t seed = 1;
  bool check = true;
  std::string generator = "own";
  std::string size = "quick";
  std::string output = "build/evaluation";
  std::string plots;
  std::size_t part = 1;
  std::size_t parts = 1;

  [[nodiscard]] bool wants_contestant(std::string_view key, bool ours) const {
    const bool by_side = contestants.has(ours ? "ours" : "peers");
    return contestants.has(key) || by_side;
  }
  [[nodiscard]] std::uint32_t scaled(double full_size) const {
    return static_cast<std::uint32_t>(std::max(16.0, std::round(full_size * scale)));
  }
};

}  // namespace consec::bench
