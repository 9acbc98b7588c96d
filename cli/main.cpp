#include <csignal>
#include <cstdio>
#include <exception>
#include <new>
#include <vector>

#include "command_line.hpp"
#include "graph_classes.hpp"
#include "read/error.hpp"
#include "report/text.hpp"

namespace consec::cli {
namespace {

enum Status { yes = 0, no = 1, error = 2 };

std::vector<Subcommand> subcommands() {
  std::vector<Subcommand> all{order_subcommand()};
  for (const GraphClass& each : graph_classes()) all.push_back(each.make_subcommand(each.name));
  all.push_back(filter_subcommand());
  all.push_back(verify_subcommand());
  return all;
}

Status run_command_line(int argc, const char* const* argv) {
  const Job job = parse_command_line(subcommands(), argc, argv);
  Console console;
  bool answer = false;
  try {
    answer = job(console);
  } catch (const io::Error&) {
    console.salvage();  // so that a filter's output ends with a whole line, the last before the bad one
    throw;
  }
  console.commit();
  return answer ? yes : no;
}

Status fail(const char* cause) {
  std::fprintf(stderr, "consec: %s\n", cause);
  return error;
}

}  // namespace
}  // namespace consec::cli

int main(int argc, char** argv) {
  std::signal(SIGPIPE, SIG_DFL);  // a closed pipe ends the run quietly, even if the parent ignores the signal
  std::signal(SIGXFSZ, SIG_IGN);  // a limit on file size is a write error, like a full disk
  try {
    return consec::cli::run_command_line(argc, argv);
  } catch (const std::bad_alloc&) {
    return consec::cli::fail("out of memory; free some, or use a smaller input");
  } catch (const std::exception& error) {
    return consec::cli::fail(consec::io::printable(error.what()).c_str());
  }
}
