// The evaluation of Fink, Pfretzschner and Rutter. This file measures and writes CSV; paper_report.py reads
// it.

#include <cmath>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include "consec/planarity.hpp"
#include "harness/python.hpp"
#include "harness/table.hpp"
#include "planarity/calls.hpp"
#include "suites/suites.hpp"
#include "trees/instances.hpp"
#include "trees/tree_race.hpp"
#include "workloads/graphs.hpp"

namespace consec::bench {
namespace {

struct Extent {
  std::uint32_t serial_graphs;   // in SER-POS and SER-IMP, for each number of vertices and edges
  std::uint32_t stride;          // SER-POS takes every stride-th of its instances
  std::uint32_t impossible;      // SER-IMP's instances from each graph
  std::uint32_t direct_graphs;   // in DIR-PLAN, for each number of vertices and edges
  std::uint32_t direct_step;     // between its numbers of vertices
  std::uint32_t largest_direct;  // of these
  std::uint32_t largest_test;    // on which the whole planarity tests race
};
constexpr Extent quick_extent{1, 10, 5, 1, 200'000, 500'000, 100'000};
constexpr Extent paper_extent{5, 1, 19, 10, 100'000, 1'000'000, 1'000'000};

/// The Python PQ-trees take quadratic time to rebuild a tree, so they get only small ones.
constexpr std::size_t largest_python_tree = 300;

struct Job {
  std::uint32_t vertex_count;
  const Density* density;
  std::uint32_t graph;
};

/// This part's share of the graphs. A part is a stretch of the list, in which each round holds every size.
std::vector<Job> jobs(std::uint32_t first, std::uint32_t last, std::uint32_t step, std::uint32_t rounds,
                      const Options& options) {
  std::vector<Job> all;
  for (std::uint32_t graph = 0; graph < rounds; ++graph) {
    for (std::uint32_t size = first; size <= last; size += step) {
      for (const Density& density : densities) all.push_back({options.scaled(size), &density, graph});
    }
  }
  return {all.begin() + all.size() * (options.part - 1) / options.parts,
          all.begin() + all.size() * options.part / options.parts};
}

Random random_for(const Job& job, const Options& options) {
  return Random(((options.seed * 1'000 + job.graph) * 10 + job.density->per_vertex) * 100'000'000 +
                job.vertex_count);
}

std::string title_of(const char* set, const std::vector<Job>& all, const Job& job) {
  return "paper: " + (set + (", graph " + std::to_string(&job - all.data() + 1))) + " of " +
         std::to_string(all.size()) + ", n = " + grouped(job.vertex_count) + ", " + job.density->name;
}

/// Gets its name only when it is complete, so that a run that is cut off leaves no half part to the report.
class Csv {
 public:
  Csv(const std::string& set, const Options& options, const std::string& header)
      : path_(options.output + "/" + options.size + "-" + set + "-" + std::to_string(options.part) + "of" +
              std::to_string(options.parts) + ".csv"),
        file_(path_ + ".partial") {
    require(file_.is_open(), ("cannot write " + path_).c_str());
    file_ << "vertices,density,graph," << header << '\n';
  }

  std::ostream& row(const Job& job) {
    return file_ << job.vertex_count << ',' << job.density->key << ',' << job.graph << ',';
  }

  void finish() {
    file_.close();
    require(file_.good(), ("cannot write " + path_).c_str());
    std::filesystem::rename(path_ + ".partial", path_);
  }

 private:
  std::string path_;
  std::ofstream file_;
};

std::string restriction_header(const Options& options) {
  std::string header = "step,restriction_size,tree_size,path_length,wrong";
  for (const TreeKind& kind : tree_kinds()) {
    if (options.wants_contestant(kind.key, kind.ours)) header += std::string(",") + kind.key;
  }
  return header;
}

/// Ends a row with what the race found for restriction number `index`.
void write_records(std::ostream& row, const RestrictionRace& outcome, std::size_t index) {
  std::uint32_t path_length = 0;
  std::string wrong;
  std::string times;
  for (std::size_t i = 0; i < outcome.results.size(); ++i) {
    const Result& result = outcome.results[i];
    times += ',';
    if (result.status == Status::missing) continue;
    if (!result.measured() || outcome.records[i][index].wrong) {
      wrong += (wrong.empty() ? "" : " ") + result.key;
      continue;
    }
    times += std::to_string(std::lround(outcome.records[i][index].nanoseconds));
    path_length = std::max(path_length, outcome.records[i][index].path_length);
  }
  row << ',' << path_length << ',' << wrong << times << '\n';
}

void write_for_python(std::ostream& row, const Instance& instance) {
  const auto write_set = [&row](std::span<const Leaf> set) {
    for (const Leaf& leaf : set) row << (&leaf == set.data() ? "" : " ") << leaf;
  };
  row << instance.possible << ',' << instance.result << ',';
  for (std::size_t i = 0; i < instance.tree.size(); ++i) {
    write_set(instance.tree[i]);
    row << ';';
  }
  write_set(instance.restriction);
  row << '\n';
}

std::vector<Instance> impossible_instances(const EdgeList& planar, std::size_t count, Random& random) {
  std::vector<Instance> instances;
  while (instances.size() < count) {
    EdgeList list = planar;
    graphs::make_non_planar(list, random);
    instances.push_back(impossible_instance(VertexAddition(list.graph())));
  }
  return instances;
}

void run_serialised(bool possible, const Extent& extent, const Options& options) {
  const std::string set = possible ? "ser-pos" : "ser-imp";
  Csv csv(set, options, restriction_header(options));
  Csv sample("sample-" + set, options, "possible,result,sets");
  const std::vector<Job> all = jobs(1'000, 20'000, 1'000, extent.serial_graphs, options);
  for (const Job& job : all) {
    Random random = random_for(job, options);
    const EdgeList list = generate_planar(job.vertex_count, *job.density, random, options);
    const std::vector<Instance> instances =
        possible ? possible_instances(VertexAddition(list.graph()), extent.stride)
                 : impossible_instances(list, extent.impossible, random);
    const auto run = [&](const TreeKind& kind, std::span<StepRecord> records, Lap& lap) {
      const CallTimer timer;
      for (std::size_t i = 0; i < records.size(); ++i)
        records[i] = time_instance(instances[i], kind, timer, lap.checks());
    };
    const RestrictionRace outcome = race_restrictions(title_of(possible ? "SER-POS" : "SER-IMP", all, job),
                                                      instances.size(), options, run);
    for (std::size_t i = 0; i < instances.size(); ++i) {
      const Instance& instance = instances[i];
      const std::size_t leaves = instance.result.leaf_count();
      write_records(csv.row(job) << instance.step << ',' << instance.restriction.size() << ',' << leaves,
                    outcome, i);
      if (leaves <= largest_python_tree) write_for_python(sample.row(job), instance);
    }
  }
  csv.finish();
  sample.finish();
}

void run_direct(const Extent& extent, const Options& options) {
  Csv csv("dir-plan", options, restriction_header(options));
  const std::vector<Job> all =
      jobs(100'000, extent.largest_direct, extent.direct_step, extent.direct_graphs, options);
  for (const Job& job : all) {
    Random random = random_for(job, options);
    const VertexAddition plan(generate_planar(job.vertex_count, *job.density, random, options).graph());
    const std::vector<std::uint32_t> steps = large_steps(plan);
    const RestrictionRace outcome = race_steps(title_of("DIR-PLAN", all, job), plan, steps, options);
    for (std::size_t i = 0; i < steps.size(); ++i) {
      const std::uint32_t step = steps[i];
      write_records(csv.row(job) << step << ',' << plan.incoming[step].size() << ',' << plan.leaf_count(step),
                    outcome, i);
    }
  }
  csv.finish();
}

/// The paper's closing comparison of whole planarity tests, on the first of DIR-PLAN's graphs of each size.
void run_tests(const Extent& extent, const Options& options) {
  Csv csv("tests", options, "test,seconds");
  Options unlimited = options;
  unlimited.time_limit = 0;
  const std::vector<Job> all = jobs(100'000, extent.largest_test, extent.direct_step, 1, options);
  for (const Job& job : all) {
    Random random = random_for(job, options);
    const Graph graph = generate_planar(job.vertex_count, *job.density, random, options).graph();
    std::vector<Entry> entries = testing_calls(graph, true);
    std::erase_if(entries, [](const Entry& entry) {
      return entry.side != Side::ours && !entry.key.starts_with("ogdf");
    });
    for (const Result& result : race(title_of("planarity tests", all, job), entries, unlimited)) {
      if (result.measured()) csv.row(job) << result.key << ',' << result.median.seconds << '\n';
    }
  }
  csv.finish();
}

}  // namespace

void run_paper(const Options& options) {
  require(options.part <= options.parts, "--part is larger than --parts");
  const Extent& extent = options.size == "paper" ? paper_extent : quick_extent;
  std::filesystem::create_directories(options.output);
  (void)options.workloads.has("none");  // a key too, for the report alone
  if (options.workloads.has("ser-pos")) run_serialised(true, extent, options);
  if (options.workloads.has("ser-imp")) run_serialised(false, extent, options);
  if (options.workloads.has("dir-plan")) run_direct(extent, options);
  if (options.workloads.has("tests")) run_tests(extent, options);
  run_python("paper_report.py", {options.output, options.size, std::to_string(options.parts),
                                 options.plots.empty() ? options.output : options.plots});
}

}  // namespace consec::bench
