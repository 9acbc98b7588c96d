#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>

#include "ones/tucker.hpp"

namespace consec::detail {
namespace {

constexpr std::size_t most_steps = 1 << 20;
constexpr std::size_t steps_per_entry = 1 << 10;

/// Three sets A, B and C without a valid order overlap in pairs, so B and C are sought among those that
/// overlap A.
class TripleSearch {
 public:
  explicit TripleSearch(const SetFamily& sets)
      : sets_(sets),
        holders_(sets.transposed()),
        shared_(sets.size()),
        marks_(sets.element_count()),
        budget_(steps_per_entry * std::min(most_steps / steps_per_entry, sets.entry_count())) {}

  std::optional<SetIds> run() {
    for (std::size_t a = 0; a < sets_.size() && steps_ < budget_; ++a) {
      const SetIds overlapping = later_overlapping(a);
      toggle(a, mark_a);
      for (auto b = overlapping.begin(); b != overlapping.end() && steps_ < budget_; ++b) {
        const std::size_t in_both = toggle(*b, mark_b);
        for (auto c = b + 1; c != overlapping.end(); ++c) {
          if (conflicts(sets_[a].size(), sets_[*b].size(), in_both, sets_[*c])) return SetIds{a, *b, *c};
        }
        toggle(*b, mark_b);
      }
      toggle(a, mark_a);
    }
    return std::nullopt;
  }

 private:
  static constexpr std::uint8_t mark_a = 1;
  static constexpr std::uint8_t mark_b = 2;

  SetIds later_overlapping(std::size_t a) {
    SetIds met;
    for (const Leaf element : sets_[a]) {
      steps_ += holders_[element].size();
      for (const std::size_t other : holders_[element]) {
        if (other > a && shared_[other]++ == 0) met.push_back(other);
      }
    }
    SetIds overlapping;
    for (const std::size_t other : met) {
      if (shared_[other] < std::min(sets_[a].size(), sets_[other].size())) overlapping.push_back(other);
      shared_[other] = 0;
    }
    return overlapping;
  }

  /// Returns how many elements of the set have both marks afterwards.
  std::size_t toggle(std::size_t set, std::uint8_t mark) {
    std::size_t in_both = 0;
    for (const Leaf element : sets_[set]) {
      marks_[element] ^= mark;
      if (marks_[element] == (mark_a | mark_b)) ++in_both;
    }
    steps_ += sets_[set].size();
    return in_both;
  }

  bool conflicts(std::size_t in_a, std::size_t in_b, std::size_t in_both, std::span<const Leaf> c) {
    std::array<std::size_t, 4> by_mark{};
    for (const Leaf element : c) ++by_mark[marks_[element]];
    steps_ += c.size();
    const auto [c_alone, with_a, with_b, with_both] = by_mark;
    const bool is_triangle = with_a > 0 && with_b > 0 && in_both > with_both;
    const bool is_claw = with_both > 0 && c_alone > 0 && in_a > in_both + with_a && in_b > in_both + with_b;
    return is_triangle || is_claw;
  }

  const SetFamily& sets_;
  SetFamily holders_;
  std::vector<std::uint32_t> shared_;  // by set: the elements it shares with A
  std::vector<std::uint8_t> marks_;    // by element
  std::size_t budget_;
  std::size_t steps_ = 0;
};

}  // namespace

std::optional<SetIds> three_conflicting_sets(const SetFamily& sets) {
  if (sets.size() > std::numeric_limits<Leaf>::max()) return std::nullopt;  // too many to transpose
  return TripleSearch(sets).run();
}

}  // namespace consec::detail
