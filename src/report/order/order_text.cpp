#include "report/name_of.hpp"
#include "report/order/conflict_text.hpp"
#include "report/order/fewest_text.hpp"
#include "report/order/order_report.hpp"
#include "report/text.hpp"

namespace consec::io {
namespace {

/// Writes the text of a Shape or a PQRTree, unless it is too long to read.
void write_tree(const char* label, const auto& tree, const Names& names, std::ostream& out) {
  if (names.size() <= most_names_shown) out << label << printable(tree.to_string(name_of(names))) << '\n';
}

void write_refusal(const OrderReport& report, const std::string& order_of, std::ostream& out) {
  const NamedFamily& family = report.family;
  const std::string set = report.nouns().kept_together;
  out << "No: no " << order_of << ' ' << report.nouns().aim << ".\n";
  if (report.best) return;
  if (const std::optional<Conflict>& conflict = report.answer.conflict)
    report.levels ? write_conflict(*conflict, family, *report.levels, out)
                  : write_conflict(*conflict, family, out);
  if (report.kept) {
    const std::vector<std::size_t>& dropped = report.kept->dropped;
    out << "\nThis " << order_of << " keeps " << family.sets.size() - dropped.size() << " of the "
        << counted(family.sets.size(), set) << " together"
        << (family.weights.empty() ? "" : "; the heaviest were tried first") << ".\n"
        << "dropped: " << name_list(dropped, family.set_names) << '\n';
  } else if (report.answer.first_misfit && !report.pqr) {
    out << "\nIn the order of the file, the first " << set << " that does not fit is "
        << display_name(family.set_names[*report.answer.first_misfit]) << ".\n"
        << "--fewest gaps finds the order that comes closest.\n"
        << "--keep orders what fits; --conflicts finds every part that does not.\n";
  }
}

void write_groups(const PQRTree& tree, const NamedFamily& family, const std::string& set, std::ostream& out) {
  if (tree.ok()) return;
  out << '\n' << counted(tree.groups.size(), "group") << " of " << set << "s cannot be kept together:\n";
  write_lines(out, tree.groups.size(), [&](std::size_t i) {
    const ConflictGroup& group = tree.groups[i];
    return counted(group.sets.size(), set) + ": " +
           name_list(group.sets, family.set_names, most_names_in_line);
  });
  write_tree("tree, with { } around what cannot be ordered: ", tree, family.element_names, out);
}

}  // namespace

void write_text(const OrderReport& report, std::ostream& out) {
  const NamedFamily& family = report.family;
  const Names& elements = family.element_names;
  const Nouns nouns = report.nouns();
  const std::string order_of =
      (report.topology == Topology::circular ? "circular order of the " : "order of the ") + nouns.element +
      's';
  write_account(out, family.account);
  if (report.answer.ok()) {
    out << "Yes: this " << order_of << ' ' << nouns.aim << ".\n";
  } else {
    write_refusal(report, order_of, out);
  }
  if (report.best) write_search_result(report, out);
  if (const auto* order = report.order()) out << "order: " << name_list(*order, elements) << '\n';
  if (const Shape* shape = report.shape()) write_tree("tree:  ", *shape, elements, out);
  if (report.with_count) out << "count: " << report.count() << '\n';
  if (report.order_count && report.shape() != nullptr) out << "orders:\n";
  report.for_each_order(
      [&](const auto& order) { out << "  " << name_list(order, elements, order.size()) << '\n'; });
  if (report.pqr) write_groups(*report.pqr, family, nouns.kept_together, out);
}

}  // namespace consec::io
