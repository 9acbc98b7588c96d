// consec_counted WORKLOAD SIZE...: what bench/growth.py runs under cachegrind. Without arguments, it lists
// the workloads.

#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <exception>
#include <stdexcept>

#include "growth/counted.hpp"

namespace {

/// Cachegrind is several times as fast as callgrind, but writes its count only when a process ends. A child
/// inherits the count, so one that ends at once leaves a reading in a file named after its process id.
pid_t take_reading() {
  const pid_t child = fork();
  if (child == 0) _exit(0);
  if (child < 0 || waitpid(child, nullptr, 0) < 0) throw std::runtime_error("cannot start a process");
  return child;
}

}  // namespace

void consec::bench::count(const std::string& name, std::size_t size, const std::function<void()>& operation) {
  const pid_t before = take_reading();
  operation();
  const pid_t after = take_reading();
  std::printf("%s\t%zu\t%d\t%d\n", name.c_str(), size, before, after);
  std::fflush(stdout);  // or the next child would print it again
}

int main(int argc, char** argv) {
  consec::bench::Workloads workloads = consec::bench::set_workloads();
  workloads.merge(consec::bench::graph_workloads());
  workloads.merge(consec::bench::incremental_workloads());
  if (argc == 1) {
    for (const auto& workload : workloads) std::puts(workload.first.c_str());
  }
  try {
    for (int i = 2; i < argc; ++i) workloads.at(argv[1])(std::stoul(argv[i]));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "consec_counted %s: %s\n", argv[1], error.what());
    return 1;
  }
  return 0;
}
