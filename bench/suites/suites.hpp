#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "suites/registry.hpp"
#include "workloads/edge_list.hpp"
#include "workloads/matrices.hpp"
#include "workloads/random.hpp"

namespace consec::bench {

Suite run_dirplan, run_matrices, run_memory, run_planarity, run_filter, run_paper;
Suite run_interval, run_keep, run_checkpoints, run_scale, run_subgraph;

/// The two densities of the paper's random planar graphs.
struct Density {
  const char* key;
  const char* name;
  std::size_t per_vertex;
  std::size_t less;

  [[nodiscard]] std::size_t edge_count(std::uint32_t vertex_count) const {
    return per_vertex * vertex_count - less;
  }
};
inline constexpr std::array<Density, 2> densities{{{"2n", "m = 2n", 2, 0}, {"3n", "m = 3n-6", 3, 6}}};

/// A random planar graph from the generator that the options name.
EdgeList generate_planar(std::uint32_t vertex_count, const Density& density, Random& random,
                         const Options& options);

SetFamily generate_matrix(const MatrixKind& kind, const Options& options);

}  // namespace consec::bench
