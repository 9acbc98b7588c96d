#include "bindings.hpp"
#include "matrix.hpp"
#include "work.hpp"

NB_MODULE(_core, module) {
  using namespace consec::python;
  nb::set_leak_warnings(false);  // a daemon thread may hold our objects at exit
  module.attr("__version__") = CONSEC_VERSION;
  nb::class_<Work>(module, "Work")
      .def(nb::init<unsigned, nb::object, double, std::uint64_t>(), nb::arg(), nb::arg().none(), nb::arg(),
           nb::arg());
  nb::class_<Matrix>(module, "Matrix")
      .def(nb::init<Matrix::Held, std::size_t, std::size_t>())
      .def_prop_ro("rows", &Matrix::rows)
      .def_prop_ro("columns", &Matrix::columns);
  bind_trees(module);
  bind_sets(module);
  bind_seriation(module);
  bind_graphs(module);
  bind_embeddings(module);
  bind_graph_answers(module);
  bind_incremental(module);
  bind_subgraphs(module);
}
