// From text such as "[1 (0 2) 3]" to a Shape; docs/trees.md gives the grammar. The text is the tree in
// preorder, so one pass turns it into a sketch (sketch.hpp), counting the children of each node while its
// bracket is open. The open brackets are kept in a vector, so deep nesting cannot overflow the call stack.

#include <algorithm>
#include <cassert>
#include <charconv>
#include <limits>
#include <unordered_map>
#include <utility>

#include "consec/shape.hpp"
#include "shape/keyed.hpp"
#include "shape/sketch.hpp"
#include "shape/syntax.hpp"

namespace consec {
namespace {

namespace syntax = detail::syntax;
using ParseError = Shape::ParseError;

/// A leaf as it is written.
struct Word {
  std::string name;
  bool is_quoted = false;
  std::size_t position = 0;
};

class Parser {
 public:
  Parser(std::string_view text, std::function<Leaf(const Word&)> leaf_of)
      : text_(text), leaf_of_(std::move(leaf_of)) {}

  Shape parse(Topology topology) {
    skip_blanks();
    if (at_end()) throw ParseError(at_, "there is no tree; the one without leaves is written ()");
    do {
      read_token();
      skip_blanks();
    } while (!open_.empty() && !at_end());
    if (!open_.empty()) throw ParseError(at_, "the text ends before " + innermost() + " is closed");
    if (!at_end()) throw ParseError(at_, "the text goes on after the end of the tree");
    reject_repeats();
    return detail::make_shape(sketch_, topology);
  }

 private:
  struct Open {
    std::size_t node;
    std::size_t position;
  };

  [[nodiscard]] bool at_end() const { return at_ == text_.size(); }
  [[nodiscard]] std::string innermost() const {
    assert(!open_.empty());
    const std::size_t position = open_.back().position;
    return std::string("the ") + text_[position] + " at byte " + std::to_string(position);
  }
  void skip_blanks() { at_ = std::min(text_.find_first_not_of(" \t\r\n", at_), text_.size()); }

  void read_token() {
    assert(!at_end());
    const char c = text_[at_];
    if (c == ')' || c == ']') return close(c == ')' ? NodeKind::p_node : NodeKind::q_node);
    if (sketch_.size() == std::numeric_limits<std::uint32_t>::max() - 2)
      throw ParseError(at_, "there are too many nodes");
    if (!open_.empty()) ++sketch_[open_.back().node].value;
    if (c == '(' || c == '[') {
      open_.push_back({sketch_.size(), at_++});
      sketch_.push_back({c == '(' ? NodeKind::p_node : NodeKind::q_node, 0});
      return;
    }
    positions_.push_back(at_);
    leaves_.push_back(leaf_of_(read_word()));
    sketch_.push_back({NodeKind::leaf, leaves_.back()});
  }

  void close(NodeKind kind) {
    const std::string bracket(1, text_[at_]);
    if (open_.empty()) throw ParseError(at_, "this " + bracket + " closes nothing");
    const detail::SketchNode node = sketch_[open_.back().node];
    if (node.kind != kind) throw ParseError(at_, "this " + bracket + " does not match " + innermost());
    const bool is_empty_tree = sketch_.size() == 1 && kind == NodeKind::p_node;
    if (node.value == 0 && !is_empty_tree) throw ParseError(at_, "a node has no children");
    open_.pop_back();
    ++at_;
  }

  Word read_word() {
    Word word{{}, text_[at_] == '"', at_};
    if (word.is_quoted) {
      read_quoted(word);
    } else {
      while (!at_end() && syntax::is_bare(text_[at_])) word.name += text_[at_++];
    }
    if (!at_end() && std::string_view(" \t\r\n()[]").find(text_[at_]) == std::string_view::npos) {
      throw ParseError(at_, word.is_quoted ? "a blank is missing after the closing quote"
                                           : "this character must be escaped, in a name in double quotes");
    }
    return word;
  }

  void read_quoted(Word& word) {
    for (++at_; !at_end() && text_[at_] != '"';) {
      if (syntax::is_control(text_[at_])) throw ParseError(at_, "a control character must be escaped");
      word.name += text_[at_] == '\\' ? read_escape() : text_[at_++];
    }
    if (at_end()) throw ParseError(word.position, "this quote is never closed");
    ++at_;
  }

  char read_escape() {
    const std::string_view rest = text_.substr(at_ + 1, 3);
    const std::size_t letter =
        rest.empty() ? std::string_view::npos : syntax::escape_letters.find(rest.front());
    if (letter != std::string_view::npos) {
      at_ += 2;
      return syntax::escaped_bytes[letter];
    }
    unsigned byte = 0;
    if (rest.size() < 3 || rest.front() != 'x' ||
        std::from_chars(rest.data() + 1, rest.data() + 3, byte, 16).ptr != rest.data() + 3) {
      throw ParseError(at_, R"(an escape is \", \\, \n, \r, \t or \x with two hex digits)");
    }
    at_ += 4;
    return static_cast<char>(byte);
  }

  void reject_repeats() const {
    const std::vector<detail::Keyed> sorted = detail::sorted_with_indices(leaves_);
    const auto repeat =
        std::adjacent_find(sorted.begin(), sorted.end(), [](auto a, auto b) { return a.key == b.key; });
    if (repeat == sorted.end()) return;
    const auto first = std::find(leaves_.begin(), leaves_.end(), repeat->key);
    const auto second = std::find(first + 1, leaves_.end(), repeat->key);
    throw ParseError(positions_[second - leaves_.begin()],
                     "this leaf is already at byte " + std::to_string(positions_[first - leaves_.begin()]));
  }

  std::string_view text_;
  std::function<Leaf(const Word&)> leaf_of_;
  std::size_t at_ = 0;
  std::vector<detail::SketchNode> sketch_;
  std::vector<Open> open_;
  std::vector<Leaf> leaves_;
  std::vector<std::size_t> positions_;  // of leaves_ in the text
};

Leaf numbered_leaf(const Word& word) {
  Leaf leaf = 0;
  const char* const end = word.name.data() + word.name.size();
  const auto [stop, error] = std::from_chars(word.name.data(), end, leaf);
  if (word.is_quoted || error != std::errc() || stop != end ||
      (word.name.size() > 1 && word.name.front() == '0')) {
    throw ParseError(word.position,
                     "a leaf must be a number from 0 to 4294967295, without quotes or leading zeros");
  }
  return leaf;
}

}  // namespace

Shape::ParseError::ParseError(std::size_t position, const std::string& cause)
    : std::invalid_argument("bad tree text at byte " + std::to_string(position) + ": " + cause),
      position_(position) {}

Shape Shape::parse(std::string_view text, Topology topology) {
  return Parser(text, numbered_leaf).parse(topology);
}

Shape Shape::parse(std::string_view text, Topology topology, std::vector<std::string>& names) {
  std::unordered_map<std::string, Leaf> leaves;
  for (std::size_t i = 0; i < names.size(); ++i) leaves.try_emplace(names[i], static_cast<Leaf>(i));
  std::vector<std::string> added;
  const auto named_leaf = [&](const Word& word) {
    const auto [entry, is_new] =
        leaves.try_emplace(word.name, static_cast<Leaf>(names.size() + added.size()));
    if (is_new) added.push_back(word.name);
    return entry->second;
  };
  Shape shape = Parser(text, named_leaf).parse(topology);
  names.insert(names.end(), std::make_move_iterator(added.begin()), std::make_move_iterator(added.end()));
  return shape;
}

}  // namespace consec
