// cgraph, the parser of Graphviz, is made for graphs that fit in a picture. Three things keep it within
// bounds on larger ones:
// - Every node holds a value for every attribute of any node. So all attributes that we do not need get one
// name.
// - A chain a -- b -- c lies on its stack, which ends at 2500 links. So a long chain becomes several
//   statements: a -- b; b -- c.
// - {a b} -- {c d} is four edges, and every node and edge is stored again in each subgraph around it. So we
//   count ahead what cgraph would store.
#include "read/graphs/dot_screen.hpp"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "read/graphs/dot_tokens.hpp"
#include "read/graphs/readers.hpp"
#include "read/text/limit.hpp"

namespace consec::io {
namespace {

class Screen {
 public:
  Screen(Text& text, const std::optional<std::string>& weight)
      : text_(text),
        weight_(weight),
        lines_before_(text.line()),
        line_(lines_before_ + 1),
        dot_(text.next_lines(std::string_view::npos)),
        tokens_(text, dot_, line_),
        limit_(1'000'000, "edges and nodes that groups in braces stand for", text.max_size()) {}

  std::string run() && {
    if (contains(dot_, {&percent_shield, 1}))
      text_.fail_at(0, "the file holds a control character", "remove it");
    for (DotToken token = tokens_.next(); token.kind != Kind::end; token = tokens_.next()) {
      if (line_ < token.line) out_.append(token.line - line_, '\n');
      line_ = token.line;
      if (token.kind == Kind::name) {
        pass_name(token.text);
      } else if (token.kind == Kind::edge_operator) {
        pass_edge_operator(token.text);
      } else {
        pass_sign(token.text[0]);
      }
      previous_ = token;
    }
    if (!open_.empty()) text_.fail("the file ends before its last '}'", "it may be truncated");
    return std::move(out_);
  }

 private:
  using Kind = DotToken::Kind;

  /// The graph or a subgraph, while it is open. Sizes count a node each time it is named, so they err
  /// upwards.
  struct Scope {
    std::string name;                       // as a token; empty for the graph itself
    std::size_t name_place = 0;             // in out_, for a subgraph that has no name yet
    bool has_keyword = false;               // the word "subgraph" stands before it
    std::uint64_t size = 0;                 // the nodes in it
    std::uint64_t tails = 0;                // the nodes before the last edge operator of the statement
    std::uint64_t heads = 0;                // the nodes after it, or in the statement if it has none
    std::size_t operand = 0;                // where these start in out_, unless they are a subgraph
    std::size_t links = 0;                  // the edge operators in the statement
    std::optional<std::string> attributes;  // of the statement, once a cut has needed them
  };

  void append_name(std::string_view name) {
    const bool is_string = name[0] == '"' || name[0] == '<';
    last_name_ = out_.append(1, ' ').size();
    out_.push_back(name[0]);
    if (is_string && contains("%\">", name.substr(1, 1)) && dot_value(text_, name).starts_with('%'))
      out_.push_back(percent_shield);
    last_name_end_ = out_.append(name.substr(1)).size();
    if (is_string && contains(name, "\n")) tell_line();
  }

  /// Says which line of the file out_ has reached, as the C preprocessor does. cgraph counts no line ends
  /// within strings.
  void tell_line() { out_.append("\n# ").append(std::to_string(line_ - lines_before_)).push_back('\n'); }

  /// An edge's `key` tells cgraph which statements mean the same edge.
  [[nodiscard]] std::string_view screened_attribute(std::string_view name) const {
    const std::string value = dot_value(text_, name);
    if (value == weight_) return screened_weight;
    return value == "key" ? "key" : "other";
  }

  void pass_name(std::string_view name) {
    if (tokens_.comes('=')) {
      out_.append(1, ' ').append(screened_attribute(name));
      return;
    }
    const bool is_node = !open_.empty() && !in_attributes_ && !previous_.is('=') && !previous_.is(':') &&
                         !follows_subgraph() && !same_word(name, "subgraph");
    if (is_node) {
      if (!previous_.is(',')) start_operand();
      add_nodes(1);
      spend(open_.size() - 1);
    } else if (!open_.empty() && same_word(name, "subgraph")) {
      start_operand();
    }
    names_subgraph_ = follows_subgraph();
    append_name(name);
  }

  [[nodiscard]] bool follows_subgraph() const { return same_word(previous_.text, "subgraph"); }

  /// An operand that follows no edge operator starts a statement.
  void start_operand() {
    Scope& scope = open_.back();
    const bool continues = previous_.kind == Kind::edge_operator;
    scope.tails = continues ? scope.heads : 0;
    scope.heads = 0;
    scope.operand = out_.size();
    if (continues) return;
    scope.links = 0;
    scope.attributes.reset();
  }

  void add_nodes(std::uint64_t count) {
    Scope& scope = open_.back();
    scope.size = std::min<std::uint64_t>(scope.size + count, dot_.size());
    scope.heads += count;
    spend(std::min<std::uint64_t>(scope.tails * count, UINT32_MAX) * open_.size());
  }

  /// What a file spells out is not held against it, so each of its bytes pays for one thing stored.
  void spend(std::uint64_t things) {
    stored_ += things;
    if (stored_ > dot_.size() && !limit_.allows(stored_ - dot_.size()))
      text_.fail_at(line_, limit_.complaint());
  }

