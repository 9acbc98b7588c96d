#include "workloads/vertex_addition.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace consec::bench {
namespace {

using Id = std::uint32_t;
constexpr Id none = std::numeric_limits<Id>::max();

struct SearchTree {
  std::vector<Id> parent;
  /// The next vertex on the way to the highest one that the subtree has an edge to.
  std::vector<Id> towards_low;
};

/// A depth-first search from t whose first edge leads to s.
SearchTree search(const Graph& graph, Id t) {
  SearchTree tree{std::vector<Id>(graph.vertex_count(), none), std::vector<Id>(graph.vertex_count(), none)};
  std::vector<Id> number(graph.vertex_count(), none);
  std::vector<Id> low(graph.vertex_count(), none);
  std::vector<Id> edges_seen(graph.vertex_count(), 0);
  const auto lower = [&](Id v, Id height, Id via) {
    if (height >= low[v]) return;
    low[v] = height;
    tree.towards_low[v] = via;
  };
  Id count = number[t] = 0;
  for (Id v = t; v != none;) {
    if (edges_seen[v] == graph.neighbours(v).size()) {
      const Id child = std::exchange(v, tree.parent[v]);
      if (v != none) lower(v, low[child], child);
    } else if (const Id w = graph.neighbours(v)[edges_seen[v]++]; number[w] == none) {
      number[w] = ++count;
      tree.parent[w] = std::exchange(v, w);
    } else {
      lower(v, number[w], w);
    }
  }
  return tree;
}

}  // namespace

// The stack holds the vertices that have a place but no number. An edge from its top to a vertex without a
// place starts a path of such vertices that ends further down the stack; they all go in directly below the
// top.
std::vector<std::uint32_t> st_order(const Graph& graph) {
  const auto [s, t] = graph.edges().front();
  const SearchTree tree = search(graph, t);
  std::vector<bool> placed(graph.vertex_count(), false);
  placed[s] = placed[t] = true;
  std::vector<Id> order;
  for (std::vector<Id> stack{t, s}; !stack.empty();) {
    const Id v = stack.back();
    stack.pop_back();
    order.push_back(v);
    for (Id w : graph.neighbours(v)) {
      const std::vector<Id>& next = tree.parent[w] == v ? tree.towards_low : tree.parent;
      const std::size_t start = stack.size();
      for (; !placed[w]; w = next[w]) {
        placed[w] = true;
        stack.push_back(w);
      }
      std::reverse(stack.begin() + start, stack.end());
    }
  }
  return order;
}

VertexAddition::VertexAddition(const Graph& graph) : first_fresh(graph.vertex_count() + 1) {
  const std::vector<Id> order = st_order(graph);
  std::vector<Id> step(graph.vertex_count());
  for (Id i = 0; i < order.size(); ++i) step[order[i]] = i;

  for (const auto [u, v] : graph.edges()) ++first_fresh[std::min(step[u], step[v]) + 1];
  for (std::size_t i = 1; i < first_fresh.size(); ++i) first_fresh[i] += first_fresh[i - 1];
  std::vector<Leaf> next_name = first_fresh;
  std::vector<Id> last_step(graph.edges().size());
  for (const auto [u, v] : graph.edges()) {
    last_step[next_name[std::min(step[u], step[v])]++] = std::max(step[u], step[v]);
  }
  SetFamily last_steps(graph.vertex_count());
  for (const Id last : last_step) last_steps.add({last});
  incoming = last_steps.transposed();
}

}  // namespace consec::bench
