#include <stdexcept>
#include <utility>
#include <vector>

#include "consec/engine.hpp"
#include "draw/seriation.hpp"
#include "outputs.hpp"
#include "read/families/sort_elements.hpp"
#include "report/name_of.hpp"
#include "report/order/order_report.hpp"
#include "search_options.hpp"
#include "subcommand.hpp"

namespace consec::cli {
namespace {

struct OrderArguments : CommonArguments {
  bool circular = false;
  bool rows = false;
  bool count = false;
  std::optional<std::uint64_t> list;
  std::optional<std::uint64_t> sample;
  std::optional<Fewest> fewest;
  /// Its seed also draws the sample.
  SearchOptions search;
  bool is_seeded = false;
  bool unimodal = false;
  bool shares = false;
  bool keep = false;
  bool conflicts = false;
  TreeEngine engine = TreeEngine::union_find;
  std::string write;
  std::string svg;
  std::string dot;
};

void describe_search(Options& options, OrderArguments& arguments) {
  const auto choose = [&arguments](std::size_t word) { arguments.fewest = static_cast<Fewest>(word); };
  options.word("--fewest", {"gaps", "blocks", "dropped"}, choose,
               "Search for the best order if none is perfect");
  add_search_options(options, arguments.search);
  options["--effort"].needs = {"--fewest"};
  Option& seed = options["--seed"];
  seed.help = "Choose the random steps of --fewest, and the draw of --sample (0)";
  seed.target = [&arguments, store = std::get<Option::OnValue>(seed.target)](const std::string& text) {
    store(text);
    arguments.is_seeded = true;
  };
}

void describe_order(Subcommand& command, OrderArguments& arguments) {
  command.description = "Order the columns so that the ones of every row are consecutive";
  Options& options = command.options;
  options.flag("--circular", arguments.circular, "Order them around a circle");
  options.flag("--rows", arguments.rows, "Order the rows instead");
  options.flag("--unimodal", arguments.unimodal, "Use the values: every row must rise and then fall");
  options.flag("--shares", arguments.shares, "First divide the values of each ordered item by their total")
      .needs = {"--unimodal"};
  describe_search(options, arguments);
  options.flag("--count", arguments.count, "Count the valid orders, exactly");
  options.number<std::uint64_t>("--list", arguments.list, "Print the first N valid orders");
  options.number<std::uint64_t>("--sample", arguments.sample, "Print N orders drawn uniformly").excludes = {
      "--list"};
  options.flag("--keep", arguments.keep, "Drop each row that does not fit with those kept before it")
      .excludes = {"--fewest"};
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
  consec order graves.csv --rows --fewest gaps --svg graves.svg
  consec order sherds.csv --rows --unimodal --shares --fewest gaps --svg ford.svg
  consec order ballots.soc --count --list 10

Exit status: 0 there is a perfect order, 1 there is none, 2 bad usage or input.)";
}

/// The input before its elements were sorted by name.
struct AsRead {
  io::NamedFamily family;  // only if an output file needs it
  std::vector<Leaf> ids;

  [[nodiscard]] std::vector<Leaf> ids_of(std::vector<Leaf> elements) const {
    for (Leaf& element : elements) element = ids[element];
    return elements;
  }

