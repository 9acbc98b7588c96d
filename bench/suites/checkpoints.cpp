#include <string>
#include <vector>

#include "consec/tree.hpp"
#include "harness/table.hpp"
#include "suites/suites.hpp"
#include "trees/digest.hpp"

namespace consec::bench {
namespace {

using Use = void(PQTree& tree, const SetFamily& matrix);

void without(PQTree& tree, const SetFamily& matrix) {
  for (std::size_t row = 0; row < matrix.size(); ++row) tree.make_consecutive(matrix[row]);
}

void after_release(PQTree& tree, const SetFamily& matrix) {
  (void)tree.checkpoint();
  without(tree, matrix);
}

void under_one(PQTree& tree, const SetFamily& matrix) {
  const Checkpoint start = tree.checkpoint();
  without(tree, matrix);
}

void one_a_row(PQTree& tree, const SetFamily& matrix) {
  for (std::size_t row = 0; row < matrix.size(); ++row) {
    const Checkpoint mark = tree.checkpoint();
    tree.make_consecutive(matrix[row]);
  }
}

void undo_each_row(PQTree& tree, const SetFamily& matrix) {
  for (std::size_t row = 0; row < matrix.size(); ++row) {
    const Checkpoint mark = tree.checkpoint();
    tree.make_consecutive(matrix[row]);
    tree.rollback(mark);
    tree.make_consecutive(matrix[row]);
  }
}

}  // namespace

void run_checkpoints(const Options& options) {
  Table table("Checkpoints: a PQTree row by row",
              {"Matrix", "Checkpoints", "ns per one", "Cost", "Bytes per leaf"});
  for (const MatrixKind& kind : matrix_kinds) {
    if (!options.workloads.has(kind.key)) continue;
    const SetFamily matrix = generate_matrix(kind, options);
    const auto entry = [&matrix](const char* key, const char* name, Use* use) {
      return Entry{key, name, Side::ours, [&matrix, use](Lap& lap) {
                     PQTree tree;
                     lap.measure([&] { use(tree = PQTree(matrix.element_count()), matrix); });
                     if (lap.checks()) lap.set_answer(digest(tree.shape()));
                   }};
    };
    const std::vector<Result> results =
        race(std::string("checkpoints: ") + kind.key,
             {entry("none", "none", without), entry("released", "one, let go at once", after_release),
              entry("held", "one, held throughout", under_one), entry("each", "one for each row", one_a_row),
              entry("undo", "each row applied, rolled back and applied again", undo_each_row)},
             options);
    const Result* plain = find_result(results, "none");
    for (const Result& result : results) {
      table.add({kind.key, result.name, time_cell(result, 1e9 / matrix.entry_count()),
                 plain ? figure(result.median.seconds / plain->median.seconds) + "x" : "",
                 memory_cell(result, matrix.element_count())});
    }
  }
  table.print();
}

}  // namespace consec::bench
