#pragma once

#include "consec/leaf.hpp"

// The errors that both engines have, kept out of their hot code.
namespace consec::detail {

/// Throws std::out_of_range.
[[noreturn]] void throw_unknown_leaf(Leaf leaf);

/// Throws std::invalid_argument: a circle has leaves, and replace() was given none of them.
[[noreturn]] void throw_no_place_on_circle();

}  // namespace consec::detail
