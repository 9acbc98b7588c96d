#pragma once

// What all the calls of the C interface share: the check of pointers, and the way from exceptions to
// statuses.

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "consec/consec.h"
#include "consec/embedding.hpp"
#include "consec/leaf.hpp"
#include "consec/tree.hpp"

struct consec_answer {
  bool ok = false;
  std::string type;
  std::array<std::vector<std::uint32_t>, CONSEC_PATH_EDGES + 1> arrays;
};

struct consec_tree {
  std::variant<consec::PQTree, consec::PCTree> either;
};

namespace consec::c {

/// For consec_string_free.
char* new_string(const std::string& text);

/// A "yes" with the rotations of `embedding`.
consec_answer* new_planar_answer(const Embedding& embedding);

/// Only inside a catch block. Keeps the message of the exception, and returns its status. Needs no memory.
consec_status status_of_exception() noexcept;

/// Runs `work`, and lets no exception out.
consec_status guarded(const auto& work) noexcept {
  try {
    work();
    return CONSEC_OK;
  } catch (...) {
    return status_of_exception();
  }
}

/// Throws std::invalid_argument.
[[noreturn]] void throw_null(const char* name);

/// `*pointer`, which the message calls `name` if it is null.
template <class T>
T& required(T* pointer, const char* name) {
  if (pointer == nullptr) throw_null(name);
  return *pointer;
}

template <class T>
std::span<T> array_at(T* items, std::size_t count, const char* name) {
  if (items == nullptr && count > 0) throw_null(name);
  return {items, count};
}

/// Sets `*result` to `make()`, which is not run if there is no place for it. A failure leaves 0 or null
/// there.
template <class T>
consec_status give(T* result, const auto& make) noexcept {
  return guarded([&] {
    required(result, "the place for the result") = T{};
    *result = make();
  });
}

inline Topology topology_of(int circular) { return circular != 0 ? Topology::circular : Topology::linear; }

}  // namespace consec::c
