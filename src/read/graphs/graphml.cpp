#include <algorithm>
#include <new>
#include <pugixml.hpp>
#include <set>

#include "read/graphs/declared.hpp"
#include "read/text/encoding.hpp"
#include "read/text/xml.hpp"

namespace consec::io {
namespace {

/// The <key> elements that declare the attribute with the weights. A file may have several, since NetworkX
/// writes one for whole numbers and one for fractions.
class WeightKeys {
 public:
  /// A key is known by its attr.name; failing that by its id, or by its attr.name in another case.
  WeightKeys(pugi::xml_node root, std::string_view name) {
    add(root, [&](pugi::xml_node key) { return key.attribute("attr.name").value() == name; });
    if (ids_.empty()) add(root, [&](pugi::xml_node key) { return key.attribute("id").value() == name; });
    const std::string lower = lower_case(name);
    if (ids_.empty())
      add(root, [&](pugi::xml_node key) { return same_word(key.attribute("attr.name").value(), lower); });
  }

  /// Empty if the edge has none.
  [[nodiscard]] std::string_view value_of(pugi::xml_node edge) const {
    for (const pugi::xml_node data : edge) {
      if (local_name(data.name()) == "data" && ids_.contains(data.attribute("key").value()))
        return data.text().get();
    }
    return default_;
  }

 private:
  void add(pugi::xml_node root, const auto& is_wanted) {
    for (const pugi::xml_node key : root) {
      if (local_name(key.name()) != "key" || !is_one_of(key.attribute("for").as_string("all"), "edge all") ||
          !is_wanted(key))
        continue;
      ids_.insert(key.attribute("id").value());
      for (const pugi::xml_node child : key) {
        if (local_name(child.name()) == "default") default_ = child.text().get();
      }
    }
  }

  std::set<std::string_view> ids_;
  std::string_view default_;
};

class GraphmlReader {
 public:
  GraphmlReader(Text& text, const ReadOptions& options)
      : text_(text),
        line_(text.line() + 1),
        xml_(text.next_lines(std::string_view::npos)),
        graph_(text),
        weight_(weight_attribute(options)) {}

  EdgeList read() && {
    const std::optional<std::string> expanded = expand_entities(xml_, text_, line_);
    if (expanded) xml_ = *expanded;
    pugi::xml_document document;
    const pugi::xml_parse_result parsed =
        document.load_buffer(xml_.data(), xml_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
    if (!parsed) {
      text_.fail_at(line_at(parsed.offset), "malformed XML: " + lower_case(parsed.description()),
                    "the file may be truncated");
    }
    const pugi::xml_node root = document.document_element();
    if (local_name(root.name()) != "graphml")
      fail(root, "the outermost element is " + excerpt(root.name()) + ", not 'graphml'",
           "save the graph as GraphML");
    if (weight_) weight_keys_.emplace(root, *weight_);
    walk(root);
    if (!root.next_sibling().empty()) fail_several_graphs(text_, line_of(root.next_sibling()));
    if (!has_graph_) text_.fail_at(0, "there is no 'graph' element");
    EdgeList list = std::move(graph_).finish();
    list.weights = std::move(weights_);
    return list;
  }

 private:
  /// Offsets must not fall from call to call.
  std::size_t line_at(std::ptrdiff_t offset) {
    const std::size_t end = std::clamp<std::size_t>(std::max<std::ptrdiff_t>(offset, 0), counted_,
                                                    std::max(xml_.size() - 1, counted_));
    line_ += std::count(xml_.begin() + counted_, xml_.begin() + end, '\n');
    counted_ = end;
    return line_;
  }
  std::size_t line_of(pugi::xml_node element) { return line_at(element.offset_debug()); }

  [[noreturn]] void fail(pugi::xml_node element, std::string_view cause, std::string_view mend) {
    text_.fail_at(line_of(element), cause, mend);
  }

  /// Visits the elements in the order of the file. The nodes of nested graphs join the outer one.
  void walk(pugi::xml_node root) {
    std::size_t depth = 1;
    for (pugi::xml_node at = root.first_child(); !at.empty();) {
      if (visit(at, depth) && !at.first_child().empty()) {
        at = at.first_child();
        check_nesting(text_, line_, ++depth);
        continue;
      }
      for (; depth > 1 && at.next_sibling().empty(); --depth) at = at.parent();
      at = at.next_sibling();
    }
  }

  /// Returns whether the element may hold more of the graph.
  bool visit(pugi::xml_node element, std::size_t depth) {
    const std::string_view name = local_name(element.name());
    if (name == "node") {
      graph_.declare(attribute(element, "id"), line_of(element));
    } else if (name == "edge") {
      const std::string_view source = attribute(element, "source");
      const std::string_view target = attribute(element, "target");
      graph_.connect(source, target, line_of(element));
      if (weight_ && weight_keys_)
        weights_.push_back(
            attribute_weight(text_, line_, source, target, *weight_, weight_keys_->value_of(element)));
    } else if (name == "graph") {
      if (depth == 1 && has_graph_) fail_several_graphs(text_, line_of(element));
      has_graph_ = true;
    } else if (name == "hyperedge" || name == "locator") {
      fail(element, "a " + excerpt(name) + " element is not read", "replace it with plain nodes and edges");
    } else if (is_one_of(name, "node edge graph")) {
      fail(element, excerpt(name) + " is no GraphML element", "write it in lower case");
    } else {
      return false;
    }
    return true;
  }

  std::string_view attribute(pugi::xml_node element, const char* key) {
    const pugi::xml_attribute found = element.attribute(key);
    const std::string_view value = found.value();
    if (found.empty() || check_utf8(value).length != value.size()) {
      fail(element, std::string("this ") + element.name() + " has no valid " + excerpt(key), "give it one");
    }
    return value;
  }

  Text& text_;
  std::size_t line_;
  std::string_view xml_;
  std::size_t counted_ = 0;  // the offset that line_ belongs to
  DeclaredGraph graph_;
  std::optional<std::string> weight_;
  std::optional<WeightKeys> weight_keys_;
  std::vector<double> weights_;
  bool has_graph_ = false;
};

}  // namespace

EdgeList read_graphml(Text& text, const ReadOptions& options) { return GraphmlReader(text, options).read(); }

}  // namespace consec::io
