// The kept edges as a file that this command, spreadsheets, pandas and NetworkX all read.
#include <algorithm>
#include <stdexcept>

#include "read/detect/format.hpp"
#include "read/table/guard.hpp"
#include "report/graphs/planar_subgraph.hpp"
#include "report/text.hpp"

namespace consec::io {
namespace {

/// Whether it can stand between blanks and be taken for nothing but a name.
bool is_plain_name(std::string_view name) {
  const auto is_plain = [](unsigned char c) {
    return c > ' ' && std::string_view("\"',;#%{}|\\").find(static_cast<char>(c)) == std::string_view::npos;
  };
  return !name.empty() && std::all_of(name.begin(), name.end(), is_plain);
}

void append_name_cell(std::string& line, const std::string& name) {
  if (is_plain_name(name)) return append_guarded(line, name, name);
  std::string quoted = "\"";
  for (const char c : name) quoted.append(c == '"' ? 2 : 1, c);
  append_guarded(line, quoted + '"', name);
}

}  // namespace

void check_edge_list_name(const std::string& path) {
  const std::string extension = extension_of(path);
  for (const Format& format : all_formats()) {
    if (format.name == "edges" || format.name == "csv" || !is_one_of(extension, format.extensions)) continue;
    throw std::invalid_argument("--write writes an edge list, but " + path + " is a name for " +
                                std::string(format.noun) + "; let it end in .csv, .tsv or .edges");
  }
}

void write_edge_list(const SubgraphReport& report, const std::string& path, std::ostream& out) {
  const std::vector<Edge>& edges = report.subgraph.edges;
  const Names& names = report.input.names;
  const bool has_weights = !report.weights.empty();
  const auto has_plain_ends = [&](Edge edge) {
    return is_plain_name(names[edge.u]) && is_plain_name(names[edge.v]);
  };
  const std::string extension = extension_of(path);
  const bool is_table =
      is_one_of(extension, "csv tsv tab") || !std::all_of(edges.begin(), edges.end(), has_plain_ends);
  const char delimiter = !is_table ? ' ' : is_one_of(extension, "tsv tab") ? '\t' : ',';
  if (is_table)
    out << "source" << delimiter << "target" << (has_weights ? delimiter + std::string("weight\n") : "\n");
  std::string line;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    line.clear();
    for (const Vertex end : {edges[i].u, edges[i].v}) {
      is_table ? append_name_cell(line, names[end]) : void(line += names[end]);
      line += delimiter;
    }
    has_weights ? void(line += decimal_text(report.weights[i])) : line.pop_back();
    out << line << '\n';
  }
}

}  // namespace consec::io
