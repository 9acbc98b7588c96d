#include "harness/race.hpp"

#include <cstdio>
#include <stdexcept>

#include "harness/isolate.hpp"

namespace consec::bench {
namespace {

struct Runner {
  const Entry* entry;
  Status status;
  std::vector<Measurement> laps;
};

void run_lap(Runner& runner, std::size_t repeat, const Options& options) {
  const Entry& entry = *runner.entry;
  const SharedArray<Measurement> shared(1);
  const Ending ending = isolate([&] {
    Lap lap(repeat, options.check, entry.side == Side::limited_peer ? options.time_limit : 0);
    entry.run(lap);
    shared[0] = lap.measurement();
  });
  if (ending == Ending::finished) {
    runner.laps.push_back(shared[0]);
  } else {
    runner.status = ending == Ending::timed_out ? Status::timed_out : Status::failed;
  }
}

bool is_far_behind(const Runner& runner, const std::vector<Runner>& runners) {
  const auto limited = [](const Runner& some) {
    return some.entry->side == Side::limited_peer && !some.laps.empty();
  };
  return limited(runner) && std::any_of(runners.begin(), runners.end(), [&](const Runner& other) {
           return limited(other) && runner.laps.front().seconds > 1.5 * other.laps.front().seconds;
         });
}

Result summarise(const Runner& runner, const Options& options) {
  const Entry& entry = *runner.entry;
  Result result{entry.key, entry.name, entry.side == Side::ours, runner.status, runner.laps.size(), {}};
  if (runner.status == Status::timed_out) result.median.seconds = options.time_limit;
  if (!result.measured()) return result;
  std::vector<double> seconds;
  std::vector<std::size_t> peaks;
  for (const Measurement& lap : runner.laps) {
    seconds.push_back(lap.seconds);
    peaks.push_back(lap.peak_bytes);
  }
  result.median = {median(seconds), median(peaks), runner.laps.front().answer};
  return result;
}

void require_agreement(const std::string& title, const std::vector<Result>& results) {
  const Result* first = nullptr;
  for (const Result& result : results) {
    if (result.ours && !result.measured()) throw std::runtime_error(title + ": " + result.name + " failed");
    if (!result.measured()) continue;
    if (first == nullptr) first = &result;
    if (result.median.answer != first->median.answer) {
      throw std::runtime_error(title + ": " + first->name + " and " + result.name + " disagree");
    }
  }
}

}  // namespace

std::vector<Result> race(const std::string& title, const std::vector<Entry>& entries,
                         const Options& options) {
  std::fprintf(stderr, "%s\n", title.c_str());
  std::vector<Runner> runners;
  for (const Entry& entry : entries) {
    if (!options.wants_contestant(entry.key, entry.side == Side::ours)) continue;
    runners.push_back({&entry, entry.run ? Status::measured : Status::missing, {}});
  }
  for (std::size_t repeat = 0; repeat < options.repeats; ++repeat) {
    for (Runner& runner : runners) {
      const bool done = repeat > 0 && is_far_behind(runner, runners);
      if (runner.status == Status::measured && !done) run_lap(runner, repeat, options);
    }
  }
  std::vector<Result> results;
  results.reserve(runners.size());
  for (const Runner& runner : runners) results.push_back(summarise(runner, options));
  require_agreement(title, results);
  return results;
}

const Result* find_result(const std::vector<Result>& results, std::string_view key) {
  for (const Result& result : results) {
    if (result.key == key && result.measured()) return &result;
  }
  return nullptr;
}

const Result* fastest_peer(const std::vector<Result>& results) {
  const Result* fastest = nullptr;
  for (const Result& result : results) {
    if (result.ours || !result.measured()) continue;
    if (fastest == nullptr || result.median.seconds < fastest->median.seconds) fastest = &result;
  }
  return fastest;
}

}  // namespace consec::bench
