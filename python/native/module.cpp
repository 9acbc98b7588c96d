#include "bindings.hpp"

NB_MODULE(_core, module) {
  nanobind::set_leak_warnings(false);  // a daemon thread may hold our objects at exit
  module.attr("__version__") = CONSEC_VERSION;
  consec::python::bind_trees(module);
  consec::python::bind_sets(module);
  consec::python::bind_graphs(module);
  consec::python::bind_embeddings(module);
  consec::python::bind_graph_answers(module);
}
