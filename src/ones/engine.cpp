#include "consec/engine.hpp"

#include <utility>

#include "arc/family.hpp"
#include "ones/conflict.hpp"

namespace consec {

bool has_consecutive_ones_with(TreeEngine engine, const SetFamily& sets, Topology topology) {
  return engine == TreeEngine::arc ? !detail::order_with_arcs(sets, topology).first_misfit
                                   : has_consecutive_ones(sets, topology);
}

OnesAnswer check_consecutive_ones_with(TreeEngine engine, const SetFamily& sets, Topology topology) {
  if (engine != TreeEngine::arc) return check_consecutive_ones(sets, topology);
  auto [misfit, shape] = detail::order_with_arcs(sets, topology);
  OnesAnswer answer{misfit, std::move(shape), std::nullopt};
  if (misfit) answer.conflict = detail::find_conflict(sets, *misfit, topology);
  return answer;
}

}  // namespace consec
