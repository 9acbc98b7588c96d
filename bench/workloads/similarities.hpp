#pragma once

#include <cstdint>
#include <vector>

#include "workloads/random.hpp"

/// Symmetric matrices of `size` rows, row by row.
namespace consec::bench::similarities {

using Family = std::vector<double>(std::uint32_t size, Random& random);

/// Of 400 draws of a common factor, one of 30 sector factors, and noise.
Family correlations;
/// The same to one decimal, so that nearly all pairs tie with others.
Family rounded_correlations;
Family uniform;
/// Minus the distances of random points in a square.
Family nearness;

}  // namespace consec::bench::similarities
