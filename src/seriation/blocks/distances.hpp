#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "seriation/part.hpp"
#include "support/worker.hpp"

// Fewest blocks is a travelling-salesman problem. The cities are the elements, and the distance of two is the
// weight of the sets that hold just one of them. Around a tour each block is entered once and left once, so
// the tour is twice as long as there are blocks. A line is closed by one more city, which is in no set.
namespace consec::detail::seriation {

using City = Leaf;
using Tour = std::vector<City>;

struct Neighbour {
  City city;
  Cost distance;
};

/// For each city, the few to which a good tour is likely to lead.
class Neighbours {
 public:
  explicit Neighbours(std::size_t each = 0) : each_(each) {}

  [[nodiscard]] std::size_t each() const { return each_; }
  void append(Neighbour neighbour) { all_.push_back(neighbour); }
  [[nodiscard]] std::span<const Neighbour> of(City city) const& {
    return {all_.data() + city * each_, each_};
  }

 private:
  std::size_t each_;
  std::vector<Neighbour> all_;
};

class Distances {
 public:
  /// Distances are multiplied by this, so that the tolls of the bound can be finer than a weight.
  static constexpr Cost scale = 64;

  /// Keeps all the distances in a matrix if that takes at most `steps`.
  Distances(const Part& part, Steps steps, Worker& worker);

  [[nodiscard]] std::size_t city_count() const { return loads_.size(); }
  [[nodiscard]] bool has_matrix() const { return !matrix_.empty(); }
  [[nodiscard]] const Cost* row(City city) const { return matrix_.data() + city * city_count(); }
  [[nodiscard]] Cost operator()(City a, City b) const { return has_matrix() ? row(a)[b] : computed(a, b); }
  [[nodiscard]] Steps steps_per_distance() const;

  /// Adds its toll to every distance from a city. That lengthens all tours alike. Needs the matrix.
  void add_tolls(std::span<const Cost> tolls);
  [[nodiscard]] Neighbours nearest(Worker& worker) const;

  [[nodiscard]] Cost length_of(const Tour& tour) const;
  /// The length of a tour that has this cost, and the least cost of a tour that is at least this long.
  [[nodiscard]] Cost length_at(Cost cost) const { return perfect_length_ + 2 * scale * cost; }
  [[nodiscard]] Cost cost_at(Cost length) const {
    return (length - perfect_length_ + 2 * scale - 1) / (2 * scale);
  }

  [[nodiscard]] Tour tour_of(Order order) const;
  [[nodiscard]] Order order_of(Tour tour) const;

 private:
  [[nodiscard]] Cost computed(City a, City b) const;

  const Part& part_;
  std::vector<Cost> loads_;
  Cost perfect_length_ = 0;
  std::vector<Cost> matrix_;
};

}  // namespace consec::detail::seriation
