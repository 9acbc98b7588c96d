#pragma once

#include <vector>

#include "seriation/part.hpp"
#include "support/worker.hpp"

namespace consec::detail::seriation {

/// Finds the elements that share sets with a given one.
class Overlaps {
 public:
  explicit Overlaps(const Part& part) : part_(part), shared_(part.element_count()) {}

  /// Calls visit(other, the weight that they share). Of a large set only a random stretch is looked at, which
  /// keeps the time linear; then the weights are too low, and some elements are missed.
  void visit_sharers(Leaf element, Worker& worker, const auto& visit) {
    constexpr std::size_t longest_stretch = 32;
    for (const Leaf set : part_.holders[element]) {
      std::span<const Leaf> members = part_.sets[set];
      if (members.size() > longest_stretch)
        members = members.subspan(worker.below(members.size() - longest_stretch + 1), longest_stretch);
      for (const Leaf other : members) {
        if (shared_[other] == 0) sharers_.push_back(other);
        shared_[other] += part_.weights[set];
      }
      worker.spend(10 + 3 * members.size());
    }
    for (const Leaf other : sharers_) {
      if (other != element) visit(other, shared_[other]);
      shared_[other] = 0;
    }
    sharers_.clear();
  }

 private:
  const Part& part_;
  std::vector<Cost> shared_;  // all 0 between calls
  std::vector<Leaf> sharers_;
};

}  // namespace consec::detail::seriation
