#include "draw/planar_subgraph.hpp"

#include <filesystem>
#include <stdexcept>
#include <utility>

#include "planar_arguments.hpp"
#include "report/graphs/planar_subgraph.hpp"

namespace consec::cli {
namespace {

void find_subgraph(const PlanarArguments& arguments, io::SubgraphReport& report) {
  const io::NamedGraph& input = report.input;
  const WorkOptions& work = arguments.search.work;
  if (report.is_of_square()) {
    Progress::stage("filtering");
    FilteredGraph filtered = pmfg(SquareMatrix{input.square.data(), input.graph.vertex_count()}, work);
    report.subgraph = {std::move(filtered.edges), {}, {}, std::move(filtered.embedding)};
    report.weights = std::move(filtered.weights);
    return;
  }
  Progress::stage(arguments.fewest ? "searching" : "keeping");
  const std::span<const double> weights =
      report.keeping == io::Keeping::by_weight ? input.weights : std::span<const double>();
  report.subgraph = arguments.fewest ? best_planar_subgraph(input.graph, arguments.search)
                                     : keep_planar(input.graph, weights, work);
  if (input.weights.empty()) return;
  for (const EdgeId id : report.subgraph.kept) report.weights.push_back(input.weights[id]);
}

void draw_subgraph(const OuterFace& outer_face, const io::SubgraphReport& report, std::ostream& out) {
  const PlanarSubgraph& subgraph = report.subgraph;
  io::NamedGraph kept;
  kept.graph = subgraph.graph();
  kept.names = report.input.names;
  const std::optional<std::size_t> face = outer_face.find(kept, subgraph.embedding);
  if (report.is_of_square()) {
    draw::write_svg(out, FilteredGraph{subgraph.edges, report.weights, subgraph.embedding},
                    io::name_of(kept.names), face);
  } else {
    draw::write_svg(out, report.input.graph, subgraph, io::name_of(kept.names), face);
  }
}

/// Unlike a reordered table, the kept edges are only a part of the input.
void check_write(const PlanarArguments& arguments) {
  std::error_code failed;
  if (arguments.file != "-" && std::filesystem::is_regular_file(arguments.write, failed) &&
      std::filesystem::equivalent(arguments.file, arguments.write, failed)) {
    throw std::invalid_argument("--write would replace the input, " + arguments.write +
                                ", by a part of it; give it another file name");
  }
  io::check_edge_list_name(arguments.write);
}

}  // namespace

void add_weight_options(Options& options, io::ReadOptions& read, const std::string& help) {
  options.add("--by-weight", "", Option::OnFlag([&read] { read.weight = read.weight.value_or(""); }), help);
  const auto name = [&read](const std::string& value) {
    if (value.empty() || value.starts_with("--")) {
      throw std::invalid_argument("--weight takes the name of a column or an attribute, not " +
                                  io::excerpt(value));
    }
    read.weight = value;
  };
  options.add("--weight", "NAME", Option::OnValue(name), "The same, by this column or attribute");
}

bool run_planar_subgraph(const PlanarArguments& arguments, Console& console) {
  io::SubgraphReport report;
  Outputs outputs(arguments);
  outputs.add("--write", arguments.write,
              [&](std::ostream& out) { io::write_edge_list(report, arguments.write, out); });
  outputs.add("--svg", arguments.svg,
              [&](std::ostream& out) { draw_subgraph(arguments.outer_face, report, out); });
  if (!arguments.write.empty()) check_write(arguments);

  io::ReadOptions options = arguments.read;
  options.keep_square = true;
  options.weights_if_any = !arguments.write.empty();
  report.input = io::read_graph(arguments.file, options);
  if (arguments.quiet && outputs.empty()) {
    constexpr std::size_t largest_planar_clique = 4;
    const Graph& graph = report.input.graph;
    return report.is_of_square() ? graph.vertex_count() <= largest_planar_clique : is_planar(graph);
  }
  report.keeping = arguments.fewest ? io::Keeping::fewest_dropped
                   : options.weight ? io::Keeping::by_weight
                                    : io::Keeping::in_order;
  report.weight_name = options.weight.value_or("");
  find_subgraph(arguments, report);
  if (arguments.faces || arguments.count)
    report.extras = arguments.extras(report.subgraph.graph(), &report.subgraph.embedding);
  outputs.write(console);
  print(arguments, report, console);
  return report.dropped_count() == 0;
}

}  // namespace consec::cli
