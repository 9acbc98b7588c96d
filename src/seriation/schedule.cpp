// The search goes in rounds. Within a round the tasks are independent: each has its own seed and allowance,
// and sees only what earlier rounds found. Their results are merged in a fixed order. So threads change the
// time, never the answer.
//
// Round 0 prepares each part. Round 1 makes fresh starts. In later rounds half the runs start afresh and the
// others take up the best orders so far, while one task works on the lower bound. A part rests once its cost
// meets its bound. A last round breaks ties.
#include "seriation/schedule.hpp"

#include <cmath>
#include <mutex>

namespace consec::detail::seriation {
namespace {

// The steps at effort 1. A table gets so many for each of its elements, sets and entries, up to a few
// seconds; a very large one gets enough for some dozens of passes.
constexpr double generous_steps_per_item = 3e6;
constexpr double generous_steps_limit = 3e9;
constexpr double least_steps_per_item = 2000;
// A run with fewer steps for each item is too short to pay for its start.
constexpr double run_steps_per_item = 4000;

Steps as_steps(double steps) { return static_cast<Steps>(std::min(steps, 1e18)); }

/// The plan for one problem, and its best orders.
struct Campaign {
  Problem problem;
  std::unique_ptr<Method> method;
  Steps steps = 0;
  std::size_t runs_per_round = 0;
  std::size_t rounds = 0;
  /// Orders of different costs, the best first.
  std::vector<Standing> elite = {};
  Cost cost_at_last_proof = -1;

  [[nodiscard]] Steps run_steps() const { return steps / (rounds * runs_per_round); }
  [[nodiscard]] Steps side_steps() const { return steps / 4; }  // to prepare, and for each proof

  void take(const Standing& found) {
    problem.standing.offer(found.order, found.cost);
    problem.standing.raise(found.bound);
    const auto place = std::ranges::lower_bound(elite, found.cost, {}, &Standing::cost);
    if (place != elite.end() && place->cost == found.cost) {
      *place = found;  // the newer of equals, so that the search drifts along a plateau
    } else {
      elite.insert(place, found);
    }
    if (2 * elite.size() > runs_per_round) elite.pop_back();
  }
};

struct Task {
  enum class Kind : std::uint8_t { prepare, search, prove, finish };

  std::size_t campaign;
  Kind kind;
  Steps steps;
  Attempt attempt = {};
  Standing result = {};
};

class Schedule {
 public:
  Schedule(const std::vector<Problem>& problems, Fewest fewest, const SearchOptions& options)
      : fewest_(fewest), options_(options) {
    double size = 0;
    std::size_t elements = 0;
    std::size_t sets = 0;
    for (const Problem& problem : problems) {
      size += static_cast<double>(problem.part.size());
      elements += problem.part.element_count();
      sets += problem.part.sets.size();
    }
    const bool must_solve =
        fewest == Fewest::dropped ? sets <= sets_always_solved : elements <= elements_always_solved;
    const double steps_per_item =
        std::clamp(generous_steps_limit / size, least_steps_per_item, generous_steps_per_item);
    for (const Problem& problem : problems) plan(problem, steps_per_item * options.effort, must_solve);
  }

  void run(const std::function<double(Cost)>& user_cost) {
    const auto status = [&] {
      const std::lock_guard lock(mutex_);
      const double done = static_cast<double>(tally_) / std::max(planned_steps_, 1.0);
      return WorkProgress{std::min(done, 1.0), user_cost(shown_total_)};
    };
    std::size_t round = 0;
    std::vector<Task> tasks;
    const auto work = [&](std::size_t task, const StopFlag& stop) { carry_out(tasks[task], round, stop); };
    for (;; ++round, tasks.clear()) {
      for (std::size_t campaign = 0; campaign < campaigns_.size(); ++campaign)
        add_tasks(campaign, round, tasks);
      if (tasks.empty()) break;
      run_tasks(tasks.size(), options_.work, work, status);
      for (const Task& task : tasks) campaigns_[task.campaign].take(task.result);
    }
    for (std::size_t campaign = 0; campaign < campaigns_.size(); ++campaign)
      tasks.push_back({campaign, Task::Kind::finish, campaigns_[campaign].steps / 32});
    run_tasks(tasks.size(), options_.work, work, status);
    for (const Task& task : tasks) campaigns_[task.campaign].problem.standing = task.result;
  }

