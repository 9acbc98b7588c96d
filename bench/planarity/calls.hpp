#pragma once

#include <vector>

#include "consec/graph.hpp"
#include "harness/race.hpp"

namespace consec::bench {

/// Every contestant's call for the verdict alone. Each throws unless the verdict is `planar`.
std::vector<Entry> testing_calls(const Graph& graph, bool planar);

/// Every contestant's call for an embedding or a Kuratowski subgraph. Each throws unless that holds.
std::vector<Entry> certifying_calls(const Graph& graph, bool planar);

/// Our verifier, on our own certificate.
Entry verifying_call(const Graph& graph);

}  // namespace consec::bench
