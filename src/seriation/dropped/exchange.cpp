// A tree can take a set in, but not let one go, except by a rollback. So an exchange rebuilds: it forces in
// one dropped set, then adds the kept ones in a random order as far as they still fit, then the dropped ones.
// Losses are accepted now and then, as in simulated annealing.
//
// To keep that cheap in a large table, only a window of sets is rebuilt, on top of a checkpoint that holds
// all the other kept sets. These checkpoints are shared by halving: while the left half of a range is worked
// on, the right half stays in the tree, and the other way round. So a pass adds each set only about
// log(windows) times.
#include "seriation/dropped/exchange.hpp"

#include <cmath>

namespace consec::detail::seriation {
namespace {

class WindowSearch {
 public:
  /// `tree` holds the kept sets outside the window, and is left so.
  WindowSearch(const Part& part, TrialTree& tree, Worker& worker)
      : part_(part), tree_(tree), worker_(worker), outside_(tree.checkpoint()) {}

  void run(std::span<const Leaf> window, std::vector<bool>& is_kept, Steps end) {
    for (const Leaf set : window) {
      if (is_kept[set]) {
        now_.keep(set, part_);
      } else if (tree_.fits(set)) {
        now_.dropped.push_back(set);
      }
    }
    Selection best = now_;
    const Steps start = worker_.used();
    const double mean_weight =
        static_cast<double>(now_.weight) / static_cast<double>(std::max<std::size_t>(now_.kept.size(), 1));
    while (!now_.dropped.empty() && worker_.used() < end) {
      const double left = static_cast<double>(end - worker_.used()) / static_cast<double>(end - start);
      // Only a search of many moves has the time to make up for its losses.
      const double temperature = moves_ * left > 30 * (1 - left) * static_cast<double>(window.size())
                                     ? 0.25 * mean_weight * left
                                     : 0;
      exchange(static_cast<Cost>(-temperature * std::log(worker_.fraction())),
               static_cast<Cost>(2 * mean_weight));
      tree_.rollback(outside_);
      ++moves_;
      if (now_.weight >= best.weight) best = now_;
    }
    for (const Leaf set : window) is_kept[set] = false;
    for (const Leaf set : best.kept) is_kept[set] = true;
  }

 private:
  struct Selection {
    SetList kept;
    SetList dropped;
    Cost weight = 0;

    void keep(Leaf set, const Part& part) {
      kept.push_back(set);
      weight += part.weights[set];
    }
  };

  /// At random, but heavy sets tend to come first.
  void shuffle_by_weight(SetList& sets) {
    keys_.clear();
    for (const Leaf set : sets)
      keys_.emplace_back(-static_cast<double>(part_.weights[set]) * worker_.fraction(), set);
    std::sort(keys_.begin(), keys_.end());
    for (std::size_t i = 0; i < sets.size(); ++i) sets[i] = keys_[i].second;
    worker_.spend(30 * sets.size());
  }

  /// Accepts a loss up to `tolerance`. Gives up once the dropped sets would have to win back more than
  /// `hope`.
  void exchange(Cost tolerance, Cost hope) {
    const Leaf forced = now_.dropped[worker_.below(now_.dropped.size())];
    next_.kept.clear();
    next_.dropped.clear();
    next_.weight = 0;
    const auto try_set = [&](Leaf set) {
      const bool fits = tree_.add(set);
      fits ? next_.keep(set, part_) : next_.dropped.push_back(set);
      return fits;
    };
    try_set(forced);
    Cost loss = -part_.weights[forced];
    shuffle_by_weight(now_.kept);
    for (const Leaf set : now_.kept) {
      if (!try_set(set)) loss += part_.weights[set];
      if (loss > tolerance + hope + now_.weight / 16) return;
    }
    shuffle_by_weight(now_.dropped);
    for (const Leaf set : now_.dropped) {
      if (set != forced) try_set(set);
    }
    if (next_.weight + tolerance >= now_.weight) std::swap(now_, next_);
  }

  const Part& part_;
  TrialTree& tree_;
  Worker& worker_;
  Checkpoint outside_;
  Selection now_;
  Selection next_;
  double moves_ = 0;
  std::vector<std::pair<double, Leaf>> keys_;
};

}  // namespace

void exchange_sets(const Part& part, const SetList& sets, std::size_t window, std::vector<bool>& is_kept,
                   Steps steps, Worker& worker) {
  struct Range {
    std::span<const Leaf> open;
    std::span<const Leaf> sibling;
    Checkpoint outside_both;
  };
  const Steps end = worker.used() + steps;
  TrialTree tree(part, worker);
  std::vector<Range> ranges{{sets, {}, tree.checkpoint()}};
  for (std::size_t sets_left = sets.size(); !ranges.empty() && worker.used() < end;) {
    const Range range = std::move(ranges.back());
    ranges.pop_back();
    tree.rollback(range.outside_both);
    for (const Leaf set : range.sibling) {
      if (is_kept[set]) tree.add(set);
    }
    const std::size_t size = range.open.size();
    if (size <= window) {
      const Steps share = (end - std::min(end, worker.used())) / sets_left * size;
      WindowSearch(part, tree, worker).run(range.open, is_kept, worker.used() + share);
      sets_left -= size;
      continue;
    }
    const std::size_t half =
        size / 3 + 1 + worker.below(size / 3);  // so that the windows differ between passes
    const Checkpoint outside = tree.checkpoint();
    ranges.push_back({range.open.subspan(half), range.open.first(half), outside});
    ranges.push_back({range.open.first(half), range.open.subspan(half), outside});
  }
}

}  // namespace consec::detail::seriation
