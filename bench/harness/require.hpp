#pragma once

#include <stdexcept>

#include "consec/verdict.hpp"

namespace consec::bench {

inline void require(bool holds, const char* flaw) {
  if (!holds) throw std::runtime_error(flaw);
}
inline void require(const Verdict& verdict) { require(verdict.ok(), verdict.flaw.c_str()); }

}  // namespace consec::bench
