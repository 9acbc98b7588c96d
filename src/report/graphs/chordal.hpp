#pragma once

#include <ostream>

#include "consec/chordal.hpp"
#include "read/read_graph.hpp"
#include "report/check.hpp"

namespace consec::io {

/// The answer of `consec chordal`.
struct ChordalReport {
  NamedGraph input;
  ChordalAnswer answer;
};

void write_text(const ChordalReport& report, std::ostream& out);
void write_json(const ChordalReport& report, std::ostream& out);
Findings check_chordal_answer(const NamedGraph& input, const JsonValue& answer);

}  // namespace consec::io