 private:
  void plan(const Problem& problem, double steps_per_item, bool must_solve) {
    const auto make = fewest_ == Fewest::gaps     ? gap_method
                      : fewest_ == Fewest::blocks ? block_method
                                                  : drop_method;
    Campaign campaign{problem, make(problem.part, must_solve)};
    campaign.steps = as_steps(steps_per_item * static_cast<double>(problem.part.size()));
    // More effort buys both more runs and longer ones.
    const double most_runs = std::clamp(32 * std::sqrt(options_.effort), 4.0, 1e5);
    const auto runs =
        static_cast<std::size_t>(std::clamp(steps_per_item / run_steps_per_item, 4.0, most_runs));
    campaign.runs_per_round = std::clamp<std::size_t>(runs / 8 * 2, 2, 8);
    campaign.rounds = runs / campaign.runs_per_round;
    planned_steps_ += 1.25 * static_cast<double>(campaign.steps);
    shown_costs_.push_back(problem.standing.cost);
    shown_total_ += problem.standing.cost;
    campaigns_.push_back(std::move(campaign));
  }

  void add_tasks(std::size_t index, std::size_t round, std::vector<Task>& tasks) {
    Campaign& campaign = campaigns_[index];
    const Standing& standing = campaign.problem.standing;
    if (standing.is_proven() || round > campaign.rounds) return;
    if (round == 0) return tasks.push_back({index, Task::Kind::prepare, campaign.side_steps()});
    if (round == 2 || (round == campaign.rounds && standing.cost < campaign.cost_at_last_proof)) {
      tasks.push_back({index, Task::Kind::prove, campaign.side_steps()});
      campaign.cost_at_last_proof = standing.cost;
    }
    const bool is_short = campaign.rounds <= 2;  // then the fresh starts of round 1 must do
    for (std::size_t run = 0; run < campaign.runs_per_round; ++run) {
      const bool is_fresh = round == 1 || (2 * run >= campaign.runs_per_round && !is_short);
      const Order* start = is_fresh ? nullptr : &campaign.elite[run % campaign.elite.size()].order;
      const Attempt attempt{start, (round - 1) * campaign.runs_per_round + run, standing.bound};
      tasks.push_back({index, Task::Kind::search, campaign.run_steps(), attempt});
    }
  }

  void carry_out(Task& task, std::size_t round, const StopFlag& stop) {
    const Campaign& campaign = campaigns_[task.campaign];
    std::uint64_t seed = options_.seed;
    for (const std::size_t key :
         {task.campaign, round, task.attempt.number, static_cast<std::size_t>(task.kind)})
      seed = Worker::mix(seed + 1) + key;
    Worker worker(Worker::mix(seed), task.steps, stop, tally_);
    if (task.kind == Task::Kind::search) {
      task.result.order = campaign.method->search(task.attempt, worker);
      task.result.cost = cost_of(campaign.problem.part, task.result.order, fewest_);
    } else {
      task.result = campaign.problem.standing;
      if (task.kind == Task::Kind::prepare) campaign.method->prepare(task.result, worker);
      if (task.kind == Task::Kind::prove) campaign.method->prove(task.result, worker);
      if (task.kind == Task::Kind::finish) campaign.method->finish(task.result, worker);
    }
    const std::lock_guard lock(mutex_);
    const Cost gain = std::max<Cost>(shown_costs_[task.campaign] - task.result.cost, 0);
    shown_costs_[task.campaign] -= gain;
    shown_total_ -= gain;
  }

  Fewest fewest_;
  const SearchOptions& options_;
  std::vector<Campaign> campaigns_;

  // For the progress report alone.
  double planned_steps_ = 0;
  std::atomic<Steps> tally_ = 0;
  std::mutex mutex_;
  std::vector<Cost> shown_costs_;
  Cost shown_total_ = 0;
};

}  // namespace

void solve_all(const std::vector<Problem>& problems, Fewest fewest, const SearchOptions& options,
               const std::function<double(Cost)>& user_cost) {
  if (!problems.empty()) Schedule(problems, fewest, options).run(user_cost);
}

}  // namespace consec::detail::seriation
