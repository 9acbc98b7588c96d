#include <string>

#include "harness/table.hpp"
#include "suites/suites.hpp"
#include "trees/tree_race.hpp"

namespace consec::bench {

void run_dirplan(const Options& options) {
  const std::uint32_t vertex_count = options.scaled(1e6);
  Table table("DIR-PLAN: make_consecutive on 25 or more leaves, n = " + grouped(vertex_count),
              {"Graph", "Tree", "ns per leaf", "Against", "Speed-up", "Must", "Goal", "Met"});
  for (const Density& density : densities) {
    if (!options.workloads.has(density.key)) continue;
    Random random(options.seed);
    const VertexAddition plan(generate_planar(vertex_count, density, random, options).graph());
    const std::vector<std::uint32_t> steps = large_steps(plan);
    if (steps.empty()) continue;
    std::size_t leaves = 0;
    for (const std::uint32_t step : steps) leaves += plan.incoming[step].size();
    const std::string title = std::string(density.name) + ", " + grouped(steps.size()) + " restrictions";
    const std::vector<Result> results = race_steps("dirplan: " + title, plan, steps, options).results;
    for (const Result& result : results) {
      const bool arc = result.key == "arc";
      const Result* baseline = result.ours ? find_result(results, arc ? "ogdf-pq" : "ufpc") : nullptr;
      table.add({title, result.name, time_cell(result, 1e9 / leaves), baseline ? baseline->name : ""},
                speed_cells(result, baseline, arc ? Target{2, 5} : Target{3, 5}));
    }
  }
  table.print();
}

}  // namespace consec::bench
