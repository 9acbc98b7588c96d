#include "consec/set_family.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>

#include "support/offsets.hpp"

namespace consec {
namespace {

void check_elements(std::span<const Leaf> entries, std::size_t element_count) {
  Leaf largest = 0;
  for (const Leaf element : entries) largest = std::max(largest, element);
  if (largest >= element_count && !entries.empty()) {
    throw std::out_of_range("element " + std::to_string(largest) + " is not below the element count " +
                            std::to_string(element_count));
  }
}

}  // namespace

SetFamily::SetFamily(std::size_t element_count) : element_count_(element_count) {
  if (element_count > std::numeric_limits<Leaf>::max()) {
    throw std::length_error(std::to_string(element_count) + " elements do not fit 32-bit ids");
  }
}

SetFamily::SetFamily(std::size_t element_count, std::initializer_list<std::initializer_list<Leaf>> sets)
    : SetFamily(element_count) {
  for (const auto set : sets) add(set);
}

SetFamily::SetFamily(std::size_t element_count, std::vector<std::size_t> offsets, std::vector<Leaf> entries)
    : SetFamily(element_count) {
  detail::check_offsets(offsets, entries.size());
  check_elements(entries, element_count);
  offsets_ = std::move(offsets);
  entries_ = std::move(entries);
}

void SetFamily::add(std::span<const Leaf> set) {
  check_elements(set, element_count_);
  std::vector<Leaf> copy;  // `set` may be one of ours, which growing would move
  if (!std::less()(set.data(), entries_.data()) &&
      std::less()(set.data(), entries_.data() + entries_.size())) {
    copy.assign(set.begin(), set.end());
    set = copy;
  }
  if (offsets_.empty()) offsets_.push_back(0);
  offsets_.push_back(entries_.size() + set.size());
  try {
    entries_.insert(entries_.end(), set.begin(), set.end());
  } catch (...) {
    offsets_.pop_back();
    throw;
  }
}

SetFamily SetFamily::transposed() const {
  SetFamily result(size());
  if (element_count_ >= result.offsets_.max_size()) {  // with a 32-bit size_t, adding one could wrap
    throw std::length_error(std::to_string(element_count_) + " sets do not fit the address space");
  }
  result.offsets_.assign(element_count_ + 1, 0);
  for (const Leaf element : entries_) ++result.offsets_[element];
  std::partial_sum(result.offsets_.begin(), result.offsets_.end(), result.offsets_.begin());
  result.entries_.resize(entries_.size());
  for (std::size_t index = size(); index-- > 0;) {
    for (const Leaf element : (*this)[index])
      result.entries_[--result.offsets_[element]] = static_cast<Leaf>(index);
  }
  return result;
}

bool operator==(const SetFamily& a, const SetFamily& b) {
  return a.element_count_ == b.element_count_ && a.size() == b.size() && a.entries_ == b.entries_ &&
         (a.size() == 0 || a.offsets_ == b.offsets_);
}

}  // namespace consec
