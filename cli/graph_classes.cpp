#include "graph_classes.hpp"

#include <array>

namespace consec::cli {

// Each is defined in the file of its name.
extern const GraphClass planar_class, outerplanar_class, interval_class, chordal_class;

std::span<const GraphClass> graph_classes() {
  static const std::array table{planar_class, outerplanar_class, interval_class, chordal_class};
  return table;
}

}  // namespace consec::cli
