#include "report/json.hpp"
#include "report/name_of.hpp"
#include "report/order/order_report.hpp"

namespace consec::io {
namespace {

void write_conflict(JsonWriter& json, const Conflict& conflict, const NamedFamily& family) {
  json.key("conflict").object([&] {
    json.key("type").string(to_string(conflict.type));
    json.key("sets").names(conflict.sets, family.set_names);
    json.key("elements").names(conflict.elements, family.element_names);
  });
}

void write_pqr(JsonWriter& json, const PQRTree& tree, const NamedFamily& family) {
  json.key("pqr_tree").string(tree.to_string(name_of(family.element_names)));
  json.key("conflict_groups").array(tree.groups, [&](const ConflictGroup& group) {
    json.object([&] {
      json.key("sets").names(group.sets, family.set_names);
      write_conflict(json, group.conflict, family);
    });
  });
}

}  // namespace

void write_json(const OrderReport& report, std::ostream& out) {
  const NamedFamily& family = report.family;
  const OnesAnswer& answer = report.answer;
  write_json_line(out, [&](JsonWriter& json) {
    json.key("ok").boolean(answer.ok());
    if (report.topology == Topology::circular) json.key("circular").boolean(true);
    if (family.is_transposed) json.key("rows").boolean(true);
    if (const Shape* shape = report.shape()) {
      json.key("order").names(shape->order(), family.element_names);
      json.key("tree").string(shape->to_string(name_of(family.element_names)));
    }
    if (report.kept) json.key("dropped").names(report.kept->dropped, family.set_names);
    if (answer.conflict) write_conflict(json, *answer.conflict, family);
    if (answer.first_misfit) json.key("first_misfit").string(family.set_names[*answer.first_misfit]);
    if (report.pqr) write_pqr(json, *report.pqr, family);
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
