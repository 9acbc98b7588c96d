#include "report/graphs/chordal.hpp"

#include "graph_answer.hpp"

namespace consec::cli {
namespace {

void describe_chordal(Subcommand& command, GraphArguments& arguments) {
  command.description = "Find a perfect elimination order, or a chordless cycle";
  add_graph_options(command.options, arguments, "Draw the order, or the cycle");
  command.footer = R"(Example:
  consec chordal meetings.edges --svg meetings.svg

Exit status: 0 chordal, 1 not chordal, 2 bad usage or input.)";
}

bool run_chordal(const GraphArguments& arguments, Console& console) {
  return check_and_draw<io::ChordalReport>(arguments, console, is_chordal, check_chordal);
}

}  // namespace

extern const GraphClass chordal_class{
    "chordal", [](const char* name) { return make_subcommand(name, describe_chordal, run_chordal); },
    test_with<ChordalTester, &ChordalTester::is_chordal>, io::check_chordal_answer};

}  // namespace consec::cli
