// planar_code, after the guide to plantri by Brinkmann and McKay: the number of vertices, then for each
// vertex its neighbours, counted from 1, and a zero. A leading zero doubles the width of all numbers that
// follow.
#include <algorithm>

#include "read/graphs/adjacency.hpp"

namespace consec::io {
namespace {

class PlanarCode {
 public:
  PlanarCode(const Text& text, std::string_view bytes, bool is_little_endian)
      : text_(text), rest_(bytes), is_little_endian_(is_little_endian) {}

  EdgeList read() {
    if (rest_.empty()) text_.fail_at(0, "the file holds no graph");
    std::uint64_t size = take_number();
    for (; size == 0 && width_ < 4; size = take_number()) width_ *= 2;
    text_.check_size(size, "vertices");
    EdgeList list;
    for (Vertex vertex = 0; vertex < size; ++vertex) {
      bool is_second_end = false;  // a loop is listed twice
      for (std::uint64_t other = take_number(); other != 0; other = take_number()) {
        if (other > size)
          fail_damaged("names vertex " + std::to_string(other) + " of " + std::to_string(size));
        if (other - 1 == vertex) is_second_end = !is_second_end;
        if (other - 1 != vertex || is_second_end)
          list.edges.push_back({vertex, static_cast<Vertex>(other - 1)});
      }
    }
    if (!merge_mirrored(list)) fail_damaged("lists an edge from one end only");
    list.details.clear();
    list.names = Names::numbered(size);
    return list;
  }

  [[nodiscard]] bool has_more() const { return !rest_.empty(); }

 private:
  [[noreturn]] void fail_damaged(const std::string& fault) const {
    text_.fail_at(0, "this planar_code " + fault, "it is damaged");
  }

  std::uint64_t take_number() {
    if (rest_.size() < width_) text_.fail_at(0, "the planar_code ends inside a graph", "it may be truncated");
    std::uint64_t number = 0;
    for (std::size_t i = 0; i < width_; ++i) {
      number = number << 8 | static_cast<unsigned char>(rest_[is_little_endian_ ? width_ - 1 - i : i]);
    }
    rest_.remove_prefix(width_);
    return number;
  }

  const Text& text_;
  std::string_view rest_;
  bool is_little_endian_;
  std::size_t width_ = 1;
};

}  // namespace

EdgeList read_planar_code(Text& text, const ReadOptions& /*options*/) {
  const std::string all = text.all_bytes();
  std::string_view bytes = all;
  const bool is_little_endian = take(bytes, ">>planar_code le<<");
  const bool has_order = is_little_endian || take(bytes, ">>planar_code be<<");
  if (!has_order) take(bytes, ">>planar_code<<");
  bool has_more = false;
  const auto read_as = [&](bool little) {
    PlanarCode code(text, bytes, little);
    EdgeList list = code.read();
    has_more = code.has_more();
    return list;
  };
  EdgeList list;
  try {
    list = read_as(is_little_endian);
  } catch (const Error&) {
    // Without a mark, some programs write in the byte order of their machine.
    if (has_order || !bytes.starts_with('\0')) throw;
    list = read_as(true);
  }
  if (has_more)
    text.fail_at(0, "the file holds more than one graph",
                 "have plantri write graph6 (-g), for `consec filter`");
  return list;
}

}  // namespace consec::io
