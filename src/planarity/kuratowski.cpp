// The last step of kuratowski.hpp. The trails of the non-planar part are split where they meet, into a
// bounded number of *links*. Each link is left out in turn, and stays out if the planarity test still says
// no. By Kuratowski's theorem, a non-planar graph that has no edge to spare is a subdivision of K5 or K(3,3).

#include "planarity/kuratowski.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>
#include <map>

namespace consec::detail {
namespace {

/// The exits, the outer face between them, and the ancestors as far up as an exit reaches.
class NonPlanarPart {
 public:
  NonPlanarPart(const VertexAddition& search, Embedder& embedder) {
    std::vector<Embedder::LeafEdge> exits;
    for (const Node leaf : refusing_leaves(search, embedder)) exits.push_back(embedder.edge_of(leaf));
    const Embedder::Subtree subtree = embedder.embed_refused(search.forest(), search.top());
    reserve_large(ancestors_, search.depth());
    ancestors_.push_back(embedder.way_up(subtree.top));
    exits.insert(exits.begin(), {ancestors_[0].edge, subtree.top, search.depth() - 1});

    std::vector<EdgeId> exit_ids;
    for (const auto [id, source, target_depth] : exits) {
      const std::size_t height = search.depth() - 1 - target_depth;
      while (ancestors_.size() <= height) ancestors_.push_back(embedder.way_up(ancestors_.back().step));
      exits_.push_back({Hop{VertexAddition::no_edge, source}, Hop{id, ancestors_[height].step}});
      exit_ids.push_back(id);
    }
    trails_ = outer_trails(subtree, exit_ids, walk_);
    trails_.insert(trails_.end(), exits_.begin(), exits_.end());
    trails_.emplace_back(ancestors_);
  }

  [[nodiscard]] std::span<const Trail> trails() const { return trails_; }

 private:
  std::vector<Hop> walk_;
  std::vector<std::array<Hop, 2>> exits_;
  std::vector<Hop> ancestors_;
  std::vector<Trail> trails_;
};

/// A piece of a trail that meets the others only at its ends.
struct Link {
  Vertex from;
  Vertex to;
  Trail trail;
};

std::vector<Link> split_at_crossings(std::span<const Trail> trails, const Embedder& embedder) {
  std::vector<std::uint8_t> visits(embedder.step_count());
  for (const Trail trail : trails) {
    for (const Hop hop : trail) ++visits[hop.step];
  }
  std::vector<Link> links;
  for (const Trail trail : trails) {
    for (std::size_t start = 0, i = 1; i < trail.size(); ++i) {
      if (visits[trail[i].step] == 1 && i + 1 < trail.size()) continue;
      links.push_back({embedder.vertex_of(trail[start].step), embedder.vertex_of(trail[i].step),
                       trail.subspan(start, i + 1 - start)});
      start = i;
    }
  }
  return links;
}

// Takes away every link, longest first, that the others do not need to be non-planar.
void make_minimal(std::vector<Link>& links, VertexAddition& search) {
  std::stable_sort(links.begin(), links.end(),
                   [](const Link& a, const Link& b) { return a.trail.size() < b.trail.size(); });
  std::map<Vertex, Vertex> numbers;
  const auto number = [&](Vertex vertex) { return numbers.emplace(vertex, numbers.size()).first->second; };
  std::vector<Edge> kernel;
  kernel.reserve(links.size());
  for (const Link& link : links) kernel.push_back({number(link.from), number(link.to)});

  Graph graph;
  VertexAddition::NoWitness nobody;
  for (std::size_t i = links.size(); i-- > 0;) {
    const Edge edge = std::exchange(kernel[i], {0, 0});  // a loop is as good as no edge
    graph.assign(numbers.size(), kernel);
    if (search.run(graph, nobody)) {
      kernel[i] = edge;
    } else {
      links.erase(links.begin() + static_cast<std::ptrdiff_t>(i));
    }
  }
}

// Lengthens `path` by a link that ends where it does, and removes that link.
void extend(KuratowskiSubgraph::Path& path, std::vector<Link>& links) {
  const auto link = std::find_if(links.begin(), links.end(), [&](const Link& each) {
    return each.from == path.to || each.to == path.to;
  });
  assert(link != links.end());
  const Trail hops = link->trail.subspan(1);
  const auto added = path.edges.insert(path.edges.end(), hops.size(), 0);
  std::transform(hops.begin(), hops.end(), added, [](Hop hop) { return hop.edge; });
  if (link->from != path.to) std::reverse(added, path.edges.end());
  path.to = Edge{link->from, link->to}.other(path.to);
  links.erase(link);
}

// Joins the links of a minimal non-planar graph at the vertices of degree 2. The others are the branch
// vertices.
KuratowskiSubgraph join_links(std::vector<Link> links) {
  std::map<Vertex, int> degree;
  for (const Link& link : links) {
    ++degree[link.from];
    ++degree[link.to];
  }
  KuratowskiSubgraph result;
  std::map<Vertex, int> arrived;
  for (const auto& [vertex, count] : degree) {
    if (count == 2) continue;
    result.branch_vertices.push_back(vertex);
    for (int i = arrived[vertex]; i < count; ++i) {
      KuratowskiSubgraph::Path path{vertex, vertex, {}};
      do {
        extend(path, links);
      } while (degree.at(path.to) == 2);
      ++arrived[path.to];
      result.paths.push_back(std::move(path));
    }
  }
  assert(result.paths.size() == (result.branch_vertices.size() == 6 ? 9U : 10U));
  if (result.branch_vertices.size() == 6) {
    result.type = KuratowskiType::k33;
    // The first three paths lead from the first vertex to the other side.
    std::stable_partition(result.branch_vertices.begin(), result.branch_vertices.end(), [&](Vertex vertex) {
      return std::none_of(result.paths.begin(), result.paths.begin() + 3,
                          [&](const auto& path) { return path.to == vertex; });
    });
  }
  return result;
}

}  // namespace

KuratowskiSubgraph kuratowski_subgraph(VertexAddition& search, Embedder& embedder) {
  const NonPlanarPart part(search, embedder);
  std::vector<Link> links = split_at_crossings(part.trails(), embedder);
  make_minimal(links, search);
  return join_links(std::move(links));
}

}  // namespace consec::detail
