#include <cstdio>
#include <functional>
#include <string>
#include <vector>

#include "consec/ones.hpp"
#include "consec/planarity.hpp"
#include "consec/tree.hpp"
#include "harness/meter.hpp"
#include "harness/table.hpp"
#include "suites/suites.hpp"
#include "workloads/graphs.hpp"

namespace consec::bench {
namespace {

/// Steps that build on each other, and so run once, in this process.
class Steps {
 public:
  Steps(const std::string& heading, const std::string& unit, std::size_t unit_count)
      : table_(heading, {"Call", "Seconds", "Peak MB, beyond earlier calls", "Bytes per " + unit}),
        unit_count_(unit_count) {}

  void run(const char* name, const std::function<void()>& step) {
    std::fprintf(stderr, "scale: %s\n", name);
    const Meter meter;
    step();
    const double seconds = meter.seconds();
    const auto bytes = static_cast<double>(meter.peak_bytes());
    table_.add({name, figure(seconds), figure(bytes / 1e6), figure(bytes / unit_count_)});
  }
  void print() const { table_.print(); }

 private:
  Table table_;
  std::size_t unit_count_;
};

void run_large_tree(std::uint32_t leaf_count, Random random) {
  const SetFamily matrix = interval_matrix(leaf_count, leaf_count / 5, 16, random);
  Steps steps("One tree: " + grouped(leaf_count) + " leaves, " + grouped(matrix.size()) +
                  " random intervals, " + grouped(matrix.entry_count()) + " ones",
              "leaf", leaf_count);
  PQTree tree;
  steps.run("PQTree and make_consecutive", [&] {
    tree = PQTree(leaf_count);
    for (std::size_t row = 0; row < matrix.size(); ++row) tree.make_consecutive(matrix[row]);
  });
  std::vector<Leaf> order;
  steps.run("order", [&] { order = tree.order(); });
  steps.run("verify_order", [&] { require(verify_order(matrix, order)); });
  steps.run("shape", [&] { require(tree.shape().leaf_count() == leaf_count, "the shape has lost leaves"); });
  steps.print();
}

void run_large_graph(std::uint32_t size, Random random) {
  const EdgeList list = graphs::shuffled(graphs::mesh(size), random);
  Steps steps("One graph: a shuffled mesh of " + grouped(list.vertex_count) + " vertices and " +
                  grouped(list.edges.size()) + " edges",
              "vertex", list.vertex_count);
  Graph graph;
  steps.run("Graph", [&] { graph = list.graph(); });
  steps.run("is_planar", [&] { require(is_planar(graph), "a mesh is called non-planar"); });
  PlanarityAnswer answer;
  steps.run("check_planarity", [&] { answer = check_planarity(graph); });
  steps.run("verify", [&] { require(verify(graph, answer)); });
  steps.print();
}

}  // namespace

void run_scale(const Options& options) {
  if (options.workloads.has("tree")) run_large_tree(options.scaled(1e8), Random(options.seed));
  if (options.workloads.has("graph")) run_large_graph(options.scaled(3e7), Random(options.seed));
}

}  // namespace consec::bench
