#include "report/graphs/interval.hpp"

#include "draw/draw.hpp"
#include "graph_answer.hpp"
#include "report/name_of.hpp"

namespace consec::cli {
namespace {

void describe_interval(Subcommand& command, GraphArguments& arguments) {
  command.description = "Give a graph's vertices intervals, or find what prevents it";
  add_graph_options(command.options, arguments, "Draw the intervals, or the obstruction");
  command.footer = R"(Example:
  consec interval meetings.edges --svg meetings.svg

Exit status: 0 an interval graph, 1 not one, 2 bad usage or input.)";
}

bool run_interval(const GraphArguments& arguments, Console& console) {
  const auto certify = [](io::IntervalReport& report) { report.answer = check_interval(report.input.graph); };
  const auto picture = [](std::ostream& out, const io::IntervalReport& report) {
    draw::write_svg(out, report.answer, io::name_of(report.input.names));
  };
  return answer_about_graph<io::IntervalReport>(arguments, console, is_interval, certify, picture);
}

}  // namespace

extern const GraphClass interval_class{
    "interval", [](const char* name) { return make_subcommand(name, describe_interval, run_interval); },
    test_with<IntervalTester, &IntervalTester::is_interval>, io::check_interval_answer};

}  // namespace consec::cli
