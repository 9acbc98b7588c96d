// The planar maximally filtered graph (Tumminello, Aste, Di Matteo and Mantegna, 2005) takes the pairs of a
// matrix by falling weight and keeps those that fit. Nearly all are refused, and a pair that does not fit now
// never will. So the pairs are not sorted. The work goes in rounds: a Sieve of the graph so far lists the
// pairs that may still fit, the heaviest of those form a batch, and only the batch is sorted and tried. Each
// line of the matrix remembers its heaviest pair that is left, and is not read again until that pair's turn
// has come.
#include <algorithm>
#include <atomic>
#include <mutex>
#include <stdexcept>

#include "incremental/block_forest.hpp"
#include "incremental/partners.hpp"
#include "subgraph/lines.hpp"
#include "subgraph/pacer.hpp"
#include "support/parallel.hpp"

namespace consec {
namespace detail::subgraph {
namespace {

/// Twice as many pairs may wait, at 16 bytes each.
constexpr std::size_t largest_batch = 4'000'000;

// Rough times in nanoseconds. They set the sizes of the batches, which do not change the answer.
constexpr std::size_t cost_of_entry = 1;
constexpr std::size_t cost_of_partner = 6;
constexpr std::size_t cost_of_trial = 200;

/// The pairs that fit into a graph: the partners within a component, and all pairs across components.
struct Sieve {
  Partners partners;
  std::vector<Vertex> component;
  Vertex largest = 0;
  /// The vertices outside the largest component, rising.
  std::vector<Vertex> outsiders;

  explicit Sieve(const BlockForest& graph) : partners(graph), component(graph.vertex_count()) {
    std::vector<std::uint32_t> sizes(component.size());
    for (Vertex vertex = 0; vertex < component.size(); ++vertex) {
      component[vertex] = graph.component_of(vertex);
      if (++sizes[component[vertex]] > sizes[largest]) largest = component[vertex];
    }
    for (Vertex vertex = 0; vertex < component.size(); ++vertex) {
      if (component[vertex] != largest) outsiders.push_back(vertex);
    }
  }
};

/// One round's search for the first `size` pairs after `done` that pass the sieve.
template <class Real>
class Batch {
 public:
  /// No pair of line i that may still fit precedes bounds[i]. The search keeps that true, and sharpens it.
  Batch(const Lines<Real>& lines, const Sieve& sieve, std::vector<Pair>& bounds, Pair done, std::size_t size)
      : lines_(lines), sieve_(sieve), bounds_(bounds), done_(done), size_(size) {}

  /// The pairs come in no order.
  std::vector<Pair> gather(const WorkOptions& work, const WorkProgress& status) {
    for (Vertex line = 0; line < lines_.size(); ++line) {
      if (bounds_[line].precedes(after_all_pairs)) queue_.push_back(line);
    }
    std::sort(queue_.begin(), queue_.end(),
              [&](Vertex a, Vertex b) { return bounds_[a].precedes(bounds_[b]); });
    // Every task takes lines from the one queue, so any number of threads will do.
    constexpr std::size_t lines_for_a_thread = 256;
    const std::size_t tasks = std::min<std::size_t>(1 + queue_.size() / lines_for_a_thread, 64);
    run_tasks(
        tasks, work, [&](std::size_t, const StopFlag& stop) { scan_lines(stop); }, [&] { return status; });
    if (pool_.size() > size_) trim();
    return std::move(pool_);
  }

  /// What gather() has cost.
  [[nodiscard]] std::size_t cost() const { return static_cast<std::size_t>(cost_ / cost_of_trial); }

 private:
  struct Finds {
    Pair limit;  // of the pool, when the line was begun
    std::vector<Pair> within;
    Pair first_beyond;
    std::size_t cost;
  };

  void scan_lines(const StopFlag& stop) {
    Partners::Search search(sieve_.partners);
    Finds finds{};
    std::unique_lock lock(mutex_);
    while (!stop && next_ < queue_.size() && bounds_[queue_[next_]].precedes(limit_)) {
      const Vertex line = queue_[next_++];
      finds.limit = limit_;
      lock.unlock();
      scan(line, search, finds);
      lock.lock();
      bounds_[line] = finds.first_beyond;
      cost_ += finds.cost;
      for (const Pair& pair : finds.within) {
        pair.precedes(limit_) ? pool_.push_back(pair) : put_back(pair);
        if (pool_.size() == 2 * size_) trim();
      }
    }
  }

