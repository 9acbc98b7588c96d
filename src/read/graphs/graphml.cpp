#include <algorithm>
#include <new>
#include <pugixml.hpp>

#include "read/graphs/declared.hpp"
#include "read/text/encoding.hpp"

namespace consec::io {
namespace {

std::string_view local_name(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

class GraphmlReader {
 public:
  explicit GraphmlReader(Text& text)
      : text_(text), line_(text.line() + 1), xml_(text.next_lines(std::string_view::npos)), graph_(text) {}

  EdgeList read() && {
    pugi::xml_document document;
    const pugi::xml_parse_result parsed =
        document.load_buffer(xml_.data(), xml_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
    if (!parsed) {
      text_.fail_at(line_at(parsed.offset), "malformed XML: " + lower_case(parsed.description()),
                    "the file may be truncated");
    }
    const pugi::xml_node root = document.document_element();
    if (local_name(root) != "graphml")
      fail(root, "the outermost element is " + excerpt(root.name()) + ", not 'graphml'",
           "save the graph as GraphML");
    walk(root);
    if (!root.next_sibling().empty()) fail_several_graphs(text_, line_of(root.next_sibling()));
    if (!has_graph_) text_.fail_at(0, "there is no 'graph' element");
    return std::move(graph_).finish();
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
    const std::string_view name = local_name(element);
    if (name == "node") {
      graph_.declare(attribute(element, "id"), line_of(element));
    } else if (name == "edge") {
      const std::string_view source = attribute(element, "source");
      graph_.connect(source, attribute(element, "target"), line_of(element));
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
  bool has_graph_ = false;
};

}  // namespace

EdgeList read_graphml(Text& text, const ReadOptions& /*options*/) { return GraphmlReader(text).read(); }

}  // namespace consec::io
