// A Ford diagram, or "battleship" plot. The ordered elements run down the page. Each set is a stack of
// centred bars, all on one scale, so a set that rises and then falls looks like a spindle. Behind each bar
// lies the narrowest such spindle that holds the stack; what shows of it are the gaps of the level sets.
#include <numeric>
#include <stdexcept>

#include "draw/columns.hpp"
#include "draw/search_words.hpp"
#include "draw/seriation.hpp"

namespace consec::draw {
namespace {

using Profile = std::vector<double>;

// The lowest profile that rises and then falls, and is nowhere below `values`. A circle is cut open in the
// longest stretch of its lowest value.
Profile spindle_around(Profile values, Topology topology) {
  const std::size_t n = values.size();
  std::size_t cut = 0;
  if (topology == Topology::circular && n > 0) {
    const double lowest = std::ranges::min(values);
    for (std::size_t i = 0, length = 0, longest = 0; i < 2 * n; ++i) {
      length = values[i % n] == lowest ? length + 1 : 0;
      if (length > longest) cut = i % n;
      longest = std::max(longest, length);
    }
  }
  const auto at = [&](std::size_t i) -> double& { return values[(cut + i) % n]; };
  std::size_t peak = 0;
  for (std::size_t i = 1; i < n; ++i) peak = at(i) > at(peak) ? i : peak;
  for (std::size_t i = 1; i < peak; ++i) at(i) = std::max(at(i), at(i - 1));
  for (std::size_t i = n; i > peak + 1; --i) at(i - 2) = std::max(at(i - 2), at(i - 1));
  return values;
}

// The mean of each band.
Profile in_bands(const Profile& values, const Axis& axis) {
  Profile means(axis.bands());
  for (std::size_t band = 0; band < means.size(); ++band) {
    const std::size_t size = axis.first_in(band + 1) - axis.first_in(band);
    for (const double value : std::span(values).subspan(axis.first_in(band), size))
      means[band] += value / static_cast<double>(size);
  }
  return means;
}

struct Stack {
  std::size_t set = 0;
  Profile bars;
  Profile spindle;
  double widest = 0;
  double mean_place = 0;
};

// Those of the sets with the largest totals, from the one that comes earliest to the one that comes last.
std::vector<Stack> stacks_of(const Table& table, const Frequencies& frequencies, const Axis& axis) {
  const auto values_of = [&](std::size_t set) {
    const std::span<const Leaf> cells = table.sets[set];
    return frequencies.values.subspan(static_cast<std::size_t>(cells.data() - table.sets.entries().data()),
                                      cells.size());
  };
  std::vector<std::pair<double, std::size_t>> totals;
  totals.reserve(table.sets.size());
  for (std::size_t set = 0; set < table.sets.size(); ++set)
    totals.emplace_back(std::accumulate(values_of(set).begin(), values_of(set).end(), 0.0), set);
  std::ranges::stable_sort(totals, std::greater(), [](const auto& each) { return each.first; });
  totals.resize(std::min(totals.size(), Axis::most_in_full));

  std::vector<std::size_t> places(axis.count());
  for (std::size_t place = 0; place < places.size(); ++place) places.at(frequencies.order[place]) = place;
  std::vector<Stack> stacks;
  for (const auto& [total, set] : totals) {
    Profile values(places.size());
    double mean_place = total > 0 ? 0 : static_cast<double>(places.size());
    for (std::size_t i = 0; i < table.sets[set].size() && total > 0; ++i) {
      const std::size_t place = places[table.sets[set][i]];
      values[place] += values_of(set)[i];
      mean_place += values_of(set)[i] / total * static_cast<double>(place);
    }
    Profile spindle = in_bands(spindle_around(values, frequencies.topology), axis);
    const double widest = spindle.empty() ? 0 : std::ranges::max(spindle);
    stacks.push_back({set, in_bands(values, axis), std::move(spindle), widest, mean_place});
  }
  std::ranges::stable_sort(stacks, {}, &Stack::mean_place);
  return stacks;
}

// The largest of 1, 2, 5, 10, 20 and so on, or of their tenths, that is at most `limit`.
double round_amount(double limit) {
  const double power = std::pow(10, std::floor(std::log10(limit)));
  return power * (limit >= 5 * power ? 5 : limit >= 2 * power ? 2 : 1);
}

class FordFigure {
 public:
  FordFigure(const Table& table, const Frequencies& frequencies)
      : table_(table),
        frequencies_(frequencies),
        axis_(frequencies.order.size(), frequencies.order.size(), most_on_a_page),
        stacks_(stacks_of(table, frequencies, axis_)) {
    constexpr double widest_bar = 180;
    constexpr double all_bars = 760;
    double total = 0;
    for (const Stack& stack : stacks_) {
      widest_ = std::max(widest_, stack.widest);
      total += stack.widest;
    }
    if (widest_ > 0) widest_width_ = std::clamp(all_bars * (widest_ / total), 30.0, widest_bar);
  }

