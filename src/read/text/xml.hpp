#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "read/text/text.hpp"

namespace consec::io {

/// The name of an XML element or attribute without the prefix of its namespace.
inline std::string_view local_name(std::string_view name) { return name.substr(name.find(':') + 1); }

/// `xml`, which starts on line `first_line` of `text`, with the entities that it declares put in their
/// places, line for line; nothing if it declares none. An entity that stands for another file is an error
/// where it is used: no other file is ever opened.
std::optional<std::string> expand_entities(std::string_view xml, const Text& text, std::size_t first_line);

}  // namespace consec::io
