#pragma once

#include <ostream>
#include <string>

#include "consec/ones.hpp"
#include "read/read_family.hpp"

namespace consec::io {

/// What the user calls the things that are ordered, and the things that must stay together.
struct Nouns {
  explicit Nouns(const NamedFamily& family);

  std::string element;
  std::string set;
};

/// A conflict as a small table that lies the way the file does, and what it means.
void write_conflict(const Conflict& conflict, const NamedFamily& family, std::ostream& out);

}  // namespace consec::io
