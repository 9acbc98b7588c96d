// The gaps of a set are its span minus a constant, so only its two ends matter. When an element x passes its
// right neighbour y,
//   - a set without x grows by the width of x if it starts at y, and shrinks if it ends there;
//   - a set with x grows by the width of y if its other elements all lie left of y, and shrinks if they all
//   lie
//     to the right.
// So one pass over a window prices every place for x. The ends of the other sets are kept as one number for
// each place. Only when x is itself an end must the set be scanned for the next, which is once for each end
// and sweep.
//
// A move is drawn from all that were priced with probability proportional to exp(-cost / temperature). That
// needs no exponential: subtract Gumbel noise from each cost, and take the least.
#include "seriation/gaps/line.hpp"

#include <array>
#include <cmath>
#include <limits>

namespace consec::detail::seriation {
namespace {

constexpr std::size_t noise_length = 4096;

const std::array<double, noise_length>& gumbel_noise() {
  static const std::array<double, noise_length> noise = [] {
    std::array<double, noise_length> values{};
    for (std::size_t i = 0; i < noise_length; ++i) {
      const double uniform = (static_cast<double>(Worker::mix(i + 1) >> 44U) + 0.5) * 0x1p-20;
      // Rounded, so that the last digit of a library's logarithm does not matter.
      values[i] = std::round(-std::log(-std::log(uniform)) * 1024) / 1024;
    }
    return values;
  }();
  return noise;
}

/// Draws one of the moves that it is offered.
class Lottery {
 public:
  // Some noise is left at temperature 0, too little to outweigh a unit of cost, to choose among equals.
  Lottery(double temperature, Worker& worker)
      : noise_(gumbel_noise().data()),
        temperature_(std::max(temperature, 0.01)),
        offset_(worker.below(noise_length)) {}

  void offer(std::size_t move, Cost cost) {
    const double score = static_cast<double>(cost) - temperature_ * noise_[(offset_ + move) % noise_length];
    const bool wins = score < least_;
    least_ = std::min(score, least_);
    move_ = wins ? move : move_;
    cost_ = wins ? cost : cost_;
  }
  [[nodiscard]] std::size_t move() const { return move_; }
  [[nodiscard]] Cost cost() const { return cost_; }

 private:
  const double* noise_;
  double temperature_;
  std::size_t offset_;
  double least_ = std::numeric_limits<double>::infinity();
  std::size_t move_ = 0;
  Cost cost_ = 0;
};

std::size_t distance_between(std::size_t a, std::size_t b) { return a > b ? a - b : b - a; }

/// Takes the cheapest of the moves that it is offered, and of those the nearest to a goal.
class NearestCheapest {
 public:
  explicit NearestCheapest(std::size_t goal) : goal_(goal) {}

  void offer(std::size_t move, Cost cost) {
    if (std::pair(cost, distance_between(move, goal_)) >= std::pair(cost_, distance_between(move_, goal_)))
      return;
    move_ = move;
    cost_ = cost;
  }
  [[nodiscard]] std::size_t move() const { return move_; }
  [[nodiscard]] Cost cost() const { return cost_; }

