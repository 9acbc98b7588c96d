#include <algorithm>
#include <vector>

#include "draw/beads.hpp"
#include "draw/matrix_figure.hpp"
#include "draw/svg/page.hpp"

namespace consec::draw {
namespace {

// The upper half of the adjacency matrix, with its diagonal.
Page elimination_page(const Graph& graph, const std::vector<Vertex>& order, const NameOf& name) {
  std::vector<std::size_t> place(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) place[order[i]] = i;
  const auto runs_of = [&](std::size_t row) {
    std::vector<std::size_t> columns;
    for (const Vertex neighbour : graph.neighbours(order[row])) {
      if (place[neighbour] > row) columns.push_back(place[neighbour]);
    }
    std::sort(columns.begin(), columns.end());
    std::vector<Run> runs{{row, row + 1}};
    for (const std::size_t column : columns) {
      if (column > runs.back().end) runs.push_back({column, column});
      runs.back().end = column + 1;
    }
    return runs;
  };
  const Lines lines{Axis(order.size(), order.size()), [&](std::uint32_t i) { return name(order[i]); }};
  Page page;
  page.title = "A chordal graph with " + counted(order.size(), "vertex", "vertices");
  page.say(
      "The vertices are in a perfect elimination order. Each row marks a vertex and its later neighbours,");
  page.say("and these are all adjacent to each other.");
  if (!lines.axis.in_full()) page.say(summary_note);
  page.figure = column_names(lines, Side::above);
  page.figure.place(matrix_rows(lines, lines, runs_of, {}), {});
  return page;
}

}  // namespace

void write_svg(std::ostream& out, const Graph& graph, const ChordalAnswer& answer,
               const NameOf& vertex_name) {
  const Page page = answer.order ? elimination_page(graph, *answer.order, vertex_name)
                                 : cycle_page("Not chordal", answer.cycle.value(), vertex_name);
  page.write(out);
}

}  // namespace consec::draw
