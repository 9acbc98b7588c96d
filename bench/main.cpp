#include <CLI/CLI.hpp>
#include <cstdio>
#include <exception>
#include <map>
#include <string>

#include "harness/options.hpp"
#include "suites/registry.hpp"

namespace {

using consec::bench::Options;

void add_flags(CLI::App& app, Options& options) {
  app.option_defaults()->always_capture_default();
  app.add_option("--workload", options.workloads.keys, "Only these inputs")->delimiter(',');
  app.add_option("--task", options.tasks.keys, "Only these tasks")->delimiter(',');
  app.add_option("--only", options.contestants.keys, "Only these contestants, or `ours`, or `peers`")
      ->delimiter(',');
  app.add_option("--scale", options.scale, "Multiplies every size")->check(CLI::Range(1e-6, 10.0));
  app.add_option("--repeats", options.repeats, "Runs of each contestant")->check(CLI::Range(1, 1000));
  app.add_option("--time-limit", options.time_limit, "Seconds for a slow peer; 0 for no limit");
  app.add_option("--seed", options.seed, "Seed of the inputs");
  app.add_flag("!--no-check", options.check, "Skip the costly checks of the answers, for a profile");
  app.add_option("--generator", options.generator, "Of random planar graphs")
      ->check(CLI::IsMember({"own", "ogdf"}));
  app.add_option("--size", options.size, "Of the evaluation")->check(CLI::IsMember({"quick", "paper"}));
  app.add_option("--output", options.output, "Folder for the evaluation's CSV files");
  app.add_option("--plots", options.plots, "Folder for its plots, if another");
  app.add_option("--parts", options.parts, "Cuts the evaluation into this many parts")
      ->check(CLI::Range(1, 1000));
  app.add_option("--part", options.part, "The one to run")->check(CLI::Range(1, 1000));
}

}  // namespace

int main(int argc, char** argv) {
  CLI::App app("Races consec against its peers; bench/README.md lists the keys of each suite.");
  const std::map<std::string, consec::bench::Suite*> suites = consec::bench::suites();
  std::string suite;
  Options options;
  app.add_option("suite", suite, "What to measure")->required()->check(CLI::IsMember(suites));
  add_flags(app, options);
  CLI11_PARSE(app, argc, argv);
  try {
    suites.at(suite)(options);
    options.workloads.require_all_offered("--workload");
    options.tasks.require_all_offered("--task");
    options.contestants.require_all_offered("--only");
  } catch (const std::exception& error) {
    std::fprintf(stderr, "consec_bench: %s\n", error.what());
    return 1;
  }
  return 0;
}
