#include "report/graphs/planar.hpp"

#include <array>
#include <vector>

#include "report/json.hpp"
#include "report/text.hpp"

namespace consec::io {
namespace {

void describe(const Embedding& embedding, const NamedGraph& input, std::ostream& out) {
  out << "Yes: the graph is planar. The neighbours of each vertex, clockwise:\n";
  write_lines(out, embedding.vertex_count(), [&](Vertex vertex) {
    std::vector<Vertex> around;
    for (const EdgeId edge : embedding.rotation(vertex))
      around.push_back(input.graph.edges()[edge].other(vertex));
    return display_name(input.names[vertex]) + (around.empty() ? ":" : ": ") +
           name_list(around, input.names, most_names_in_line);
  });
}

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

void write_edge(JsonWriter& json, Edge edge, const Names& names) {
  json.names(std::array{edge.u, edge.v}, names);
}

void write_members(JsonWriter& json, const Embedding& embedding, const NamedGraph& input) {
  json.key("edges").array(input.graph.edges(), [&](Edge edge) { write_edge(json, edge, input.names); });
  json.key("rotation").object([&] {
    for (Vertex vertex = 0; vertex < embedding.vertex_count(); ++vertex) {
      json.key(input.names[vertex]).array(embedding.rotation(vertex), [&](EdgeId edge) {
        json.number(edge);
      });
    }
  });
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

void write_text(const PlanarReport& report, std::ostream& out) {
  const auto& [embedding, kuratowski] = report.answer;
  write_account(out, report.input.account);
  if (embedding) describe(*embedding, report.input, out);
  if (kuratowski) describe(*kuratowski, report.input, out);
  if (!report.faces) return;
  const Faces& faces = *report.faces;
  out << "Its faces have " << counted(faces.size(), "boundary walk") << (faces.size() == 0 ? ".\n" : ":\n");
  write_lines(out, faces.size(), [&](std::size_t face) {
    return name_list(faces.vertices(face), report.input.names, most_names_in_line);
  });
}

void write_json(const PlanarReport& report, std::ostream& out) {
  const PlanarityAnswer& answer = report.answer;
  write_json_line(out, [&](JsonWriter& json) {
    json.key("planar").boolean(answer.ok());
    if (answer.embedding) write_members(json, *answer.embedding, report.input);
    if (answer.kuratowski) {
      json.key("kuratowski").object([&] { write_members(json, *answer.kuratowski, report.input); });
    }
    if (report.faces) {
      json.key("faces").array([&] {
        for (std::size_t face = 0; face < report.faces->size(); ++face) {
          json.names(report.faces->vertices(face), report.input.names);
        }
      });
    }
    write_input(json, report.input.summary);
  });
}

}  // namespace consec::io
