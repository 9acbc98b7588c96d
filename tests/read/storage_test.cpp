// Compression and encodings.
#include "read/reading.hpp"
#include "read/text/compression.hpp"

namespace consec::io {
namespace {

std::string packed_with(Compression compression, std::string_view text) {
  const auto packer = make_packer(compression);
  std::string bytes;
  for (bool is_complete = false; !is_complete;) is_complete = packer->run(text, bytes, true);
  return bytes;
}

TEST(Compression, StreamsInARowAndCutAnywhere) {
  for (const Compression kind : {Compression::gzip, Compression::xz, Compression::bzip2, Compression::zstd}) {
    const std::string name(name_of(kind));
    const std::string packed = packed_with(kind, "a b\n");
    EXPECT_PRED2(contains, family_of("s", packed).account, name);
    check_families({{"s", packed + std::string(8, '\0') + packed_with(kind, "b c"), "a,b,c|1=110|2=011"},
                    {"s", packed + "rubbish, and more of it", "!the " + name + " data is damaged"},
                    {"s", packed_with(kind, packed), "!compressed twice"}});
    for (std::size_t size = 10; size < packed.size(); ++size)
      check_families({{"s.sets", packed.substr(0, size), "!the " + name + " data is truncated"}});
  }
  check_families({{"s.sets", "BZh9 and more\n", "BZh9,and,more|1=111"},
                  {"s.SETS.XZ", packed_with(Compression::xz, "1,0\n"), "1,0|1=11"}});
}

TEST(Encodings, TheLastLetterIsKept) {
  check_families({{"s.sets", "a b\nb a", "a,b|1=11|2=11", "--encoding CP1258"},
                  {"s.sets", "\xE0 \xE1", "\u05D0,\u05D1|1=11", "--encoding CP1255"}});
}

TEST(Encodings, AnyUtf8AmongWindows1252IsNoticed) {
  for (const std::string character : {"\u00B0", "\u00E9", "\u0153", "\u0142", "\u0160", "\u0416", "\u2019",
                                      "\u20AC", "\u732B", "\U0001F600"}) {
    check_families({{"s.sets", "O\x92N b\nc O" + character, "!s.sets:2: bytes that are not Windows-1252"},
                    {"s.sets", "c O" + character + "\nO\x92N b", "!s.sets:2: bytes that are not UTF-8"}});
  }
  // These are valid UTF-8 by chance, or the start of it.
  check_families({{"s.sets",
                   "\x84"
                   "Fu\xDF\x93",
                   "\u201EFu\u00DF\u201C|1=1"},
                  {"s.sets",
                   "\x93"
                   "CAF\xC9\x94 \xE9",
                   "\u201CCAF\u00C9\u201D,\u00E9|1=11"}});
}

TEST(Text, GivesTheLinesBeforeAFault) {
  const std::string content("a\nb\nc\0d and more than UTF-16 would have\n", 40);
  Text text("t", memory_bytes(content), {});
  std::string_view line;
  EXPECT_TRUE(text.next_line(line) && line == "a");
  EXPECT_THROW(text.peek(std::string_view::npos), Error);
  EXPECT_TRUE(text.next_line(line) && line == "b");
  EXPECT_THROW(text.next_line(line), Error);
}

TEST(Text, GivesBinaryFilesAsBytes) {
  const std::string content = std::string(200, '\0') + "\r\n\xFF";
  const std::string packed = packed_with(Compression::gzip, content);
  Text text("t", memory_bytes(packed, 1), {});
  EXPECT_EQ(text.first_bytes(), content.substr(0, 128));
  EXPECT_EQ(text.all_bytes(), content);
}

TEST(Preflib, SaysWhereUnrankedAlternativesGo) {
  const std::string head = "# NUMBER ALTERNATIVES: 2\n";
  for (const char* name : {"p.soi", "p.toi", "p"})
    EXPECT_PRED2(contains, family_of(name, head + "1: 2\n").account, "unranked alternatives tied last");
  for (const char* name : {"p.soc", "p.cat", "p"})
    EXPECT_FALSE(contains(family_of(name, head + "1: 2,1\n").account, "unranked"));
}

}  // namespace
}  // namespace consec::io
