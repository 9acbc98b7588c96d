#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <chrono>
#include <cstdint>
#include <sstream>
#include <string>
#include <thread>
#include <vector>

#include "consec/leaf.hpp"
#include "draw/draw.hpp"
#include "draw/planar_subgraph.hpp"
#include "draw/seriation.hpp"

// consec._core, the private half of the package. It works on numbers, and turns labels into numbers wherever
// a Python loop would be the bottleneck. Only trees, iterators and growing graphs can change, and they keep
// the GIL.
namespace consec::python {

namespace nb = nanobind;

void bind_trees(nb::module_& module);
void bind_sets(nb::module_& module);
void bind_seriation(nb::module_& module);
void bind_graphs(nb::module_& module);
void bind_embeddings(nb::module_& module);
void bind_graph_answers(nb::module_& module);
void bind_incremental(nb::module_& module);
void bind_subgraphs(nb::module_& module);

/// Makes a call of the C API that may wait for the GIL. At exit, Python before 3.14 ends a daemon thread
/// there by unwinding its stack, which C++ frames answer with an abort. Like 3.14, this lets the thread
/// sleep.
template <class Call>
auto into_python(const Call& call) {
  try {
    return call();
  } catch (...) {
    while (true) std::this_thread::sleep_for(std::chrono::hours(1));
  }
}

class WithoutGil {
 public:
  WithoutGil() = default;
  WithoutGil(const WithoutGil&) = delete;
  WithoutGil& operator=(const WithoutGil&) = delete;
  ~WithoutGil() {
    into_python([this] { PyEval_RestoreThread(state_); });
  }

 private:
  PyThreadState* state_ = PyEval_SaveThread();
};
using ReleaseGil = nb::call_guard<WithoutGil>;

/// What call() returns. It must not touch a Python object.
template <class Call>
auto without_gil(const Call& call) {
  const WithoutGil released;
  return call();
}

/// While millions of containers are made, the collector would walk them again and again and free none.
class CollectorPause {
 public:
  CollectorPause() = default;
  CollectorPause(const CollectorPause&) = delete;
  CollectorPause& operator=(const CollectorPause&) = delete;
  ~CollectorPause() {
    if (was_on_) PyGC_Enable();
  }

 private:
  bool was_on_ = PyGC_Disable() != 0;
};

/// Takes over the new reference that a call of the C API returns, or throws its error.
template <class Call>
nb::object owned(const Call& call) {
  PyObject* result = into_python(call);
  if (result == nullptr) throw nb::python_error();
  return nb::steal(result);
}

inline void set_item(nb::handle dict, nb::handle key, nb::handle value) {
  if (into_python([&] { return PyDict_SetItem(dict.ptr(), key.ptr(), value.ptr()); }) != 0) {
    throw nb::python_error();
  }
}

/// A list of make(0), make(1) and so on.
template <class Make>
nb::list list_of(std::size_t size, const Make& make) {
  nb::list list;
  for (std::size_t i = 0; i < size; ++i) list.append(make(i));
  return list;
}

template <class Range>
nb::list list_of(const Range& numbers) {
  return list_of(numbers.size(), [&](std::size_t i) { return numbers[i]; });
}

using Rows = std::vector<std::vector<std::uint32_t>>;

/// Another thread may write to an array at any time, so each entry is read once and then checked.
template <class T, std::size_t dimensions>
using Array = nb::ndarray<const T, nb::ndim<dimensions>, nb::c_contig, nb::device::cpu>;

inline Topology topology_of(bool circular) { return circular ? Topology::circular : Topology::linear; }

inline void require_labels(const Graph& graph, const nb::tuple& labels) {
  if (labels.size() != graph.vertex_count()) throw nb::value_error("there must be a label for each vertex");
}

/// str(labels[id]) in UTF-8.
inline draw::NameOf names_of(const nb::object& labels) {
  return [labels](std::uint32_t id) {
    const nb::object label = owned([&] { return PySequence_GetItem(labels.ptr(), id); });
    const nb::object name = owned([&] { return PyObject_Str(label.ptr()); });
    const nb::bytes bytes(
        owned([&] { return PyUnicode_AsEncodedString(name.ptr(), "utf-8", "surrogatepass"); }));
    return std::string(bytes.c_str(), bytes.size());
  };
}

inline nb::object to_str(const std::string& text) {
  return owned([&] { return PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "surrogatepass"); });
}

/// The flaw of any answer about a graph.
template <class Answer>
std::string flaw_in(const Answer& answer, const Graph& graph) {
  return verify(graph, answer).flaw;
}

template <class... Arguments>
nb::object svg_of(const Arguments&... arguments) {
  std::ostringstream out;
  draw::write_svg(out, arguments...);
  return to_str(out.str());
}

/// The picture of any answer about sets.
template <class Answer>
nb::object table_svg(const Answer& answer, const SetFamily& sets, const nb::object& names,
                     const nb::object& elements, bool are_level_sets) {
  return svg_of(draw::Table{sets, names_of(names), names_of(elements), false, are_level_sets}, answer);
}

}  // namespace consec::python
