#pragma once

#include "chordal/lex_bfs.hpp"
#include "consec/interval.hpp"

namespace consec::detail {

/// For a chordal graph whose CliqueOrder has this `misfit`. Makes O(log vertices) more of those.
AsteroidalTriple asteroidal_triple(const Graph& graph, const LexBfs& search, Rank misfit);

}  // namespace consec::detail
