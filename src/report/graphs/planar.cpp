#include "report/graphs/planar.hpp"

#include <array>
#include <vector>

#include "report/json.hpp"
#include "report/text.hpp"

namespace consec::io {
namespace {

void describe(const KuratowskiSubgraph& subgraph, const NamedGraph& input, std::ostream& out) {
  const std::span<const Vertex> branches = subgraph.branch_vertices;
  out << "No: the graph is not planar. It holds a subdivision of ";
  if (subgraph.type == KuratowskiType::k5) {
    out << "K5.\nThese paths join every two of " << name_list(branches, input.names);
  } else {
    out << "K(3,3).\nThese paths join each of " << name_list(branches.first(3), input.names) << " to each of "
        << name_list(branches.last(3), input.names);
  }
  out << ", and share only their ends:\n";
  write_lines(out, subgraph.paths.size(),
              [&](std::size_t i) { return path_list(subgraph.paths[i].vertices(input.graph), input.names); });
}

void write_members(JsonWriter& json, const KuratowskiSubgraph& subgraph, const NamedGraph& input) {
  json.key("type").string(subgraph.type == KuratowskiType::k5 ? "K5" : "K33");
  json.key("edges").array(subgraph.edges(),
                          [&](EdgeId edge) { write_edge(json, input.graph.edges()[edge], input.names); });
  json.key("branch_vertices").names(subgraph.branch_vertices, input.names);
  json.key("paths").array(subgraph.paths,
                          [&](const auto& path) { json.names(path.vertices(input.graph), input.names); });
}

}  // namespace

void write_rotations(std::ostream& out, std::span<const Edge> edges, const Embedding& embedding,
                     const Names& names) {
  write_lines(out, embedding.vertex_count(), [&](Vertex vertex) {
    std::vector<Vertex> around;
    for (const EdgeId edge : embedding.rotation(vertex)) around.push_back(edges[edge].other(vertex));
    return display_name(names[vertex]) + (around.empty() ? ":" : ": ") +
           name_list(around, names, most_names_in_line);
  });
}

void write_extras(std::ostream& out, const EmbeddingExtras& extras, const Names& names) {
  if (const std::optional<Faces>& faces = extras.faces) {
    out << "Its faces have " << counted(faces->size(), "boundary walk")
        << (faces->size() == 0 ? ".\n" : ":\n");
    write_lines(out, faces->size(), [&](std::size_t face) {
      return name_list(faces->vertices(face), names, most_names_in_line);
    });
  }
  if (extras.count) out << "count: " << *extras.count << '\n';
}

void write_edge(JsonWriter& json, Edge edge, const Names& names) {
  json.names(std::array{edge.u, edge.v}, names);
}

void write_embedding(JsonWriter& json, std::span<const Edge> edges, const Embedding& embedding,
                     const Names& names) {
  json.key("edges").array(edges, [&](Edge edge) { write_edge(json, edge, names); });
  json.key("rotation").object([&] {
    for (Vertex vertex = 0; vertex < embedding.vertex_count(); ++vertex) {
      json.key(names[vertex]).array(embedding.rotation(vertex), [&](EdgeId edge) { json.number(edge); });
    }
  });
}

void write_extras(JsonWriter& json, const EmbeddingExtras& extras, const Names& names) {
  if (const std::optional<Faces>& faces = extras.faces) {
    json.key("faces").array([&] {
      for (std::size_t face = 0; face < faces->size(); ++face) json.names(faces->vertices(face), names);
    });
  }
  if (extras.count) json.key("count").string(*extras.count);
}

void write_text(const PlanarReport& report, std::ostream& out) {
  const auto& [embedding, kuratowski] = report.answer;
  const NamedGraph& input = report.input;
  write_account(out, input.account);
  if (embedding) {
    out << "Yes: the graph is planar. The neighbours of each vertex, clockwise:\n";
    write_rotations(out, input.graph.edges(), *embedding, input.names);
  }
  if (kuratowski) describe(*kuratowski, input, out);
  write_extras(out, report.extras, input.names);
}

void write_json(const PlanarReport& report, std::ostream& out) {
  const PlanarityAnswer& answer = report.answer;
  const NamedGraph& input = report.input;
  write_json_line(out, [&](JsonWriter& json) {
    json.key("planar").boolean(answer.ok());
    if (answer.embedding) write_embedding(json, input.graph.edges(), *answer.embedding, input.names);
    if (answer.kuratowski)
      json.key("kuratowski").object([&] { write_members(json, *answer.kuratowski, input); });
    write_extras(json, report.extras, input.names);
    write_input(json, input.summary);
  });
}

}  // namespace consec::io
