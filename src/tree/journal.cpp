// Undo at the level of cells. While a savepoint is wanted, every cell is copied to the journal before it is
// written. A savepoint is a length of the journal together with the free lists, and going back to it puts the
// copies back, newest first. So no operation needs code of its own to be undone.

#include <cassert>

#include "tree/forest.hpp"

namespace consec::detail {

void Cells::record(Journal& journal, Node cell, const Half* before) {
  journal.push_back({cell, {before[0], before[1]}});
}

Forest::Savepoint Forest::save() {
  journal_ = &changes_;
  return {pool_, forgotten_ + changes_.size()};
}

void Forest::restore(const Savepoint& savepoint) {
  assert(is_recording() && forgotten_ <= savepoint.changes);
  for (; has_changed_since(savepoint); changes_.pop_back()) {
    const auto& [cell, before] = changes_.back();
    std::copy(before.begin(), before.end(), halves(cell));
    // If the clock has started again since, the old stamp would lie in the future. A head has none.
    if (!is_head(cell)) set_stamp(cell, 0);
  }
  pool_ = savepoint.pool;
}

void Forest::forget_before(const Savepoint& savepoint) {
  assert(forgotten_ <= savepoint.changes && savepoint.changes <= forgotten_ + changes_.size());
  const std::uint64_t unwanted = savepoint.changes - forgotten_;
  if (2 * unwanted < changes_.size()) return;  // not yet worth moving the rest
  changes_.erase(changes_.begin(), changes_.begin() + static_cast<std::ptrdiff_t>(unwanted));
  forgotten_ += unwanted;
}

void Forest::stop_recording() {
  journal_ = nullptr;
  changes_.clear();
  forgotten_ = 0;
  cleared_ = {};
}

}  // namespace consec::detail
