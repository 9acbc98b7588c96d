// Graphs in JSON: a list of nodes and one of links, as NetworkX, D3, Cytoscape, vis.js and graphology write
// them. The parser reports one value at a time, so no tree of the document is built.
#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>
#include <set>

#include "read/graphs/adjacency.hpp"
#include "read/table/number.hpp"

namespace consec::io {
namespace {

using Json = nlohmann::json;

/// What a file says of its nodes and links. Which of their fields the links refer to shows only at the end.
struct NodesAndLinks {
  std::array<Names, 2> node_fields;  // the id and the name of each node; empty where it has none
  NameIndex end_names;
  std::vector<Edge> links;  // between end_names
  std::vector<double> weights;
  bool has_nodes = false;
  bool has_links = false;
  bool is_adjacency = false;  // the first end of each link is the place of a node
};

class NodeLinkParser final : public Json::json_sax_t {
 public:
  NodeLinkParser(const Text& text, std::string_view all, const ReadOptions& options, NodesAndLinks& found)
      : text_(text), all_(all), weight_key_(options.weight), found_(found) {
    if (weight_key_ == "") weight_key_ = "weight";
    takes_value_ = options.weight == "";
  }

  bool null() override { return scalar(""); }
  bool boolean(bool value) override { return scalar(value ? "true" : "false"); }
  bool number_integer(number_integer_t value) override { return scalar(std::to_string(value)); }
  bool number_unsigned(number_unsigned_t value) override { return scalar(std::to_string(value)); }
  bool number_float(number_float_t /*value*/, const string_t& written) override { return scalar(written); }
  bool string(string_t& value) override { return scalar(value); }
  bool binary(binary_t& /*value*/) override { return true; }
  bool key(string_t& name) override {
    open_.back().key = name;
    return true;
  }
  bool start_object(std::size_t /*size*/) override { return open(false); }
  bool start_array(std::size_t /*size*/) override { return open(true); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool parse_error(std::size_t position, const std::string& token,
                   const Json::exception& /*error*/) override {
    const std::string_view before = all_.substr(0, std::min(position, all_.size()) - 1);
    const std::size_t line = text_.line() + 1 + std::count(before.begin(), before.end(), '\n');
    if (position > all_.size()) text_.fail_at(line, "the JSON ends too early", "it may be truncated");
    text_.fail_at(line, "malformed JSON at " + excerpt(token), "correct it");
  }

 private:
  /// What an open object or array is. `details` holds further fields of an item, and `tuple` is a field's
  /// value.
  enum class Role : std::uint8_t { root, nodes, links, adjacency, row, node, link, details, tuple, other };
  enum Field : std::uint8_t { id, label, source, target, weight, amount, field_count };

  struct Open {
    Role role;
    bool is_array;
    std::string key{};
    std::size_t values = 0;  // so far
  };

  static Role role_of_list(std::string_view key) {
    if (key == "nodes" || key == "vertices") return Role::nodes;
    if (key == "links" || key == "edges") return Role::links;
    return key == "adjacency" ? Role::adjacency : Role::other;
  }

  [[nodiscard]] Role role_of_next(bool is_array) const {
    if (open_.empty()) return is_array ? Role::links : Role::root;
    const Open& parent = open_.back();
    switch (parent.role) {
      case Role::root:
        if (is_array) return role_of_list(parent.key);
        return parent.key == "elements" ? Role::root : Role::other;
      case Role::nodes:
        return Role::node;
      case Role::adjacency:
        return is_array ? Role::row : Role::other;
      case Role::links:
      case Role::row:
        return Role::link;
      case Role::node:
      case Role::link:
        if (!is_array)
          return parent.key == "data" || parent.key == "attributes" ? Role::details : Role::other;
        [[fallthrough]];
      case Role::details:
      case Role::tuple:
        return is_array ? Role::tuple : Role::other;
      default:
        return Role::other;
    }
  }

  bool open(bool is_array) {
    const Role role = role_of_next(is_array);
    if (role == Role::nodes || role == Role::links || role == Role::adjacency) {
      bool& is_there = role == Role::nodes ? found_.has_nodes : found_.has_links;
      if (is_there) text_.fail_at(0, "the JSON has two lists of nodes or of links", "remove one");
      is_there = true;
      found_.is_adjacency = found_.is_adjacency || role == Role::adjacency;
    }
    if (role == Role::link && is_array && open_.size() == 1) {
      text_.fail_at(0, "a bare list of lists could be edges, neighbours or a matrix",
                    "put edges in {\"edges\": ...}");
    }
    if (role == Role::row) in_row_.clear();
    if (role == Role::node || role == Role::link) fields_ = {};
    if (role == Role::tuple) append_to_tuple("(");
    open_.push_back({role, is_array});
    check_nesting(text_, 0, open_.size());
    return true;
  }

  bool close() {
    const Role role = open_.back().role;
    open_.pop_back();
    if (role == Role::node) add_node();
    if (role == Role::link) add_link();
    if (role == Role::tuple) tuple_ += ')';
    if (role == Role::tuple && open_.back().role != Role::tuple) return scalar(std::exchange(tuple_, {}));
    if (!open_.empty()) ++open_.back().values;
    return true;
  }

  void append_to_tuple(std::string_view piece) {
    if (!tuple_.empty() && tuple_.back() != '(') tuple_ += ", ";
    tuple_ += piece;
  }

  bool scalar(const std::string& content) {
    if (open_.empty()) return true;
    Open& parent = open_.back();
    if (parent.role == Role::tuple) append_to_tuple(content);
    if ((parent.role == Role::row && !in_row_.insert(content).second) ||
        (parent.role == Role::link && parent.is_array && parent.values == 3)) {
      text_.fail_at(0, "the JSON seems to hold a matrix, or links with more than two ends",
                    "give each link a source and a target");
    }
    if (parent.role == Role::node || parent.role == Role::link || parent.role == Role::details)
      store(parent, content);
    if (parent.role == Role::nodes || parent.role == Role::row || parent.role == Role::links) {
      fields_ = {content};
      parent.role == Role::nodes ? add_node() : add_link();
    }
    ++parent.values;
    return true;
  }

  /// A field of the item itself beats one among its details, and "id" beats the words that stand in for it.
  void store(const Open& parent, const std::string& content) {
    const auto put = [&](Field field, bool is_first_choice) {
      if (fields_[field].empty() || (is_first_choice && parent.role != Role::details))
        fields_[field] = content;
    };
    if (parent.is_array) {
      constexpr std::array<Field, 3> places{source, target, weight};
      if (parent.role == Role::node && parent.values == 0) put(id, true);
      if (parent.values < places.size()) put(places[parent.values], true);
      return;
    }
    const std::string& key = parent.key;
    if (key == "id" || key == "key") put(id, key == "id");
    if (key == "name" || key == "label") put(label, key == "name");
    if (key == "source" || key == "from") put(source, key == "source");
    if (key == "target" || key == "to") put(target, key == "target");
    if (key == weight_key_) put(weight, true);
    if (key == "value" && takes_value_) put(amount, true);
  }

  void add_node() {
    found_.node_fields[0].add(fields_[id]);
    found_.node_fields[1].add(fields_[label]);
    text_.check_size(found_.node_fields[0].size(), "vertices");
  }

  void add_link() {
    const std::string& to = fields_[found_.is_adjacency ? id : target];
    const auto which = [&] { return "link " + std::to_string(found_.links.size() + 1); };
    if (to.empty() || (!found_.is_adjacency && fields_[source].empty()))
      text_.fail_at(0, which() + " of the JSON lacks a source or a target", "give it both, as ids of nodes");
    const Vertex u = found_.is_adjacency ? static_cast<Vertex>(open_[open_.size() - 2].values)
                                         : found_.end_names.intern(fields_[source]);
    if (weight_key_) {
      const std::string& written = fields_[fields_[weight].empty() ? amount : weight];
      if (written.empty()) text_.fail_at(0, which() + " has no " + excerpt(*weight_key_), "see --weight");
      found_.weights.push_back(read_weight(text_, 0, written));
    }
    found_.links.push_back({u, found_.end_names.intern(to)});
    text_.check_size(found_.end_names.size(), "vertices");
  }

  const Text& text_;
  std::string_view all_;
  std::optional<std::string> weight_key_;
  bool takes_value_ = false;  // D3's word for a weight
  NodesAndLinks& found_;
  std::vector<Open> open_;
  std::array<std::string, field_count> fields_;  // of the open node or link
  std::string tuple_;
  std::set<std::string> in_row_;  // the bare neighbours in the open adjacency list
};

/// The index of `names`, if every node has one and all differ.
std::optional<NameIndex> index_if_distinct(const Names& names) {
  NameIndex index(names);
  return index.size() == names.size() && !index.find("") ? std::optional(std::move(index)) : std::nullopt;
}

/// The node that each of `ends` stands for by `find`, as far as it knows one.
template <class Find>
std::vector<Vertex> resolve(const Names& ends, Find find) {
  std::vector<Vertex> nodes;
  while (nodes.size() < ends.size()) {
    const std::optional<Vertex> node = find(ends.text(nodes.size()));
    if (!node) break;
    nodes.push_back(*node);
  }
  return nodes;
}

/// Links name their ends by id, else by name, else by place in the list of nodes.
EdgeList join_links(const Text& text, NodesAndLinks found) {
  const Names& ends = found.end_names.names();
  const std::size_t count = found.node_fields[0].size();
  std::optional<NameIndex> ids = index_if_distinct(found.node_fields[0]);
  std::optional<NameIndex> names = index_if_distinct(found.node_fields[1]);
  const bool has_ids = count != 0 && !found.node_fields[0].text(0).empty();
  if (has_ids && !ids)
    text.fail_at(0, "the id of a node is missing or repeated in the JSON", "give each its own");
  std::vector<Vertex> nodes;
  if (ids) nodes = resolve(ends, [&](std::string_view end) { return ids->find(end); });
  const std::size_t stray = nodes.size();
  if (nodes.size() < ends.size() && names)
    nodes = resolve(ends, [&](std::string_view end) { return names->find(end); });
  // Where the ids are numbers, a link to another number is a fault and no place.
  if (nodes.size() < ends.size() && !(has_ids && whole_number(found.node_fields[0].text(0)))) {
    nodes = resolve(ends, [&](std::string_view end) {
      const std::uint64_t place = whole_number(end).value_or(count);
      return place < count ? std::optional(static_cast<Vertex>(place)) : std::nullopt;
    });
  }
  if (nodes.size() < ends.size()) {
    text.fail_at(0,
                 "a link ends at " + excerpt(ends.text(std::max(stray, nodes.size()))) + ", which is no node",
                 "declare the node, or correct the link");
  }
  EdgeList list{.names = Names::numbered(count, 0),
                .edges = std::move(found.links),
                .details = "",
                .weights = std::move(found.weights)};
  for (Edge& edge : list.edges) {
    if (found.is_adjacency && edge.u >= count)
      text.fail_at(0, "the JSON has more adjacency lists than nodes");
    edge = {found.is_adjacency ? edge.u : nodes[edge.u], nodes[edge.v]};
  }
  if (ids || names) list.names = std::move(ids ? *ids : *names).release();
  if (found.is_adjacency && list.weights.empty()) merge_mirrored(list);
  return list;
}

/// Python writes NaN and Infinity, which JSON lacks. Outside strings, they become strings.
std::string with_quoted_infinities(std::string_view all) {
  std::string result;
  bool in_string = false;
  while (!all.empty()) {
    for (const std::string_view word : {"NaN", "Infinity", "-Infinity"}) {
      if (!in_string && take(all, word)) result.append("\"").append(word).append("\"");
    }
    const std::string_view piece = all.substr(0, all.starts_with('\\') ? 2 : 1);
    in_string = in_string != (piece == "\"");
    result.append(piece);
    all.remove_prefix(piece.size());
  }
  return result;
}

}  // namespace

EdgeList read_node_link(Text& text, const ReadOptions& options) {
  std::string_view all = text.peek(std::string_view::npos);
  std::string mended;
  if (contains(all, "NaN") || contains(all, "Infinity")) all = mended = with_quoted_infinities(all);
  if (all.empty()) text.fail_at(0, "the input is empty");
  NodesAndLinks found;
  NodeLinkParser parser(text, all, options, found);
  Json::sax_parse(all.begin(), all.end(), &parser);
  if (!found.has_links || (found.is_adjacency && !found.has_nodes)) {
    text.fail_at(0, "this JSON is no node-link graph",
                 "it needs a list \"nodes\", and one called \"links\" or \"edges\"");
  }
  if (found.has_nodes) return join_links(text, std::move(found));
  return {std::move(found.end_names).release(), std::move(found.links), "", std::move(found.weights)};
}

}  // namespace consec::io
