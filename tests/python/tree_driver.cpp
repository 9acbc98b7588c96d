// tree_driver PQTree|PCTree: runs tree operations from standard input on two trees, through the public API.
//
// A line is the number of a tree (0 or 1), an operation and its arguments. Leaves go by names, as in Python.
// For each line it prints what the call returned (1 if nothing), a tab and the tree. For a PQTree, another
// tab and a copy of the tree with a leaf "probe" added follow, since that shows what the text alone does not.

#include <algorithm>
#include <array>
#include <iostream>
#include <iterator>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "consec/tree.hpp"

namespace {

using consec::Leaf;
using consec::Topology;
using Words = std::vector<std::string>;

template <Topology topology>
class NamedTree {
 public:
  bool run(const std::string& operation, const Words& words, const NamedTree& other) {
    if (operation == "make_consecutive") return tree_.make_consecutive(ids_of(words));
    if (operation == "can_make_consecutive") return tree_.can_make_consecutive(ids_of(words));
    if (operation == "replace") return replace(words);
    if (operation == "intersect") return tree_.intersect(other.with_ids_of(*this));
    if (operation == "add_leaf") {
      if constexpr (topology == Topology::linear) ids_[words.at(0)] = tree_.add_leaf();
    } else if (operation == "add_leaf_beside") {
      ids_[words.at(1)] = tree_.add_leaf_beside(ids_.at(words.at(0)));
    } else if (operation == "remove_leaf") {
      tree_.remove_leaf(ids_.at(words.at(0)));
      ids_.erase(words.at(0));
    } else if (operation == "checkpoint") {
      marks_.emplace_back(tree_.checkpoint(), ids_);
    } else if (operation == "rollback") {
      marks_.resize(std::stoul(words.at(0)) + 1);
      tree_.rollback(marks_.back().first);
      ids_ = marks_.back().second;
    } else {
      start_again(operation, words, other);
    }
    return true;
  }

  void print() const {
    std::cout << '\t' << text(tree_);
    if constexpr (topology == Topology::linear) {
      Tree probed = tree_;
      probed.add_leaf();
      std::cout << '\t' << text(probed);
    }
  }

 private:
  using Tree = consec::BasicTree<topology>;
  using Ids = std::map<std::string, Leaf>;

  void start_again(const std::string& operation, const Words& words, const NamedTree& other) {
    marks_.clear();
    if (operation == "new") {
      tree_ = Tree(words.size());
      ids_.clear();
      for (Leaf id = 0; id < words.size(); ++id) ids_[words[id]] = id;
    } else if (operation == "copy") {
      tree_ = other.tree_;
      ids_ = other.ids_;
    } else if (operation == "free") {  // the leaves of the other tree under their ids, in every order
      std::string all;
      for (const auto& entry : other.ids_) all += std::to_string(entry.second) + ' ';
      tree_ = Tree(consec::Shape::parse(other.ids_.size() == 1 ? all : '(' + all + ')', topology));
      ids_ = other.ids_;
    } else if (operation == "parse") {
      tree_ = Tree(other.tree_.shape());
      ids_ = other.ids_;
    } else {
      throw std::invalid_argument("no operation is called " + operation);
    }
  }

  /// The words are the old leaves, "by" and the new ones.
  bool replace(const Words& words) {
    const auto by = std::find(words.begin(), words.end(), "by");
    const Words old(words.begin(), by);
    const Words added(by + 1, words.end());
    std::vector<Leaf> fresh(added.size());
    if (!tree_.replace(ids_of(old), fresh)) return false;
    for (const std::string& name : old) ids_.erase(name);
    for (std::size_t i = 0; i < added.size(); ++i) ids_[added[i]] = fresh[i];
    return true;
  }

  /// C++ matches leaves by id and Python by name, so they only agree where the ids do.
  [[nodiscard]] const Tree& with_ids_of(const NamedTree& other) const {
    if (ids_ != other.ids_) throw std::invalid_argument("the trees have different leaves");
    return tree_;
  }

  [[nodiscard]] std::vector<Leaf> ids_of(const Words& names) const {
    std::vector<Leaf> ids;
    for (const std::string& name : names) ids.push_back(ids_.at(name));
    return ids;
  }

  [[nodiscard]] std::string text(const Tree& tree) const {
    return tree.shape().to_string([&](Leaf leaf) -> std::string {
      for (const auto& [name, id] : ids_) {
        if (id == leaf) return name;
      }
      return "probe";
    });
  }

  Tree tree_;
  Ids ids_;
  std::vector<std::pair<consec::Checkpoint, Ids>> marks_;
};

template <Topology topology>
void run_lines() {
  std::array<NamedTree<topology>, 2> trees;
  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream in(line);
    std::size_t which = 0;
    std::string operation;
    in >> which >> operation;
    const Words words(std::istream_iterator<std::string>(in), {});
    std::cout << trees.at(which).run(operation, words, trees.at(1 - which));
    trees.at(which).print();
    std::cout << '\n';
  }
}

}  // namespace

int main(int count, char** arguments) try {
  const std::string kind = count == 2 ? arguments[1] : "";
  if (kind != "PQTree" && kind != "PCTree") throw std::invalid_argument("usage: tree_driver PQTree|PCTree");
  kind == "PQTree" ? run_lines<Topology::linear>() : run_lines<Topology::circular>();
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
