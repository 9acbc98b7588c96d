#include <random>

#include "consec/shape.hpp"
#include "consec/tree.hpp"
#include "numbering.hpp"
#include "tree/tree.hpp"

namespace consec::python {
namespace {

/// The leaves are all known before the tree is touched, whatever their __hash__ does to it.
std::vector<Leaf> leaves_of(const nb::dict& ids, const nb::tuple& items) {
  std::vector<Leaf> leaves;
  leaves.reserve(items.size());
  for (const nb::handle item : items) {
    const auto leaf = find_number(ids, item);
    if (!leaf) {
      PyErr_SetObject(PyExc_KeyError, nb::make_tuple(item).ptr());
      throw nb::python_error();
    }
    leaves.push_back(*leaf);
  }
  return leaves;
}

nb::list node_table(const Shape& shape) {
  nb::list table;
  for (const Shape::Node node : shape.nodes()) {
    nb::list children;
    for (const Shape::Node child : node.children()) children.append(child.index());
    table.append(
        nb::make_tuple(static_cast<int>(node.kind()), node.position(), node.leaves().size(), children));
  }
  return table;
}

/// The power of two, the powers of factorials, and the other powers.
nb::tuple count_factors(const Count& count) {
  nb::list factorials;
  for (const auto [n, exponent] : count.factorials()) factorials.append(nb::make_tuple(n, exponent));
  nb::list powers;
  for (const auto [base, exponent] : count.powers()) powers.append(nb::make_tuple(base, exponent));
  return nb::make_tuple(count.power_of_two(), factorials, powers);
}

nb::tuple parse_named(const nb::bytes& text, bool circular) {
  std::vector<std::string> names;
  Shape shape = Shape::parse({text.c_str(), text.size()}, topology_of(circular), names);
  return nb::make_tuple(std::move(shape),
                        list_of(names.size(), [&](std::size_t i) { return to_str(names[i]); }));
}

Shape renumbered(const Shape& shape, const nb::dict& numbers) {
  const auto name_of = [&](Leaf leaf) { return std::to_string(nb::cast<Leaf>(numbers[nb::int_(leaf)])); };
  return Shape::parse(shape.to_string(name_of), shape.topology());
}

void bind_shape(nb::module_& module) {
  using Orders = Shape::Orders::Iterator;
  nb::class_<Orders>(module, "Orders")
      .def("__iter__", [](nb::object self) { return self; })
      .def("__next__", [](Orders& at) {
        if (at == std::default_sentinel) throw nb::stop_iteration();
        std::vector<Leaf> order = *at;
        ++at;
        return order;
      });

  nb::class_<Shape>(module, "Shape")
      .def_static("parse", [](const std::string& text,
                              bool circular) { return Shape::parse(text, topology_of(circular)); })
      .def_static("parse_named", parse_named)
      .def_prop_ro("circular", [](const Shape& shape) { return shape.topology() == Topology::circular; })
      .def("renumbered", renumbered)
      .def("equals", [](const Shape& a, const Shape& b) { return a == b; })
      .def("order", [](const Shape& shape) { return shape.order(); })
      .def("orders", [](const Shape& shape) { return shape.orders().begin(); })
      .def("admits", [](const Shape& shape, const std::vector<Leaf>& order) { return shape.admits(order); })
      .def("sample",
           [](const Shape& shape, std::uint64_t seed) { return shape.sample(std::mt19937_64(seed)); })
      .def("count", [](const Shape& shape) { return shape.count(); })
      .def("nodes", node_table)
      .def("text", [](const Shape& shape,
                      const nb::object& labels) { return to_str(shape.to_string(names_of(labels))); })
      .def("svg",
           [](const Shape& shape, const nb::object& labels) { return svg_of(shape, names_of(labels)); });
}

/// A PQ-tree is sealed if all its leaves together must stay consecutive when another is added. That is the
/// one thing about a tree that its Shape does not show, so the two travel together.
template <class Tree>
Tree tree_from(const Shape& shape, bool is_sealed) {
  Tree tree(shape);
  if (is_sealed) tree.make_consecutive(shape.order());
  return tree;
}

template <class Tree>
void bind_tree(nb::module_& module, const char* name) {
  nb::class_<Tree>(module, name)
      .def(nb::init<std::size_t>())
      .def_static("of", tree_from<Tree>)
      .def("copy", [](const Tree& tree) { return Tree(tree); })
      .def("make_consecutive",
           [](Tree& tree, const nb::dict& ids, const nb::tuple& items) {
             return tree.make_consecutive(leaves_of(ids, items));
           })
      .def("can_make_consecutive",
           [](Tree& tree, const nb::dict& ids, const nb::tuple& items) {
             return tree.can_make_consecutive(leaves_of(ids, items));
           })
      .def("replace",
           [](Tree& tree, const std::vector<Leaf>& old, std::size_t count) {
             std::vector<Leaf> fresh(count);
             return tree.replace(old, fresh) ? std::optional(fresh) : std::nullopt;
           })
      .def("add_leaf_beside", &Tree::add_leaf_beside)
      .def("intersect", [](Tree& tree, const Shape& shape,
                           bool is_sealed) { return tree.intersect(tree_from<Tree>(shape, is_sealed)); })
      .def("is_sealed", [](Tree& tree) { return detail::Tree::of(tree).is_sealed(); })
      .def("checkpoint", &Tree::checkpoint)
      .def("rollback", &Tree::rollback)
      .def("shape", &Tree::shape);
}

}  // namespace

void bind_trees(nb::module_& module) {
  nb::class_<Count>(module, "Count").def("factors", count_factors).def("log10", &Count::log10);
  bind_shape(module);
  const nb::class_<Checkpoint> checkpoint(module, "Checkpoint");
  bind_tree<PQTree>(module, "PQTree");
  bind_tree<PCTree>(module, "PCTree");
}

}  // namespace consec::python