  void write(std::ostream& out) const {
    const TableWords words(table_);
    Page page;
    const bool has_gaps =
        std::ranges::any_of(stacks_, [](const Stack& each) { return each.bars != each.spindle; });
    page.title = std::string(frequencies_.are_shares ? "Shares" : "Values") + " along the " +
                 (frequencies_.topology == Topology::circular ? "circular order" : "order") + " of the " +
                 words.element + 's';
    if (frequencies_.search != nullptr && !frequencies_.search->ok())
      describe_search(page, *frequencies_.search, "level set");
    page.say("Each stack of bars is a " + words.set + " of the table, and each line a " + words.element +
             '.');
    if (!has_gaps && stacks_.size() == table_.sets.size())
      page.say("Every " + words.set + " rises and then falls.");
    if (frequencies_.topology == Topology::circular)
      page.say("The last " + words.element + " is next to the first.");
    if (axis_.bands() < axis_.count()) page.say("A summary: a bar may be the mean of several.");
    if (!axis_.in_full()) page.say("Only some names are shown.");
    if (stacks_.size() < table_.sets.size()) {
      page.say("Of the " + counted(table_.sets.size(), words.set) + ", the " + grouped(stacks_.size()) +
               " with the largest totals are shown.");
    }
    page.figure = figure();
    if (widest_ > 0) page.figure.put_below(scale_bar(), 12, -page.figure.bounds().low.x);
    add_swatch(page, colour::blue, frequencies_.are_shares ? "share of its " + words.element : "value");
    if (has_gaps) add_swatch(page, gap_colour, "lacking for the " + words.set + " to rise and then fall");
    page.write(out);
  }

 private:
  static constexpr std::size_t most_on_a_page = 150;

  [[nodiscard]] double width_of(double value) const {
    return value > 0 ? value / widest_ * widest_width_ : 0;
  }
  [[nodiscard]] double room_for(const Stack& stack) const {
    return std::max(width_of(stack.widest) + 8, 16.0);
  }

  void add_bars(Path& path, const Profile& values, double centre) const {
    constexpr double thinnest = 0.8;  // so that a rare find still shows
    const double inset = axis_.in_full() ? 1 : 0;
    for (std::size_t band = 0; band < values.size(); ++band) {
      if (values[band] == 0) continue;
      const double width = std::max(width_of(values[band]), thinnest);
      path.box({centre - width / 2, axis_.start(band) + inset}, width, axis_.step() - 2 * inset);
    }
  }

  [[nodiscard]] Canvas figure() const {
    Font font{.size = 11, .anchor = Anchor::middle};
    std::vector<Label> names;
    for (const Stack& stack : stacks_) {
      names.emplace_back(table_.set_name(static_cast<std::uint32_t>(stack.set)));
      if (font.width_of(names.back()) > room_for(stack) - 2) font = {.size = 11, .turns = -0.25};
    }
    Canvas canvas;
    Path spindles;
    Path bars;
    double left = 0;
    for (std::size_t i = 0; i < stacks_.size(); ++i) {
      const double centre = left + room_for(stacks_[i]) / 2;
      Profile lacking = stacks_[i].spindle;
      for (std::size_t band = 0; band < lacking.size(); ++band) {
        if (lacking[band] == stacks_[i].bars[band]) lacking[band] = 0;
      }
      add_bars(spindles, lacking, centre);
      add_bars(bars, stacks_[i].bars, centre);
      canvas.text({centre, font.turns == 0 ? -9.0 : -5.0}, names[i], font);
      left += room_for(stacks_[i]);
    }
    Path stripes;
    for (std::size_t band = 0; axis_.in_full() && band < axis_.bands(); band += 2)
      stripes.box({0, axis_.start(band)}, left, axis_.step());
    canvas.add(stripes, {.fill = colour::paper});
    canvas.add(spindles, {.fill = gap_colour, .role = "gaps"});
    canvas.add(bars, {.fill = colour::blue, .role = "bars"});
    add_row_names(
        canvas, {axis_, [&](std::uint32_t place) { return table_.element_name(frequencies_.order[place]); }});
    return canvas;
  }

  [[nodiscard]] Canvas scale_bar() const {
    const double amount = round_amount(widest_);
    Canvas canvas;
    canvas.add(Path().box({0, -2}, width_of(amount), 4), {.fill = colour::slate, .role = "scale"});
    canvas.text({width_of(amount) + 6, 0},
                Label(frequencies_.are_shares ? amount_text(100 * amount) + '%' : amount_text(amount)),
                {.size = 11, .fill = colour::grey});
    return canvas;
  }

  const Table& table_;
  const Frequencies& frequencies_;
  Axis axis_;
  std::vector<Stack> stacks_;
  double widest_ = 0;        // the largest value
  double widest_width_ = 0;  // and its width on the page
};

}  // namespace

void write_ford_svg(std::ostream& out, const Table& table, const Frequencies& frequencies) {
  if (frequencies.values.size() != table.sets.entry_count() ||
      frequencies.order.size() != table.sets.element_count())
    throw std::invalid_argument("write_ford_svg: the values and the order must be those of the table");
  FordFigure(table, frequencies).write(out);
}

}  // namespace consec::draw
