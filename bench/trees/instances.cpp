#include "trees/instances.hpp"

#include <algorithm>

#include "harness/require.hpp"

namespace consec::bench {
namespace {

/// Runs the step on `tree`, whose selection it must be. The instance numbers the leaves from 0, by name.
Instance serialise(const VertexAddition& plan, std::size_t step, RacingTree& tree) {
  std::vector<Leaf> names;
  const auto number = [&](Leaf name) {
    return static_cast<Leaf>(std::lower_bound(names.begin(), names.end(), name) - names.begin());
  };
  const auto shape_of = [&](Sketch sketch) {
    for (auto& [kind, value] : sketch) value = kind == NodeKind::leaf ? number(value) : value;
    return detail::make_shape(std::span(sketch).subspan(outside_sketch(0).size()), Topology::linear);
  };
  const Sketch before = tree.sketch();
  for (const auto [kind, value] : before) {
    if (kind == NodeKind::leaf) names.push_back(value);
  }
  std::sort(names.begin(), names.end());

  Instance instance;
  instance.step = static_cast<std::uint32_t>(step);
  instance.tree = shape_of(before).generating_sets();
  for (const Leaf name : plan.incoming[step]) instance.restriction.push_back(number(name));
  instance.possible = tree.make_consecutive(0, instance.restriction.size());
  instance.result = shape_of(tree.sketch());
  return instance;
}

}  // namespace

std::vector<Instance> possible_instances(const VertexAddition& plan, std::size_t stride) {
  const auto tree = make_pq_tree(plan.fresh_count(0), plan.name_count());
  std::vector<Instance> instances;
  std::size_t eligible = 0;
  const std::size_t end = add_vertices(plan, *tree, [&](std::size_t step) {
    const std::size_t size = plan.incoming[step].size();
    const bool wanted = size >= 5 && size + 2 <= plan.leaf_count(step) && eligible++ % stride == 0;
    return wanted ? instances.emplace_back(serialise(plan, step, *tree)).possible
                  : tree->make_consecutive(0, size);
  });
  require(end == plan.step_count(), "a step of a planar graph was refused");
  return instances;
}

Instance impossible_instance(const VertexAddition& plan) {
  const auto tree = make_pq_tree(plan.fresh_count(0), plan.name_count());
  const std::size_t end = add_vertices(
      plan, *tree, [&](std::size_t step) { return tree->make_consecutive(0, plan.incoming[step].size()); });
  require(end != plan.step_count(), "no step of a non-planar graph was refused");
  return serialise(plan, end, *tree);
}

StepRecord time_instance(const Instance& instance, const TreeKind& kind, const CallTimer& timer, bool check) {
  const std::size_t leaf_count = instance.result.leaf_count();
  const auto tree = kind.make(leaf_count, leaf_count);
  tree->select(instance.tree.entries());
  if (tree->count_refusals(instance.tree) > 0) return {0, 0, true};
  tree->select(instance.restriction);
  bool possible = false;
  StepRecord record{
      timer.nanoseconds([&] { possible = tree->make_consecutive(0, instance.restriction.size()); }),
      static_cast<std::uint32_t>(tree->path_length()), false};
  // Only our trees promise to be unchanged after a refusal.
  const bool compare = check && (possible || kind.ours);
  record.wrong = possible != instance.possible || (compare && tree->digest() != digest(instance.result));
  return record;
}

}  // namespace consec::bench
