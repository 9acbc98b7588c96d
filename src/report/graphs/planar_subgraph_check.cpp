// A saved answer names edges by their ends. Here they get back their ids, so that the library's verifiers can
// judge them.
#include <algorithm>
#include <map>
#include <utility>

#include "report/graphs/planar_check.hpp"
#include "report/graphs/planar_subgraph.hpp"

namespace consec::io {
namespace {

std::pair<Vertex, Vertex> sorted_ends(Edge edge) { return std::minmax(edge.u, edge.v); }

class SubgraphCheck : EmbeddingCheck {
 public:
  SubgraphCheck(const NamedGraph& input, const JsonValue& answer)
      : EmbeddingCheck(input, answer), input_(input) {}

  Findings run() {
    const bool is_planar = claims_.take_certificate("planar").boolean();
    const JsonValue kept = claims_.take_certificate("kept");
    edges_ = edges_of(kept.at("edges"));
    embedding_ = embedding_of(kept.at("rotation"), edges_.size());
    const bool is_weighed = is_said("by_weight") || !input_.weights.empty() || !input_.square.empty();
    const bool is_greedy = is_said("keep") || is_weighed;
    check_embedding(Graph(graph_.vertex_count(), edges_), embedding_);

    const SubgraphVerdict verdict = input_.square.empty() ? check_graph(is_greedy) : check_square();
    accept(verdict);
    if (const auto stated = kept.find("weights")) check_weights(*stated);
    require(is_planar == (verdict.dropped_count == 0), is_planar
                                                           ? "the answer is yes, but edges are dropped"
                                                           : "the answer is no, but no edge is dropped");
    if (const auto count = claims_.take("dropped_count")) {
      require(std::cmp_equal(count->integer(), verdict.dropped_count),
              "'dropped_count' should be " + std::to_string(verdict.dropped_count));
    }
    Findings findings = claims_.findings(claim(is_planar, is_greedy, is_weighed));
    if (verdict.is_sample())
      findings.sample = {verdict.checked_count, verdict.dropped_count, "dropped edges"};
    return findings;
  }

 private:
  bool is_said(const char* key) {
    const std::optional<JsonValue> value = claims_.take(key);
    return value && value->boolean();
  }

  static std::string claim(bool is_planar, bool is_greedy, bool is_weighed) {
    if (is_planar) return "the graph is planar";
    if (!is_greedy) return "the kept edges are planar, and no dropped edge fits among them";
    return std::string("the kept edges are those that fit when taken ") +
           (is_weighed ? "heaviest first" : "in the order of the file");
  }

  SubgraphVerdict check_graph(bool is_greedy) {
    PlanarSubgraph subgraph{edges_, ids_of(edges_), {}, embedding_};
    std::vector<bool> is_kept(graph_.edge_count());
    for (const EdgeId id : subgraph.kept) {
      is_kept[id] = true;
      if (!input_.weights.empty()) weights_.push_back(input_.weights[id]);
    }
    for (EdgeId id = 0; id < graph_.edge_count(); ++id) {
      if (!is_kept[id]) subgraph.dropped.push_back(id);
    }
    if (const auto stated = claims_.take("dropped")) {
      const auto is_same = [&](Edge edge, EdgeId id) {
        return sorted_ends(edge) == sorted_ends(graph_.edges()[id]);
      };
      require(std::ranges::equal(edges_of(*stated), subgraph.dropped, is_same),
              "'dropped' is not the list of the edges that are not kept");
    }
    return is_greedy ? verify_greedy(graph_, subgraph, input_.weights) : verify(graph_, subgraph);
  }

  SubgraphVerdict check_square() {
    const SquareMatrix<double> matrix{input_.square.data(), graph_.vertex_count()};
    for (Edge& edge : edges_) {
      if (edge.u > edge.v) std::swap(edge.u, edge.v);
      weights_.push_back(matrix(edge.u, edge.v));
    }
    return verify(matrix, {edges_, weights_, embedding_});
  }

  /// Repeats of an edge get their ids in the order in which they are taken.
  [[nodiscard]] std::vector<EdgeId> ids_of(const std::vector<Edge>& edges) const {
    std::map<std::pair<Vertex, Vertex>, std::vector<EdgeId>> left;
    for (const Edge edge : edges) left.try_emplace(sorted_ends(edge));
    for (auto id = static_cast<EdgeId>(graph_.edge_count()); id-- > 0;) {
      if (const auto ids = left.find(sorted_ends(graph_.edges()[id])); ids != left.end())
        ids->second.push_back(id);
    }
    const std::vector<double>& weights = input_.weights;
    for (auto& [ends, ids] : left) {
      if (weights.empty()) break;
      std::stable_sort(ids.begin(), ids.end(), [&](EdgeId a, EdgeId b) { return weights[a] < weights[b]; });
    }
    std::vector<EdgeId> found;
    for (const Edge edge : edges) {
      std::vector<EdgeId>& ids = left[sorted_ends(edge)];
      if (ids.empty()) {
        (void)id_of(edge);  // throws if the graph has no such edge at all
        throw Flaw("the edge between " + excerpt(names_[edge.u]) + " and " + excerpt(names_[edge.v]) +
                   " is kept more often than the graph has it");
      }
      found.push_back(ids.back());
      ids.pop_back();
    }
    return found;
  }

  void check_weights(const JsonValue& stated) const {
    const auto is_same = [](const JsonValue& value, double weight) { return value.real() == weight; };
    require(std::ranges::equal(stated.items(), weights_, is_same),
            "'weights' are not those of the kept edges");
  }

  const NamedGraph& input_;
  std::vector<Edge> edges_;
  Embedding embedding_;
  std::vector<double> weights_;  // of edges_, in the input
};

}  // namespace

void read_as_answered(const JsonValue& answer, ReadOptions& options) {
  options.keep_square = true;
  if (!answer.find("planar") || !answer.find("kept")) {
    if (options.weight) answer.fail("--by-weight and --weight are for answers of consec planar --keep");
    return;
  }
  const std::optional<JsonValue> said = answer.find("by_weight");
  if (!said || !said->boolean() || !options.weight.value_or("").empty()) return;
  const std::optional<JsonValue> name = answer.find("weight_name");
  options.weight = name ? name->string() : "";
}

Findings check_subgraph_answer(const NamedGraph& input, const JsonValue& answer) {
  return SubgraphCheck(input, answer).run();
}

}  // namespace consec::io
