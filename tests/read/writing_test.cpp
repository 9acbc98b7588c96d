#include <algorithm>
#include <numeric>
#include <random>
#include <set>
#include <sstream>

#include "read/reading.hpp"

namespace consec::io {
namespace {

using namespace std::string_literals;

std::string written(const NamedFamily& family, std::span<const Leaf> order) {
  std::ostringstream out;
  write_reordered(family, order, out);
  return out.str();
}

/// Expects the file with its columns, or with "--rows" its rows, reversed.
void check_reversed(std::initializer_list<Case> cases) {
  check_cases(cases, [](const Case& each, std::size_t step) {
    NamedFamily family = family_of(each.name, each.content, each.flags, step);
    if (contains(each.flags, "--rows")) family.transpose();
    std::vector<Leaf> order(family.sets.element_count());
    std::iota(order.rbegin(), order.rend(), 0);
    return written(family, order);
  });
}

TEST(Reorder, KeepsAllButTheOrder) {
  const std::string banner = "%%MatrixMarket matrix ";
  const std::string note = "% The columns had the numbers:\n% 2 1\n";
  check_reversed({
      {"t.csv", "Title\r\n\r\n;a;\"b;\"\r\nr;-3;0,50\r\n", "Title\r\n\r\n;\"b;\";a\r\nr;0,50;-3\r\n"},
      {"t.csv", ",a,b\nr,1,0\n\ns,0,2\n", ",a,b\ns,0,2\n\nr,1,0\n", "--rows"},
      {"t.csv", "a,b\nr,1,0\n", "b,a\nr,0,1\n"},
      {"t.csv", "sep=;\n;\xE9;b;\nr;x;;\n", "sep=;\n;b;\xE9;\nr;;x;\n"},
      {"t.csv",
       "\xFF\xFE"
       "1\0,\0"
       "0\0\n\0"s,
       "\xFF\xFE"
       "0\0,\0"
       "1\0\n\0"s},
      {"t.csv", "\"odd\n1,0\n", "\"odd\n0,1\n", "--skip 1"},
      {"s.sets", "# note\na, \"b c\" d # end\n", "# note\nd, \"b c\" a # end\n"},
      {"s.sets", "a b\n# note\nb c\n", "b c\n# note\na b\n", "--rows"},
      {"m", banner + "coordinate real skew-symmetric\n% mine\n2 2 1\n2 1 1.50\n",
       banner + "coordinate real general\n% mine\n" + note + "2 2 2\n1 1 -1.50\n2 2 1.50\n"},
      {"m", banner + "array complex hermitian\n2 2\n1 0\n2 -3\n4 0\n",
       banner + "array complex general\n" + note + "2 2\n2 3\n4 0\n1 0\n2 -3\n"},
      {"p.soi", "# NUMBER ALTERNATIVES: 1\n1: 1\n", "!--write"},
  });
}

TEST(Reorder, KeepsLineEndsWithinCellsApart) {
  check_reversed({
      {"t.csv", ",\"a\nb\",c\r\nr,1,0\r\n", ",c,\"a\nb\"\r\nr,0,1\r\n"},
      {"t.csv", ",a,b\r\n\"r\"\"\ns\",1,0\r\n", ",b,a\r\n\"r\"\"\ns\",0,1\r\n"},
      {"t.csv", ",\"a\r\nb\",c\nr,1,0\n", ",c,\"a\r\nb\"\nr,0,1\n"},
      {"t.csv", "\"odd\r\n1,0\r\n", "\"odd\r\n0,1\r\n", "--skip 1"},
  });
}

TEST(Reorder, NamesInSetsStayText) {
  check_reversed({
      {"s.sets", "=1+1,\"@a b\",-3 # c,=d\n#,+e\n", "-3,\"'@a b\",'=1+1 # c,'=d\n#,'+e\n"},
      {"s.sets", "=title\n=a b\n'=c\n", "'=title\n'=c\n'=a b\n", "--rows --skip 1"},
  });
}

TEST(Reorder, NamesStayText) {
  const std::string safe = "'=title\n'@c,-3,\"'+b\",'=1+1\n'-r,1,0,-3\n";
  check_reversed({{"t.csv", "=title\n@c,=1+1,\"+b\",-3\n-r,-3,0,1\n", safe}});
  const NamedFamily family = family_of("t.csv", safe);
  EXPECT_EQ(picture(family), "-3,+b,=1+1|-r=101");
  EXPECT_EQ(written(family, std::vector<Leaf>{0, 1, 2}), safe);
}

std::set<std::pair<std::string, std::string>> ones_of(const NamedFamily& family) {
  std::set<std::pair<std::string, std::string>> ones;
  for (std::size_t set = 0; set < family.sets.size(); ++set) {
    for (const Leaf element : family.sets[set])
      ones.emplace(family.set_names[set], family.element_names[element]);
  }
  return ones;
}

TEST(Reorder, RandomTablesRoundTrip) {
  std::mt19937 random(7);
  const auto pick = [&](std::initializer_list<const char*> from) {
    return std::string(from.begin()[random() % from.size()]);
  };
  const auto name = [&](std::size_t i) {
    return pick({"a", "b c", "=d", "e,;", "\u732B", "-f"}) + std::to_string(i);
  };
  for (int round = 0; round < 1000; ++round) {
    const std::string delimiter = pick({",", ";", "\t"});
    const std::string newline = pick({"\n", "\r\n", "\r"});
    const std::string zero = pick({"0", "", "no", "0.0"});
    std::vector<std::string> columns(2 + random() % 5);
    std::set<std::pair<std::string, std::string>> ones;
    std::string content = pick({"", "A title\n", "\uFEFF"}) + pick({"", "site"});
    for (std::size_t i = 0; i < columns.size(); ++i)
      content += delimiter + '"' + (columns[i] = name(i)) + '"';
    for (std::size_t row = 1 + random() % 5; row > 0; --row) {
      const std::string row_name = name(row);
      content.append(newline).append("\"").append(row_name).append("\"");
      for (const std::string& column : columns) {
        const bool is_one = random() % 2 == 0;
        content += delimiter + (is_one ? pick({"1", "x", "-3", "TRUE", "2.5"}) : zero);
        if (is_one) ones.emplace(row_name, column);
      }
    }
    SCOPED_TRACE(content);
    const NamedFamily family = family_of("t.csv", content, "", 1 + random() % 9);
    ASSERT_EQ(ones_of(family), ones);
    std::vector<Leaf> order(columns.size());
    std::iota(order.begin(), order.end(), 0);
    std::shuffle(order.begin(), order.end(), random);
    const NamedFamily again = family_of("t.csv", written(family, order));
    ASSERT_EQ(ones_of(again), ones);
    for (std::size_t i = 0; i < order.size(); ++i) ASSERT_EQ(again.element_names[i], columns[order[i]]);
  }
}

}  // namespace
}  // namespace consec::io
