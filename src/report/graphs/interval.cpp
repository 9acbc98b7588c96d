#include "report/graphs/interval.hpp"

#include <vector>

#include "report/json.hpp"
#include "report/text.hpp"

namespace consec::io {

void write_text(const IntervalReport& report, std::ostream& out) {
  const IntervalAnswer& answer = report.answer;
  const Names& names = report.input.names;
  write_account(out, report.input.account);
  if (answer.intervals) {
    const std::vector<Interval>& intervals = *answer.intervals;
    out << "Yes: this is an interval graph. Two vertices are adjacent exactly if these intervals meet:\n";
    write_lines(out, intervals.size(), [&](std::size_t vertex) {
      return display_name(names[vertex]) + ": [" + std::to_string(intervals[vertex].left) + ", " +
             std::to_string(intervals[vertex].right) + "]";
    });
  } else if (answer.cycle) {
    out << "No: this is not an interval graph. These " << answer.cycle->vertices.size()
        << " vertices form a cycle without a chord:\n  " << name_list(answer.cycle->vertices, names) << '\n';
  } else if (answer.triple) {
    const AsteroidalTriple& triple = *answer.triple;
    out << "No: this is not an interval graph. The vertices " << name_list(triple.vertices, names)
        << " are an asteroidal triple.\nNone can lie between the other two, because a path joins those and "
           "stays clear of its neighbours:\n";
    write_lines(out, triple.paths.size(), [&](std::size_t i) { return path_list(triple.paths[i], names); });
  }
}

void write_json(const IntervalReport& report, std::ostream& out) {
  const IntervalAnswer& answer = report.answer;
  const Names& names = report.input.names;
  write_json_line(out, [&](JsonWriter& json) {
    json.key("interval").boolean(answer.ok());
    json.key(answer.ok() ? "intervals" : "obstruction").object([&] {
      if (answer.intervals) {
        Vertex vertex = 0;
        for (const Interval& interval : *answer.intervals) {
          json.key(names[vertex++]).array([&] {
            json.number(interval.left);
            json.number(interval.right);
          });
        }
      } else if (answer.cycle) {
        json.key("type").string("chordless-cycle");
        json.key("vertices").names(answer.cycle->vertices, names);
      } else if (answer.triple) {
        json.key("type").string("asteroidal-triple");
        json.key("vertices").names(answer.triple->vertices, names);
        json.key("paths").array(answer.triple->paths, [&](const auto& path) { json.names(path, names); });
      }
    });
    write_input(json, report.input.summary);
  });
}

}  // namespace consec::io
