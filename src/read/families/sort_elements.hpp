#pragma once

#include <vector>

#include "read/read_family.hpp"

namespace consec::io {

/// Renumbers the elements in the order of their names, with digits read as numbers: G2 comes before G10. A
/// Shape is canonical by id, so after this its text depends on the orders alone, not on how the file lists
/// the elements. Returns the old id of each element. write_reordered() needs the family as it was.
std::vector<Leaf> sort_elements(NamedFamily& family);

}  // namespace consec::io
