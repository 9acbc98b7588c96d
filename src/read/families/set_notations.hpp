#pragma once

#include "read/text/text.hpp"

// "A set of names a line" reads nearly any text. These look for signs, in the first lines of `text`, that it
// would give other sets than the writer meant. They leave it unread.
namespace consec::io {

/// Fails for notations whose brackets, bullets or signs would become elements.
void refuse_set_notations(Text& text);

/// Warns where some of the names look like labels, sizes or parts of longer names.
void warn_of_set_lines(Text& text, const ReadOptions& options);

}  // namespace consec::io
