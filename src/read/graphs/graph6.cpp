// graph6 and sparse6, after Brendan McKay's description of the formats (formats.txt in nauty).
#include "read/graphs/graph6.hpp"

#include <array>
#include <bit>
#include <cstdint>

#include "read/graphs/readers.hpp"

namespace consec::io {
namespace {

constexpr unsigned bias = 63;
constexpr std::uint64_t invalid = 64;

/// The six bits of each character with the first one lowest, so that countr_zero() meets them in order.
constexpr auto reversed_bits = [] {
  std::array<std::uint8_t, 256> table{};
  table.fill(invalid);
  for (unsigned bits = 0; bits < 64; ++bits) {
    table[bits + bias] = 0;
    for (unsigned i = 0; i < 6; ++i) table[bits + bias] |= (bits >> i & 1) << (5 - i);
  }
  return table;
}();

/// The edge that each of the first bits of graph6 stands for.
constexpr Vertex tabled_vertices = 64;
constexpr auto edge_of_bit = [] {
  std::array<Edge, tabled_vertices*(tabled_vertices - 1) / 2> table{};
  std::size_t bit = 0;
  for (Vertex v = 1; v < tabled_vertices; ++v) {
    for (Vertex u = 0; u < v; ++u) table[bit++] = {u, v};
  }
  return table;
}();

[[noreturn]] void fail_character(std::string_view code) {
  if (code.starts_with('&') || code.starts_with(">>digraph6<<")) {
    throw Fault("digraph6 is not read; convert it with nauty's underlyingg");
  }
  if (code.starts_with(';')) throw Fault("incremental sparse6 is not read; convert it with nauty's copyg -s");
  while (reversed_bits[static_cast<unsigned char>(code[0])] != invalid) code.remove_prefix(1);
  throw Fault(excerpt(code) +
              " is not graph6 or sparse6, whose characters run from ? to ~; check the format");
}

/// Removes `count` characters and returns their bits, the first one highest.
std::uint64_t take_bits(std::string_view& code, std::size_t count) {
  if (code.size() < count) throw Fault("the line ends inside the number of vertices; it may be truncated");
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const unsigned bits = static_cast<unsigned char>(code[i]) - bias;
    if (bits >= 64) fail_character(code);
    value = value << 6 | bits;
  }
  code.remove_prefix(count);
  return value;
}

std::uint64_t take_vertex_count(std::string_view& code) {
  if (!take(code, "~")) return take_bits(code, 1);
  return take_bits(code, take(code, "~") ? 6 : 3);
}

[[noreturn]] void fail_length(std::string_view code, std::uint64_t vertices, std::uint64_t length) {
  for (std::string_view rest = code; !rest.empty();) take_bits(rest, 1);
  throw Fault("graph6 for " + counted(vertices, "vertex", "vertices") + " has " +
              counted(length, "character") + " after the size, not " + std::to_string(code.size()) +
              (code.size() < length ? "; it may be truncated" : "; put each graph on a line of its own"));
}

void decode_dense(std::string_view code, std::uint64_t vertices, std::vector<Edge>& edges) {
  const std::uint64_t bit_count = vertices * (vertices - 1) / 2;
  if (code.size() != (bit_count + 5) / 6) fail_length(code, vertices, (bit_count + 5) / 6);
  constexpr std::size_t per_word = 10;
  Vertex v = tabled_vertices;
  std::uint64_t first_bit_of_v = edge_of_bit.size();
  for (std::size_t at = 0; at < code.size(); at += per_word) {
    std::uint64_t word = 0;
    std::uint64_t flags = 0;
    for (std::size_t i = std::min(per_word, code.size() - at); i-- > 0;) {
      const std::uint64_t bits = reversed_bits[static_cast<unsigned char>(code[at + i])];
      flags |= bits;
      word = word << 6 | bits;
    }
    if ((flags & invalid) != 0) fail_character(code.substr(at));
    if (6 * at + std::bit_width(word) > bit_count)
      throw Fault("graph6 must be padded with zeros; check the format");
    for (; word != 0; word &= word - 1) {
      const std::uint64_t bit = 6 * at + std::countr_zero(word);
      if (bit < edge_of_bit.size()) {
        edges.push_back(edge_of_bit[bit]);
        continue;
      }
      while (bit >= first_bit_of_v + v) first_bit_of_v += v++;
      edges.push_back({static_cast<Vertex>(bit - first_bit_of_v), v});
    }
  }
}

void decode_sparse(std::string_view code, std::uint64_t vertices, std::vector<Edge>& edges) {
  const auto width = static_cast<unsigned>(vertices == 0 ? 0 : std::bit_width(vertices - 1));
  std::uint64_t bits = 0;
  unsigned held = 0;
  for (std::uint64_t v = 0;;) {
    for (; held <= width && !code.empty(); held += 6) bits = bits << 6 | take_bits(code, 1);
    // Padding is shorter than a character.
    const bool may_be_padding = code.empty() && held < 6;
    if (held <= width) {
      if (may_be_padding) return;
      throw Fault("the sparse6 line ends inside an edge; it may be truncated");
    }
    held -= width + 1;
    v += bits >> (held + width) & 1;
    const std::uint64_t x = bits >> held & ((std::uint64_t{1} << width) - 1);
    if (std::max(v, x) >= vertices) {
      if (may_be_padding) return;
      throw Fault("the sparse6 line names a vertex beyond its " + std::to_string(vertices) +
                  "; it is damaged");
    }
    if (x <= v) edges.push_back({static_cast<Vertex>(x), static_cast<Vertex>(v)});
    v = std::max(v, x);
  }
}

}  // namespace

std::size_t decode_graph6(std::string_view code, std::vector<Edge>& edges, std::size_t max_size) {
  edges.clear();
  const bool is_sparse = take(code, ":");
  const std::uint64_t vertices = take_vertex_count(code);
  const std::size_t limit = std::min(max_size, largest_size);
  if (vertices > limit) throw Fault(too_large(vertices, "vertices", limit));
  if (is_sparse) {
    decode_sparse(code, vertices, edges);
  } else {
    decode_dense(code, vertices, edges);
  }
  return vertices;
}

EdgeList read_graph6(Text& text, const ReadOptions& options) {
  EdgeList list;
  bool has_graph = false;
  for (std::string_view line; text.next_content(line, "#");) {
    const std::string_view code = graph6_code(line);
    if (code.empty()) continue;
    try {
      list.names = Names::numbered(decode_graph6(code, list.edges, options.max_size), 0);
    } catch (const Fault& fault) {
      text.fail(fault.what());
    }
    if (has_graph) fail_several_graphs(text, text.line());
    has_graph = true;
  }
  if (!has_graph) text.fail("the file holds no graph");
  return list;
}

}  // namespace consec::io
