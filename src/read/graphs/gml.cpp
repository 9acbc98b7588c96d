// GML, after Michael Himsolt's "GML: A portable Graph File Format": a list of keys, each with a number, a
// string or another list.
#include <algorithm>
#include <array>
#include <optional>

#include "read/graphs/declared.hpp"
#include "read/text/encoding.hpp"

namespace consec::io {
namespace {

/// The names of the characters from U+00A0 to U+00FF, which GML takes from HTML.
constexpr std::string_view latin1_entities =
    "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 "
    "sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc "
    "Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve "
    "Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute "
    "acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde "
    "ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml ";

/// The character that "#233", "#xE9", "eacute" or "amp" stands for; empty if none.
std::string entity(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, char>, 5> named{
      {{"amp", '&'}, {"quot", '"'}, {"lt", '<'}, {"gt", '>'}, {"apos", '\''}}};
  for (const auto& [word, character] : named) {
    if (name == word) return {character};
  }
  if (name.starts_with('#')) return numbered_character(name);
  std::string_view names = latin1_entities;
  for (char32_t code = 0xA0; code <= 0xFF; ++code) {
    if (take_word(names) == name) return utf8_of(code);
  }
  return {};
}

std::string unescaped(std::string_view text) {
  constexpr std::size_t longest_entity = 10;
  std::string plain;
  while (!text.empty()) {
    const std::size_t end =
        text[0] == '&' ? text.substr(0, longest_entity).find(';') : std::string_view::npos;
    const std::string character = end == std::string_view::npos ? "" : entity(text.substr(1, end - 1));
    plain.append(character.empty() ? text.substr(0, 1) : character);
    text.remove_prefix(character.empty() ? 1 : end + 1);
  }
  return plain;
}

class Tokens {
 public:
  enum class Kind { end, open, close, word, string };

  explicit Tokens(Text& text) : text_(text) {}

  Kind next() {
    for (skip_blanks(rest_); rest_.empty() || rest_[0] == '#'; skip_blanks(rest_)) {
      if (!text_.next_content(rest_, "#")) return Kind::end;
    }
    if (take(rest_, "\"")) return read_string();
    const auto ends_word = [](char c) { return is_blank(c) || c == '[' || c == ']' || c == '"'; };
    const std::size_t length = std::find_if(rest_.begin(), rest_.end(), ends_word) - rest_.begin();
    value_ = rest_.substr(0, std::max<std::size_t>(length, 1));
    rest_.remove_prefix(value_.size());
    if (length != 0) return Kind::word;
    return value_[0] == '[' ? Kind::open : Kind::close;
  }

  [[nodiscard]] const std::string& value() const { return value_; }

 private:
  Kind read_string() {
    const std::size_t line = text_.line();
    value_.clear();
    while (!contains(rest_, "\"")) {
      value_.append(rest_).push_back('\n');
      if (!text_.next_line(rest_))
        text_.fail_at(line, "a quote is never closed", "the file may be truncated");
    }
    const std::size_t end = rest_.find('"');
    value_ = unescaped(value_.append(rest_.substr(0, end)));
    rest_.remove_prefix(end + 1);
    return Kind::string;
  }

  Text& text_;
  std::string_view rest_;
  std::string value_;
};

/// The value of one key of a node or an edge. Keys are case-sensitive, so `Label` may stand beside `label`.
/// But some programs write all keys in capitals, so another case counts where the right one is absent.
class GmlField {
 public:
  void offer(std::string_view key, std::string_view wanted, const std::string& value, std::size_t line) {
    const bool is_exact = key == wanted;
    if (!is_exact && (is_exact_ || !std::ranges::equal(key, wanted, {}, lower, lower))) return;
    repeat_line_ = is_set_ && is_exact == is_exact_ ? line : 0;
    is_set_ = true;
    is_exact_ = is_exact;
    value_ = value;
  }
  void clear() {
    is_set_ = is_exact_ = false;
    repeat_line_ = 0;
    value_.clear();
  }

  [[nodiscard]] bool is_set() const { return is_set_; }
  /// Empty if it is not set.
  [[nodiscard]] const std::string& value(const Text& text, std::string_view key) const {
    if (repeat_line_ != 0)
      text.fail_at(repeat_line_, "the key " + excerpt(key) + " is repeated", "look for a missing ']'");
    return value_;
  }

 private:
  static char lower(char c) { return lower_case(c); }

  std::string value_;
  std::size_t repeat_line_ = 0;
  bool is_set_ = false;
  bool is_exact_ = false;
};

class GmlReader {
 public:
  GmlReader(Text& text, const ReadOptions& options)
      : text_(text), tokens_(text), graph_(text), weight_key_(weight_attribute(options)) {}

  EdgeList read() && {
    for (Kind kind = tokens_.next(); kind != Kind::end; kind = tokens_.next()) {
      if (kind == Kind::close && depth_ > 0) {
        close();
      } else {
        read_pair(kind);
      }
    }
    if (depth_ > 0) text_.fail("the file ends before its last ']'", "it may be truncated");
    if (!has_graph_)
      text_.fail_at(0, "there is no list 'graph [ ... ]'", "check the file, or give the --format");
    EdgeList list = std::move(graph_).finish();
    list.weights = std::move(weights_);
    name_by_labels(list);
    return list;
  }

 private:
  using Kind = Tokens::Kind;
  enum class Item { other, node, edge };

