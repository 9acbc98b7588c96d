// Sequences of all operations on small trees, checked against the model that writes out every order.
#include "consec/tree.hpp"

#include "support/twin.hpp"
#include "target.hpp"
#include "tree/engine.hpp"

namespace consec::fuzz {
namespace {

using test::Leaves;

constexpr std::size_t most_leaves = 6;

template <Topology kind>
class Script {
 public:
  explicit Script(std::string_view input) : input_(input), twin_(choose(input_, 6)) {}

  void run() {
    while (!input_.empty()) {
      step();
      twin_.check();
    }
  }

 private:
  using Engine = test::UnionFindEngine<kind>;

  Leaves take_set() {
    const std::size_t bits = choose(input_, 256);
    Leaves set;
    for (std::size_t i = 0; i < twin_.model[0].size(); ++i) {
      if ((bits >> i & 1) != 0) set.push_back(twin_.model[0][i]);
    }
    if (bits >= 128) std::reverse(set.begin(), set.end());
    return set;
  }

  void step() {
    const std::size_t operation = choose(input_, 10);
    const Leaves set = take_set();
    const std::size_t room = most_leaves - twin_.model[0].size();
    if (operation == 0 && twin_.names_a_place(set)) {
      twin_.replace(set, std::min(choose(input_, 4), room + set.size()));
    } else if (operation == 1 && !set.empty()) {
      twin_.remove_leaf(set[0]);
    } else if (operation == 2 && !set.empty() && room > 0) {
      twin_.add_leaf_beside(set[0]);
    } else if (operation == 3 && room > 0) {
      if constexpr (kind == Topology::linear) twin_.add_leaf();
    } else if (operation == 4) {
      marks_.emplace_back(twin_.tree.checkpoint(), twin_.model);
    } else if (operation == 5 && !marks_.empty()) {
      marks_.erase(marks_.begin() + 1 + choose(input_, marks_.size()), marks_.end());
      twin_.tree.rollback(marks_.back().first);
      twin_.model = marks_.back().second;
    } else if (operation == 6) {
      test::Twin<Engine> other = twin_;
      other.make_consecutive(set);
      twin_.make_consecutive(take_set());
      twin_.intersect(other);
    } else {
      twin_.can_make_consecutive(set);
      twin_.make_consecutive(set);
    }
  }

  std::string_view input_;
  test::Twin<Engine> twin_;
  std::vector<std::pair<Checkpoint, test::OrderSet>> marks_;
};

}  // namespace

void run(std::string_view input) {
  input = input.substr(0, 48);
  Script<Topology::linear>(input).run();
  Script<Topology::circular>(input).run();
}

}  // namespace consec::fuzz
