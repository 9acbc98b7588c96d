#include <stdexcept>

#include "graph_classes.hpp"
#include "planar_arguments.hpp"
#include "read/families/sort_elements.hpp"
#include "read/text/text.hpp"
#include "report/graphs/planar_subgraph.hpp"
#include "report/json.hpp"
#include "report/order/order_report.hpp"
#include "report/text.hpp"

namespace consec::cli {
namespace {

struct VerifyArguments : CommonArguments {
  std::string answer;
  bool circular = false;
  bool rows = false;
  bool unimodal = false;
  bool shares = false;
};

void describe_verify(Subcommand& command, VerifyArguments& arguments) {
  command.description = "Check a --json answer against its input";
  Options& options = command.options;
  options.flag("--circular", arguments.circular, "The answer is about circular orders, said or not");
  options.flag("--rows", arguments.rows, "The answer is about the rows, said or not");
  options.flag("--unimodal", arguments.unimodal, "The answer is about level sets, said or not");
  options.flag("--shares", arguments.shares, "... of shares, said or not").needs = {"--unimodal"};
  add_weight_options(options, arguments.read, "The answer keeps edges by weight, said or not");
  add_common_options(options, arguments, "As for the subcommand that answered");
  options["FILE"].help = "The input; - is standard input";
  options["FILE"].is_required = true;
  options.text("ANSWER", "", arguments.answer, "The answer; - is standard input").is_required = true;
  add_table_options(options, arguments.read);
  command.footer = R"(Examples:
  consec verify graves.csv answer.json
  consec planar roads.edges --json | consec verify roads.edges -

Exit status: 0 the answer holds, 1 it does not, 2 bad usage or input.)";
}

struct Report {
  std::string account;
  io::InputSummary summary;
  io::Findings findings;
  std::string flaw;
};

void write_text(const Report& report, std::ostream& out) {
  io::write_account(out, report.account);
  if (!report.flaw.empty()) {
    out << "The answer does not hold: " << io::printable(report.flaw) << ".\n";
    return;
  }
  out << "The answer holds: " << report.findings.claim << ".\nchecked:";
  for (const std::string& key : report.findings.keys) out << ' ' << key;
  if (!report.findings.unchecked.empty()) out << "\nnot checked:";
  for (const std::string& key : report.findings.unchecked) out << ' ' << key;
  out << '\n';
  if (const std::optional<io::Sample>& sample = report.findings.sample) {
    out << "Only a sample was checked: " << sample->checked << " of the " << sample->total << ' '
        << sample->things << ". All would take too long.\n";
  }
}

void write_json(const Report& report, std::ostream& out) {
  io::write_json_line(out, [&](io::JsonWriter& json) {
    json.key("holds").boolean(report.flaw.empty());
    if (report.flaw.empty()) {
      const auto write_key = [&](const std::string& key) { json.string(key); };
      json.key("checked").array(report.findings.keys, write_key);
      if (!report.findings.unchecked.empty())
        json.key("unchecked").array(report.findings.unchecked, write_key);
      if (const std::optional<io::Sample>& sample = report.findings.sample) {
        json.key("sample").object([&] {
          json.key("checked").number(sample->checked);
          json.key("total").number(sample->total);
        });
      }
    } else {
      json.key("flaw").string(report.flaw);
    }
    io::write_input(json, report.summary);
  });
}

void check_order(const VerifyArguments& arguments, const io::JsonValue& answer, Report& report) {
  if (arguments.read.weight) answer.fail("--by-weight and --weight are for answers of consec planar --keep");
  std::optional<Topology> topology;
  if (const auto said = answer.find("circular"))
    topology = said->boolean() ? Topology::circular : Topology::linear;
  if (arguments.circular) topology = Topology::circular;
  const auto is_said = [&](const char* key) { return answer.find(key) && answer.at(key).boolean(); };
  io::ReadOptions options = arguments.read;
  options.keep_values = arguments.unimodal || is_said("unimodal");
  io::NamedFamily family = io::read_family(arguments.file, options);
  report.account = family.account;
  report.summary = family.summary;
  Progress::stage("checking");
  if (arguments.rows || is_said("rows")) family.transpose();
  io::sort_elements(family);
  std::optional<io::Levels> levels;
  if (options.keep_values)
    levels = io::replace_by_level_sets(family, arguments.shares || is_said("shares"), arguments.file,
                                       options.max_size);
  report.findings = io::check_order_answer(family, topology, answer, levels);
}

void check_graph(const VerifyArguments& arguments, const GraphClass& graph_class, const io::JsonValue& answer,
                 Report& report) {
  if (arguments.circular || arguments.rows)
    answer.fail("--circular and --rows are for answers of consec order");
  if (arguments.unimodal) answer.fail("--unimodal is for answers of consec order");
  io::ReadOptions options = arguments.read;
  io::read_as_answered(answer, options);
  const io::NamedGraph input = io::read_graph(arguments.file, options);
  report.account = input.account;
  report.summary = input.summary;
  Progress::stage("checking");
  report.findings = graph_class.check(input, answer);
}

/// The class that an answer is about, which its verdict key tells; null for an answer of `consec order`.
const GraphClass* class_of(const io::JsonValue& answer) {
  const GraphClass* found = nullptr;
  std::vector<std::string> keys{"'ok'"};
  int verdicts = answer.find("ok") ? 1 : 0;
  for (const GraphClass& each : graph_classes()) {
    keys.push_back(io::excerpt(each.name));
    if (!answer.find(each.name)) continue;
    found = &each;
    ++verdicts;
  }
  if (verdicts != 1) answer.fail("an answer has exactly one of " + listed(keys, "and"));
  return found;
}

bool run_verify(const VerifyArguments& arguments, Console& console) {
  if (arguments.file == "-" && arguments.answer == "-") {
    throw std::invalid_argument("only one of FILE and ANSWER can be standard input");
  }
  const io::JsonFile file = [&] {
    io::ReadOptions options;
    options.watcher = arguments.read.watcher;
    io::Text text(arguments.answer, options);
    return io::JsonFile(text);
  }();
  const io::JsonValue answer = file.root();
  const GraphClass* graph_class = class_of(answer);
  Report report;
  try {
    graph_class != nullptr ? check_graph(arguments, *graph_class, answer, report)
                           : check_order(arguments, answer, report);
  } catch (const io::Flaw& flaw) {
    report.flaw = flaw.what();
  }
  print(arguments, report, console);
  return report.flaw.empty();
}

}  // namespace

Subcommand verify_subcommand() { return make_subcommand("verify", describe_verify, run_verify); }

}  // namespace consec::cli
