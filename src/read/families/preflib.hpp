#pragma once

#include "read/read_family.hpp"
#include "read/text/text.hpp"

namespace consec::io {

/// The top-k sets of each ballot of a PrefLib file, or the first category of each if it is of type `cat`.
NamedFamily read_preflib(Text& text);

}  // namespace consec::io
