#include <memory>
#include <stdexcept>
#include <string>

#include "calls.hpp"
#include "consec/ones.hpp"

namespace consec::c {
namespace {

SetFamily family_of(size_t element_count, size_t set_count, const uint32_t* offsets,
                    const uint32_t* entries) {
  if (set_count >= UINT32_MAX) throw std::length_error("there are 2^32 - 1 sets or more");
  if (set_count == 0) return SetFamily(element_count);
  const std::span<const uint32_t> starts = array_at(offsets, set_count + 1, "offsets");
  const std::span<const uint32_t> all = array_at(entries, starts.back(), "entries");
  return {element_count, std::vector<size_t>(starts.begin(), starts.end()),
          std::vector<Leaf>(all.begin(), all.end())};
}

consec_answer* new_answer(const OnesAnswer& found) {
  auto answer = std::make_unique<consec_answer>();
  answer->ok = found.ok();
  if (const std::optional<Conflict>& conflict = found.conflict) {
    answer->type = to_string(conflict->type);
    answer->arrays[CONSEC_CONFLICT_SETS].assign(conflict->sets.begin(), conflict->sets.end());
    answer->arrays[CONSEC_CONFLICT_ELEMENTS] = conflict->elements;
  } else {
    answer->arrays[CONSEC_ORDER] = found.shape.order();
  }
  return answer.release();
}

}  // namespace
}  // namespace consec::c

using namespace consec::c;

consec_status consec_has_consecutive_ones(size_t element_count, size_t set_count, const uint32_t* offsets,
                                          const uint32_t* entries, int circular, int* yes) {
  return give(yes, [&] {
    return has_consecutive_ones(family_of(element_count, set_count, offsets, entries), topology_of(circular));
  });
}

consec_status consec_check_consecutive_ones(size_t element_count, size_t set_count, const uint32_t* offsets,
                                            const uint32_t* entries, int circular, consec_answer** answer) {
  return give(answer, [&] {
    const consec::SetFamily sets = family_of(element_count, set_count, offsets, entries);
    return new_answer(check_consecutive_ones(sets, topology_of(circular)));
  });
}
