#include <vector>

#include "report/graphs/graph_check.hpp"
#include "report/graphs/interval.hpp"

namespace consec::io {
namespace {

class IntervalCheck : GraphCheck {
 public:
  using GraphCheck::GraphCheck;

  Findings run() {
    if (!claims_.take_certificate("interval").boolean()) {
      check_obstruction(claims_.take_certificate("obstruction"));
      claims_.forbid("intervals");
      return claims_.findings("the graph is not an interval graph");
    }
    std::vector<Interval> intervals;
    for (const JsonValue& value : by_vertex(claims_.take_certificate("intervals"), "interval")) {
      const std::vector<JsonValue> ends = value.items();
      if (ends.size() != 2) value.fail("an interval has two ends");
      intervals.push_back({ends[0].integer(), ends[1].integer()});
    }
    accept(verify(graph_, intervals));
    claims_.forbid("obstruction");
    return claims_.findings("the graph is an interval graph");
  }

 private:
  void check_obstruction(const JsonValue& value) const {
    const std::string& type = value.at("type").string();
    const std::vector<Vertex> vertices = vertices_.ids(value.at("vertices"));
    if (type == "chordless-cycle") return accept(verify(graph_, ChordlessCycle{vertices}));
    require(type == "asteroidal-triple", "no obstruction has the type " + excerpt(type));
    const std::optional<JsonValue> paths = value.find("paths");
    accept(detail::verify_triple(graph_, vertices, paths ? walks_of(*paths) : detail::Walks()));
  }
};

}  // namespace

Findings check_interval_answer(const NamedGraph& input, const JsonValue& answer) {
  return IntervalCheck(input, answer).run();
}

}  // namespace consec::io
