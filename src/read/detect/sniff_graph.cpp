#include <algorithm>
#include <set>
#include <vector>

#include "read/detect/sniff.hpp"
#include "read/graphs/metis.hpp"
#include "read/graphs/table_shape.hpp"

namespace consec::io {
namespace {

/// What the first lines say for a METIS file: a header of 2 to 4 numbers, then a line for each vertex.
struct MetisEvidence {
  bool is_possible = false;
  bool is_ragged = false;  // not all lines have as many numbers as the first
  bool adds_up = false;
};

bool reads_as_metis(Text& text) {
  Text sample = text.sample();
  try {
    read_metis(sample, {});
  } catch (const Error&) {
    return false;
  }
  return true;
}

MetisEvidence survey_metis(Text& text) {
  const bool is_whole = text.is_sampled_whole();
  Text lines = text.sample();
  std::vector<std::uint64_t> header;
  std::string_view line;
  if (!lines.next_content(line, "%")) return {};
  while (!line.empty()) {
    const auto number = whole_number(take_word(line));
    if (!number || header.size() == 4) return {};
    header.push_back(*number);
  }
  const std::uint64_t flags = header.size() > 2 ? header[2] : 0;
  if (header.size() < 2 || !are_metis_flags(flags)) return {};
  const bool has_weights = flags != 0;
  MetisEvidence evidence{.is_possible = true};
  std::uint64_t vertices = 0;
  std::uint64_t numbers = 0;
  std::set<std::uint64_t> widths;
  while (lines.next_line(line)) {
    line = trim(line);
    if (line.starts_with('%')) continue;
    if (++vertices > header[0] && !line.empty()) return {};
    const std::uint64_t before = numbers;
    for (; !line.empty(); ++numbers) {
      const auto number = whole_number(take_word(line));
      if (!number || (!has_weights && (*number - 1 >= header[0] || *number == vertices))) return {};
    }
    if (numbers != before) widths.insert(numbers - before);
    if (numbers != before && numbers - before != header.size()) evidence.is_ragged = true;
  }
  evidence.adds_up = !is_whole || (vertices + 1 >= header[0] &&
                                   (has_weights ? numbers >= 2 * header[1] : numbers == 2 * header[1]));
  // Sizes above edges with weights are ragged too.
  const bool is_edges = widths.size() == 1 && vertices == header[1];
  evidence.is_possible = (evidence.is_ragged && !is_edges) ||
                         (is_whole && evidence.adds_up && numbers > 0 && reads_as_metis(text));
  return evidence;
}

/// --header, --delimiter and --fields speak of columns, which these formats lack.
bool may_lack_columns(const Probe& probe) {
  return !probe.is_delimited && !probe.options.header && probe.options.delimiter.empty() &&
         probe.options.fields.empty();
}

/// Whether the first line has only the characters of graph6 after one of `prefixes`, and no line has columns.
Evidence weigh_packed(Probe& probe, std::initializer_list<std::string_view> prefixes) {
  Text sample = probe.text.sample();
  std::string_view line;
  if (!may_lack_columns(probe) || !sample.next_content(line, "#%")) return Evidence::no;
  if (std::none_of(prefixes.begin(), prefixes.end(),
                   [&](std::string_view prefix) { return take(line, prefix); }))
    return Evidence::no;
  if (!std::all_of(line.begin(), line.end(), [](char c) { return '?' <= c && c <= '~'; }))
    return Evidence::no;
  while (sample.next_content(line, "#%")) {
    if (line.find_first_of(" \t,;", 1) != std::string_view::npos) return Evidence::no;
  }
  return Evidence::surely;
}

}  // namespace

const ListShape& Probe::list_shape() {
  if (!list_shape_) {
    // Adjacency lists have neither weights nor columns.
    const bool is_edges = options.weight || !options.fields.empty() || !konect_kind(text).empty();
    list_shape_ = is_edges ? ListShape() : find_list_shape(text, options);
  }
  return *list_shape_;
}

Evidence weigh_graph6(Probe& probe) { return weigh_packed(probe, {"&", ""}); }

Evidence weigh_sparse6(Probe& probe) { return weigh_packed(probe, {":"}); }

Evidence weigh_metis(Probe& probe) {
  if (!may_lack_columns(probe) || !konect_kind(probe.text).empty()) return Evidence::no;
  const MetisEvidence metis = survey_metis(probe.text);
  if (!metis.is_possible) return Evidence::no;
  return metis.is_ragged && metis.adds_up ? Evidence::surely : Evidence::perhaps;
}

Evidence weigh_matrix(Probe& probe) {
  const bool is_matrix = probe.options.fields.empty() && konect_kind(probe.text).empty() &&
                         adjacency_labels(probe.text, probe.options) &&
                         weigh_metis(probe) != Evidence::surely;
  return is_matrix ? Evidence::surely : Evidence::no;
}

Evidence weigh_edges(Probe& probe) {
  return probe.list_shape().is_readable() ? Evidence::perhaps : Evidence::no;
}

Evidence weigh_adjacency(Probe& probe) {
  const ListShape::Kind kind = probe.list_shape().kind;
  if (kind == ListShape::Kind::lists) return Evidence::surely;
  const bool is_usual = kind == ListShape::Kind::edges_or_lists && extension_of(probe.text.name()) == "adj";
  return kind == ListShape::Kind::either || is_usual ? Evidence::perhaps : Evidence::no;
}

}  // namespace consec::io
