#include <cmath>
#include <functional>
#include <string>
#include <thread>

#include "subgraph/retesting.hpp"

namespace consec::test {
namespace {

struct Weights {
  Vertex size;
  std::vector<double> cells = std::vector<double>(std::size_t{size} * size, NAN);

  [[nodiscard]] SquareMatrix<double> by_rows() const { return {cells.data(), size}; }
  [[nodiscard]] SquareMatrix<double> by_columns() const {
    return {cells.data(), size, 1, static_cast<std::ptrdiff_t>(size)};
  }
  double& at(Vertex row, Vertex column) { return cells[std::size_t{row} * size + column]; }

  /// In the order of the edges of complete(size).
  [[nodiscard]] std::vector<double> of_pairs() const {
    std::vector<double> weights;
    for (const auto [u, v] : complete(size).edges) weights.push_back(by_rows()(u, v));
    return weights;
  }
};

constexpr unsigned weight_kinds = 8;

/// The diagonal is NaN, as it must not be read.
Weights random_weights(Vertex size, unsigned kind, Random& random) {
  const auto fraction = [&] { return static_cast<double>(random.below(1U << 20U)) / (1U << 20U); };
  std::vector<double> x(size);
  std::vector<double> y(size);
  std::generate(x.begin(), x.end(), fraction);
  std::generate(y.begin(), y.end(), fraction);
  const std::array<std::function<double(Vertex, Vertex)>, weight_kinds> kinds{
      [&](Vertex, Vertex) { return fraction() - 0.5; },
      [&](Vertex u, Vertex v) { return -std::hypot(x[u] - x[v], y[u] - y[v]); },
      [&](Vertex u, Vertex v) { return x[u] * x[v] + (u % 5 == v % 5 ? y[u] * y[v] : 0) + fraction() / 20; },
      [&](Vertex u, Vertex v) { return x[u] * x[v]; },
      [&](Vertex u, Vertex v) { return (u % 2 == v % 2 ? 1 : 0) + fraction(); },
      [&](Vertex, Vertex) { return std::floor(3 * fraction()); },
      [&](Vertex, Vertex) { return random.below(size) < 2 ? 1 : 0; },
      [&](Vertex, Vertex) { return -1; }};
  Weights weights{size};
  for (const auto [u, v] : complete(size).edges) weights.at(u, v) = weights.at(v, u) = kinds[kind](u, v);
  return weights;
}

std::string refusal_of(const SquareMatrix<double>& matrix) {
  try {
    (void)pmfg(matrix);
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
  return "";
}

TEST(Pmfg, AgreesWithRetesting) {
  Random random(1);
  for (Vertex size = 0; size < scaled(50, 25); ++size) {
    for (unsigned kind = 0; kind < weight_kinds; ++kind) {
      const Weights weights = random_weights(size, kind, random);
      const Graph all = complete(size).graph();
      const PlanarSubgraph expected = subgraph_with(all, keep_by_retesting(all, weights.of_pairs()));
      const FilteredGraph filtered = pmfg(weights.by_rows());
      ASSERT_EQ(filtered.edges, expected.edges) << size << " vertices of kind " << kind;
      const SubgraphVerdict verdict = verify(weights.by_rows(), filtered);
      ASSERT_EQ(verdict.flaw, "");
      EXPECT_EQ(verdict.checked_count, expected.dropped.size());
      EXPECT_FALSE(verdict.is_sample());
    }
  }
}

TEST(Pmfg, SievesOutNothingThatFitsWhateverTheLayoutAndTheThreads) {
  Random random(2);
  for (unsigned kind = 0; kind < weight_kinds; ++kind) {
    const Weights weights = random_weights(scaled(700, 270), kind, random);
    const PlanarSubgraph expected = keep_planar(complete(weights.size).graph(), weights.of_pairs());
    EXPECT_EQ(pmfg(weights.by_rows(), {.threads = 1}).edges, expected.edges) << kind;
    EXPECT_EQ(pmfg(weights.by_rows(), {.threads = 3}).edges, expected.edges) << kind;
    EXPECT_EQ(pmfg(weights.by_columns(), {.threads = 2}).edges, expected.edges) << kind;
  }
}

TEST(Pmfg, ReadsFloatsAndNegativeStrides) {
  Random random(3);
  const Weights weights = random_weights(60, 0, random);  // exact as floats
  const std::vector<float> reversed(weights.cells.rbegin(), weights.cells.rend());
  const SquareMatrix<float> matrix{&reversed.back(), 60, -60, -1};
  const FilteredGraph filtered = pmfg(matrix);
  EXPECT_EQ(filtered.edges, pmfg(weights.by_rows()).edges);
  EXPECT_EQ(filtered.weights, pmfg(weights.by_rows()).weights);
  EXPECT_EQ(verify(matrix, filtered).flaw, "");
}

TEST(Pmfg, AllowsRoundingNoiseAndGoesByTheUpperTriangle) {
  Random random(4);
  Weights weights = random_weights(40, 5, random);
  const std::vector<Edge> expected = pmfg(weights.by_rows()).edges;
  for (const auto [u, v] : complete(40).edges)
    weights.at(v, u) += 1e-8 * static_cast<double>(random.below(1000));
  EXPECT_EQ(pmfg(weights.by_rows()).edges, expected);
  Weights transposed{40};
  for (const auto [u, v] : complete(40).edges) {
    transposed.at(u, v) = weights.at(v, u);
    transposed.at(v, u) = weights.at(u, v);
  }
  EXPECT_EQ(pmfg(transposed.by_columns()).edges, expected);
}

TEST(Pmfg, NamesABadEntryInAnyTile) {
  Random random(5);
  Weights weights = random_weights(260, 7, random);
  for (const auto [u, v] : {Edge{0, 1}, Edge{0, 259}, Edge{127, 128}, Edge{128, 256}, Edge{258, 259}}) {
    const auto entry = [](Vertex row, Vertex column) {
      return "entry (" + std::to_string(row) + ", " + std::to_string(column) + ") is ";
    };
    weights.at(v, u) = -1.001;
    EXPECT_EQ(refusal_of(weights.by_rows()),
              "the matrix is not symmetric: " + entry(u, v) + "-1, but " + entry(v, u) + "-1.001");
    EXPECT_EQ(refusal_of(weights.by_columns()),
              "the matrix is not symmetric: " + entry(u, v) + "-1.001, but " + entry(v, u) + "-1");
    weights.at(v, u) = NAN;
    EXPECT_EQ(refusal_of(weights.by_rows()), "every pair needs a finite weight, but " + entry(v, u) + "NaN");
    weights.at(u, v) = weights.at(v, u) = INFINITY;
    EXPECT_EQ(refusal_of(weights.by_columns()),
              "every pair needs a finite weight, but " + entry(u, v) + "inf");
    weights.at(u, v) = weights.at(v, u) = -1;
  }
  EXPECT_EQ(refusal_of({nullptr, 3}), "the matrix has no data");
}

TEST(Pmfg, ReportsOnTheCallingThreadAndCanBeInterruptedAtEveryReport) {
  Random random(6);
  const Weights weights = random_weights(300, 2, random);
  std::vector<double> shares;
  const auto note = [&, caller = std::this_thread::get_id()](const WorkProgress& progress) {
    EXPECT_EQ(std::this_thread::get_id(), caller);
    shares.push_back(progress.done);
  };
  (void)pmfg(weights.by_rows(), {2, note});
  ASSERT_GE(shares.size(), 4U);
  EXPECT_TRUE(std::is_sorted(shares.begin(), shares.end()));
  EXPECT_GT(shares.back(), 0.5);
  EXPECT_LE(shares.back(), 1);
  for (int allowed = 0; allowed < 4; ++allowed) {
    int left = allowed;
    const auto stop = [&](const WorkProgress&) {
      if (left-- == 0) throw Interrupt();
    };
    EXPECT_THROW((void)pmfg(weights.by_rows(), {2, stop}), Interrupt);
  }
}

TEST(VerifyFiltered, RefusesOtherAnswers) {
  Random random(7);
  Weights weights = random_weights(20, 0, random);
  const FilteredGraph right = pmfg(weights.by_rows());
  const auto damaged = [&](const auto& damage) {
    FilteredGraph answer = right;
    damage(answer);
    return verify(weights.by_rows(), answer);
  };
  EXPECT_TRUE(has_flaw(damaged([](auto& a) { a.weights[3] += 1; }), "has another weight"));
  EXPECT_TRUE(has_flaw(damaged([](auto& a) { a.weights.pop_back(); }), "differ in number"));
  EXPECT_TRUE(has_flaw(damaged([](auto& a) { a.edges[3].v = 20; }), "no pair above the diagonal"));
  EXPECT_TRUE(has_flaw(damaged([](auto& a) { a.edges.pop_back(), a.weights.pop_back(); }),
                       "53 edges are kept where 54"));
  EXPECT_TRUE(has_flaw(damaged([](auto& a) { a.edges[1] = a.edges[0], a.weights[1] = a.weights[0]; }),
                       "out of its turn"));
  EXPECT_FALSE(damaged([](auto& a) { a.embedding = Embedding(); }));
  EXPECT_TRUE(verify(weights.by_rows(), right, 500).is_sample());

  const PlanarSubgraph all = keep_planar(complete(20).graph(), weights.of_pairs());
  const auto [u, v] = complete(20).edges[all.dropped.back()];
  weights.at(u, v) = weights.at(v, u) = 9;
  EXPECT_TRUE(has_flaw(verify(weights.by_rows(), right), "fits when its turn comes"));
  weights.at(u, v) = NAN;
  EXPECT_TRUE(has_flaw(verify(weights.by_rows(), right), "is NaN"));
}

}  // namespace
}  // namespace consec::test
