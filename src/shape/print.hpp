#pragma once

// The parts of printing that a PQRTree shares with a Shape.

#include <functional>
#include <span>
#include <string>

#include "consec/shape.hpp"

namespace consec::detail {

/// As Shape::to_string, with { } around the children of the nodes that `is_braced` picks. A name with a brace
/// gets quotes.
std::string print_braced(const Shape& shape, const std::function<std::string(Leaf)>& name_of,
                         const std::function<bool(Shape::Node)>& is_braced);

/// Throws std::out_of_range if `leaf` has no name.
const std::string& name_among(std::span<const std::string> names, Leaf leaf);

}  // namespace consec::detail
