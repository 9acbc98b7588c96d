// The search for a large planar subgraph: the graph is shrunk to its kernels, each is annealed a few times
// from different starts, and the best runs say which edges to try last. A run has its own seed and a fixed
// number of steps, so the threads do not change the answer.
#include <algorithm>
#include <cmath>
#include <utility>

#include "subgraph/anneal.hpp"
#include "subgraph/keep.hpp"
#include "support/parallel.hpp"

namespace consec {
namespace detail::subgraph {
namespace {

/// The reported progress when the search begins and ends.
constexpr double search_begins = 0.05;
constexpr double search_ends = 0.95;

struct Plan {
  std::size_t runs;       // for each kernel
  double steps_per_edge;  // in each run

  Plan(std::size_t edge_count, double effort) {
    constexpr double tiny = 300;
    constexpr double large = 15'000;
    constexpr double usual_steps = 20'000;
    constexpr double most_steps = 1e17;
    const auto size = static_cast<double>(edge_count);
    // More effort means longer runs and more of them, which can use more cores.
    const double pairs_of_runs = std::clamp(std::floor(std::sqrt(effort)), 1.0, 8.0);
    runs = 2 * static_cast<std::size_t>(pairs_of_runs);
    // A tiny graph is soon solved. In a large one the time grows as the root of the size.
    const double share = std::sqrt(std::min({size / tiny, 1.0, large / size}));
    steps_per_edge = std::min(effort / pairs_of_runs * share * usual_steps, most_steps / size);
  }
};

/// For each edge of the whole graph, whether the search would drop it.
std::vector<bool> search_kernels(const Graph& graph, std::vector<Kernel> kernels,
                                 const SearchOptions& options) {
  // The longest tasks first, so that the threads end together.
  std::stable_sort(kernels.begin(), kernels.end(),
                   [](const Kernel& a, const Kernel& b) { return a.cuts.size() > b.cuts.size(); });
  std::size_t edge_count = 0;
  for (const Kernel& kernel : kernels) edge_count += kernel.cuts.size();
  const Plan plan(edge_count, options.effort);
  std::vector<Loss> losses(kernels.size() * plan.runs);
  std::vector<std::atomic<std::int64_t>> least_weights(kernels.size());
  std::fill(least_weights.begin(), least_weights.end(), INT64_MAX);
  std::atomic<Steps> tally = 0;
  const auto run = [&](std::size_t task, const StopFlag& stop) {
    const Kernel& kernel = kernels[task / plan.runs];
    const auto steps = static_cast<Steps>(plan.steps_per_edge * static_cast<double>(kernel.cuts.size()));
    Worker worker(Worker::mix(Worker::mix(options.seed) + task), steps, stop, tally);
    const Start start = task % 2 == 0 ? Start::most_short_cycles : Start::most_for_its_degree;
    losses[task] = anneal(kernel, start, worker, least_weights[task / plan.runs]);
  };
  const auto status = [&] {
    const double all = plan.steps_per_edge * static_cast<double>(edge_count) * static_cast<double>(plan.runs);
    const double share = static_cast<double>(tally) / (all + 1);
    std::int64_t cost = 0;
    bool has_cost = true;
    for (const std::int64_t weight : least_weights) {
      has_cost = has_cost && weight != INT64_MAX;
      if (has_cost) cost += weight;
    }
    return WorkProgress{search_begins + (search_ends - search_begins) * share,
                        has_cost ? std::optional(static_cast<double>(cost)) : std::nullopt};
  };
  run_tasks(losses.size(), options.work, run, status);

  std::vector<bool> is_dropped(graph.edge_count());
  for (std::size_t i = 0; i < kernels.size(); ++i) {
    const std::span runs = std::span(losses).subspan(i * plan.runs, plan.runs);
    const auto best = std::min_element(runs.begin(), runs.end(),
                                       [](const Loss& a, const Loss& b) { return a.weight < b.weight; });
    for (const EdgeId edge : best->dropped) {
      for (const EdgeId id : kernels[i].cuts[edge]) is_dropped[id] = true;
    }
  }
  return is_dropped;
}

void list_by_id(const Graph& graph, PlanarSubgraph& subgraph) {
  const std::vector<EdgeId> as_taken = subgraph.kept;
  std::sort(subgraph.kept.begin(), subgraph.kept.end());
  std::vector<EdgeId> place_of(graph.edge_count());
  for (EdgeId place = 0; place < subgraph.kept.size(); ++place) {
    place_of[subgraph.kept[place]] = place;
    subgraph.edges[place] = graph.edges()[subgraph.kept[place]];
  }
  std::vector<std::uint32_t> offsets{0};
  std::vector<EdgeId> rotations;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    for (const EdgeId old : subgraph.embedding.rotation(vertex)) rotations.push_back(place_of[as_taken[old]]);
    offsets.push_back(static_cast<std::uint32_t>(rotations.size()));
  }
  subgraph.embedding = Embedding(std::move(offsets), std::move(rotations));
}

}  // namespace
}  // namespace detail::subgraph

PlanarSubgraph best_planar_subgraph(const Graph& graph, const SearchOptions& options) {
  using namespace detail::subgraph;
  detail::check_effort(options);
  Pacer pacer(options.work);
  std::vector<EdgeId> order = all_edge_ids(graph);
  PlanarSubgraph greedy = keep_in_order(graph, order, pacer, search_begins);
  if (greedy.dropped.size() <= 1) return greedy;
  const std::vector<bool> is_dropped = search_kernels(graph, find_kernels(graph, pacer), options);
  std::stable_partition(order.begin(), order.end(), [&](EdgeId id) { return !is_dropped[id]; });
  pacer.status.done = search_ends;
  PlanarSubgraph found = keep_in_order(graph, order, pacer, 1);
  if (found.dropped.size() >= greedy.dropped.size()) return greedy;
  list_by_id(graph, found);
  return found;
}

}  // namespace consec
