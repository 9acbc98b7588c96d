#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "consec/ones.hpp"
#include "consec/pqr.hpp"
#include "consec/seriation.hpp"
#include "read/read_family.hpp"
#include "report/check.hpp"
#include "report/order/conflict_text.hpp"
#include "report/order/levels.hpp"

namespace consec::io {

/// The answer of `consec order`.
struct OrderReport {
  NamedFamily family;
  /// With --unimodal; `family` then holds the level sets.
  std::optional<Levels> levels;
  Topology topology = Topology::linear;
  OnesAnswer answer;
  std::optional<KeepAnswer> kept;
  std::optional<BestOrder> best;
  /// With `best`, the same cost of the order that the file has.
  double cost_as_read = 0;
  std::optional<PQRTree> pqr;
  bool with_count = false;
  /// How many orders to print: the first ones, or with a seed, random ones.
  std::optional<std::uint64_t> order_count;
  std::optional<std::uint64_t> seed;

  [[nodiscard]] Nouns nouns() const { return Nouns(family, levels.has_value()); }
  /// The order to show; null if there is none.
  [[nodiscard]] const std::vector<Leaf>* order() const;
  /// The orders on offer; null if there are none.
  [[nodiscard]] const Shape* shape() const;
  /// Their number, in decimal.
  [[nodiscard]] std::string count() const;
  /// Calls `visit` with each of the orders to print, one at a time.
  void for_each_order(const std::function<void(const std::vector<Leaf>&)>& visit) const;
};

void write_text(const OrderReport& report, std::ostream& out);
void write_json(const OrderReport& report, std::ostream& out);

/// `family` must have been through sort_elements(). Without a topology, that of the conflict counts, else
/// linear. With `levels`, `family` holds their sets.
Findings check_order_answer(const NamedFamily& family, std::optional<Topology> topology,
                            const JsonValue& answer, const std::optional<Levels>& levels = {});

}  // namespace consec::io
