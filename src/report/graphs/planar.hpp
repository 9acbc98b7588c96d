#pragma once

#include <optional>
#include <ostream>
#include <span>
#include <string>

#include "consec/planarity.hpp"
#include "read/read_graph.hpp"
#include "report/check.hpp"
#include "report/json.hpp"

namespace consec::io {

/// What --faces and --count add to an answer.
struct EmbeddingExtras {
  std::optional<Faces> faces;
  /// In decimal.
  std::optional<std::string> count;
};

/// The answer of `consec planar`.
struct PlanarReport {
  NamedGraph input;
  PlanarityAnswer answer;
  EmbeddingExtras extras;
};

void write_text(const PlanarReport& report, std::ostream& out);
void write_json(const PlanarReport& report, std::ostream& out);
Findings check_planar_answer(const NamedGraph& input, const JsonValue& answer);

// The parts that the answers with a kept subgraph have too.
void write_rotations(std::ostream& out, std::span<const Edge> edges, const Embedding& embedding,
                     const Names& names);
void write_extras(std::ostream& out, const EmbeddingExtras& extras, const Names& names);
void write_edge(JsonWriter& json, Edge edge, const Names& names);
/// The members `edges` and `rotation`.
void write_embedding(JsonWriter& json, std::span<const Edge> edges, const Embedding& embedding,
                     const Names& names);
void write_extras(JsonWriter& json, const EmbeddingExtras& extras, const Names& names);

}  // namespace consec::io
