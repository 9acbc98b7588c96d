#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace consec::io {

/// How a file was read, for programs: the key `input` of every JSON answer.
struct InputSummary {
  /// As --format names it.
  std::string format;
  /// Such as {"vertices", 5}, {"edges", 10}.
  std::vector<std::pair<const char*, std::size_t>> sizes;
};

}  // namespace consec::io
