#pragma once

#include <ostream>

#include "consec/interval.hpp"
#include "read/read_graph.hpp"
#include "report/check.hpp"

namespace consec::io {

/// The answer of `consec interval`.
struct IntervalReport {
  NamedGraph input;
  IntervalAnswer answer;
};

void write_text(const IntervalReport& report, std::ostream& out);
void write_json(const IntervalReport& report, std::ostream& out);
Findings check_interval_answer(const NamedGraph& input, const JsonValue& answer);

}  // namespace consec::io
