#include "workloads/matrices.hpp"

#include <functional>
#include <string>

#include "consec/ones.hpp"
#include "harness/table.hpp"
#include "suites/suites.hpp"
#include "trees/tree_race.hpp"

namespace consec::bench {
namespace {

void require_accepted(bool accepted) { require(accepted, "a matrix with consecutive ones was refused"); }

/// Making the tree and looking up the leaves are not timed.
void time_rows(const SetFamily& matrix, const TreeKind& kind, Lap& lap) {
  const auto tree = kind.make(matrix.element_count(), matrix.element_count());
  tree->select(matrix.entries());
  lap.measure([&] { require_accepted(tree->count_refusals(matrix) == 0); });
  if (lap.checks()) lap.set_answer(tree->digest());
}

/// Everything is counted, the table of handles that a tree of pointers needs too.
void weigh_rows(const SetFamily& matrix, const TreeKind& kind, Lap& lap) {
  std::unique_ptr<RacingTree> tree;
  lap.measure([&] {
    tree = kind.make(matrix.element_count(), matrix.element_count());
    for (std::size_t row = 0; row < matrix.size(); ++row) {
      tree->select(matrix[row]);
      require_accepted(tree->make_consecutive(0, matrix[row].size()));
    }
  });
  if (lap.checks()) lap.set_answer(tree->digest());
}

void time_whole_matrix(const SetFamily& matrix, Lap& lap) {
  lap.measure([&] { require_accepted(has_consecutive_ones(matrix)); });
  if (lap.checks()) lap.set_answer(digest(check_consecutive_ones(matrix).shape));
}

void time_whole_matrix_with_shape(const SetFamily& matrix, Lap& lap) {
  OnesAnswer answer;
  lap.measure([&] { answer = check_consecutive_ones(matrix); });
  require_accepted(answer.ok());
  if (lap.checks()) lap.set_answer(digest(answer.shape));
}

bool is_union_find(const Result& result) { return result.key == "pq" || result.key == "pc"; }

}  // namespace

void run_matrices(const Options& options) {
  Table table("Matrices: the trees row by row, and the whole-matrix calls, against UFPC",
              {"Matrix", "Call", "ns per one", "Speed-up", "Must", "Goal", "Met"});
  for (const MatrixKind& kind : matrix_kinds) {
    if (!options.workloads.has(kind.key)) continue;
    const SetFamily matrix = generate_matrix(kind, options);
    std::vector<Entry> entries{
        {"matrix", "has_consecutive_ones", Side::ours, [&](Lap& lap) { time_whole_matrix(matrix, lap); }},
        {"shape", "check_consecutive_ones", Side::ours,
         [&](Lap& lap) { time_whole_matrix_with_shape(matrix, lap); }}};
    for (Entry& entry : tree_entries(std::bind_front(time_rows, std::cref(matrix))))
      entries.push_back(std::move(entry));
    const std::string title =
        std::string(kind.key) + ": " + grouped(matrix.size()) + " x " + grouped(matrix.element_count());
    const std::vector<Result> results = race("matrices: " + title, entries, options);
    for (const Result& result : results) {
      const Target target = result.key == "matrix"  ? Target{5, 15}
                            : is_union_find(result) ? Target{5, 8}
                                                    : Target{};
      table.add({title, result.name, time_cell(result, 1e9 / matrix.entry_count())},
                speed_cells(result, find_result(results, "ufpc"), target));
    }
    const Result* whole = find_result(results, "matrix");
    if (const Result* by_rows = find_result(results, "pq"); whole != nullptr && by_rows != nullptr) {
      table.add({title, "has_consecutive_ones against PQTree", ""}, speed_cells(*whole, by_rows, {1, 1}));
    }
  }
  table.print();
}

void run_memory(const Options& options) {
  const SetFamily matrix = generate_matrix(matrix_kinds.back(), options);
  Table table("Peak resident memory of a tree on matrix C, " + grouped(matrix.element_count()) + " leaves",
              {"Tree", "Bytes per leaf", "Must", "Goal", "Met"});
  Options once = options;
  once.repeats = 1;
  for (const Result& result :
       race("memory", tree_entries(std::bind_front(weigh_rows, std::cref(matrix))), once)) {
    const auto leaves = static_cast<double>(matrix.element_count());
    const double bytes = static_cast<double>(result.median.peak_bytes) / leaves;
    table.add({result.name, memory_cell(result, leaves)},
              is_union_find(result) ? Cells{"80", "40", met_cell(bytes <= 80, bytes <= 40)} : Cells{});
  }
  table.print();
}

}  // namespace consec::bench
