// PQTree and PCTree: each owns a detail::Tree and passes its calls on, so that the public header shows
// nothing of the engine. An empty or moved-from tree owns none, and makes one when it is first changed.

#include "consec/tree.hpp"
#include "shape/sketch.hpp"
#include "tree/tree.hpp"

namespace consec {
namespace {

// Out of line, so that the calls which only pass through stay short.
[[gnu::noinline]] void make_empty_tree(std::unique_ptr<detail::Tree>& tree, Topology topology) {
  tree = std::make_unique<detail::Tree>(0, topology);
}

}  // namespace

template <Topology topology>
BasicTree<topology>::BasicTree(std::size_t leaf_count)
    : tree_(leaf_count == 0 ? nullptr : std::make_unique<detail::Tree>(leaf_count, topology)) {}

template <Topology topology>
BasicTree<topology>::BasicTree(const Shape& shape) {
  tree().assign(shape);
}

template <Topology topology>
BasicTree<topology>::BasicTree(const BasicTree& other)
    : tree_(other.tree_ ? std::make_unique<detail::Tree>(*other.tree_) : nullptr) {}

template <Topology topology>
BasicTree<topology>::BasicTree(BasicTree&& other) noexcept = default;

template <Topology topology>
BasicTree<topology>& BasicTree<topology>::operator=(const BasicTree& other) {
  if (this != &other) *this = BasicTree(other);
  return *this;
}

template <Topology topology>
BasicTree<topology>& BasicTree<topology>::operator=(BasicTree&& other) noexcept = default;

template <Topology topology>
BasicTree<topology>::~BasicTree() = default;

template <Topology topology>
detail::Tree& BasicTree<topology>::tree() {
  if (!tree_) [[unlikely]] {
    make_empty_tree(tree_, topology);
  }
  return *tree_;
}

template <Topology topology>
bool BasicTree<topology>::make_consecutive(std::span<const Leaf> leaves) {
  return tree().make_consecutive(leaves);
}

template <Topology topology>
bool BasicTree<topology>::can_make_consecutive(std::span<const Leaf> leaves) {
  return tree().can_make_consecutive(leaves);
}

template <Topology topology>
bool BasicTree<topology>::replace(std::span<const Leaf> old, std::span<Leaf> fresh) {
  return tree().replace(old, fresh);
}

template <Topology topology>
bool BasicTree<topology>::intersect(const BasicTree& other) {
  return other.tree_ ? tree().intersect(*other.tree_) : tree().intersect(detail::Tree(0, topology));
}

template <Topology topology>
Leaf BasicTree<topology>::add_leaf() requires(topology == Topology::linear) {
  Leaf leaf = 0;
  tree().replace({}, {&leaf, 1});
  return leaf;
}

template <Topology topology>
Leaf BasicTree<topology>::add_leaf_beside(Leaf neighbour) {
  return tree().add_leaf_beside(neighbour);
}

template <Topology topology>
void BasicTree<topology>::remove_leaf(Leaf leaf) {
  tree().remove_leaf(leaf);
}

template <Topology topology>
Checkpoint BasicTree<topology>::checkpoint() {
  return tree().checkpoint();
}

template <Topology topology>
void BasicTree<topology>::rollback(const Checkpoint& mark) {
  tree().rollback(mark);
}

template <Topology topology>
std::size_t BasicTree<topology>::leaf_count() const {
  return tree_ ? tree_->leaf_count() : 0;
}

template <Topology topology>
bool BasicTree<topology>::has_leaf(Leaf leaf) const {
  return tree_ && tree_->has_leaf(leaf);
}

template <Topology topology>
std::vector<Leaf> BasicTree<topology>::order() const {
  return tree_ ? tree_->order() : std::vector<Leaf>();
}

template <Topology topology>
Shape BasicTree<topology>::shape() const {
  return tree_ ? tree_->shape() : detail::make_shape({}, topology);
}

template class BasicTree<Topology::linear>;
template class BasicTree<Topology::circular>;

}  // namespace consec
