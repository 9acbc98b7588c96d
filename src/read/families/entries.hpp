#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "consec/set_family.hpp"

namespace consec::io {

/// The family of these compressed rows, in which each set keeps the first mention of an element.
SetFamily without_repeats(std::size_t element_count, std::vector<std::size_t> offsets,
                          std::vector<Leaf> entries);

/// The family in which set rows[i] holds element columns[i], for every i.
SetFamily from_coordinates(std::size_t row_count, std::size_t column_count, std::span<const Leaf> rows,
                           std::vector<Leaf> columns);

enum class Repeats : std::uint8_t { keep_first, add_up };

/// The value of each of sets.entries(), where `sets` came from_coordinates() and pair i has values[i].
std::vector<double> values_of_entries(const SetFamily& sets, std::span<const Leaf> rows,
                                      std::span<const Leaf> columns, std::span<const double> values,
                                      Repeats repeats);

/// For each element of the permutation `order`, where it stands.
std::vector<Leaf> positions_in(std::span<const Leaf> order);

}  // namespace consec::io
