// GML, after Michael Himsolt's "GML: A portable Graph File Format": a list of keys, each with a number, a
// string or another list.
#include <array>
#include <charconv>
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
  if (!take(name, "#")) {
    std::string_view names = latin1_entities;
    for (char32_t code = 0xA0; code <= 0xFF; ++code) {
      if (take_word(names) == name) return utf8_of(code);
    }
    return {};
  }
  const int base = take(name, "x") || take(name, "X") ? 16 : 10;
  std::uint32_t code = 0;
  const char* end = name.data() + name.size();
  return std::from_chars(name.data(), end, code, base).ptr == end ? utf8_of(code) : "";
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

class GmlReader {
 public:
  explicit GmlReader(Text& text) : text_(text), tokens_(text), graph_(text) {}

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
    name_by_labels(list);
    return list;
  }

 private:
  using Kind = Tokens::Kind;
  enum class Item { other, node, edge };
  using Field = std::optional<std::string>;

  void read_pair(Kind kind) {
    const std::string key = lower_case(tokens_.value());
    if (kind != Kind::word || !(('a' <= key[0] && key[0] <= 'z') || key[0] == '_'))
      text_.fail_expecting("a key", tokens_.value());
    const Kind value = tokens_.next();
    if (value == Kind::end) text_.fail("the file ends after the key " + excerpt(key), "it may be truncated");
    if (value == Kind::close ||
        (value != Kind::open && depth_ == 1 && in_graph_ && is_one_of(key, "node edge"))) {
      text_.fail_expecting("the value of " + excerpt(key), tokens_.value());
    }
    if (value == Kind::open) return open(key);
    if (Field* field = depth_ == 2 ? field_of(key) : nullptr) {
      if (*field) text_.fail("the key " + excerpt(key) + " is repeated", "look for a missing ']'");
      *field = tokens_.value();
    }
  }

  Field* field_of(std::string_view key) {
    if (item_ == Item::node && (key == "id" || key == "label" || key == "name")) {
      return key == "id" ? &first_ : (key == "label" ? &second_ : &name_);
    }
    if (item_ == Item::edge && (key == "source" || key == "target"))
      return key == "source" ? &first_ : &second_;
    return nullptr;
  }

  void open(std::string_view key) {
    check_nesting(text_, text_.line(), ++depth_);
    const bool is_item = key == "node" || key == "edge";
    if (depth_ == 1 && is_item)
      text_.fail(excerpt(key) + " stands outside the graph", "look for a stray ']'");
    if (depth_ > 1 && in_graph_ && key == "graph")
      text_.fail("a graph inside a graph is not read", "flatten it");
    if (depth_ == 1 && key == "graph") {
      if (has_graph_) fail_several_graphs(text_, text_.line());
      has_graph_ = in_graph_ = true;
    } else if (depth_ == 2 && in_graph_ && is_item) {
      item_ = key == "node" ? Item::node : Item::edge;
      item_line_ = text_.line();
      first_ = second_ = name_ = std::nullopt;
    }
  }

  void close() {
    if (--depth_ == 0) in_graph_ = false;
    if (depth_ != 1) return;
    if (item_ == Item::node) {
      if (!first_) text_.fail_at(item_line_, "this node has no id", "give it one");
      labelled_.push_back(graph_.declare(*first_, item_line_));
      const std::string label = second_.value_or(name_.value_or(""));
      labels_.add(label.empty() ? *first_ : label);
      has_labels_ = has_labels_ || !label.empty();
    } else if (item_ == Item::edge) {
      if (!first_ || !second_)
        text_.fail_at(item_line_, "this edge lacks a source or a target", "give it both");
      graph_.connect(*first_, *second_, item_line_);
    }
    item_ = Item::other;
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
  std::size_t depth_ = 0;
  bool has_graph_ = false;
  bool in_graph_ = false;
  Item item_ = Item::other;
  std::size_t item_line_ = 0;
  Field first_;   // id or source
  Field second_;  // label or target
  Field name_;    // igraph's label
  Names labels_;
  std::vector<Vertex> labelled_;
  bool has_labels_ = false;
};

}  // namespace

EdgeList read_gml(Text& text, const ReadOptions& /*options*/) { return GmlReader(text).read(); }

}  // namespace consec::io