  void read_pair(Kind kind) {
    const std::string key = tokens_.value();
    const char initial = lower_case(key[0]);
    if (kind != Kind::word || !(('a' <= initial && initial <= 'z') || initial == '_'))
      text_.fail_expecting("a key", key);
    const Kind value = tokens_.next();
    if (value == Kind::end) text_.fail("the file ends after the key " + excerpt(key), "it may be truncated");
    if (value == Kind::open) return open(key);
    if (value == Kind::close ||
        (depth_ == 1 && in_graph_ && item_of(key) != Item::other && is_spelled_right(key)))
      text_.fail_expecting("the value of " + excerpt(key), tokens_.value());
    if (depth_ != 2) return;
    const auto offer = [&](GmlField& field, std::string_view wanted) {
      if (key.size() == wanted.size()) field.offer(key, wanted, tokens_.value(), text_.line());
    };
    if (item_ == Item::node) {
      offer(first_, "id");
      offer(second_, "label");
      offer(third_, "name");
    } else if (item_ == Item::edge) {
      offer(first_, "source");
      offer(second_, "target");
      if (weight_key_) offer(third_, *weight_key_);
    }
  }

  static Item item_of(std::string_view key) {
    if (same_word(key, "node")) return Item::node;
    return same_word(key, "edge") ? Item::edge : Item::other;
  }

  /// Whether `key` is in lower case, or else the file does not keep to that even for "graph".
  [[nodiscard]] bool is_spelled_right(std::string_view key) const {
    return ignores_case_ || key == lower_case(key);
  }

  void open(std::string_view key) {
    check_nesting(text_, text_.line(), ++depth_);
    const Item item = item_of(key);
    const bool is_graph = same_word(key, "graph") && (!has_graph_ || is_spelled_right(key));
    if (depth_ == 1 && item != Item::other)
      text_.fail(excerpt(key) + " stands outside the graph", "look for a stray ']'");
    if (depth_ > 1 && in_graph_ && is_graph) text_.fail("a graph inside a graph is not read", "flatten it");
    if (depth_ == 1 && same_word(key, "graph")) {
      if (has_graph_) fail_several_graphs(text_, text_.line());
      has_graph_ = in_graph_ = true;
      ignores_case_ = key != "graph";
    } else if (depth_ == 2 && in_graph_ && item != Item::other) {
      item_ = item;
      item_is_spelled_right_ = is_spelled_right(key);
      item_line_ = text_.line();
      for (GmlField* field : {&first_, &second_, &third_}) field->clear();
    }
  }

  void close() {
    if (--depth_ == 0) in_graph_ = false;
    if (depth_ != 1) return;
    // A list such as `Node [ ... ]` is some attribute of the graph, unless it has what makes a node.
    const bool counts =
        item_is_spelled_right_ || first_.is_set() || (item_ == Item::edge && second_.is_set());
    if (counts && item_ == Item::node) add_node();
    if (counts && item_ == Item::edge) add_edge();
    item_ = Item::other;
  }

  void add_node() {
    if (!first_.is_set()) text_.fail_at(item_line_, "this node has no id", "give it one");
    const std::string& id = first_.value(text_, "id");
    labelled_.push_back(graph_.declare(id, item_line_));
    const std::string& label = second_.is_set() ? second_.value(text_, "label") : third_.value(text_, "name");
    labels_.add(label.empty() ? id : label);
    has_labels_ = has_labels_ || !label.empty();
  }

  void add_edge() {
    if (!first_.is_set() || !second_.is_set())
      text_.fail_at(item_line_, "this edge lacks a source or a target", "give it both");
    const std::string& source = first_.value(text_, "source");
    const std::string& target = second_.value(text_, "target");
    graph_.connect(source, target, item_line_);
    if (!weight_key_) return;
    weights_.push_back(
        attribute_weight(text_, item_line_, source, target, *weight_key_, third_.value(text_, *weight_key_)));
  }

  /// Labels are for show and may repeat; only if they do not can they be names.
  void name_by_labels(EdgeList& list) const {
    if (!has_labels_) return;
    std::vector<std::size_t> label_of(labelled_.size());
    for (std::size_t i = 0; i < labelled_.size(); ++i) label_of[labelled_[i]] = i;
    NameIndex names;
    for (const std::size_t label : label_of) names.intern(labels_.text(label));
    const bool are_distinct = names.size() == label_of.size();
    list.details = are_distinct ? "named by label" : "named by id, as labels repeat";
    if (are_distinct) list.names = std::move(names).release();
  }

  Text& text_;
  Tokens tokens_;
  DeclaredGraph graph_;
  std::optional<std::string> weight_key_;
  std::size_t depth_ = 0;
  bool ignores_case_ = false;
  bool has_graph_ = false;
  bool in_graph_ = false;
  Item item_ = Item::other;
  std::size_t item_line_ = 0;
  bool item_is_spelled_right_ = false;
  GmlField first_;   // id or source
  GmlField second_;  // label or target
  GmlField third_;   // name, which is igraph's label, or the weight
  std::vector<double> weights_;
  Names labels_;
  std::vector<Vertex> labelled_;
  bool has_labels_ = false;
};

}  // namespace

EdgeList read_gml(Text& text, const ReadOptions& options) { return GmlReader(text, options).read(); }

}  // namespace consec::io
