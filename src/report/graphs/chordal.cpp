#include "report/graphs/chordal.hpp"

#include "report/graphs/graph_check.hpp"
#include "report/json.hpp"
#include "report/text.hpp"

namespace consec::io {
namespace {

class ChordalCheck : GraphCheck {
 public:
  using GraphCheck::GraphCheck;

  Findings run() {
    if (claims_.take_certificate("chordal").boolean()) {
      accept(verify_elimination_order(graph_, vertices_.ids(claims_.take_certificate("order"))));
      claims_.forbid("obstruction");
      return claims_.findings("the graph is chordal");
    }
    const JsonValue obstruction = claims_.take_certificate("obstruction");
    const std::string& type = obstruction.at("type").string();
    require(type == "chordless-cycle", "the type " + excerpt(type) + " is not chordless-cycle");
    accept(verify(graph_, ChordlessCycle{vertices_.ids(obstruction.at("vertices"))}));
    claims_.forbid("order");
    return claims_.findings("the graph is not chordal");
  }
};

}  // namespace

void write_text(const ChordalReport& report, std::ostream& out) {
  const auto& [order, cycle] = report.answer;
  write_account(out, report.input.account);
  if (order) {
    out << "Yes: the graph is chordal. In this order, the later neighbours of each vertex are all "
           "adjacent:\n";
  } else {
    out << "No: the graph is not chordal. These " << cycle->vertices.size()
        << " vertices form a cycle without a chord:\n";
  }
  out << "  " << name_list(order ? *order : cycle->vertices, report.input.names) << '\n';
}

void write_json(const ChordalReport& report, std::ostream& out) {
  const ChordalAnswer& answer = report.answer;
  write_json_line(out, [&](JsonWriter& json) {
    json.key("chordal").boolean(answer.ok());
    if (answer.order) json.key("order").names(*answer.order, report.input.names);
    if (answer.cycle) {
      json.key("obstruction").object([&] {
        json.key("type").string("chordless-cycle");
        json.key("vertices").names(answer.cycle->vertices, report.input.names);
      });
    }
    write_input(json, report.input.summary);
  });
}

Findings check_chordal_answer(const NamedGraph& input, const JsonValue& answer) {
  return ChordalCheck(input, answer).run();
}

}  // namespace consec::io
