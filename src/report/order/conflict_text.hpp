#pragma once

#include <ostream>
#include <string>

#include "consec/ones.hpp"
#include "read/read_family.hpp"
#include "report/order/levels.hpp"

namespace consec::io {

/// What the user calls the things that are ordered, and the things that must stay together.
struct Nouns {
  explicit Nouns(const NamedFamily& family, bool is_unimodal = false);

  std::string element;
  std::string set;
  /// What the solver keeps together: `set`, or "level set".
  std::string kept_together;
  /// What a valid order does: "keeps every row together".
  std::string aim;
};

/// A conflict as a small table that lies the way the file does, and what it means.
void write_conflict(const Conflict& conflict, const NamedFamily& family, std::ostream& out);
/// The same for a conflict among the level sets `family`, in the rows and values that they come from.
void write_conflict(const Conflict& conflict, const NamedFamily& family, const Levels& levels,
                    std::ostream& out);

}  // namespace consec::io
