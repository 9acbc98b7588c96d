#pragma once

#include <cmath>
#include <string>

#include "consec/seriation.hpp"
#include "draw/svg/page.hpp"

// What the pictures of searched orders share.
namespace consec::draw {

/// "1,575", "12.35".
inline std::string amount_text(double amount) {
  if (amount >= 4e9 || (amount > 0 && amount < 0.01)) {
    const int exponent = static_cast<int>(std::floor(std::log10(amount)));
    return decimal(amount / std::pow(10, exponent)) + 'e' + std::to_string(exponent);
  }
  if (amount >= 1000) return grouped(static_cast<std::size_t>(std::llround(amount)));
  return decimal(amount, amount < 1 ? fineness : 100);
}

/// Says in the caption how good the order is, and what it leaves open. `set` is the word for a set.
inline void describe_search(Page& page, const BestOrder& answer, const std::string& set) {
  const std::string measure =
      answer.fewest == Fewest::dropped ? "dropped " + set + 's' : std::string(to_string(answer.fewest));
  page.say("The order's cost in " + measure + " is " + amount_text(answer.cost) +
           (answer.is_proven() ? ", which is proven best."
                               : "; no order can go below " + amount_text(answer.lower_bound) + '.'));
  if (answer.part_sizes.size() > 1)
    page.say("It has " + grouped(answer.part_sizes.size()) + " parts whose relative order means nothing.");
}

inline void add_swatch(Page& page, std::string_view fill, std::string meaning) {
  Canvas swatch;
  swatch.add(Path().box({-5, -5}, 10, 10), {.fill = fill});
  page.legend.emplace_back(std::move(swatch), std::move(meaning));
}

}  // namespace consec::draw