  void scan(Vertex line, Partners::Search& search, Finds& finds) const {
    const Lines<Real> lines = lines_;  // a copy stays in registers
    const Vertex first = lines.first(line);
    const Vertex end = lines.end(line);
    Pair first_beyond = after_all_pairs;
    const auto is_heavy = [&](Vertex other) { return lines.weight(line, other) >= first_beyond.weight; };
    const auto offer = [&](Vertex other) {
      const Pair pair = lines.pair(line, other);
      if (!done_.precedes(pair)) return;
      if (pair.precedes(finds.limit)) {
        finds.within.push_back(pair);
      } else if (pair.precedes(first_beyond)) {
        first_beyond = pair;
      }
    };
    finds.within.clear();
    const std::span<const Vertex> partners = search.of(line);
    finds.cost = cost_of_partner * partners.size();
    for (const Vertex other : partners) {
      if (other - first < end - first && is_heavy(other)) offer(other);
    }
    if (sieve_.component[line] == sieve_.largest) {
      const std::span<const Vertex> all = sieve_.outsiders;
      const std::span others(std::lower_bound(all.begin(), all.end(), first),
                             std::lower_bound(all.begin(), all.end(), end));
      finds.cost += std::min<std::size_t>(cost_of_partner * others.size(), cost_of_entry * (end - first));
      for (const Vertex other : others) {
        if (is_heavy(other)) offer(other);
      }
    } else {
      finds.cost += cost_of_entry * (end - first);
      for (Vertex other = first; other < end; ++other) {
        if (is_heavy(other) && sieve_.component[other] != sieve_.component[line]) offer(other);
      }
    }
    finds.first_beyond = first_beyond;
  }

  void put_back(const Pair& pair) {
    Pair& bound = bounds_[lines_.line_of(pair)];
    if (pair.precedes(bound)) bound = pair;
  }

  void trim() {
    const auto surplus = pool_.begin() + static_cast<std::ptrdiff_t>(size_);
    std::nth_element(pool_.begin(), surplus, pool_.end(),
                     [](const Pair& a, const Pair& b) { return a.precedes(b); });
    limit_ = *surplus;
    for (auto pair = surplus; pair != pool_.end(); ++pair) put_back(*pair);
    pool_.resize(size_);
  }

  const Lines<Real>& lines_;
  const Sieve& sieve_;
  std::vector<Pair>& bounds_;
  const Pair done_;
  const std::size_t size_;
  std::vector<Vertex> queue_;  // the lines, by their bounds

  std::mutex mutex_;  // for bounds_ and what follows
  std::size_t next_ = 0;
  std::vector<Pair> pool_;  // all the pairs found so far that precede limit_
  Pair limit_ = after_all_pairs;
  std::uint64_t cost_ = 0;
};

template <class Real>
FilteredGraph filter(const SquareMatrix<Real>& matrix, const WorkOptions& work) {
  if (matrix.size > 0 && matrix.data == nullptr) throw std::invalid_argument("the matrix has no data");
  const std::size_t size = matrix.size;
  const std::size_t most_edges = size < 3 ? size / 2 : 3 * size - 6;
  BlockForest graph(size);
  graph.reserve(most_edges);
  const Lines lines(matrix);
  std::vector<Pair> bounds;
  for (const double weight : check_matrix(matrix, work)) bounds.push_back({weight, 0, 0});

  FilteredGraph result;
  Pacer pacer(work);
  pacer.status.done = share_of_check;
  Pair done = before_all_pairs;
  const std::size_t smallest_batch = std::min(4 * size, largest_batch);
  for (std::size_t batch_size = smallest_batch; graph.edges().size() < most_edges;) {
    const Sieve sieve(graph);
    Batch batch(lines, sieve, bounds, done, batch_size);
    std::vector<Pair> pairs = batch.gather(work, pacer.status);
    if (pairs.empty()) throw std::invalid_argument("the matrix was changed while it was read");
    std::sort(pairs.begin(), pairs.end(), [](const Pair& a, const Pair& b) { return a.precedes(b); });
    done = pairs.back();
    const std::size_t edges_before = graph.edges().size();
    for (const Pair& pair : pairs) {
      pacer.tick();
      if (!graph.add_edge(pair.u, pair.v)) continue;
      result.weights.push_back(pair.weight);
      if (graph.edges().size() == most_edges) break;
      pacer.status.done = share_of_check + (1 - share_of_check) * static_cast<double>(graph.edges().size()) /
                                               static_cast<double>(most_edges);
    }
    // Trying a batch should take about as long as finding it. After few new edges a new sieve is of little
    // use.
    const bool is_stalled = graph.edges().size() - edges_before < size / 64;
    batch_size = std::clamp(std::max(batch.cost(), is_stalled ? 2 * batch_size : batch_size / 2),
                            smallest_batch, largest_batch);
  }
  result.edges.assign(graph.edges().begin(), graph.edges().end());
  result.embedding = graph.embedding();
  return result;
}

}  // namespace
}  // namespace detail::subgraph

FilteredGraph pmfg(const SquareMatrix<double>& matrix, const WorkOptions& work) {
  return detail::subgraph::filter(matrix, work);
}

FilteredGraph pmfg(const SquareMatrix<float>& matrix, const WorkOptions& work) {
  return detail::subgraph::filter(matrix, work);
}

}  // namespace consec
