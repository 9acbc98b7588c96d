#pragma once

#include <cstdint>

#include "consec/leaf.hpp"
#include "consec/ones.hpp"
#include "consec/set_family.hpp"

namespace consec {

/// The two implementations of the PC-tree. They give the same answers.
enum class TreeEngine : std::uint8_t {
  union_find,  ///< that of PQTree and PCTree, and the faster
  arc,         ///< that of ArcPCTree
};

/// has_consecutive_ones and check_consecutive_ones on the engine of your choice.
[[nodiscard]] bool has_consecutive_ones_with(TreeEngine engine, const SetFamily& sets,
                                             Topology topology = Topology::linear);
[[nodiscard]] OnesAnswer check_consecutive_ones_with(TreeEngine engine, const SetFamily& sets,
                                                     Topology topology = Topology::linear);

}  // namespace consec
