#pragma once

#include "read/read_graph.hpp"
#include "read/reading.hpp"

namespace consec::io {

/// Each case expects "a,b,c|a-b|b-c": the vertices, then the edges.
inline void check_graphs(std::initializer_list<Case> cases) {
  check_cases(cases, [](const Case& each, std::size_t step) {
    Text text(each.name, memory_bytes(each.content, step), flags(each.flags));
    const NamedGraph read = read_graph(text, flags(each.flags));
    std::string picture = joined(read.names);
    for (const auto [u, v] : read.graph.edges())
      picture.append("|").append(read.names[u]).append("-").append(read.names[v]);
    return picture;
  });
}

inline constexpr const char* three_in_a_row = "a,b,c|a-b|b-c";
inline constexpr const char* numbered = "1,2,3|1-2|2-3";

}  // namespace consec::io
