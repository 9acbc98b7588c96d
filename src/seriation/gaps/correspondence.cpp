// Correspondence analysis by reciprocal averaging: give each set the mean score of its elements, then each
// element the mean score of its sets. That is a power iteration, whose leading eigenvector is constant and
// whose next ones are the axes. Subtracting a multiple of the scores before last ("momentum") cuts the number
// of rounds to about its square root. The best multiple is a quarter of the squared eigenvalue, for which the
// present estimate stands in.
#include "seriation/gaps/correspondence.hpp"

#include <cmath>

namespace consec::detail::seriation {
namespace {

using Scores = std::vector<double>;

class Averaging {
 public:
  explicit Averaging(const Part& part) : part_(part), loads_(part.loads()), masses_(loads_.size()) {
    for (std::size_t i = 0; i < masses_.size(); ++i)
      masses_[i] = static_cast<double>(loads_[i] * part.widths[i]);
    axes_.emplace_back(masses_.size(), 1);
    scale(axes_[0], 1 / length_of(axes_[0]));
  }

  Scores next_axis(Steps steps, Worker& worker) {
    constexpr std::size_t most_rounds = 5000;
    constexpr double settled = 1e-13;
    const Steps end = worker.used() + steps;
    Scores scores(masses_.size());
    for (double& score : scores) score = worker.fraction();
    remove_known_axes(scores);
    scale(scores, 1 / length_of(scores));
    Scores before(scores.size());
    for (std::size_t round = 0; round < most_rounds && worker.used() < end; ++round) {
      Scores next = averaged(scores);
      worker.spend(3 * part_.size() + 12 * scores.size());
      const double eigenvalue = dot(next, scores);
      if (dot(next, next) - eigenvalue * eigenvalue < settled) break;
      for (std::size_t i = 0; i < next.size(); ++i) next[i] -= eigenvalue * eigenvalue / 4 * before[i];
      remove_known_axes(next);
      const double factor = 1 / length_of(next);
      before = std::exchange(scores, std::move(next));
      scale(before, factor);
      scale(scores, factor);
    }
    axes_.push_back(scores);
    return scores;
  }

 private:
  [[nodiscard]] Scores averaged(const Scores& scores) const {
    Scores result(scores.size());
    for (std::size_t set = 0; set < part_.sets.size(); ++set) {
      double sum = 0;
      double width = 0;
      for (const Leaf element : part_.sets[set]) {
        sum += scores[element] * part_.widths[element];
        width += part_.widths[element];
      }
      const double pull = sum / width * static_cast<double>(part_.weights[set]);
      for (const Leaf element : part_.sets[set]) result[element] += pull;
    }
    for (std::size_t i = 0; i < result.size(); ++i)
      result[i] /= static_cast<double>(std::max<Cost>(loads_[i], 1));
    return result;
  }

  [[nodiscard]] double dot(const Scores& a, const Scores& b) const {
    double sum = 0;
    for (std::size_t i = 0; i < a.size(); ++i) sum += masses_[i] * a[i] * b[i];
    return sum;
  }
  /// Never 0, as it is divided by.
  [[nodiscard]] double length_of(const Scores& scores) const {
    return std::sqrt(dot(scores, scores)) + 1e-30;
  }

  static void scale(Scores& scores, double factor) {
    for (double& score : scores) score *= factor;
  }

  void remove_known_axes(Scores& scores) const {
    for (const Scores& axis : axes_) {
      const double along = dot(scores, axis);
      for (std::size_t i = 0; i < scores.size(); ++i) scores[i] -= along * axis[i];
    }
  }

  const Part& part_;
  std::vector<Cost> loads_;
  Scores masses_;
  std::vector<Scores> axes_;
};

}  // namespace

Order correspondence_order(const Part& part, Steps steps, Worker& worker) {
  const bool is_circular = part.topology == Topology::circular;
  Averaging averaging(part);
  Scores scores = averaging.next_axis(is_circular ? steps / 2 : steps, worker);
  if (is_circular) {
    const Scores second = averaging.next_axis(steps / 2, worker);
    for (std::size_t i = 0; i < scores.size(); ++i) scores[i] = std::atan2(second[i], scores[i]);
  }
  Order order = identity_order(scores.size());
  std::ranges::stable_sort(order, {}, [&](Leaf element) { return scores[element]; });
  return order;
}

}  // namespace consec::detail::seriation
