// Formats that are not read. Most of them would pass for an edge list or for sets, so they are told apart
// and named.
#include <algorithm>
#include <array>
#include <set>

#include "read/detect/sniff.hpp"
#include "read/table/number.hpp"

namespace consec::io {
namespace {

/// Removes `count` numbers from `line`, if it starts with that many.
bool take_numbers(std::string_view& line, int count) {
  while (count > 0 && plain_number(take_word(line))) --count;
  return count == 0;
}

bool is_obj(Text& text, std::string_view /*start*/) {
  Text sample = text.sample();
  std::size_t points = 0;
  for (std::string_view line; sample.next_content(line, "#");) {
    const std::string_view keyword = take_word(line);
    if (!is_one_of(keyword, "v vt vn vp f l p o g s usemtl mtllib") ||
        (keyword == "v" && !take_numbers(line, 3)))
      return false;
    points += keyword == "v" ? 1 : 0;
  }
  return points > 1;
}

bool is_off(Text& /*text*/, std::string_view start) {
  return is_one_of(take_word(start), "off coff noff cnoff stoff 4off") && take_numbers(start, 2);
}

bool is_dl(Text& /*text*/, std::string_view start) {
  if (!take(start, "dl ") && !take(start, "dl,")) return false;
  const std::size_t sign = start.find('=');
  return sign != std::string_view::npos && is_one_of(trim(start.substr(0, sign)), "n nr nc nm format");
}

/// Lines "id label", a line with a lone #, and edges between those ids.
bool is_tgf(Text& text, std::string_view /*start*/) {
  const bool is_whole = text.is_sampled_whole();
  Text sample = text.sample();
  std::set<std::string_view> ids;
  std::vector<std::string_view> labels;
  bool counts_up = true;
  std::string_view line;
  while (sample.next_content(line, "") && line != "#") {
    const std::string_view id = take_word(line);
    if (id[0] == '#' || !ids.insert(id).second) return false;
    counts_up = counts_up && whole_number(id).value_or(SIZE_MAX) - (ids.size() - 1) <= 1;
    if (trim(line) != id) labels.push_back(trim(line));
  }
  if (ids.empty() ||
      std::any_of(labels.begin(), labels.end(), [&](auto label) { return ids.contains(label); }))
    return false;
  if (line != "#") return !is_whole && counts_up && contains(text.peek(1 << 24), "\n#\n");
  std::size_t edges = 0;
  for (; sample.next_content(line, ""); ++edges) {
    if (!ids.contains(take_word(line)) || !ids.contains(take_word(line))) return false;
  }
  return edges > 0 || counts_up;
}

/// Cytoscape's "a pp b": a kind of interaction stands between the two names.
bool is_sif(Text& text, std::string_view /*start*/) {
  Text sample = text.sample();
  std::size_t lines = 0;
  for (std::string_view line; lines < 200 && sample.next_content(line, "#");) {
    take_word(line);
    if (line.empty()) continue;
    if (!is_one_of(take_word(line), "pp pd interacts interacts_with") || line.empty()) return false;
    ++lines;
  }
  return lines > 1;
}

bool is_gexf(Text& /*text*/, std::string_view start) {
  return start.starts_with('<') && contains(start, "<gexf");
}

bool is_stl(Text& /*text*/, std::string_view start) {
  return start.starts_with("solid") && contains(start, "facet normal");
}

bool is_tsplib(Text& /*text*/, std::string_view start) {
  return start.starts_with("name") && contains(start, " dimension") && contains(start, "_section");
}

bool is_dreadnaut(Text& /*text*/, std::string_view start) {
  return (take(start, ";n") && take_digits(start) && start.starts_with('g')) ||
         contains(start.substr(0, 60), " $=");
}

bool is_program(Text& /*text*/, std::string_view start) {
  take_word(start);
  return take_word(start) == ":=";
}

/// Lines "# vertex", each above the neighbours of that vertex, one a line and perhaps with a weight.
bool is_lgl(Text& text, std::string_view /*start*/) {
  Text sample = text.sample();
  std::string_view vertex;
  std::set<std::string_view> neighbours;
  bool joins_up = false;
  for (std::string_view line; neighbours.size() < 200 && sample.next_content(line, "");) {
    const bool is_vertex = take(line, "# ");
    const std::string_view name = take_word(line);
    if (is_vertex ? !line.empty()
                  : vertex.empty() || name == vertex || !(line.empty() || plain_number(trim(line))))
      return false;
    joins_up = joins_up || (is_vertex && neighbours.contains(name));
    if (is_vertex) vertex = name;
    if (!is_vertex) neighbours.insert(name);
  }
  return joins_up;
}

/// Lines "v 0 label" for the vertices, and then "e 0 1" for the edges.
bool is_gspan(Text& /*text*/, std::string_view start) {
  if (take(start, "t ")) start.remove_prefix(std::min(start.find("v "), start.size()));
  return (start.starts_with("v 0 ") && contains(start, " v 1 ") &&
          (contains(start, " e 0 ") || contains(start, " v 9 "))) ||
         (start.starts_with("v 1 ") && contains(start, " v 2 ") && contains(start, " e 1 "));
}

bool is_mermaid(Text& /*text*/, std::string_view start) {
  return is_one_of(take_word(start), "graph flowchart") &&
         is_one_of(take_word(start), "td tb lr td; tb; lr;") && contains(start, "--");
}

bool is_rdf(Text& /*text*/, std::string_view start) {
  return start.starts_with("@prefix ") || (start.starts_with("<http") && contains(start, " . "));
}

struct Foreign {
  std::string_view name;
  std::string_view extensions;
  std::array<std::string_view, 6> starts{};  // of opening()
  bool (*is_in)(Text&, std::string_view start) = nullptr;
};

constexpr std::array<Foreign, 34> foreign_formats{{
    {"a Wavefront OBJ mesh", "obj", {}, is_obj},
    {"an OFF mesh", "off", {}, is_off},
    {"a PLY mesh", "ply", {"ply format "}},
    {"an STL mesh", "stl", {}, is_stl},
    {"a TGF graph (Trivial Graph Format)", "tgf", {}, is_tgf},
    {"a GEXF graph", "gexf", {}, is_gexf},
    {"a GDF graph", "gdf", {"nodedef>", "edgedef>"}},
    {"a LEDA graph", "leda gw lgr", {"leda.graph"}},
    {"a Tulip graph", "tlp tulip", {"(tlp "}},
    {"a UCINET DL graph", "dl", {}, is_dl},
    {"a Cytoscape SIF graph", "sif", {}, is_sif},
    {"an LGL graph", "lgl", {}, is_lgl},
    {"a gSpan graph, with lines for vertices and for edges", "", {}, is_gspan},
    {"a LEMON graph", "lgf", {"@nodes "}},
    {"a NetDraw VNA graph", "vna", {"*node data ", "*tie data "}},
    {"a SteinLib graph", "stp", {"33d32945 ", "section graph ", "section comment "}},
    {"a Ligra graph", "", {"adjacencygraph ", "weightedadjacencygraph "}},
    {"an hMETIS hypergraph", "hgr"},
    {"a Mermaid diagram", "mmd", {}, is_mermaid},
    {"RDF", "nt ttl", {}, is_rdf},
    {"YAML", "yaml yml"},
    {"a NEXUS file", "nex nexus", {"begin data;", "begin taxa;", "begin characters;"}},
    {"a PHYLIP or FASTA alignment", "phy phylip fasta"},
    {"a GMT file of gene sets", "gmt"},
    {"a Burmeister context", "cxt"},
    {"a Weka ARFF file", "arff", {"@relation "}},
    {"a Pabulib election", "", {"meta key;value "}},
    {"a TSPLIB file", "tsp hcp", {}, is_tsplib},
    {"input for dreadnaut", "dre", {}, is_dreadnaut},
    {"a program for GAP, Magma or Maple", "", {}, is_program},
    {"a web page", "", {"<!doctype", "<html"}},
    {"XML but not GraphML", "", {"<?xml"}},
    {"JSON but not a node-link graph", "", {"{\"", "{ \"", "[[", "[ [", "[{", "[ {"}},
    {"a Git LFS pointer", "", {"version https://git-lfs"}},
}};

/// graph6 for 28 vertices starts with a bracket, and has 63 characters after it.
bool is_bracketed_graph6(std::string_view start) {
  const std::string_view code = take_word(start);
  return code.size() == 64 && code[0] == '[' &&
         std::all_of(code.begin(), code.end(), [](char c) { return '?' <= c && c <= '~'; });
}

}  // namespace

std::string_view foreign_format_called(std::string_view word) {
  for (const Foreign& format : foreign_formats) {
    if (is_one_of(word, format.extensions)) return format.name;
  }
  return "";
}

std::string_view foreign_format_in(Text& text) {
  const std::string opened = opening(text);
  const std::string_view start = trim(opened);
  if (is_bracketed_graph6(start)) return "";
  const auto opens = [&](std::string_view prefix) { return !prefix.empty() && start.starts_with(prefix); };
  for (const Foreign& format : foreign_formats) {
    if (std::any_of(format.starts.begin(), format.starts.end(), opens)) return format.name;
    if (format.is_in != nullptr && format.is_in(text, start)) return format.name;
  }
  return "";
}

}  // namespace consec::io
