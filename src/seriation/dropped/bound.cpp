// Russian doll search (Verfaillie, Lemaître and Schiex; Östergård for cliques): find the heaviest family that
// fits among the first set, the first two, and so on. Each search need only look at families that hold the
// newest set, and the earlier results bound what the older sets can still add.
//
// When the searches grow too long, the sets so far are closed as a batch and a new batch starts. What must be
// dropped from disjoint batches adds up.
#include "seriation/dropped/bound.hpp"

namespace consec::detail::seriation {
namespace {

class DollSearch {
 public:
  DollSearch(const Part& part, Worker& worker) : part_(part), worker_(worker), tree_(part, worker) {}

  /// Solves as long a prefix of `sets` as it can until the worker has used `end` steps, and returns its
  /// length.
  std::size_t solve(std::span<const Leaf> sets, Steps end) {
    sets_ = sets;
    heaviest_.assign(1, 0);
    best_.clear();
    dropped_ = 0;
    const Checkpoint empty = tree_.checkpoint();
    for (std::size_t newest = 0; newest < sets.size(); ++newest) {
      const bool is_complete = take_in(newest, end);
      tree_.rollback(empty);
      if (!is_complete) return newest;
      dropped_ += weight(newest) - (record_ - heaviest_.back());
      heaviest_.push_back(record_);
    }
    return sets.size();
  }

  [[nodiscard]] Cost dropped() const { return dropped_; }
  [[nodiscard]] SetList kept() const { return best_; }

 private:
  /// A family that fits, by its last choice.
  struct Choice {
    Leaf set;
    Cost weight;
    /// The older sets that fit with it and have not been tried, ascending, as indices into sets_.
    std::vector<std::size_t> candidates;
    Checkpoint mark;
  };

  [[nodiscard]] Cost weight(std::size_t index) const { return part_.weights[sets_[index]]; }

  /// The most that `candidates` can add: all the newer ones, and the heaviest family of the older ones.
  [[nodiscard]] Cost promise(const std::vector<std::size_t>& candidates) const {
    Cost most = 0;
    for (const std::size_t index : candidates) most = std::min(most + weight(index), heaviest_[index + 1]);
    worker_.spend(2 * candidates.size());
    return most;
  }

  void choose(std::size_t index, Cost before, const std::vector<std::size_t>& older) {
    tree_.add(sets_[index]);
    Choice choice{sets_[index], before + weight(index), {}, tree_.checkpoint()};
    Cost newer = choice.weight;
    for (std::size_t i = older.size(); i-- > 0;) {
      if (newer + heaviest_[older[i] + 1] <= record_) return;
      if (!tree_.fits(sets_[older[i]])) continue;
      choice.candidates.push_back(older[i]);
      newer += weight(older[i]);
    }
    std::ranges::reverse(choice.candidates);
    choices_.push_back(std::move(choice));
    if (choices_.back().weight <= record_) return;
    record_ = choices_.back().weight;
    best_.clear();
    for (const Choice& each : choices_) best_.push_back(each.set);
  }

  bool take_in(std::size_t newest, Steps end) {
    record_ = heaviest_.back();
    const Cost ceiling = record_ + weight(newest);
    std::vector<std::size_t> older(newest);
    for (std::size_t i = 0; i < newest; ++i) older[i] = i;
    choose(newest, 0, older);
    while (!choices_.empty() && record_ < ceiling && worker_.used() < end) {
      Choice& choice = choices_.back();
      if (choice.weight + promise(choice.candidates) <= record_) {
        choices_.pop_back();
        continue;
      }
      const std::size_t next = choice.candidates.back();
      choice.candidates.pop_back();
      tree_.rollback(choice.mark);
      choose(next, choice.weight, choice.candidates);
    }
    const bool is_complete = choices_.empty() || record_ == ceiling;
    choices_.clear();
    return is_complete;
  }

  const Part& part_;
  Worker& worker_;
  TrialTree tree_;
  std::span<const Leaf> sets_;
  std::vector<Cost> heaviest_;  // of a family that fits among the first i sets
  Cost dropped_ = 0;
  Cost record_ = 0;
  SetList best_;
  std::vector<Choice> choices_;
};

}  // namespace

DropBound drop_bound(const Part& part, const Order& order, Steps steps, Worker& worker) {
  constexpr std::size_t usual_batch = 40;
  const Steps end = worker.used() + steps;
  const SetList sets = sets_along(part, order, worker);
  DollSearch search(part, worker);
  DropBound result;
  for (std::span<const Leaf> rest = sets; !rest.empty() && worker.used() < end;) {
    // A batch that might be the last gets most of the steps, so that a small table is solved whole.
    const Steps left = end - worker.used();
    const Steps share =
        rest.size() <= 3 * usual_batch ? left - left / 8 : left / rest.size() * usual_batch / 2;
    const std::size_t solved = search.solve(rest, worker.used() + share);
    result.bound += search.dropped();
    if (solved == sets.size()) result.kept = search.kept();
    rest = rest.subspan(std::max<std::size_t>(solved, 1));
  }
  return result;
}

}  // namespace consec::detail::seriation