  [[nodiscard]] SetFamily ids_of(const SetFamily& sets) const {
    SetFamily result(sets.element_count());
    for (std::size_t set = 0; set < sets.size(); ++set)
      result.add(ids_of(std::vector(sets[set].begin(), sets[set].end())));
    return result;
  }
};

Topology topology_of(const OrderArguments& arguments) {
  return arguments.circular ? Topology::circular : Topology::linear;
}

/// The search sees the elements as the file lists them, so it never ends with a worse order than the file's.
/// A perfect order is the first by name, as it is without --fewest.
void search(Fewest fewest, const SearchOptions& options, const AsRead& as_read, io::OrderReport& report) {
  const io::NamedFamily& family = report.family;
  std::vector<Leaf> order_as_read(as_read.ids.size());
  for (Leaf element = 0; element < as_read.ids.size(); ++element)
    order_as_read[as_read.ids[element]] = element;
  report.cost_as_read = order_cost(family.sets, order_as_read, fewest, report.topology, family.weights);
  if (report.answer.ok()) {
    report.best = best_order(family.sets, fewest, report.topology, family.weights);
    return;
  }
  Progress::stage("searching");
  BestOrder best = best_order(as_read.ids_of(family.sets), fewest, report.topology, family.weights, options);
  for (Leaf& element : best.order) element = order_as_read[element];
  if (best.shape) {
    std::vector<double> priorities(family.sets.size(), 1);
    for (const std::size_t set : best.dropped) priorities[set] = 0;
    best.shape = keep_consecutive(family.sets, report.topology, priorities).shape;
  }
  report.best = std::move(best);
}

void solve(const OrderArguments& arguments, const AsRead& as_read, io::OrderReport& report) {
  const SetFamily& sets = report.family.sets;
  report.topology = topology_of(arguments);
  report.with_count = arguments.count;
  report.order_count = arguments.sample ? arguments.sample : arguments.list;
  if (arguments.sample) report.seed = arguments.search.seed;
  report.answer = check_consecutive_ones_with(arguments.engine, sets, report.topology);
  if (arguments.keep) {
    report.kept = report.answer.ok() ? KeepAnswer{report.answer.shape, {}}
                                     : keep_consecutive(sets, report.topology, report.family.weights);
  }
  if (arguments.conflicts) report.pqr = pqr_tree(sets, report.topology);
  if (arguments.fewest) search(*arguments.fewest, arguments.search, as_read, report);
}

draw::Table table_of(const io::NamedFamily& family) {
  return {family.sets, io::name_of(family.set_names), io::name_of(family.element_names),
          family.is_transposed};
}

void write_svg(const io::OrderReport& report, const AsRead& as_read, std::ostream& out) {
  const BestOrder* best = report.best ? &*report.best : nullptr;
  if (report.levels && report.order() != nullptr) {
    const io::NamedFamily& cells = report.levels->cells;
    return draw::write_ford_svg(
        out, table_of(cells),
        {cells.values, *report.order(), report.topology, report.levels->are_shares, best});
  }
  draw::Table table = table_of(report.family);
  table.has_level_sets = report.levels.has_value();
  if (best != nullptr) return draw::write_svg(out, table, *best);
  if (report.kept) return draw::write_svg(out, table, *report.kept);
  if (report.pqr) return draw::write_svg(out, table, *report.pqr);
  if (!report.answer.conflict) return draw::write_svg(out, table, report.answer);
  // A conflict is shown in the table as the file has it, and without a tree.
  Conflict conflict = *report.answer.conflict;
  conflict.elements = as_read.ids_of(conflict.elements);
  const SetFamily sets = as_read.ids_of(report.family.sets);
  const draw::Table as_in_file{sets, table.set_name, io::name_of(as_read.family.element_names),
                               table.is_transposed, table.has_level_sets};
  draw::write_svg(out, as_in_file, OnesAnswer{report.answer.first_misfit, {}, conflict});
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
  if (arguments.is_seeded && !arguments.sample && !arguments.fewest)
    throw std::invalid_argument("--seed requires --sample or --fewest");
  io::OrderReport report;
  AsRead as_read;
  Outputs outputs(arguments);
  outputs.add("--write", arguments.write, [&](std::ostream& out) {
    io::write_reordered(as_read.family, as_read.ids_of(*report.order()), out);
  });
  outputs.add("--svg", arguments.svg, [&](std::ostream& out) { write_svg(report, as_read, out); });
  outputs.add("--dot", arguments.dot, [&](std::ostream& out) { write_dot(report, out); });

  io::ReadOptions options = arguments.read;
  options.keep_text = !arguments.write.empty();
  options.keep_values = arguments.unimodal;
  report.family = io::read_family(arguments.file, options);
  Progress::stage("ordering");
  if (arguments.rows) report.family.transpose();
  const bool wants_status_only = arguments.quiet && outputs.empty();
  if (!outputs.empty()) as_read.family = report.family;
  if (!wants_status_only) as_read.ids = io::sort_elements(report.family);
  if (arguments.unimodal)
    report.levels =
        io::replace_by_level_sets(report.family, arguments.shares, arguments.file, options.max_size);
  if (wants_status_only)
    return has_consecutive_ones_with(arguments.engine, report.family.sets, topology_of(arguments));
  solve(arguments, as_read, report);

  if (report.order() == nullptr) outputs.remove("--write");
  outputs.write(console);
  // Whoever reads a table from standard output must not be handed the refusal in its place.
  if (arguments.write != "-") print(arguments, report, console);
  return report.answer.ok();
}

}  // namespace

Subcommand order_subcommand() { return make_subcommand("order", describe_order, run_order); }

}  // namespace consec::cli
