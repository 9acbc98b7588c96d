#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

#include "shape/refused_sets.hpp"

namespace consec::detail {

/// Keeps a tree's refusals cheap. An accepted restriction uses up its terminal path, but a refused one leaves
/// it there to be walked again. So once such walks have cost several times the size of the tree, a snapshot
/// answers in their place, for as long as it is of use.
class RefusalCache {
 public:
  /// Whether the set is known not to fit. Its leaves must be in the tree.
  bool refuses(std::span<const Leaf> set) { return snapshot_ != nullptr && ask_snapshot(set); }

  /// The tree has refused a set of `set_size` leaves after looking at `work` nodes. Its leaves are below
  /// `leaf_bound`.
  template <class Tree>
  void on_refusal(const Tree& tree, std::size_t leaf_bound, std::size_t set_size, std::size_t work) {
    const std::uint64_t fair_work = fair_work_per_leaf * set_size;
    if (work <= fair_work) return;
    waste_ += work - fair_work;
    if (waste_ < waste_per_snapshot * leaf_bound) return;
    snapshot_ = std::make_unique<RefusedSets>(tree.shape());
    waste_ = unanswered_ = 0;
    ++generation_;
  }

  /// The tree has other leaves now, or more orders.
  void forget() { snapshot_.reset(); }

  /// Names the present snapshot, for go_back_to().
  [[nodiscard]] std::uint64_t generation() const { return generation_; }
  /// The tree is again as it was at `generation`. A snapshot that it had then, and has kept since, still
  /// holds.
  void go_back_to(std::uint64_t generation) {
    if (generation != generation_) forget();
  }

 private:
  /// A refusal within this is as cheap as asking the snapshot.
  static constexpr std::uint64_t fair_work_per_leaf = 16;
  /// A snapshot is taken once the waste is so many times the number of leaves.
  static constexpr std::uint64_t waste_per_snapshot = 16;

  [[gnu::noinline]] bool ask_snapshot(std::span<const Leaf> set) {
    const bool is_refused = snapshot_->contains(set);
    unanswered_ = is_refused ? 0 : unanswered_ + set.size();
    if (unanswered_ > snapshot_->leaf_bound()) forget();
    return is_refused;
  }

  std::unique_ptr<RefusedSets> snapshot_;
  std::uint64_t generation_ = 0;  // how many snapshots were taken
  std::uint64_t waste_ = 0;       // the work beyond the fair, since the last snapshot
  std::uint64_t unanswered_ = 0;  // the leaves asked about since the snapshot last refused
};

}  // namespace consec::detail
