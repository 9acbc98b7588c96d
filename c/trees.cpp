#include <algorithm>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <variant>

#include "calls.hpp"
#include "consec/tree.hpp"

namespace consec::c {
namespace {

// `source` is a number of leaves or a Shape.
consec_tree* new_tree(const auto& source, int circular) {
  return circular != 0 ? new consec_tree{PCTree(source)} : new consec_tree{PQTree(source)};
}

auto with_tree(auto* tree, const auto& call) { return std::visit(call, required(tree, "tree").either); }

Shape shape_of(const consec_tree* tree) {
  return with_tree(tree, [](const auto& own) { return own.shape(); });
}

}  // namespace

char* new_string(const std::string& text) {
  char* const copy = new char[text.size() + 1];
  std::copy_n(text.c_str(), text.size() + 1, copy);
  return copy;
}

}  // namespace consec::c

using namespace consec::c;

void consec_string_free(char* text) { delete[] text; }

consec_status consec_tree_new(size_t leaf_count, int circular, consec_tree** tree) {
  return give(tree, [&] { return new_tree(leaf_count, circular); });
}

consec_status consec_tree_parse(const char* text, int circular, consec_tree** tree) {
  return give(tree, [&] {
    return new_tree(consec::Shape::parse(&required(text, "text"), topology_of(circular)), circular);
  });
}

consec_status consec_tree_copy(const consec_tree* tree, consec_tree** copy) {
  return give(copy, [&] { return new consec_tree(required(tree, "tree")); });
}

void consec_tree_free(consec_tree* tree) { delete tree; }

consec_status consec_tree_make_consecutive(consec_tree* tree, const uint32_t* leaves, size_t count,
                                           int* fits) {
  const auto call = [&](auto& own) { return own.make_consecutive(array_at(leaves, count, "leaves")); };
  return give(fits, [&] { return with_tree(tree, call); });
}

consec_status consec_tree_can_make_consecutive(consec_tree* tree, const uint32_t* leaves, size_t count,
                                               int* fits) {
  const auto call = [&](auto& own) { return own.can_make_consecutive(array_at(leaves, count, "leaves")); };
  return give(fits, [&] { return with_tree(tree, call); });
}

consec_status consec_tree_replace(consec_tree* tree, const uint32_t* old, size_t old_count, uint32_t* fresh,
                                  size_t fresh_count, int* fits) {
  const auto call = [&](auto& own) {
    return own.replace(array_at(old, old_count, "old"), array_at(fresh, fresh_count, "fresh"));
  };
  return give(fits, [&] { return with_tree(tree, call); });
}

consec_status consec_tree_intersect(consec_tree* tree, const consec_tree* other, int* fits) {
  const auto call = [&](auto& own) {
    const auto* twin = std::get_if<std::remove_reference_t<decltype(own)>>(&required(other, "other").either);
    if (twin == nullptr) throw std::invalid_argument("one tree is circular and the other is not");
    return own.intersect(*twin);
  };
  return give(fits, [&] { return with_tree(tree, call); });
}

size_t consec_tree_leaf_count(const consec_tree* tree) {
  return tree == nullptr ? 0 : with_tree(tree, [](const auto& own) { return own.leaf_count(); });
}

consec_status consec_tree_order(const consec_tree* tree, size_t capacity, uint32_t* order) {
  return guarded([&] {
    const std::vector<consec::Leaf> leaves = with_tree(tree, [](const auto& own) { return own.order(); });
    if (capacity < leaves.size()) {
      throw std::invalid_argument("the tree has " + std::to_string(leaves.size()) +
                                  " leaves, but there is room for " + std::to_string(capacity));
    }
    std::copy(leaves.begin(), leaves.end(), array_at(order, leaves.size(), "order").begin());
  });
}

consec_status consec_tree_count(const consec_tree* tree, char** decimal) {
  return give(decimal, [&] { return new_string(shape_of(tree).count().to_string()); });
}

consec_status consec_tree_to_string(const consec_tree* tree, char** text) {
  return give(text, [&] { return new_string(shape_of(tree).to_string()); });
}