  void pass_edge_operator(std::string_view sign) {
    constexpr std::size_t most_links = 100;
    if (!open_.empty() && ++open_.back().links % most_links == 0) cut_chain(open_.back());
    out_.append(1, ' ').append(sign);
  }

  /// Ends the statement and starts the next with its last operand.
  void cut_chain(Scope& scope) {
    std::string operand;
    if (previous_.is('}')) {
      operand = "subgraph " + name_last_closed() + "{}";
    } else if (previous_.kind == Kind::name) {
      operand = out_.substr(scope.operand);
    } else {
      return;  // a syntax error, for cgraph to report
    }
    if (!scope.attributes) scope.attributes = coming_attributes();
    spend(scope.attributes->size() / 16);
    out_.append(*scope.attributes).append(1, ';').append(operand);
    tell_line();
  }

  /// Opening a subgraph again by its name gives the same nodes.
  std::string name_last_closed() {
    if (closed_.name.empty()) {
      closed_.name = '"' + std::string(1, percent_shield) + std::to_string(++named_) + '"';
      out_.insert(closed_.name_place, (closed_.has_keyword ? " " : " subgraph ") + closed_.name);
    }
    return closed_.name;
  }

  /// Moves `ahead` from after an edge operator to the end of the chain.
  static void skip_chain(DotTokens& ahead) {
    for (bool goes_on = true; goes_on;) {
      DotToken token = ahead.next();
      if (same_word(token.text, "subgraph")) {
        if (!ahead.comes('{')) ahead.next();
        token = ahead.next();
      }
      for (std::size_t depth = token.is('{') ? 1 : 0; depth > 0 && token.kind != Kind::end;) {
        token = ahead.next();
        if (token.is('{')) ++depth;
        if (token.is('}')) --depth;
      }
      DotTokens after = ahead;
      token = after.next();
      goes_on = token.kind == Kind::edge_operator || token.is(',') || token.is(':');
      if (goes_on) ahead = after;
    }
  }

  /// What we need of the attributes at the end of the chain. Every piece of it must get them.
  std::string coming_attributes() {
    DotTokens ahead = tokens_;
    skip_chain(ahead);
    // Chains within chains are passed over once for each.
    if (open_.size() > 1) spend((tokens_.rest().size() - ahead.rest().size()) / 16);
    std::string kept;
    while (ahead.comes('[')) {
      for (DotToken token = ahead.next(); token.kind != Kind::end && !token.is(']'); token = ahead.next()) {
        if (token.kind != Kind::name || !ahead.comes('=')) continue;
        ahead.next();
        const std::string_view value = ahead.next().text;
        const std::string_view name = screened_attribute(token.text);
        if (name != "other") kept.append("[").append(name).append("=").append(value).append("]");
      }
    }
    return kept;
  }

  void pass_sign(char sign) {
    if (sign == '@' || (sign == '}' && open_.empty()))
      text_.fail_at(line_, "syntax error near " + excerpt({&sign, 1}), "remove or quote it");
    if (sign == '[' || sign == ']') in_attributes_ = sign == '[';
    if (sign == '{') open_scope();
    if (sign == '}') close_scope();
    out_.push_back(sign);
  }

  void open_scope() {
    if (open_.empty() && std::exchange(has_graph_, true)) fail_several_graphs(text_, line_);
    Scope scope;
    if (!open_.empty()) {
      const bool is_named = previous_.kind == Kind::name && names_subgraph_;
      scope.has_keyword = is_named || follows_subgraph();
      if (!scope.has_keyword) start_operand();
      if (is_named) {
        scope.name = out_.substr(last_name_, last_name_end_ - last_name_);
        scope.size = sizes_[dot_value(text_, scope.name)];
      }
      scope.name_place = out_.size();
      constexpr std::uint64_t subgraph_cost = 8;  // in the memory of edges
      spend(subgraph_cost);
    }
    open_.push_back(std::move(scope));
    check_nesting(text_, line_, open_.size());
  }

  void close_scope() {
    closed_ = std::move(open_.back());
    open_.pop_back();
    if (!closed_.name.empty()) sizes_[dot_value(text_, closed_.name)] = closed_.size;
    if (!open_.empty()) add_nodes(closed_.size);
  }

  Text& text_;
  const std::optional<std::string>& weight_;
  std::size_t lines_before_;
  std::size_t line_;  // that out_ has reached
  std::string_view dot_;
  DotTokens tokens_;
  Limit limit_;
  std::string out_;
  DotToken previous_;
  std::vector<Scope> open_;
  Scope closed_;                                // the last
  std::map<std::string, std::uint64_t> sizes_;  // of the subgraphs that have names
  std::size_t last_name_ = 0;                   // its place in out_
  std::size_t last_name_end_ = 0;
  std::uint64_t stored_ = 0;
  std::size_t named_ = 0;        // the subgraphs that we gave a name
  bool names_subgraph_ = false;  // the last name followed the word "subgraph"
  bool in_attributes_ = false;
  bool has_graph_ = false;
};

}  // namespace

std::string screen_dot(Text& text, const std::optional<std::string>& weight) {
  return Screen(text, weight).run();
}

}  // namespace consec::io
