#include <string>
#include <vector>

#include "consec/ones.hpp"
#include "harness/table.hpp"
#include "suites/suites.hpp"
#include "trees/tree_race.hpp"
#include "workloads/families.hpp"

namespace consec::bench {
namespace {

void time_keep(const SetFamily& sets, Lap& lap) {
  KeepAnswer answer;
  lap.measure([&] { answer = keep_consecutive(sets); });
  if (lap.checks()) lap.set_answer(digest(answer.shape) + answer.dropped.size());
}

void time_one_by_one(const SetFamily& sets, const TreeKind& kind, Lap& lap) {
  const auto tree = kind.make(sets.element_count(), sets.element_count());
  tree->select(sets.entries());
  std::size_t refusals = 0;
  lap.measure([&] { refusals = tree->count_refusals(sets); });
  if (lap.checks()) lap.set_answer(tree->digest() + refusals);
}

}  // namespace

void run_keep(const Options& options) {
  Table table("Keeping what fits: keep_consecutive, and the trees set by set, against UFPC",
              {"Family", "Entries", "Dropped", "Call", "ms", "Speed-up"});
  for (const FamilyKind& family : family_kinds()) {
    if (!family.many_refusals || !options.workloads.has(family.key)) continue;
    Random random(options.seed);
    const SetFamily sets = family.generate(options.scaled(5e5), random);
    std::vector<Entry> entries =
        tree_entries([&](const TreeKind& kind, Lap& lap) { time_one_by_one(sets, kind, lap); });
    // OGDF's PQ-tree cannot go on after a refusal.
    std::erase_if(entries, [](const Entry& entry) { return entry.key != "pq" && entry.key != "ufpc"; });
    entries.insert(entries.begin(),
                   {"keep", "keep_consecutive", Side::ours, [&](Lap& lap) { time_keep(sets, lap); }});
    const std::vector<Result> results = race(std::string("keep: ") + family.name, entries, options);
    const std::size_t dropped = keep_consecutive(sets).dropped.size();
    for (const Result& result : results) {
      table.add(
          {family.name, grouped(sets.entry_count()), grouped(dropped), result.name, time_cell(result, 1e3)},
          speed_cells(result, find_result(results, "ufpc"), {}));
    }
  }
  table.print();
}

}  // namespace consec::bench
