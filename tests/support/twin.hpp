#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

#include "consec/shape.hpp"
#include "support/expand.hpp"
#include "support/order_set.hpp"

namespace consec::test {

// What a tree may offer beyond make_consecutive, replace, order and shape.
template <typename Tree>
concept AsksFirst = requires(Tree tree, Leaves set) {
  tree.can_make_consecutive(set);
};
template <typename Tree>
concept AddsLeaves = requires(Tree tree) {
  tree.add_leaf();
};
template <typename Tree>
concept EditsLeaves = requires(Tree tree) {
  tree.add_leaf_beside(0);
  tree.remove_leaf(0);
};
template <typename Tree>
concept KnowsLeaves = requires(const Tree tree) {
  tree.leaf_count();
  tree.has_leaf(0);
};
template <typename Tree>
concept Intersects = requires(Tree tree, Shape shape) {
  tree.intersect(Tree(shape));
};
template <typename Tree>
concept Undoes = requires(Tree tree) {
  tree.rollback(tree.checkpoint());
};

/// A tree and its model. Each operation runs on both and throws if they answer differently.
template <typename Engine>
struct Twin {
  using Tree = typename Engine::Tree;

  explicit Twin(std::size_t leaf_count) : tree(leaf_count), model(Engine::topology, leaf_count) {}

  bool make_consecutive(std::span<const Leaf> set) {
    const bool fits = model.make_consecutive(set);
    require(tree.make_consecutive(set) == fits, "make_consecutive answers as the model does");
    return fits;
  }

  void can_make_consecutive(std::span<const Leaf> set) {
    require(tree.can_make_consecutive(set) == model.can_make_consecutive(set),
            "can_make_consecutive answers as the model does");
  }

  bool intersect(const Twin& other) {
    const bool fits = model.intersect(other.model);
    require(tree.intersect(other.tree) == fits, "intersect answers as the model does");
    return fits;
  }

  /// Whether replace accepts `old` as an argument.
  [[nodiscard]] bool names_a_place(std::span<const Leaf> old) const {
    return !old.empty() || Engine::topology == Topology::linear || model[0].empty();
  }

  bool replace(std::span<const Leaf> old, std::size_t fresh_count) {
    constexpr Leaf untouched = 0xdeadbeef;
    Leaves fresh(fresh_count, untouched);
    const bool fits = tree.replace(old, fresh);
    require(fits == model.can_make_consecutive(old), "replace answers as the model does");
    if (fits) replace_in_model(old, fresh);
    require(fits || fresh == Leaves(fresh_count, untouched), "a refused replace writes no ids");
    return fits;
  }

  void add_leaf() { replace_in_model({}, {tree.add_leaf()}); }
  void add_leaf_beside(Leaf leaf) { replace_in_model(Leaves{leaf}, {leaf, tree.add_leaf_beside(leaf)}); }
  void remove_leaf(Leaf leaf) {
    tree.remove_leaf(leaf);
    replace_in_model(Leaves{leaf}, {});
  }

  /// The structure is sound, and order() is one of the model's.
  void check_structure() {
    Engine::internals(tree).check_invariants();
    require(model.contains(tree.order()), "order() is one of the model's");
  }

  /// As check_structure, and the tree has exactly the model's leaves and orders.
  void check() {
    check_structure();
    require_shape_of(tree.shape(), model);
    if constexpr (KnowsLeaves<Tree>) {
      require(tree.leaf_count() == model[0].size(), "leaf_count() is the model's");
      for (Leaf leaf = 0; leaf < 4 * OrderSet::most_leaves; ++leaf) {
        require(tree.has_leaf(leaf) == holds(model[0], leaf), "has_leaf() answers as the model does");
      }
    }
  }

  Tree tree;
  OrderSet model;

 private:
  void replace_in_model(std::span<const Leaf> old, const Leaves& fresh) {
    for (const Leaf leaf : fresh) {
      const bool taken = holds(model[0], leaf) && !holds(old, leaf);
      require(!taken && std::count(fresh.begin(), fresh.end(), leaf) == 1, "a new leaf gets a free id");
    }
    model.replace(old, fresh);
  }
};

}  // namespace consec::test
