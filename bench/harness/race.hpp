#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/lap.hpp"
#include "harness/options.hpp"
#include "harness/require.hpp"

namespace consec::bench {

enum class Side : std::uint8_t {
  ours,
  peer,
  limited_peer,  // has a time limit, and runs once if it takes 1.5 times as long as another such peer
};

struct Entry {
  std::string key;  // for --only
  std::string name;
  Side side;
  std::function<void(Lap&)> run;  // throws on a wrong answer; empty for a peer that is not installed
};

enum class Status : std::uint8_t { measured, missing, timed_out, failed };

struct Result {
  std::string key;
  std::string name;
  bool ours = false;
  Status status = Status::measured;
  std::size_t runs = 0;
  Measurement median;  // after a time-out, `seconds` is the limit

  [[nodiscard]] bool measured() const { return status == Status::measured; }
};

/// Runs the selected entries in turn, options.repeats times over, each run in its own process.
/// Throws std::runtime_error if one of ours fails or two answers differ.
std::vector<Result> race(const std::string& title, const std::vector<Entry>& entries, const Options& options);

/// The result of `key`, or of the fastest peer; null unless it was measured.
const Result* find_result(const std::vector<Result>& results, std::string_view key);
const Result* fastest_peer(const std::vector<Result>& results);

template <class T>
T median(std::vector<T> values) {
  std::sort(values.begin(), values.end());
  return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

}  // namespace consec::bench
