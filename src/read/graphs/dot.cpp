#include <cgraph.h>
#include <sys/mman.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <mutex>
#include <new>

#include "read/graphs/declared.hpp"
#include "read/graphs/dot_screen.hpp"

namespace consec::io {
namespace {

using GraphPointer = std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>;

/// cgraph does not survive a failed allocation, so make sure ahead of it that there is room.
void require_room(std::size_t bytes) {
  void* room = ::mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (room == MAP_FAILED) throw std::bad_alloc();
  ::munmap(room, bytes);
}

/// Called for every node and edge that cgraph looks up or makes.
long map_with_room(void* state, int kind, char* name, IDTYPE* id, int create) {
  static unsigned calls = 0;
  if (++calls % 1024 == 0) require_room(std::size_t{16} << 20);
  return AgIdDisc.map(state, kind, name, id, create);
}

int read_some(void* channel, char* buffer, int size) {
  auto& rest = *static_cast<std::string_view*>(channel);
  const std::size_t count = rest.copy(buffer, size);
  rest.remove_prefix(count);
  return static_cast<int>(count);
}

/// The last error or warning. Warnings count too: they tell of such things as a name split in two.
std::string last_complaint() {
  const std::unique_ptr<char, void (*)(void*)> message(aglasterr(), std::free);
  return std::string(trim(message ? message.get() : ""));
}

[[noreturn]] void fail_parsing(const Text& text, std::string complaint, std::size_t lines_before) {
  constexpr std::string_view mark = " in line ";
  std::size_t line = 0;
  if (const std::size_t at = complaint.find(mark); at != std::string::npos) {
    std::string_view rest = std::string_view(complaint).substr(at + mark.size());
    line = lines_before + take_digits(rest).value_or(0);
    take(rest, " of input");
    complaint = complaint.substr(0, at).append(rest);
  }
  if (complaint.size() > 100) complaint = excerpt(complaint);
  text.fail_at(line, complaint.empty() ? "there is no DOT graph" : complaint,
               "correct the DOT; names other than words and numbers need double quotes");
}

EdgeList list_of(Agraph_t* graph, const Text& text, const std::optional<std::string>& weight) {
  EdgeList list;
  NameIndex names;
  std::vector<Vertex> vertex_of;
  for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
    std::string name = agnameof(node);
    std::erase(name, percent_shield);
    vertex_of.resize(std::max<std::size_t>(vertex_of.size(), AGSEQ(node) + 1));
    vertex_of[AGSEQ(node)] = names.intern(name);
  }
  list.names = std::move(names).release();
  std::vector<std::pair<std::size_t, Agedge_t*>> edges;  // with their places in the file
  for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
    for (Agedge_t* edge = agfstout(graph, node); edge != nullptr; edge = agnxtout(graph, edge))
      edges.emplace_back(std::size_t{AGSEQ(edge)}, edge);
  }
  std::sort(edges.begin(), edges.end());
  std::string attribute = screened_weight;
  for (const auto& [place, edge] : edges) {
    const Edge ends{vertex_of[AGSEQ(agtail(edge))], vertex_of[AGSEQ(aghead(edge))]};
    list.edges.push_back(ends);
    if (!weight) continue;
    const char* value = agget(edge, attribute.data());
    list.weights.push_back(attribute_weight(text, 0, list.names.text(ends.u), list.names.text(ends.v),
                                            *weight, value == nullptr ? "" : value));
  }
  return list;
}

}  // namespace

EdgeList read_dot(Text& text, const ReadOptions& options) {
  const std::size_t lines_before = text.line();
  const std::optional<std::string> weight = weight_attribute(options);
  const std::string dot = screen_dot(text, weight);
  require_room(4 * dot.size() + (std::size_t{16} << 20));

  static std::mutex turn;
  const std::lock_guard lock(turn);
  Agiodisc_t input = AgIoDisc;
  input.afread = read_some;
  Agiddisc_t ids = AgIdDisc;
  ids.map = map_with_room;
  Agdisc_t discipline = AgDefaultDisc;
  discipline.io = &input;
  discipline.id = &ids;
  agseterr(AGMAX);     // keep complaints, do not print them
  agerr(AGWARN, " ");  // and forget the last one
  agreadline(1);

  std::string_view rest = dot;
  const GraphPointer graph(agread(&rest, &discipline), agclose);
  // Reading on finds what trails the graph, and leaves the scanner empty for the next file.
  const GraphPointer second(graph ? agread(&rest, &discipline) : nullptr, agclose);
  const std::string complaint = last_complaint();
  if (!graph || !complaint.empty()) fail_parsing(text, complaint, lines_before);
  text.check_size(agnnodes(graph.get()), "vertices");
  return list_of(graph.get(), text, weight);
}

}  // namespace consec::io
