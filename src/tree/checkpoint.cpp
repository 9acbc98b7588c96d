// Checkpoints, on top of the savepoints of journal.cpp. The user's Checkpoint shares a token with the tree,
// which holds it weakly. So the tree sees when the last copy is gone, and either of the two may outlive the
// other. Changes are recorded for as long as any token is alive.

#include <algorithm>
#include <stdexcept>

#include "tree/tree.hpp"

namespace consec::detail {

Checkpoint Tree::checkpoint() {
  // Checkpoints that are let go of out of order, as by `mark = tree.checkpoint()` in a loop, would pile up.
  if (has_checkpoint() && checkpoints_.size() >= next_checkpoint_sweep_) {
    std::erase_if(checkpoints_, [](const Saved& saved) { return saved.token.expired(); });
    if (!checkpoints_.empty()) forest_.forget_before(checkpoints_.front().savepoint);
    next_checkpoint_sweep_ = 2 * checkpoints_.size();
  }
  Checkpoint mark;
  mark.token_ = std::make_shared<char>();
  checkpoints_.push_back({forest_.save(), root_, refusals_.generation(), mark.token_});
  return mark;
}

void Tree::rollback(const Checkpoint& mark) {
  const auto found = std::find_if(checkpoints_.rbegin(), checkpoints_.rend(),
                                  [&](const Saved& saved) { return saved.token.lock() == mark.token_; });
  if (mark.token_ == nullptr || found == checkpoints_.rend()) {
    throw std::invalid_argument("the checkpoint is of another tree, or an earlier one was rolled back to");
  }
  restore(*found);
  checkpoints_.erase(found.base(), checkpoints_.end());
}

bool Tree::has_checkpoint() {
  while (!checkpoints_.empty() && checkpoints_.back().token.expired()) checkpoints_.pop_back();
  if (checkpoints_.empty()) forest_.stop_recording();
  return !checkpoints_.empty();
}

void Tree::restore(const Saved& saved) {
  if (forest_.has_changed_since(saved.savepoint)) refusals_.go_back_to(saved.refusal_generation);
  forest_.restore(saved.savepoint);
  root_ = saved.root;
}

}  // namespace consec::detail
