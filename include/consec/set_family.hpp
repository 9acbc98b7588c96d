#pragma once

#include <cassert>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <vector>

#include "consec/kept.hpp"
#include "consec/leaf.hpp"

namespace consec {

/// A list of sets over the elements 0..element_count()-1: the rows of a sparse 0/1 matrix.
/// A set keeps its elements as given; one named twice counts once in every algorithm.
/// Memory: 4 bytes an entry and 8 a set.
class SetFamily {
 public:
  SetFamily() = default;
  explicit SetFamily(std::size_t element_count);
  SetFamily(std::size_t element_count, std::initializer_list<std::initializer_list<Leaf>> sets);

  /// Takes over compressed rows: set i is entries[offsets[i]..offsets[i+1]). O(sets + entries).
  /// Throws std::invalid_argument unless the offsets rise from 0 to entries.size().
  SetFamily(std::size_t element_count, std::vector<std::size_t> offsets, std::vector<Leaf> entries);

  /// Appends a set. Throws std::out_of_range for an element >= element_count(). Amortised O(|set|).
  void add(std::span<const Leaf> set);
  void add(std::initializer_list<Leaf> set) { add(std::span(set.begin(), set.size())); }

  /// The number of sets.
  [[nodiscard]] std::size_t size() const { return offsets_.empty() ? 0 : offsets_.size() - 1; }
  [[nodiscard]] std::size_t element_count() const { return element_count_; }
  /// The sum of the sizes of the sets.
  [[nodiscard]] std::size_t entry_count() const { return entries_.size(); }

  /// Set number `index`, which must be below size().
  [[nodiscard]] std::span<const Leaf> operator[](std::size_t index) const& {
    assert(index < size());
    return {entries_.data() + offsets_[index], entries_.data() + offsets_[index + 1]};
  }
  [[nodiscard]] KeptSpan<Leaf> operator[](std::size_t index) const&& {
    return {(*this)[index], {entries_.share()}};
  }
  /// All the sets, one after the other.
  [[nodiscard]] std::span<const Leaf> entries() const& { return entries_; }
  [[nodiscard]] KeptSpan<Leaf> entries() const&& { return {entries(), {entries_.share()}}; }

  /// For each element, the ascending numbers of the sets that hold it. O(elements + sets + entries).
  [[nodiscard]] SetFamily transposed() const;

  friend bool operator==(const SetFamily& a, const SetFamily& b);

 private:
  std::size_t element_count_ = 0;
  std::vector<std::size_t> offsets_;  // may be empty while there is no set
  detail::KeptVector<Leaf> entries_;
};

}  // namespace consec
