#pragma once

#include <optional>

#include "bindings.hpp"
#include "consec/search.hpp"

namespace consec::python {

/// The settings of a long call, as Python gives them.
struct Work {
  unsigned threads = 0;
  /// None, or what to call with the share that is done and the best cost.
  nb::object report;
  double effort = 1;
  std::uint64_t seed = 0;

  /// What call(SearchOptions) returns. It runs without the GIL, which each progress report takes back for a
  /// moment. That is also when Python's signal handlers run, so Ctrl-C ends the call.
  template <class Call>
  auto run(const Call& call) const {
    const auto progress = [this, thread = PyThreadState_Get()](const WorkProgress& now) {
      const WithGil held(thread);
      if (into_python(PyErr_CheckSignals) != 0) throw nb::python_error();
      if (report.is_none()) return;
      const nb::tuple arguments = nb::make_tuple(now.done, now.best_cost);
      owned([&] { return PyObject_CallObject(report.ptr(), arguments.ptr()); });
    };
    return without_gil([&] { return call(SearchOptions{effort, seed, {threads, progress}}); });
  }

 private:
  class WithGil {
   public:
    explicit WithGil(PyThreadState* thread) {
      into_python([thread] { PyEval_RestoreThread(thread); });
    }
    WithGil(const WithGil&) = delete;
    WithGil& operator=(const WithGil&) = delete;
    ~WithGil() { PyEval_SaveThread(); }
  };
};

}  // namespace consec::python
