#include <utility>
#include <vector>

#include "consec/engine.hpp"
#include "draw/draw.hpp"
#include "outputs.hpp"
#include "read/families/sort_elements.hpp"
#include "report/name_of.hpp"
#include "report/order/order_report.hpp"
#include "subcommand.hpp"

namespace consec::cli {
namespace {

struct OrderArguments : CommonArguments {
  bool circular = false;
  bool rows = false;
  bool count = false;
  std::optional<std::uint64_t> list;
  std::optional<std::uint64_t> sample;
  std::uint64_t seed = 0;
  bool keep = false;
  bool conflicts = false;
  TreeEngine engine = TreeEngine::union_find;
  std::string write;
  std::string svg;
  std::string dot;
};

void describe_order(Subcommand& command, OrderArguments& arguments) {
  command.description = "Order the columns so that the ones of every row are consecutive";
  Options& options = command.options;
  options.flag("--circular", arguments.circular, "Order them around a circle");
  options.flag("--rows", arguments.rows, "Order the rows instead");
  options.flag("--count", arguments.count, "Count the valid orders, exactly");
  options.number<std::uint64_t>("--list", arguments.list, "Print the first N valid orders");
  options.number<std::uint64_t>("--sample", arguments.sample, "Print N orders drawn uniformly").excludes = {
      "--list"};
  options.number<std::uint64_t>("--seed", arguments.seed, "Choose the draw (0)").needs = {"--sample"};
  options.flag("--keep", arguments.keep, "Drop each row that does not fit with those kept before it");
  options.flag("--conflicts", arguments.conflicts, "Find every part that cannot be ordered (PQR-tree)");
  const auto choose = [&arguments](std::size_t word) {
    arguments.engine = word == 0 ? TreeEngine::union_find : TreeEngine::arc;
  };
  options.word("--engine", {"union-find", "arc"}, choose, "Which PC-tree runs (union-find)");
  options.output("--write", arguments.write, "Write the input table, reordered");
  options.output("--svg", arguments.svg, "Draw the reordered table and its tree, or the conflict");
  options.output("--dot", arguments.dot, "Write the tree for Graphviz");
  add_common_options(options, arguments, io::family_formats);
  add_table_options(options, arguments.read);
  command.footer = R"(Examples:
  consec order graves.csv --rows --write sorted.csv
  consec order graves.csv --rows --keep --svg graves.svg
  consec order ballots.soc --count --list 10

Exit status: 0 there is an order, 1 there is none, 2 bad usage or input.)";
}

/// The input before its elements were sorted by name.
struct AsRead {
  io::NamedFamily family;  // only if an output file needs it
  std::vector<Leaf> ids;

  [[nodiscard]] std::vector<Leaf> ids_of(std::vector<Leaf> elements) const {
    for (Leaf& element : elements) element = ids[element];
    return elements;
  }
};

Topology topology_of(const OrderArguments& arguments) {
  return arguments.circular ? Topology::circular : Topology::linear;
}

void solve(const OrderArguments& arguments, io::OrderReport& report) {
  const SetFamily& sets = report.family.sets;
  report.topology = topology_of(arguments);
  report.with_count = arguments.count;
  report.order_count = arguments.sample ? arguments.sample : arguments.list;
  if (arguments.sample) report.seed = arguments.seed;
  report.answer = check_consecutive_ones_with(arguments.engine, sets, report.topology);
  if (arguments.keep) {
    report.kept =
        report.answer.ok() ? KeepAnswer{report.answer.shape, {}} : keep_consecutive(sets, report.topology);
  }
  if (arguments.conflicts) report.pqr = pqr_tree(sets, report.topology);
}

draw::Table table_of(const io::NamedFamily& family) {
  return {family.sets, io::name_of(family.set_names), io::name_of(family.element_names)};
}

void write_svg(const io::OrderReport& report, const AsRead& as_read, std::ostream& out) {
  const draw::Table table = table_of(report.family);
  if (report.kept) return draw::write_svg(out, table, *report.kept);
  if (report.pqr) return draw::write_svg(out, table, *report.pqr);
  if (!report.answer.conflict) return draw::write_svg(out, table, report.answer);
  // A conflict is shown in the table as the file has it, and without a tree.
  Conflict conflict = *report.answer.conflict;
  conflict.elements = as_read.ids_of(conflict.elements);
  draw::write_svg(out, table_of(as_read.family), OnesAnswer{report.answer.first_misfit, {}, conflict});
}

/// Without an order, the tree is the PQR-tree.
void write_dot(const io::OrderReport& report, std::ostream& out) {
  const auto name_of = io::name_of(report.family.element_names);
  if (const Shape* shape = report.shape()) {
    draw::write_dot(out, *shape, name_of);
  } else {
    draw::write_dot(out, report.pqr ? *report.pqr : pqr_tree(report.family.sets, report.topology), name_of);
  }
}

bool run_order(const OrderArguments& arguments, Console& console) {
  io::OrderReport report;
  AsRead as_read;
  Outputs outputs(arguments);
  outputs.add("--write", arguments.write, [&](std::ostream& out) {
    io::write_reordered(as_read.family, as_read.ids_of(report.shape()->order()), out);
  });
  outputs.add("--svg", arguments.svg, [&](std::ostream& out) { write_svg(report, as_read, out); });
  outputs.add("--dot", arguments.dot, [&](std::ostream& out) { write_dot(report, out); });

  io::ReadOptions options = arguments.read;
  options.keep_text = !arguments.write.empty();
  report.family = io::read_family(arguments.file, options);
  Progress::stage("ordering");
  if (arguments.rows) report.family.transpose();
  if (arguments.quiet && outputs.empty()) {
    return has_consecutive_ones_with(arguments.engine, report.family.sets, topology_of(arguments));
  }
  if (!outputs.empty()) as_read.family = report.family;
  as_read.ids = io::sort_elements(report.family);
  solve(arguments, report);

  if (report.shape() == nullptr) outputs.remove("--write");
  outputs.write(console);
  // Whoever reads a table from standard output must not be handed the refusal in its place.
  if (arguments.write != "-") print(arguments, report, console);
  return report.answer.ok();
}

}  // namespace

Subcommand order_subcommand() { return make_subcommand("order", describe_order, run_order); }

}  // namespace consec::cli
