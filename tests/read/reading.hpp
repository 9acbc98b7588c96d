#pragma once

#include <gtest/gtest.h>

#include <string>
#include <string_view>
#include <vector>

#include "read/read_family.hpp"
#include "read/text/text.hpp"
#include "support/shared.hpp"

namespace consec::io {

/// ReadOptions from flags as the command takes them: "--no-header --na 0".
inline ReadOptions flags(std::string_view words = "") {
  ReadOptions options;
  options.keep_text = true;
  while (!words.empty()) {
    const std::string_view flag = take_word(words);
    if (flag.ends_with("header")) options.header = flag == "--header";
    if (flag.ends_with("names")) options.names = flag == "--names";
    if (flag == "--na") options.na = take_word(words) == "1";
    if (flag == "--by-weight") options.weight = "";
    if (flag == "--weight") options.weight = take_word(words);
    if (flag == "--write") options.weights_if_any = true;
    if (flag == "--keep") options.keep_square = true;
    if (flag == "--unimodal") options.keep_values = true;
    if (flag == "--format") options.format = take_word(words);
    if (flag == "--fields") options.fields = take_word(words);
    if (flag == "--encoding") options.encoding = take_word(words);
    if (flag == "--delimiter") options.delimiter = take_word(words);
    if (flag == "--skip") options.skip = std::stoul(std::string(take_word(words)));
    if (flag == "--max-size") options.max_size = std::stoul(std::string(take_word(words)));
  }
  return options;
}

inline NamedFamily family_of(const std::string& name, std::string_view content, std::string_view words = "",
                             std::size_t step = 1 << 16) {
  Text text(name, memory_bytes(content, step), flags(words));
  return read_family(text, flags(words));
}

inline std::string joined(const Names& names) {
  std::string text;
  for (std::size_t i = 0; i < names.size(); ++i) text.append(i == 0 ? "" : ",").append(names[i]);
  return text;
}

/// "a,b|r=10|s=01": the elements, then each set with its row of the matrix.
inline std::string picture(const NamedFamily& family) {
  std::string text = joined(family.element_names);
  for (std::size_t set = 0; set < family.sets.size(); ++set) {
    std::string row(family.sets.element_count(), '0');
    for (const Leaf element : family.sets[set]) ++row[element];
    text.append("|").append(family.set_names[set]).append("=").append(row);
  }
  return text;
}

/// A file and what comes of reading it: its picture or, after "!", a part of the error message.
struct Case {
  std::string name;
  std::string content;
  std::string expected;
  std::string flags{};
};

template <class Read>
void check_cases(std::initializer_list<Case> cases, Read read) {
  for (const Case& each : cases) {
    SCOPED_TRACE(each.name + " " + each.flags + "\n" + each.content);
    for (const std::size_t step : {1, 1 << 16}) {
      try {
        EXPECT_EQ(read(each, step), each.expected);
      } catch (const Error& error) {
        EXPECT_TRUE(each.expected.starts_with('!') && contains(error.what(), each.expected.substr(1)))
            << error.what() << "\ninstead of " << each.expected;
      }
    }
  }
}

/// Each case expects a part of its only warning, or "" for none.
template <class Result>
void check_warnings(Result (&read)(Text&, const ReadOptions&), std::initializer_list<Case> cases) {
  static std::vector<std::string> warnings;
  for (const Case& each : cases) {
    SCOPED_TRACE(each.content);
    warnings.clear();
    ReadOptions options = flags(each.flags);
    options.watcher.warned = [](const std::string& message) { warnings.push_back(message); };
    Text text(each.name, memory_bytes(each.content), options);
    read(text, options);
    ASSERT_EQ(warnings.size(), each.expected.empty() ? 0 : 1) << testing::PrintToString(warnings);
    for (const std::string& warning : warnings) EXPECT_PRED2(contains, warning, each.expected);
  }
}

inline void check_families(std::initializer_list<Case> cases) {
  check_cases(cases, [](const Case& each, std::size_t step) {
    return picture(family_of(each.name, each.content, each.flags, step));
  });
}

}  // namespace consec::io
