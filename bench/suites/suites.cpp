#include "suites/suites.hpp"

#include <stdexcept>

#include "peers.hpp"
#include "workloads/random_planar.hpp"

namespace consec::bench {

std::map<std::string, Suite*> suites() {
  return {{"dirplan", run_dirplan},     {"matrices", run_matrices}, {"memory", run_memory},
          {"planarity", run_planarity}, {"filter", run_filter},     {"paper", run_paper},
          {"interval", run_interval},   {"keep", run_keep},         {"checkpoints", run_checkpoints},
          {"scale", run_scale},         {"subgraph", run_subgraph}};
}

EdgeList generate_planar(std::uint32_t vertex_count, const Density& density, Random& random,
                         const Options& options) {
  auto* generate = random_planar;
  if (options.generator == "ogdf") generate = IF_OGDF(ogdf_random_planar);
  if (generate == nullptr) throw std::runtime_error("--generator ogdf: OGDF is missing");
  return generate(vertex_count, density.edge_count(vertex_count), random);
}

SetFamily generate_matrix(const MatrixKind& kind, const Options& options) {
  Random random(options.seed);
  return interval_matrix(options.scaled(kind.columns), options.scaled(kind.rows), kind.longest_row, random);
}

}  // namespace consec::bench
