#pragma once

#include <span>

#include "consec/seriation.hpp"
#include "draw/draw.hpp"

// Pictures of tables in an order that need not be perfect. What draw.hpp says of pictures holds here too.
namespace consec::draw {

/// The reordered table with its gaps marked. It lies as the user's table does. A perfect order is drawn under
/// its tree.
void write_svg(std::ostream& out, const Table& table, const BestOrder& answer);

/// The numbers of a table, and an order of its elements.
struct Frequencies {
  /// One for each of the table's sets.entries(), as given to level_sets().
  std::span<const double> values;
  std::span<const Leaf> order;
  Topology topology = Topology::linear;
  /// Whether the values come from column_shares(), and so are shown as percentages.
  bool are_shares = false;
  /// The search on the level sets that found the order, if one did: the caption gives its cost.
  const BestOrder* search = nullptr;
};

/// A Ford diagram: the elements run down the page, and each set is a stack of centred bars, as wide as its
/// values. What a bar lacks for its set to rise and then fall is marked. `table` holds the cells, not their
/// level sets. Of more than 500 sets, those with the largest totals are shown.
void write_ford_svg(std::ostream& out, const Table& table, const Frequencies& frequencies);

}  // namespace consec::draw
