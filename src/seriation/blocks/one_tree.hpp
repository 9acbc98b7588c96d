#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "seriation/blocks/distances.hpp"

namespace consec::detail::seriation {

/// Held and Karp's bound. A 1-tree is a spanning tree of all cities but city 0, and two edges from that city.
/// Every tour is one, so none is shorter than the shortest 1-tree. A toll on the edges of a city lengthens
/// all tours alike, but not all 1-trees; tolls that push each city towards two edges raise the bound.
class OneTree {
 public:
  enum class Rule : std::uint8_t { free, required, forbidden };

  /// `distances` must have their matrix.
  explicit OneTree(const Distances& distances);

  /// Adjusts the tolls for at most `rounds` rounds, or until the bound is above `enough`, and returns the
  /// best bound on the length of the tours that follow the rules. It leaves the tolls and the tree of that
  /// bound.
  Cost ascend(Cost enough, std::size_t rounds, Worker& worker);
  [[nodiscard]] Steps steps_per_round() const { return Steps{n_} * n_ + 20 * n_; }

  [[nodiscard]] Rule rule(City a, City b) const { return rules_[a * n_ + b]; }
  void set_rule(City a, City b, Rule rule) { rules_[a * n_ + b] = rules_[b * n_ + a] = rule; }

  /// The cities that the tree joins to `city`.
  [[nodiscard]] std::vector<City> joined_to(City city) const;
  [[nodiscard]] int degree(City city) const { return degrees_[city]; }
  [[nodiscard]] bool is_tour() const;
  [[nodiscard]] Tour tour() const;
  /// For each other city, how much longer the tree gets if it must hold the edge from `city` to that one:
  /// Helsgaun's alpha-nearness. It ignores the rules.
  [[nodiscard]] std::vector<Cost> detours(City city) const;
  [[nodiscard]] Cost tolled(City a, City b) const { return distances_.row(a)[b] + tolls[a] + tolls[b]; }

  std::vector<Cost> tolls;

 private:
  Cost build();

  const Distances& distances_;
  std::size_t n_;
  Cost longest_ = 0;
  std::vector<Rule> rules_;
  std::vector<City> parents_;  // towards city 1
  std::vector<City> added_;    // all but city 0, each after its parent
  std::array<City, 2> from_first_{};
  std::vector<int> degrees_;
};

}  // namespace consec::detail::seriation
