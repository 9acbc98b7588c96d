#include "arc/family.hpp"

#include <algorithm>
#include <cstdint>

#include "arc/arc_tree.hpp"

namespace consec::detail {

ArcAnswer order_with_arcs(const SetFamily& sets, Topology topology) {
  const bool is_linear = topology == Topology::linear;
  // The sum must not wrap round to a count that the tree would accept.
  ArcTree tree(std::min(sets.element_count(), SIZE_MAX - 1) + (is_linear ? 1 : 0));
  ArcAnswer answer;
  for (std::size_t i = 0; i < sets.size() && !answer.first_misfit; ++i) {
    if (!tree.make_consecutive(sets[i])) answer.first_misfit = i;
  }
  answer.shape = is_linear ? tree.shape_cut_at(static_cast<Leaf>(sets.element_count())) : tree.shape();
  return answer;
}

}  // namespace consec::detail
