// The best order of a family, and the level sets of a table of numbers.

#include "consec/seriation.hpp"

#include <utility>

#include "matrix.hpp"
#include "work.hpp"

namespace consec::python {
namespace {

using Reals = std::vector<double>;

Fewest fewest_of(const std::string& name) {
  const auto fewest = parse_fewest(name);
  if (!fewest)
    throw nb::value_error(("`fewest` is 'gaps', 'blocks' or 'dropped', not '" + name + "'").c_str());
  return *fewest;
}

/// A table of numbers, and its level sets.
struct Levels {
  SetFamily cells;
  Reals values;
  bool are_shares;
  LevelSets found;

  Levels(SetFamily given_cells, Reals given_values, bool shares)
      : cells(std::move(given_cells)),
        values(shares ? column_shares(cells, given_values) : std::move(given_values)),
        are_shares(shares),
        found(level_sets(cells, values)) {}
};

Levels dense_levels(const Matrix& matrix, bool shares) {
  std::vector<std::size_t> offsets{0};
  std::vector<Leaf> columns;
  Reals values;
  matrix.with_entries([&](const auto* first, std::ptrdiff_t row_stride, std::ptrdiff_t column_stride) {
    for (std::ptrdiff_t row = 0; std::cmp_less(row, matrix.rows()); ++row) {
      for (std::ptrdiff_t column = 0; std::cmp_less(column, matrix.columns()); ++column) {
        const double value = first[row * row_stride + column * column_stride];
        if (value == 0) continue;
        columns.push_back(static_cast<Leaf>(column));
        values.push_back(value);
      }
      offsets.push_back(columns.size());
    }
  });
  return {SetFamily(matrix.columns(), std::move(offsets), std::move(columns)), std::move(values), shares};
}

Levels sparse_levels(const SetFamily& cells, const Array<double, 1>& values, bool shares) {
  return {cells, Reals(values.data(), values.data() + values.size()), shares};
}

nb::object ford_svg(const Levels& levels, const nb::object& rows, const nb::object& columns,
                    const std::vector<Leaf>& order, bool circular, const BestOrder* search) {
  std::ostringstream out;
  draw::write_ford_svg(out, {levels.cells, names_of(rows), names_of(columns)},
                       {levels.values, order, topology_of(circular), levels.are_shares, search});
  return to_str(out.str());
}

void bind_levels(nb::module_& module) {
  nb::class_<Levels>(module, "Levels")
      .def_static("of_dense", dense_levels, ReleaseGil())
      .def_static("of_sparse", sparse_levels, ReleaseGil())
      .def_prop_ro("family", [](const Levels& levels) -> const SetFamily& { return levels.found.sets; })
      .def_prop_ro("weights", [](const Levels& levels) { return levels.found.weights; })
      .def_prop_ro("rows", [](const Levels& levels) { return levels.found.rows; })
      .def_prop_ro("levels", [](const Levels& levels) { return levels.found.levels; })
      .def("svg", ford_svg, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg().none());
}

BestOrder stated_order(const std::string& fewest, bool circular, std::vector<Leaf> order,
                       std::pair<double, double> cost_and_bound, std::vector<std::size_t> dropped,
                       std::optional<Shape> shape, std::vector<std::size_t> part_sizes) {
  const auto [cost, lower_bound] = cost_and_bound;
  return {fewest_of(fewest), topology_of(circular), std::move(order), cost,
          lower_bound,       std::move(dropped),    std::move(shape), std::move(part_sizes)};
}

void bind_best_order(nb::module_& module) {
  nb::class_<BestOrder>(module, "BestOrder")
      .def_static("of", stated_order, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg().none(),
                  nb::arg())
      .def_ro("order", &BestOrder::order)
      .def_ro("cost", &BestOrder::cost)
      .def_ro("lower_bound", &BestOrder::lower_bound)
      .def_ro("dropped", &BestOrder::dropped)
      .def_prop_ro("shape", [](const BestOrder& answer) { return answer.shape; })
      .def_ro("part_sizes", &BestOrder::part_sizes)
      .def(
          "flaw",
          [](const BestOrder& answer, const SetFamily& sets, const Reals& weights) {
            return verify(sets, answer, weights).flaw;
          },
          ReleaseGil())
      .def("svg", table_svg<BestOrder>);
  module.def("best_order", [](const SetFamily& sets, const std::string& name, bool circular,
                              const Reals& weights, const Work& work) {
    const Fewest fewest = fewest_of(name);
    return work.run([&](const SearchOptions& options) {
      return best_order(sets, fewest, topology_of(circular), weights, options);
    });
  });
  module.def(
      "order_cost",
      [](const SetFamily& sets, const std::vector<Leaf>& order, const std::string& fewest, bool circular,
         const Reals& weights) {
        return order_cost(sets, order, fewest_of(fewest), topology_of(circular), weights);
      },
      ReleaseGil());
}

}  // namespace

void bind_seriation(nb::module_& module) {
  bind_best_order(module);
  bind_levels(module);
}

}  // namespace consec::python
