// ArcPCTree owns a detail::ArcTree and passes its calls on, so that the public header shows nothing of the
// engine. An empty or moved-from tree owns none, and makes one when it is first changed.

#include "arc/arc_tree.hpp"

namespace consec {

ArcPCTree::ArcPCTree(std::size_t leaf_count)
    : tree_(leaf_count == 0 ? nullptr : std::make_unique<detail::ArcTree>(leaf_count)) {}

ArcPCTree::ArcPCTree(const ArcPCTree& other)
    : tree_(other.tree_ ? std::make_unique<detail::ArcTree>(*other.tree_) : nullptr) {}

ArcPCTree& ArcPCTree::operator=(const ArcPCTree& other) {
  if (this != &other) *this = ArcPCTree(other);
  return *this;
}

ArcPCTree::ArcPCTree(ArcPCTree&& other) noexcept = default;
ArcPCTree& ArcPCTree::operator=(ArcPCTree&& other) noexcept = default;
ArcPCTree::~ArcPCTree() = default;

detail::ArcTree& ArcPCTree::tree() {
  if (!tree_) tree_ = std::make_unique<detail::ArcTree>(0);
  return *tree_;
}

bool ArcPCTree::make_consecutive(std::span<const Leaf> leaves) { return tree().make_consecutive(leaves); }

bool ArcPCTree::replace(std::span<const Leaf> old, std::span<Leaf> fresh) {
  return tree().replace(old, fresh);
}

std::size_t ArcPCTree::leaf_count() const { return tree_ ? tree_->leaf_count() : 0; }

bool ArcPCTree::has_leaf(Leaf leaf) const { return tree_ && tree_->has_leaf(leaf); }

std::vector<Leaf> ArcPCTree::order() const { return tree_ ? tree_->order() : std::vector<Leaf>(); }

Shape ArcPCTree::shape() const { return tree_ ? tree_->shape() : detail::make_shape({}, Topology::circular); }

}  // namespace consec
