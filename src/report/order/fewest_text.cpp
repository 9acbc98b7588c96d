#include "report/order/fewest_text.hpp"

#include <array>

#include "report/order/conflict_text.hpp"
#include "report/order/rounding.hpp"
#include "report/text.hpp"
#include "seriation/split.hpp"

namespace consec::io {
namespace {

/// "3 gaps", "1 dropped row", "gaps of total weight 2.5".
std::string amount_of_cost(const OrderReport& report, const std::string& number) {
  const Fewest fewest = report.best->fewest;
  const std::string unit = fewest == Fewest::gaps     ? "gap"
                           : fewest == Fewest::blocks ? "block"
                                                      : "dropped " + report.nouns().kept_together;
  if (!report.family.weights.empty()) return unit + "s of total weight " + number;
  return number + ' ' + unit + (number == "1" ? "" : "s");
}

/// "50, 6 and 3".
std::string list_of_sizes(const std::vector<std::size_t>& sizes) {
  std::string list;
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    if (i == most_names_in_line) return list + ' ' + omitted(sizes.size() - i);
    if (i > 0) list += i + 1 == sizes.size() ? " and " : ", ";
    list += std::to_string(sizes[i]);
  }
  return list;
}

void write_parts(const OrderReport& report, std::ostream& out) {
  const SetFamily& sets = report.family.sets;
  const std::vector<std::size_t>& sizes = report.best->part_sizes;
  const std::size_t count = sizes.empty() ? detail::seriation::count_parts(sets) : sizes.size();
  if (count < 2) return;
  bool has_full_set = false;
  for (std::size_t set = 0; set < sets.size(); ++set)
    has_full_set = has_full_set || sets[set].size() == sets.element_count();
  const Nouns nouns = report.nouns();
  out << "The " << nouns.element << "s fall into " << count << " parts that share no " << nouns.kept_together
      << (has_full_set ? ", except those that hold them all" : "")
      << ". The relative order of the parts means nothing.\n";
  if (!sizes.empty()) out << "From the start of the order, their sizes are " << list_of_sizes(sizes) << ".\n";
}

}  // namespace

void write_search_result(const OrderReport& report, std::ostream& out) {
  constexpr int usual_digits = 6;
  const BestOrder& best = *report.best;
  const std::vector<std::string> numbers =
      rounded_apart(std::array{best.lower_bound, best.cost, report.cost_as_read}, usual_digits);
  const std::string amount = amount_of_cost(report, numbers[1]);
  out << (best.is_proven() ? "This order has " + amount + ", which is proven best"
                           : "The best order found has " + amount)
      << "; the order of the file has " << numbers[2] << ".\n";
  if (!best.is_proven())
    out << "No order can go below " << numbers[0]
        << " (the lower bound). A higher --effort searches longer.\n";
  write_parts(report, out);
  if (best.fewest == Fewest::dropped && !best.ok())
    out << "dropped: " << name_list(best.dropped, report.family.set_names) << '\n';
}

}  // namespace consec::io
