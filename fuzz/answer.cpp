// The answer reader of `consec verify`, against a few small inputs whose right answers are known.
#include <array>

#include "read/families/sort_elements.hpp"
#include "reading.hpp"
#include "report/graphs/chordal.hpp"
#include "report/graphs/interval.hpp"
#include "report/graphs/outerplanar.hpp"
#include "report/graphs/planar.hpp"
#include "report/order/order_report.hpp"

namespace consec::fuzz {
namespace {

io::NamedGraph graph_of(std::string_view edges) { return attempt(io::read_graph, edges, {}).value(); }

io::NamedFamily family_of(std::string_view sets) {
  io::NamedFamily family = attempt(io::read_family, sets, {}).value();
  io::sort_elements(family);
  return family;
}

/// Whatever `check` accepts must have the `truth` under `key`.
template <class Check>
void expect(const io::JsonValue& answer, const char* key, bool truth, Check check) {
  try {
    if (!answer.find(key)) return;
    check();
    require(answer.find("dropped") || answer.at(key).boolean() == truth, "no wrong answer holds");
  } catch (const io::Flaw&) {
    // A sound refusal, as is an Error.
  } catch (const io::Error&) {
  }
}

bool check_all(io::Text& text, const io::ReadOptions& /*options*/) {
  static const io::NamedGraph path = graph_of("a b\nb c\n");
  static const io::NamedGraph net = graph_of("a b\nb c\nc a\na d\nb e\nc f\n");
  static const io::NamedGraph k33 = graph_of("a d\na e\na f\nb d\nb e\nb f\nc d\nc e\nc f\n");
  static const io::NamedFamily chain = family_of("a b\nb c\n");
  static const io::NamedFamily triangle = family_of("a b\nb c\nc a\n");
  const io::JsonFile file(text);
  const io::JsonValue answer = file.root();
  for (const io::NamedGraph* graph : {&path, &net, &k33}) {
    expect(answer, "planar", graph != &k33, [&] { io::check_planar_answer(*graph, answer); });
    expect(answer, "outerplanar", graph != &k33, [&] { io::check_outerplanar_answer(*graph, answer); });
    expect(answer, "chordal", graph != &k33, [&] { io::check_chordal_answer(*graph, answer); });
    expect(answer, "interval", graph == &path, [&] { io::check_interval_answer(*graph, answer); });
  }
  for (const io::NamedFamily* family : {&chain, &triangle}) {
    expect(answer, "ok", family == &chain,
           [&] { io::check_order_answer(*family, Topology::linear, answer); });
    expect(answer, "ok", true, [&] { io::check_order_answer(*family, Topology::circular, answer); });
  }
  return true;
}

}  // namespace

void run(std::string_view input) { attempt(check_all, input, {}); }

}  // namespace consec::fuzz
