// What verify makes of a "no": its first misfit, and the shape of the sets before that.

#include "ones/families.hpp"

namespace consec::test {
namespace {

TEST(VerifyNo, AcceptsOnlyTheFirstMisfitWithTheShapeBeforeIt) {
  Random random(1);
  std::size_t refusals = 0;
  for (std::size_t round = 0; round < 400 / slowdown; ++round) {
    const Topology topology = topologies[round % 2];
    SetFamily sets(5 + random.below(3));
    std::vector<Shape> shapes;  // of the first 0, 1, 2, ... sets, less those that do not fit
    while (sets.size() < 7) {
      shapes.push_back(keep_consecutive(sets, topology).shape);
      Leaves set(2 + random.below(3));
      for (Leaf& element : set) element = static_cast<Leaf>(random.below(sets.element_count()));
      sets.add(set);
    }
    const OnesAnswer answer = check_consecutive_ones(sets, topology);
    if (answer.ok()) continue;
    ++refusals;
    for (std::size_t misfit = 0; misfit <= sets.size(); ++misfit) {
      for (const Shape& shape : shapes) {
        const Verdict verdict = verify(sets, OnesAnswer{misfit, shape, answer.conflict});
        ASSERT_EQ(verdict.ok(), misfit == answer.first_misfit && shape == answer.shape)
            << "round " << round << ": " << verdict.flaw;
      }
    }
  }
  EXPECT_GT(refusals, 100 / slowdown);
}

}  // namespace
}  // namespace consec::test
