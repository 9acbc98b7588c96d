#include "support/misuse.hpp"

#include <stdexcept>
#include <string>

namespace consec::detail {

void throw_unknown_leaf(Leaf leaf) {
  throw std::out_of_range("leaf " + std::to_string(leaf) + " is not in the tree");
}

void throw_no_place_on_circle() {
  throw std::invalid_argument("replace needs an old leaf to tell where on the circle");
}

}  // namespace consec::detail
