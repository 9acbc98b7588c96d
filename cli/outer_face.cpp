#include "outer_face.hpp"

#include <iomanip>
#include <sstream>
#include <stdexcept>
#include <utility>

#include "read/error.hpp"

namespace consec::cli {

void OuterFace::add_option(Options& options) {
  const auto split = [this](const std::string& value) {
    std::istringstream words(value);
    while (!(words >> std::ws).eof()) {
      if (!(words >> std::quoted(names_.emplace_back()))) {
        throw std::invalid_argument("--outer-face has a quote that is not closed");
      }
    }
    if (names_.empty()) throw std::invalid_argument("--outer-face names no vertex");
  };
  Option& option = options.add("--outer-face", "'A B C'", Option::OnValue(split),
                               "Draw the face with these vertices outside");
  option.needs = {"--svg"};
  option.group = options["--svg"].group;
}

std::optional<std::size_t> OuterFace::find(const io::NamedGraph& input, const Embedding& embedding) const {
  if (names_.empty()) return std::nullopt;
  const io::NameIndex index(input.names);
  std::vector<bool> is_named(input.graph.vertex_count());
  std::size_t named_count = 0;
  for (const std::string& name : names_) {
    const std::optional<Vertex> vertex = index.find(name);
    if (!vertex) throw std::invalid_argument("--outer-face: the graph has no vertex " + io::excerpt(name));
    if (!is_named[*vertex]) ++named_count;
    is_named[*vertex] = true;
  }
  const Faces faces(input.graph, embedding);
  std::vector<std::size_t> seen_in(is_named.size(), faces.size());
  std::optional<std::size_t> best;
  std::size_t fewest_others = SIZE_MAX;
  for (std::size_t face = 0; face < faces.size(); ++face) {
    std::size_t named = 0;
    std::size_t others = 0;
    for (const Vertex vertex : faces.vertices(face)) {
      if (std::exchange(seen_in[vertex], face) != face) ++(is_named[vertex] ? named : others);
    }
    if (named < named_count || others >= fewest_others) continue;
    best = face;
    fewest_others = others;
  }
  if (best) return best;
  throw std::invalid_argument(
      "--outer-face: no face of the embedding has all these vertices; --faces lists the faces");
}

}  // namespace consec::cli
