// Undo at the level of cells: while a savepoint is wanted, every cell is copied before it is written.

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
  for (; has_changed_since(savepoint); changes_.pop_back()) {
    const auto& [cell, before] = changes_.back();
    std::copy(before.begin(), before.end(), halves(cell));
    // The clock may have wrapped since, which would put the old stamp in the future. A head's is its tag.
    if (!is_head(cell)) set_stamp(cell, 0);
  }
  pool_ = savepoint.pool;
}

void Forest::forget_before(const Savepoint& savepoint) {
  const std::size_t unwanted = savepoint.changes - forgotten_;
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
