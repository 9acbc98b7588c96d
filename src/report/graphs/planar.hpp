#pragma once

#include <optional>
#include <ostream>

#include "consec/planarity.hpp"
#include "read/read_graph.hpp"
#include "report/check.hpp"

namespace consec::io {

/// The answer of `consec planar`.
struct PlanarReport {
  NamedGraph input;
  PlanarityAnswer answer;
  std::optional<Faces> faces;
};

void write_text(const PlanarReport& report, std::ostream& out);
void write_json(const PlanarReport& report, std::ostream& out);
Findings check_planar_answer(const NamedGraph& input, const JsonValue& answer);

}  // namespace consec::io
