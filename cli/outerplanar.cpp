#include "report/graphs/outerplanar.hpp"

#include "graph_answer.hpp"

namespace consec::cli {
namespace {

void describe_outerplanar(Subcommand& command, GraphArguments& arguments) {
  command.description = "Put a graph on a circle without crossings, or find what prevents it";
  add_graph_options(command.options, arguments, "Draw the circle, or the obstruction");
  command.footer = R"(Example:
  consec outerplanar meetings.edges --svg meetings.svg

Exit status: 0 outerplanar, 1 not outerplanar, 2 bad usage or input.)";
}

bool run_outerplanar(const GraphArguments& arguments, Console& console) {
  return check_and_draw<io::OuterplanarReport>(arguments, console, is_outerplanar, check_outerplanarity);
}

}  // namespace

extern const GraphClass outerplanar_class{
    "outerplanar",
    [](const char* name) { return make_subcommand(name, describe_outerplanar, run_outerplanar); },
    test_with<OuterplanarityTester, &OuterplanarityTester::is_outerplanar>, io::check_outerplanar_answer};

}  // namespace consec::cli
