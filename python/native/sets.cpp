#include <algorithm>

#include "consec/ones.hpp"
#include "consec/pqr.hpp"
#include "numbering.hpp"

namespace consec::python {
namespace {

nb::tuple read_sets(nb::handle sets, const nb::object& elements) {
  Numbering number(elements, "elements");
  std::vector<std::size_t> offsets{0};
  std::vector<Leaf> entries;
  for_each(sets, "the sets must be an iterable or a matrix", [&](nb::handle set) {
    for_each(set, "each set must be an iterable",
             [&](nb::handle element) { entries.push_back(number(element)); });
    offsets.push_back(entries.size());
  });
  return nb::make_tuple(SetFamily(number.size(), std::move(offsets), std::move(entries)), number.labels());
}

SetFamily read_dense(const Array<std::uint8_t, 2>& matrix) {
  SetFamily sets(matrix.shape(1));
  std::vector<Leaf> row(matrix.shape(1));
  const std::uint8_t* cell = matrix.data();
  for (std::size_t i = 0; i < matrix.shape(0); ++i) {
    std::size_t size = 0;
    for (std::size_t column = 0; column < row.size(); ++column) {
      row[size] = static_cast<Leaf>(column);
      size += *cell++ != 0 ? 1 : 0;
    }
    sets.add({row.data(), size});
  }
  return sets;
}

SetFamily read_compressed(std::size_t columns, const Array<std::int64_t, 1>& offsets,
                          const Array<Leaf, 1>& entries) {
  return {columns,
          {offsets.data(), offsets.data() + offsets.size()},
          {entries.data(), entries.data() + entries.size()}};
}

/// Whether all the sets were given with one length, too long for a set of two elements.
bool has_equal_long_rows(const SetFamily& sets) {
  for (std::size_t i = 0; i < sets.size(); ++i) {
    if (sets[i].size() < 3 || sets[i].size() != sets[0].size()) return false;
  }
  return sets.size() > 0;
}

/// Whether one of the first `count` sets holds every element.
bool has_full_set(const SetFamily& sets, std::size_t count) {
  for (std::size_t i = 0; i < std::min(count, sets.size()); ++i) {
    if (sets[i].size() < sets.element_count()) continue;
    std::vector<bool> is_held(sets.element_count());
    for (const Leaf element : sets[i]) is_held[element] = true;
    if (std::find(is_held.begin(), is_held.end(), false) == is_held.end()) return true;
  }
  return false;
}

SetFamily with_numbers(const SetFamily& sets, const std::vector<Leaf>& numbers) {
  SetFamily result(numbers.size());
  std::vector<Leaf> set;
  for (std::size_t i = 0; i < sets.size(); ++i) {
    set.clear();
    for (const Leaf element : sets[i]) set.push_back(numbers.at(element));
    result.add(set);
  }
  return result;
}

nb::list labelled_sets(const SetFamily& sets, const nb::tuple& labels) {
  if (labels.size() != sets.element_count()) throw nb::value_error("there must be a label for each element");
  const CollectorPause pause;
  return list_of(sets.size(), [&](std::size_t set) {
    return list_of(sets[set].size(), [&](std::size_t i) { return labels[sets[set][i]]; });
  });
}

std::optional<Conflict> make_conflict(const std::string& name, std::vector<std::size_t> sets,
                                      std::vector<Leaf> elements) {
  const auto type = parse_conflict_type(name);
  if (!type) return std::nullopt;
  return Conflict{*type, std::move(sets), std::move(elements)};
}

nb::object pqr_text(Shape shape, const std::vector<std::size_t>& r_nodes, const nb::object& labels) {
  PQRTree tree{std::move(shape), {}};
  for (const std::size_t node : r_nodes) tree.groups.emplace_back().node = node;
  return to_str(tree.to_string(names_of(labels)));
}

template <class Answer>
nb::class_<Answer> bind_ones_answer(nb::module_& module, const char* name) {
  return nb::class_<Answer>(module, name)
      .def_prop_ro("shape", [](const Answer& answer) { return answer.shape; })
      .def(
          "flaw", [](const Answer& answer, const SetFamily& sets) { return verify(sets, answer).flaw; },
          ReleaseGil())
      .def("svg", table_svg<Answer>);
}

void bind_ones_answers(nb::module_& module) {
  nb::class_<Conflict>(module, "Conflict")
      .def_static("of", make_conflict)
      .def_prop_ro("type", [](const Conflict& conflict) { return std::string(to_string(conflict.type)); })
      .def_ro("sets", &Conflict::sets)
      .def_ro("elements", &Conflict::elements);
  nb::class_<ConflictGroup>(module, "ConflictGroup")
      .def(nb::init<std::size_t, std::vector<std::size_t>, Conflict>())
      .def_ro("node", &ConflictGroup::node)
      .def_ro("sets", &ConflictGroup::sets)
      .def_ro("conflict", &ConflictGroup::conflict);
  bind_ones_answer<OnesAnswer>(module, "OnesAnswer")
      .def(nb::init<std::optional<std::size_t>, Shape, std::optional<Conflict>>(), nb::arg().none(),
           nb::arg(), nb::arg().none())
      .def_ro("first_misfit", &OnesAnswer::first_misfit)
      .def_ro("conflict", &OnesAnswer::conflict);
  bind_ones_answer<KeepAnswer>(module, "KeepAnswer")
      .def(nb::init<Shape, std::vector<std::size_t>>())
      .def_ro("dropped", &KeepAnswer::dropped);
  bind_ones_answer<PQRTree>(module, "PQRTree")
      .def(nb::init<Shape, std::vector<ConflictGroup>>())
      .def_ro("groups", &PQRTree::groups);
}

}  // namespace

void bind_sets(nb::module_& module) {
  bind_ones_answers(module);
  module.def("read_sets", read_sets, nb::arg().none(), nb::arg().none());
  module.def("pqr_text", pqr_text);
  module.def("read_dense", read_dense, ReleaseGil());
  module.def("read_compressed", read_compressed, ReleaseGil());
  nb::class_<SetFamily>(module, "SetFamily")
      .def("__len__", &SetFamily::size)
      .def("lists", labelled_sets)
      .def("has_equal_long_rows", has_equal_long_rows)
      .def("has_full_set", has_full_set)
      .def("with_numbers", with_numbers, ReleaseGil())
      .def(
          "has_consecutive_ones",
          [](const SetFamily& sets, bool circular) {
            return has_consecutive_ones(sets, topology_of(circular));
          },
          ReleaseGil())
      .def(
          "check_consecutive_ones",
          [](const SetFamily& sets, bool circular) {
            return check_consecutive_ones(sets, topology_of(circular));
          },
          ReleaseGil())
      .def(
          "keep_consecutive",
          [](const SetFamily& sets, bool circular, const std::vector<double>& weights) {
            return keep_consecutive(sets, topology_of(circular), weights);
          },
          ReleaseGil())
      .def(
          "pqr_tree",
          [](const SetFamily& sets, bool circular) { return pqr_tree(sets, topology_of(circular)); },
          ReleaseGil())
      .def(
          "order_flaw",
          [](const SetFamily& sets, const std::vector<Leaf>& order, bool circular,
             const std::vector<std::size_t>& dropped) {
            return verify_order(sets, order, topology_of(circular), dropped).flaw;
          },
          ReleaseGil());
}

}  // namespace consec::python
