#include <algorithm>
#include <vector>

#include "read/detect/sniff.hpp"
#include "read/graphs/metis.hpp"

namespace consec::io {
namespace {

/// What the first lines say for a METIS file: a header of 2 to 4 numbers, then a line for each vertex.
struct MetisEvidence {
  bool is_possible = false;
  bool is_ragged = false;  // not all lines have as many numbers as the first
  bool adds_up = false;
};

MetisEvidence weigh_metis(Text& text) {
  Text sample = text.sample();
  const std::size_t sample_size = sample.peek(std::string_view::npos).size();
  const bool is_whole = text.peek(sample_size + 1).size() == sample_size;
  Text lines = text.sample();  // peeking further has ended the first sample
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
  while (lines.next_line(line)) {
    line = trim(line);
    if (line.starts_with('%')) continue;
    if (++vertices > header[0] && !line.empty()) return {};
    const std::uint64_t before = numbers;
    for (; !line.empty(); ++numbers) {
      const auto number = whole_number(take_word(line));
      if (!number || (!has_weights && (*number - 1 >= header[0] || *number == vertices))) return {};
    }
    if (numbers != before && numbers - before != header.size()) evidence.is_ragged = true;
  }
  evidence.adds_up = !is_whole || (vertices + 1 >= header[0] &&
                                   (has_weights ? numbers >= 2 * header[1] : numbers == 2 * header[1]));
  evidence.is_possible = evidence.is_ragged || (is_whole && evidence.adds_up && numbers > 0);
  return evidence;
}

}  // namespace

Format unsigned_graph_format(Text& text, const ReadOptions& options) {
  if (options.header || !options.delimiter.empty()) return Format::edges;
  std::string_view line;
  Text sample = text.sample();
  if (sample.next_content(line, "#%")) {
    const bool is_sparse = take(line, ":");
    if (!is_sparse) take(line, "&");
    const bool is_packed = std::all_of(line.begin(), line.end(), [](char c) { return '?' <= c && c <= '~'; });
    if (is_packed) return is_sparse ? Format::sparse6 : Format::graph6;
  }
  const MetisEvidence metis = weigh_metis(text);
  if (!metis.is_possible) return Format::edges;
  if (metis.is_ragged && metis.adds_up) return Format::metis;
  text.fail_at(0, "cannot tell whether this is an edge list or a METIS file",
               "give --format edges or --format metis");
}

}  // namespace consec::io