 private:
  std::size_t goal_;
  std::size_t move_ = 0;
  Cost cost_ = INT64_MAX;
};

/// Mostly `least`, but of every length now and then, at twice the mean price.
std::size_t random_reach(std::size_t least, std::size_t most, Worker& worker) {
  std::size_t reach = least;
  while (reach < most && worker.below(3) == 0) reach *= 2;
  return reach;
}

}  // namespace

GapLine::GapLine(const Part& part, const Order& order, bool has_fixed_ends)
    : part_(part),
      first_free_(has_fixed_ends ? 1 : 0),
      last_free_(order.size() - 1 - first_free_),
      places_(places_in(order)),
      bends_(order.size() + 2),
      extents_(part.sets.size()) {
  slots_.reserve(order.size());
  for (const Leaf element : order) slots_.push_back({element, part.widths[element], 0});
  ends_.reserve(part.sets.size());
  for (Leaf set = 0; set < part.sets.size(); ++set) {
    const auto [first, last] =
        std::ranges::minmax(part.sets[set], {}, [&](Leaf each) { return places_[each]; });
    ends_.push_back({first, last});
    count_ends(set, part.weights[set]);
  }
}

Order GapLine::order() const {
  Order result(slots_.size());
  std::ranges::transform(slots_, result.begin(), &Slot::element);
  return result;
}

void GapLine::count_ends(Leaf set, Cost weight) {
  slots_[places_[ends_[set].first]].opening += weight;
  slots_[places_[ends_[set].last]].opening -= weight;
}

void GapLine::stretch_to(Leaf set, Leaf element) {
  Ends& ends = ends_[set];
  ends.first = places_[element] < places_[ends.first] ? element : ends.first;
  ends.last = places_[element] > places_[ends.last] ? element : ends.last;
}

// Takes the sets of `element` out of the openings, and gives them the ends that they have without it. The sum
// of bends_ from `low` to a place is then the weight of those wholly left of it, minus those wholly right of
// it.
Steps GapLine::lift(Leaf element, std::size_t low, std::size_t high) {
  Steps scanned = 0;
  for (const Leaf set : part_.holders[element]) {
    const Cost weight = part_.weights[set];
    count_ends(set, -weight);
    Ends& ends = ends_[set];
    Leaf first = places_[ends.first];
    Leaf last = places_[ends.last];
    if (ends.first == element || ends.last == element) {
      first = last = ends.first == element ? last : first;
      for (const Leaf other : part_.sets[set]) {
        const Leaf place = other == element ? first : places_[other];
        first = std::min(first, place);
        last = std::max(last, place);
      }
      ends = {slots_[first].element, slots_[last].element};
      scanned += part_.sets[set].size();
    }
    bends_[low] -= weight;
    bends_[std::clamp<std::size_t>(first, low, high + 1)] += weight;
    bends_[std::clamp<std::size_t>(last + 1, low, high + 1)] += weight;
  }
  return 2 * scanned + 14 * part_.holders[element].size();
}

void GapLine::reinsert(std::size_t place, std::size_t reach, auto chooser, Worker& worker) {
  const std::size_t low = place - std::min(reach, place - first_free_);
  const std::size_t high = std::min(place + reach, last_free_);
  const Leaf element = slots_[place].element;
  const Cost width = slots_[place].width;
  worker.spend(lift(element, low, high) + 2 * (high - low) + 40);

  Cost cost = 0;  // compared with standing at `low`
  Cost slope = 0;
  const auto pass = [&](std::size_t other) {
    slope += std::exchange(bends_[other], 0);
    cost += width * slots_[other].opening + slots_[other].width * slope;
  };
  for (std::size_t other = low; other < place; ++other) {
    chooser.offer(other, cost);
    pass(other);
  }
  const Cost present_cost = cost;
  chooser.offer(place, cost);
  slope += std::exchange(bends_[place], 0);
  for (std::size_t other = place + 1; other <= high; ++other) {
    pass(other);
    chooser.offer(other, cost);
  }
  bends_[high + 1] = 0;

  change_ += chooser.cost() - present_cost;
  shift(place, chooser.move());
  for (const Leaf set : part_.holders[element]) {
    stretch_to(set, element);
    count_ends(set, part_.weights[set]);
  }
}

void GapLine::sweep(double temperature, Steps end, Worker& worker) {
  constexpr std::size_t usual_reach = 16;
  constexpr std::size_t moves_per_reversal = 32;
  for (const Leaf element : order()) {
    const std::size_t place = places_[element];
    if (place < first_free_ || place > last_free_) continue;
    if (worker.used() >= end) return;
    const std::size_t reach = usual_reach + part_.holders[element].size();
    const std::size_t drawn_reach = random_reach(reach, slots_.size(), worker);
    reinsert(place, drawn_reach, Lottery(temperature, worker), worker);
    if (worker.below(moves_per_reversal) == 0)
      reverse_from(place, random_reach(usual_reach, slots_.size(), worker), temperature, worker);
  }
}

void GapLine::approach(const Order& wanted, Worker& worker) {
  constexpr std::size_t longest_reach = 200;
  for (const Leaf element : order()) {
    const std::size_t place = places_[element];
    const std::size_t way = distance_between(place, wanted[element]);
    if (way > 0) reinsert(place, std::min(way, longest_reach), NearestCheapest(wanted[element]), worker);
  }
}

void GapLine::shift(std::size_t from, std::size_t to) {
  const Slot moved = slots_[from];
  const auto put = [&](std::size_t place, const Slot& slot) {
    slots_[place] = slot;
    places_[slot.element] = static_cast<Leaf>(place);
  };
  for (; from < to; ++from) put(from, slots_[from + 1]);
  for (; from > to; --from) put(from, slots_[from - 1]);
  put(to, moved);
}

// Prices the reversal of each stretch that starts at `first`. Only a set with just one end inside changes. If
// its elements inside reach from a to b, in a stretch of width w, it grows by w - a - b if it comes from the
// left, and by a + b - w if it leaves to the right.
void GapLine::reverse_from(std::size_t first, std::size_t reach, double temperature, Worker& worker) {
  Lottery lottery(temperature, worker);
  ++visit_;
  Cost width = 0;
  Cost per_width = 0;
  Cost constant = 0;
  for (std::size_t last = first; last <= std::min(first + reach, last_free_); ++last) {
    const Leaf element = slots_[last].element;
    const Cost start = std::exchange(width, width + slots_[last].width);
    for (const Leaf set : part_.holders[element]) {
      const Cost weight = part_.weights[set];
      Extent& extent = extents_[set];
      if (extent.visit != visit_) extent = {start, width, visit_};
      if (ends_[set].last == element) {
        // It now comes from the left and ends inside, or lies inside and no longer leaves to the right.
        per_width += weight;
        constant -= weight * (extent.start + (places_[ends_[set].first] < first ? width : extent.end));
      } else if (ends_[set].first == element) {
        per_width -= weight;
        constant += weight * (start + width);
      } else if (places_[ends_[set].first] >= first) {
        constant += weight * (width - extent.end);
      }
      extent.end = width;
    }
    lottery.offer(last, per_width * width + constant);
    worker.spend(6 + 8 * part_.holders[element].size());
  }
  change_ += lottery.cost();
  if (lottery.move() > first) reverse(first, lottery.move());
}

void GapLine::reverse(std::size_t first, std::size_t last) {
  std::ranges::reverse(std::span(slots_).subspan(first, last - first + 1));
  for (std::size_t place = first; place <= last; ++place)
    places_[slots_[place].element] = static_cast<Leaf>(place);
  for (std::size_t place = first; place <= last; ++place) {
    for (const Leaf set : part_.holders[slots_[place].element]) {
      count_ends(set, -part_.weights[set]);
      stretch_to(set, slots_[place].element);
      count_ends(set, part_.weights[set]);
    }
  }
}

}  // namespace consec::detail::seriation
