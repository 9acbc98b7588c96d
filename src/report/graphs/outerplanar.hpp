#pragma once

#include <ostream>

#include "consec/outerplanar.hpp"
#include "read/read_graph.hpp"
#include "report/check.hpp"

namespace consec::io {

/// The answer of `consec outerplanar`.
struct OuterplanarReport {
  NamedGraph input;
  OuterplanarityAnswer answer;
};

void write_text(const OuterplanarReport& report, std::ostream& out);
void write_json(const OuterplanarReport& report, std::ostream& out);
Findings check_outerplanar_answer(const NamedGraph& input, const JsonValue& answer);

}  // namespace consec::io
