// From a Shape to text such as "[1 (0 2) 3]"; docs/trees.md gives the grammar. Going through the nodes in
// preorder, an inner node opens a bracket, which waits on a stack until the last leaf of that node has been
// written.

#include "shape/print.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <ostream>
#include <stdexcept>

#include "shape/syntax.hpp"

namespace consec {
namespace {

namespace syntax = detail::syntax;

void append_name(std::string& text, std::string_view name, bool must_quote = false) {
  if (!must_quote && !name.empty() && std::all_of(name.begin(), name.end(), syntax::is_bare)) {
    text += name;
    return;
  }
  constexpr std::string_view hex = "0123456789abcdef";
  text += '"';
  for (const char c : name) {
    if (const std::size_t escape = syntax::escaped_bytes.find(c); escape != std::string_view::npos) {
      text += {'\\', syntax::escape_letters[escape]};
    } else if (syntax::is_control(c)) {
      const auto byte = static_cast<unsigned char>(c);
      text += {'\\', 'x', hex[byte / 16], hex[byte % 16]};
    } else {
      text += c;
    }
  }
  text += '"';
}

template <typename AppendLeaf>
std::string print(const Shape& shape, AppendLeaf append_leaf,
                  const std::function<bool(Shape::Node)>& is_braced = {}) {
  if (shape.leaf_count() == 0) return "()";
  struct Open {
    std::size_t last_position;
    char bracket;
  };
  std::vector<Open> open;
  std::string text;
  for (const Shape::Node node : shape.nodes()) {
    if (!node.is_leaf()) {
      const char* brackets = node.kind() == NodeKind::p_node ? "()" : "[]";
      if (is_braced && is_braced(node)) brackets = "{}";
      text += brackets[0];
      open.push_back({node.position() + node.leaves().size() - 1, brackets[1]});
      continue;
    }
    append_leaf(text, node.leaf());
    for (; !open.empty() && open.back().last_position == node.position(); open.pop_back()) {
      text += open.back().bracket;
    }
    if (!open.empty()) text += ' ';
  }
  return text;
}

}  // namespace

const std::string& detail::name_among(std::span<const std::string> names, Leaf leaf) {
  if (leaf >= names.size()) {
    throw std::out_of_range("leaf " + std::to_string(leaf) + " has no name among the " +
                            std::to_string(names.size()) + " given");
  }
  return names[leaf];
}

std::string detail::print_braced(const Shape& shape, const std::function<std::string(Leaf)>& name_of,
                                 const std::function<bool(Shape::Node)>& is_braced) {
  const auto append_leaf = [&](std::string& text, Leaf leaf) {
    const std::string name = name_of(leaf);
    append_name(text, name, name.find_first_of("{}") != std::string::npos);
  };
  return print(shape, append_leaf, is_braced);
}

std::string Shape::to_string() const {
  return print(*this, [](std::string& text, Leaf leaf) {
    std::array<char, 10> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), leaf).ptr;
    text.append(digits.data(), static_cast<std::size_t>(end - digits.data()));
  });
}

std::string Shape::to_string(const std::function<std::string(Leaf)>& name_of) const {
  return print(*this, [&](std::string& text, Leaf leaf) { append_name(text, name_of(leaf)); });
}

std::string Shape::to_string(std::span<const std::string> names) const {
  return print(*this,
               [&](std::string& text, Leaf leaf) { append_name(text, detail::name_among(names, leaf)); });
}

std::ostream& operator<<(std::ostream& out, const Shape& shape) { return out << shape.to_string(); }

}  // namespace consec
