#pragma once

#include <cstddef>
#include <cstdint>
#include <fstream>
#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <vector>

#include "support/order_set.hpp"

namespace consec::test {

/// The families and graphs of cases.json, each with a line on what it is about and its expected answer.
inline nlohmann::json known_cases() {
  return nlohmann::json::parse(std::ifstream(CONSEC_SOURCE_DIR "/tests/support/cases.json"));
}

/// A family of sets that is known to trip implementations up.
struct SetCase {
  std::string about;
  std::size_t leaf_count;
  std::vector<Leaves> sets;
  bool fits;
  std::optional<std::uint64_t> count;
};

/// The cases that state an answer for `topology`. Sets that fit a line also fit a circle.
inline std::vector<SetCase> known_set_cases(Topology topology) {
  const bool linear = topology == Topology::linear;
  std::vector<SetCase> cases;
  for (const auto& entry : known_cases()) {
    const auto& expected = entry.at("expected");
    const char* fits =
        linear || (!expected.contains("circular") && expected.value("c1p", false)) ? "c1p" : "circular";
    const char* count = linear ? "count" : "circular_count";
    if (!entry.contains("sets") || !expected.contains(fits)) continue;
    cases.push_back({entry.at("about"), entry.at("n"), entry.at("sets"), expected.at(fits), std::nullopt});
    if (expected.contains(count)) cases.back().count = expected.at(count).get<std::uint64_t>();
  }
  return cases;
}

}  // namespace consec::test
