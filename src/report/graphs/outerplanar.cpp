#include "report/graphs/outerplanar.hpp"

#include "report/graphs/graph_check.hpp"
#include "report/json.hpp"
#include "report/text.hpp"

namespace consec::io {
namespace {

void describe_obstruction(const OuterplanarObstruction& obstruction, const NamedGraph& input,
                          std::ostream& out) {
  const std::span<const Vertex> branches = obstruction.branch_vertices;
  out << "No: the graph is not outerplanar. It holds a subdivision of ";
  if (obstruction.type == OuterplanarObstructionType::k4) {
    out << "K4.\nThese paths join every two of " << name_list(branches, input.names);
  } else {
    out << "K(2,3).\nThese paths join each of " << name_list(branches.first(2), input.names) << " to each of "
        << name_list(branches.last(3), input.names);
  }
  out << ", and share only their ends:\n";
  for (const auto& path : obstruction.paths)
    out << "  " << path_list(path.vertices(input.graph), input.names) << '\n';
}

class OuterplanarCheck : GraphCheck {
 public:
  using GraphCheck::GraphCheck;

  Findings run() {
    if (claims_.take_certificate("outerplanar").boolean()) {
      accept(verify_outerplanar_order(graph_, vertices_.ids(claims_.take_certificate("order"))));
      claims_.forbid("obstruction");
      return claims_.findings("the graph is outerplanar");
    }
    const JsonValue value = claims_.take_certificate("obstruction");
    const std::string& type = value.at("type").string();
    require(type == "K4" || type == "K23", "the type " + excerpt(type) + " is neither K4 nor K23");
    const OuterplanarObstruction obstruction{
        type == "K4" ? OuterplanarObstructionType::k4 : OuterplanarObstructionType::k23,
        vertices_.ids(value.at("branch_vertices")), paths_of(value.at("paths"))};
    accept(verify(graph_, obstruction));
    claims_.forbid("order");
    return claims_.findings("the graph is not outerplanar");
  }
};

}  // namespace

void write_text(const OuterplanarReport& report, std::ostream& out) {
  const auto& [order, obstruction] = report.answer;
  write_account(out, report.input.account);
  if (obstruction) return describe_obstruction(*obstruction, report.input, out);
  out << "Yes: the graph is outerplanar. With the vertices around a circle in this order, no edges cross:\n  "
      << name_list(*order, report.input.names) << '\n';
}

void write_json(const OuterplanarReport& report, std::ostream& out) {
  const OuterplanarityAnswer& answer = report.answer;
  const Names& names = report.input.names;
  write_json_line(out, [&](JsonWriter& json) {
    json.key("outerplanar").boolean(answer.ok());
    if (answer.order) json.key("order").names(*answer.order, names);
    if (const auto& obstruction = answer.obstruction) {
      json.key("obstruction").object([&] {
        json.key("type").string(obstruction->type == OuterplanarObstructionType::k4 ? "K4" : "K23");
        json.key("branch_vertices").names(obstruction->branch_vertices, names);
        json.key("paths").array(obstruction->paths, [&](const auto& path) {
          json.names(path.vertices(report.input.graph), names);
        });
      });
    }
    write_input(json, report.input.summary);
  });
}

Findings check_outerplanar_answer(const NamedGraph& input, const JsonValue& answer) {
  return OuterplanarCheck(input, answer).run();
}

}  // namespace consec::io
