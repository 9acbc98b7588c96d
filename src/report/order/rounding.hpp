#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <string>
#include <vector>

#include "report/text.hpp"

namespace consec::io {

/// `values` as text, with `digits` significant digits, or as many more as keep unequal neighbours apart.
/// Whole numbers are given in full.
inline std::vector<std::string> rounded_apart(std::span<const double> values, int digits) {
  std::vector<std::string> texts;
  while (texts.size() < values.size()) {
    const std::size_t i = texts.size();
    const bool is_in_full =
        digits >= std::numeric_limits<double>::max_digits10 || values[i] == std::floor(values[i]);
    texts.push_back(is_in_full ? decimal_text(values[i]) : fmt::format("{:.{}g}", values[i], digits));
    if (i == 0 || values[i] == values[i - 1] || texts[i] != texts[i - 1]) continue;
    texts.clear();
    ++digits;
  }
  return texts;
}

}  // namespace consec::io
