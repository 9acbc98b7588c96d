#include "planarity/calls.hpp"

#include <algorithm>
#include <numeric>

#include "consec/planarity.hpp"
#include "peers.hpp"
#include "planarity/peer_calls.hpp"

namespace consec::bench {
namespace {

void require_verdict(bool verdict, bool planar) { require(verdict == planar, "wrong verdict on planarity"); }

EdgeId find_edge(const Graph& graph, Edge edge) {
  if (graph.neighbours(edge.u).size() > graph.neighbours(edge.v).size()) std::swap(edge.u, edge.v);
  const auto neighbours = graph.neighbours(edge.u);
  const auto found = std::find(neighbours.begin(), neighbours.end(), edge.v);
  require(found != neighbours.end(), "the certificate has an edge that the graph has not");
  return graph.incident_edges(edge.u)[found - neighbours.begin()];
}

/// Throws unless it is a planar embedding or a non-planar subgraph.
void require_certificate(const Graph& graph, const PeerAnswer& answer) {
  std::vector<std::uint32_t> offsets(graph.vertex_count() + 1, 0);
  std::vector<EdgeId> edges;
  for (const auto& [u, v] : answer.certificate) {
    edges.push_back(find_edge(graph, {u, v}));
    ++offsets[u + 1];
  }
  if (answer.planar) {
    std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
    require(verify(graph, Embedding(std::move(offsets), std::move(edges))));
    return;
  }
  std::vector<Edge> obstruction;
  obstruction.reserve(edges.size());
  for (const EdgeId edge : edges) obstruction.push_back(graph.edges()[edge]);
  require(!is_planar(Graph(graph.vertex_count(), obstruction)), "the obstruction is planar");
}

struct Peer {
  const char* key;
  const char* name;
  PeerCall* call;
};

Entry peer_entry(const Peer& peer, const Graph& graph, bool planar, bool certifies) {
  Entry entry{peer.key, peer.name, Side::limited_peer, {}};
  if (peer.call == nullptr) return entry;
  entry.run = [&graph, call = peer.call, planar, certifies](Lap& lap) {
    PeerInput input{static_cast<std::uint32_t>(graph.vertex_count()), {}};
    for (const auto [u, v] : graph.edges()) input.edges.emplace_back(u, v);
    const PeerAnswer answer = call(input, lap);
    require_verdict(answer.planar, planar);
    if (certifies && lap.checks()) require_certificate(graph, answer);
  };
  return entry;
}

}  // namespace

std::vector<Entry> testing_calls(const Graph& graph, bool planar) {
  const auto ours = [&graph, planar](Lap& lap) {
    lap.measure([&] { require_verdict(is_planar(graph), planar); });
  };
  std::vector<Entry> entries{{"consec", "is_planar", Side::ours, ours}};
  for (const Peer& peer : {Peer{"lemon", "LEMON, test", IF_LEMON(lemon_test)},
                           Peer{"ogdf-bm", "OGDF Boyer-Myrvold, test", IF_OGDF(ogdf_boyer_myrvold_test)},
                           Peer{"ogdf-bl", "OGDF Booth-Lueker, test", IF_OGDF(ogdf_booth_lueker_test)},
                           Peer{"boost", "Boost, test", IF_BOOST(boost_test)}}) {
    entries.push_back(peer_entry(peer, graph, planar, false));
  }
  return entries;
}

std::vector<Entry> certifying_calls(const Graph& graph, bool planar) {
  const auto ours = [&graph, planar](Lap& lap) {
    PlanarityAnswer answer;
    lap.measure([&] { answer = check_planarity(graph); });
    require_verdict(answer.ok(), planar);
    if (lap.checks()) require(verify(graph, answer));
  };
  std::vector<Entry> entries{{"consec", "check_planarity", Side::ours, ours}};
  std::vector<Peer> peers{{"libplanarity", "libplanarity", IF_LIBPLANARITY(libplanarity_certify)},
                          {"lemon", "LEMON", IF_LEMON(lemon_certify)},
                          {"ogdf-bm", "OGDF Boyer-Myrvold", IF_OGDF(ogdf_boyer_myrvold_certify)},
                          {"boost", "Boost", IF_BOOST(boost_certify)}};
  // Booth and Lueker's test finds no obstruction.
  if (planar) peers.push_back({"ogdf-bl", "OGDF Booth-Lueker", IF_OGDF(ogdf_booth_lueker_embed)});
  for (const Peer& peer : peers) entries.push_back(peer_entry(peer, graph, planar, true));
  return entries;
}

Entry verifying_call(const Graph& graph) {
  const auto ours = [&graph](Lap& lap) {
    const PlanarityAnswer answer = check_planarity(graph);
    lap.measure([&] { require(verify(graph, answer)); });
  };
  return {"verify", "verify", Side::ours, ours};
}

}  // namespace consec::bench
