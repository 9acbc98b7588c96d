#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "report/json_value.hpp"

// Checks a stored --json answer against its input, with the library's verifiers. Every
// check_..._answer() throws Flaw for an answer that is wrong or lacks its certificate, and Error for one of
// the wrong form. Keys that it does not know are passed over.
namespace consec::io {

/// Why an answer does not hold, in the input's names.
class Flaw : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Of `total` things, the `checked` ones were looked at.
struct Sample {
  std::size_t checked;
  std::size_t total;
  /// Such as "dropped edges".
  std::string things;
};

/// What was found to hold.
struct Findings {
  /// Such as "the graph is planar".
  std::string claim;
  std::vector<std::string> keys;
  /// Keys whose claims come without a certificate, and were not checked.
  std::vector<std::string> unchecked = {};
  /// Set where a full check would have taken too long.
  std::optional<Sample> sample = {};
};

}  // namespace consec::io
