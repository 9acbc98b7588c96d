#include "report/json.hpp"
#include "report/name_of.hpp"
#include "report/order/order_report.hpp"

namespace consec::io {
namespace {

/// A level set goes by the name of its row, and has its value at the same place of a second list.
void write_set_names(JsonWriter& json, const char* key, const char* key_of_levels,
                     const std::vector<std::size_t>& sets, const OrderReport& report) {
  if (!report.levels) return json.key(key).names(sets, report.family.set_names);
  const Levels& levels = *report.levels;
  json.key(key).array(sets, [&](std::size_t set) { json.string(levels.cells.set_names[levels.rows[set]]); });
  json.key(key_of_levels).array(sets, [&](std::size_t set) { json.real(levels.values[set]); });
}

void write_first_misfit(JsonWriter& json, std::size_t set, const OrderReport& report) {
  if (!report.levels) return json.key("first_misfit").string(report.family.set_names[set]);
  json.key("first_misfit").string(report.levels->cells.set_names[report.levels->rows[set]]);
  json.key("first_misfit_level").real(report.levels->values[set]);
}

void write_conflict(JsonWriter& json, const Conflict& conflict, const OrderReport& report) {
  json.key("conflict").object([&] {
    json.key("type").string(to_string(conflict.type));
    write_set_names(json, "sets", "levels", conflict.sets, report);
    json.key("elements").names(conflict.elements, report.family.element_names);
  });
}

void write_pqr(JsonWriter& json, const PQRTree& tree, const OrderReport& report) {
  json.key("pqr_tree").string(tree.to_string(name_of(report.family.element_names)));
  json.key("conflict_groups").array(tree.groups, [&](const ConflictGroup& group) {
    json.object([&] {
      write_set_names(json, "sets", "levels", group.sets, report);
      write_conflict(json, group.conflict, report);
    });
  });
}

void write_costs(JsonWriter& json, const BestOrder& best) {
  json.key("fewest").string(to_string(best.fewest));
  json.key("cost").real(best.cost);
  json.key("lower_bound").real(best.lower_bound);
  if (best.part_sizes.size() > 1)
    json.key("part_sizes").array(best.part_sizes, [&](std::size_t size) { json.number(size); });
}

}  // namespace

void write_json(const OrderReport& report, std::ostream& out) {
  const NamedFamily& family = report.family;
  const OnesAnswer& answer = report.answer;
  write_json_line(out, [&](JsonWriter& json) {
    json.key("ok").boolean(answer.ok());
    if (report.topology == Topology::circular) json.key("circular").boolean(true);
    if (family.is_transposed) json.key("rows").boolean(true);
    if (report.levels) json.key("unimodal").boolean(true);
    if (report.levels && report.levels->are_shares) json.key("shares").boolean(true);
    if (report.best) write_costs(json, *report.best);
    if (const auto* order = report.order()) json.key("order").names(*order, family.element_names);
    if (const Shape* shape = report.shape())
      json.key("tree").string(shape->to_string(name_of(family.element_names)));
    if (report.kept) write_set_names(json, "dropped", "dropped_levels", report.kept->dropped, report);
    if (report.best && report.best->fewest == Fewest::dropped)
      write_set_names(json, "dropped", "dropped_levels", report.best->dropped, report);
    if (answer.conflict) write_conflict(json, *answer.conflict, report);
    if (answer.first_misfit) write_first_misfit(json, *answer.first_misfit, report);
    if (report.pqr) write_pqr(json, *report.pqr, report);
    if (report.with_count) json.key("count").string(report.count());
    if (report.seed) json.key("seed").number(*report.seed);
    if (report.order_count) {
      json.key("orders").array([&] {
        report.for_each_order([&](const auto& order) { json.names(order, family.element_names); });
      });
    }
    write_input(json, family.summary);
  });
}

}  // namespace consec::io
