#include <algorithm>

#include "consec/ones.hpp"
#include "verify/set_flaws.hpp"

namespace consec {
namespace detail {

Verdict check_permutation(const SetFamily& sets, std::span<const Leaf> order) {
  // If an element is missing, so is one of the first order.size() + 1; the count may be too large to
  // allocate.
  std::vector<bool> is_listed(std::min(sets.element_count(), order.size() + 1));
  for (const Leaf element : order) {
    if (element >= sets.element_count()) return {"element " + std::to_string(element) + " does not exist"};
    if (element >= is_listed.size()) continue;
    if (is_listed[element]) return {"element " + std::to_string(element) + " is listed twice"};
    is_listed[element] = true;
  }
  for (std::size_t element = 0; element < is_listed.size(); ++element) {
    if (!is_listed[element]) return {"element " + std::to_string(element) + " is missing"};
  }
  return {};
}

Verdict mark_dropped(std::span<const std::size_t> dropped, std::vector<bool>& is_dropped) {
  for (const std::size_t set : dropped) {
    if (set >= is_dropped.size()) return flaw_of_set(set, "is dropped but does not exist");
    if (is_dropped[set]) return flaw_of_set(set, "is dropped twice");
    is_dropped[set] = true;
  }
  return {};
}

}  // namespace detail

Verdict verify_order(const SetFamily& sets, std::span<const Leaf> order, Topology topology,
                     std::span<const std::size_t> dropped) {
  if (Verdict verdict = detail::check_permutation(sets, order); !verdict) return verdict;
  std::vector<bool> is_dropped(sets.size());
  if (Verdict verdict = detail::mark_dropped(dropped, is_dropped); !verdict) return verdict;

  // The end of a line is one more element, which is in no set.
  const std::size_t n = order.size();
  std::vector<std::size_t> successor(n, n);
  for (std::size_t i = 1; i < n; ++i) successor[order[i - 1]] = order[i];
  if (topology == Topology::circular && n > 0) successor[order.back()] = order.front();

  std::vector<std::size_t> last_holder(n + 1, sets.size());
  for (std::size_t set = 0; set < sets.size(); ++set) {
    for (const Leaf element : sets[set]) last_holder[element] = set;
    std::size_t run_end = n;
    bool is_consecutive = true;
    for (const Leaf element : sets[set]) {
      if (last_holder[successor[element]] == set) continue;
      if (run_end != n && run_end != element) is_consecutive = false;
      run_end = element;
    }
    if (is_consecutive == is_dropped[set])
      return detail::flaw_of_set(set,
                                 is_consecutive ? "is dropped but is consecutive" : "is not consecutive");
  }
  return {};
}

}  // namespace consec
