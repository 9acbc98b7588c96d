#include <array>
#include <random>
#include <vector>

#include "consec/arc_tree.hpp"
#include "consec/ones.hpp"
#include "consec/pqr.hpp"
#include "consec/tree.hpp"
#include "growth/counted.hpp"
#include "harness/require.hpp"
#include "workloads/families.hpp"

namespace consec::bench {
namespace {

std::size_t size_of(const SetFamily& sets) { return sets.element_count() + sets.size() + sets.entry_count(); }

void count_queries(const Shape& shape) {
  const std::size_t size = shape.leaf_count();
  Count orders;
  count("Shape::count", size, [&] { orders = shape.count(); });
  const auto digits = static_cast<std::size_t>(orders.log10()) + 1;
  count("Count::to_string", std::max(size, digits), [&] { (void)orders.to_string(); });
  count("Shape::hash", size, [&] { (void)shape.hash(); });
  std::vector<Leaf> order;
  count("Shape::sample", size, [&] { order = shape.sample(std::mt19937(1)); });
  count("Shape::admits", size, [&] { require(shape.admits(order), "a sample is not admitted"); });
  count("Shape::orders, the first two", size, [&] { ++shape.orders().begin(); });
  const std::string text = shape.to_string();
  count("Shape::to_string", text.size(), [&] { (void)shape.to_string(); });
  count("Shape::parse, ==", text.size(),
        [&] { require(Shape::parse(text, shape.topology()) == shape, "parse gives another shape"); });
}

/// With the tree that holds every order, with itself, and with the tree that holds just one.
void count_intersections(const Shape& shape) {
  const PQTree tree(shape);
  std::string leaves;
  for (const Leaf leaf : shape.order()) leaves += std::to_string(leaf) + ' ';
  PQTree rigid(Shape::parse('[' + leaves + ']'));
  PQTree result(Shape::parse('(' + leaves + ')'));
  count("intersect", shape.leaf_count(), [&] {
    require(
        result.intersect(tree) && result.intersect(tree) && result.intersect(rigid) && rigid.intersect(tree),
        "intersect refuses trees that share an order");
  });
}

/// What all three trees can do, on each leaf in random order.
template <class Tree>
void count_common_calls(const std::string& name, Tree tree) {
  const std::size_t size = tree.leaf_count();
  count(name + ", copy", size, [&] { (void)Tree(tree); });
  count(name + "::order", size, [&] { (void)tree.order(); });
  count(name + "::shape", size, [&] { (void)tree.shape(); });
  std::vector<Leaf> leaves = tree.order();
  Random(1).shuffle(leaves);
  count(name + "::replace", size, [&] {
    std::array<Leaf, 3> fresh{};
    for (const Leaf leaf : leaves)
      require(tree.replace({leaf}, fresh) && tree.replace({fresh[0], fresh[2]}, {}), "replace refuses");
  });
}

template <class Tree>
void count_edits(const std::string& name, Tree tree) {
  count_common_calls(name, tree);
  const Shape shape = tree.shape();
  const std::size_t size = shape.leaf_count();
  count(name + " from a Shape", size, [&] { (void)Tree(shape); });
  std::vector<Leaf> leaves = shape.order();
  Random(1).shuffle(leaves);
  count(name + "::add_leaf_beside", size, [&] {
    for (const Leaf leaf : leaves) tree.add_leaf_beside(leaf);
  });
  if constexpr (std::is_same_v<Tree, PQTree>) {
    count("PQTree::add_leaf", size, [&] {
      for (std::size_t i = 0; i < size; ++i) tree.add_leaf();
    });
  }
  count(name + "::remove_leaf", size, [&] {
    for (const Leaf leaf : leaves) tree.remove_leaf(leaf);
  });
}

template <class Tree>
void restrict_by_all(Tree& tree, const SetFamily& sets) {
  for (std::size_t i = 0; i < sets.size(); ++i) tree.make_consecutive(sets[i]);
}

template <class Tree>
Tree count_restrictions(const std::string& name, const SetFamily& sets) {
  Tree tree;
  count(name + "::make_consecutive", size_of(sets), [&] {
    tree = Tree(sets.element_count());
    restrict_by_all(tree, sets);
  });
  return tree;
}

void count_trials(const SetFamily& sets) {
  PQTree tree(sets.element_count());
  const Checkpoint start = tree.checkpoint();
  count("make_consecutive under a checkpoint", size_of(sets), [&] { restrict_by_all(tree, sets); });
  count("can_make_consecutive", size_of(sets), [&] {
    for (std::size_t i = 0; i < sets.size(); ++i) (void)tree.can_make_consecutive(sets[i]);
  });
  count("rollback, all at once", size_of(sets), [&] { tree.rollback(start); });
  count("checkpoint and rollback, each set", size_of(sets), [&] {
    for (std::size_t i = 0; i < sets.size(); ++i) {
      const Checkpoint mark = tree.checkpoint();
      tree.make_consecutive(sets[i]);
      tree.rollback(mark);
      tree.make_consecutive(sets[i]);
    }
  });
}

void count_solvers(const SetFamily& sets, Topology topology) {
  const std::size_t size = size_of(sets);
  const std::string where = topology == Topology::circular ? ", circular" : "";
  bool ok = false;
  count("has_consecutive_ones" + where, size, [&] { ok = has_consecutive_ones(sets, topology); });
  const std::string certificate = (ok ? ", shape" : ", conflict") + where;
  OnesAnswer answer;
  count("check_consecutive_ones" + certificate, size,
        [&] { answer = check_consecutive_ones(sets, topology); });
  count("verify" + certificate, size, [&] { require(verify(sets, answer)); });
  KeepAnswer kept;
  count("keep_consecutive" + where, size, [&] { kept = keep_consecutive(sets, topology); });
  count("verify, keep" + where, size, [&] { require(verify(sets, kept)); });
  count("verify_order" + where, size,
        [&] { require(verify_order(sets, kept.shape.order(), topology, kept.dropped)); });
  PQRTree tree;
  count("pqr_tree" + where, size, [&] { tree = pqr_tree(sets, topology); });
  count("verify, PQR-tree" + where, size, [&] { require(verify(sets, tree)); });
}

void count_trees(const PQTree& line, const PCTree& circle, const ArcPCTree& arcs) {
  count_edits("PQTree", line);
  count_edits("PCTree", circle);
  count_common_calls("ArcPCTree", arcs);
  count_queries(line.shape());
  count_intersections(line.shape());
}

void count_family(const SetFamily& sets) {
  const auto line = count_restrictions<PQTree>("PQTree", sets);
  const auto circle = count_restrictions<PCTree>("PCTree", sets);
  const auto arcs = count_restrictions<ArcPCTree>("ArcPCTree", sets);
  count_trials(sets);
  count_solvers(sets, Topology::linear);
  count_solvers(sets, Topology::circular);
  count("SetFamily::transposed", size_of(sets), [&] { (void)sets.transposed(); });
  if (!has_consecutive_ones(sets)) return;
  const Shape shape = line.shape();
  count("Shape::generating_sets", size_of(shape.generating_sets()), [&] { (void)shape.generating_sets(); });
  count_trees(line, circle, arcs);
}

/// As deep as it has leaves, which sets reach only with a quadratic number of entries.
template <class Tree>
Tree count_deep_tree(const std::string& name, std::uint32_t size) {
  Tree tree(3);
  std::array<Leaf, 2> fresh{2, 0};
  while (tree.leaf_count() < size) tree.replace({fresh[0]}, fresh);
  Tree flattened = tree;
  count(name + "::make_consecutive", size, [&] {
    require(flattened.make_consecutive({0, fresh[0]}), "a possible pair was refused");
  });
  return tree;
}

}  // namespace

Workloads set_workloads() {
  Workloads workloads;
  for (const FamilyKind& kind : family_kinds()) {
    workloads[kind.key] = [&kind](std::uint32_t size) {
      Random random(1);
      count_family(kind.generate(size, random));
    };
  }
  workloads["deep"] = [](std::uint32_t size) {
    const auto line = count_deep_tree<PQTree>("PQTree", size);
    const auto circle = count_deep_tree<PCTree>("PCTree", size);
    count_trees(line, circle, count_deep_tree<ArcPCTree>("ArcPCTree", size));
  };
  return workloads;
}

}  // namespace consec::bench
