#include <gtest/gtest.h>

#include <fstream>
#include <string>
#include <vector>

#include "consec/shape.hpp"
#include "shape/sketches.hpp"
#include "support/scale.hpp"

namespace consec::test {
namespace {

using namespace std::string_literals;

// The golden files pin a stored format: lines may be added to them, but never changed.
std::ifstream golden(const std::string& name) {
  return std::ifstream(CONSEC_SOURCE_DIR "/tests/shape/golden/" + name);
}

TEST(Text, MatchesTheGoldenNumberedTrees) {
  std::ifstream file = golden("numbered.tsv");
  int lines = 0;
  for (std::string kind, given, canonical, count; std::getline(file, kind, '\t'); ++lines) {
    std::getline(std::getline(std::getline(file, given, '\t'), canonical, '\t'), count);
    const Topology topology = kind == "linear" ? Topology::linear : Topology::circular;
    const Shape shape = Shape::parse(given, topology);
    EXPECT_EQ(shape.to_string(), canonical) << given;
    EXPECT_EQ(shape.count().to_string(), count) << given;
    EXPECT_EQ(Shape::parse(canonical, topology), shape);
  }
  EXPECT_GE(lines, 17);
}

TEST(Text, MatchesTheGoldenNamedTree) {
  std::string text;
  std::getline(golden("named.txt"), text);
  std::vector<std::string> names;
  const Shape shape = Shape::parse(text, Topology::linear, names);
  EXPECT_EQ(shape.to_string(), "[0 (1 2 3 4) [5 6 7 8] (9 10) 11]");
  EXPECT_EQ(names, (std::vector<std::string>{"plain", "two words", "", "007", "Zürich", "(round)", "[square]",
                                             "say \"hi\"", "back\\slash", "tab\tline\nreturn\r",
                                             "\0\x1b\x7f"s, "a,b;#'c'"}));
  EXPECT_EQ(shape.to_string(names), text);
}

TEST(Text, KeepsTheIdsOfKnownNames) {
  std::vector<std::string> names{"a", "unused", "b"};
  EXPECT_THROW(static_cast<void>(Shape::parse("(x y \"x\")", Topology::linear, names)), Shape::ParseError);
  EXPECT_EQ(Shape::parse("\t[ new\r\n\"b\" \"\\x61\" ]\n", Topology::linear, names).to_string(), "[0 2 3]");
  EXPECT_EQ(names, (std::vector<std::string>{"a", "unused", "b", "new"}));
}

TEST(Text, CarriesEveryByteInAName) {
  std::vector<std::string> names;
  Sketch sketch{q_node(256)};
  for (Leaf byte = 0; byte < 256; ++byte) {
    names.emplace_back(2, static_cast<char>(byte));
    sketch.push_back(leaf(byte));
  }
  std::vector<std::string> read;
  const Shape shape = detail::make_shape(sketch, Topology::linear);
  EXPECT_EQ(Shape::parse(shape.to_string(names), Topology::linear, read), shape);
  EXPECT_EQ(read, names);
}

struct Fault {
  std::string text;
  std::size_t position;
  std::string cause;
};

void expect_fault(const Fault& fault, bool named) {
  try {
    std::vector<std::string> names;
    ADD_FAILURE() << fault.text << " gave "
                  << (named ? Shape::parse(fault.text, Topology::linear, names) : Shape::parse(fault.text));
  } catch (const Shape::ParseError& error) {
    const std::string message = error.what();
    EXPECT_EQ(error.position(), fault.position) << fault.text;
    EXPECT_NE(message.find("byte " + std::to_string(fault.position) + ":"), std::string::npos) << message;
    EXPECT_NE(message.find(fault.cause), std::string::npos) << message;
  }
}

TEST(Text, NamesThePositionAndCauseOfAFault) {
  const std::vector<Fault> numbered{{"", 0, "no tree"},
                                    {" \n", 2, "no tree"},
                                    {"(0 [1 2", 7, "the [ at byte 3"},
                                    {"(0 1]", 4, "the ( at byte 0"},
                                    {")", 0, "closes nothing"},
                                    {"(0 1))", 5, "goes on"},
                                    {"0 1", 2, "goes on"},
                                    {"(0 ())", 4, "no children"},
                                    {"[]", 1, "no children"},
                                    {"(5 1 5 5)", 5, "already at byte 1"},
                                    {"(0 a)", 3, "number"},
                                    {"(0 -1)", 3, "number"},
                                    {"(0 01)", 3, "number"},
                                    {"(0,1)", 1, "number"},
                                    {"4294967296", 0, "number"},
                                    {"\"1\"", 0, "number"},
                                    {"(0 \0)"s, 3, "escaped"}};
  for (const Fault& fault : numbered) expect_fault(fault, false);
  const std::vector<Fault> named{
      {"(a \"b)", 3, "never closed"}, {R"("a""b")", 3, "blank"},     {R"(a"b")", 1, "escaped"},
      {"a\\b", 1, "escaped"},         {"\"a\nb\"", 2, "control"},    {R"("\q")", 1, "an escape"},
      {R"("\x4")", 1, "an escape"},   {R"("\x-1")", 1, "an escape"}, {"\"\\", 1, "an escape"}};
  for (const Fault& fault : named) expect_fault(fault, true);
}

TEST(Text, ParsesOrRejectsAnyDamagedText) {
  const std::string alphabet = "()[] \"\\x019a\n";
  Random random(1);
  int parsed = 0;
  for (int round = 0; round < 10'000; ++round) {
    std::string text = R"([1 (0 "2\x41") [3 4 5]])";
    for (std::size_t edits = 1 + random.below(3); edits > 0; --edits) {
      text.replace(random.below(text.size()), random.below(3), random.below(2),
                   alphabet[random.below(alphabet.size())]);
    }
    std::vector<std::string> names;
    Shape shape;
    try {
      shape = Shape::parse(text, Topology::circular, names);
    } catch (const Shape::ParseError& error) {
      ASSERT_LE(error.position(), text.size());
      continue;
    }
    ASSERT_EQ(Shape::parse(shape.to_string(names), Topology::circular, names), shape) << text;
    ++parsed;
  }
  EXPECT_GT(parsed, 1000);
}

TEST(Text, NestsAMillionDeep) {
  constexpr Leaf depth = scaled(1'000'000, 30'000);
  const Shape shape = detail::make_shape(nested_pairs(depth), Topology::linear);
  EXPECT_TRUE(Shape::parse(shape.to_string()) == shape);
  EXPECT_EQ(Shape::parse(std::string(depth, '[') + '7' + std::string(depth, ']')).to_string(), "7");
  expect_fault({std::string(depth, '('), depth, "is closed"}, false);
}

}  // namespace
}  // namespace consec::test
