#pragma once

#include <cstddef>
#include <cstdint>

namespace consec::detail {

/// The positions from `begin` up to, but without, `end` in an order.
struct Range {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  [[nodiscard]] std::size_t size() const { return end - begin; }
  friend bool operator==(const Range&, const Range&) = default;
};

}  // namespace consec::detail
