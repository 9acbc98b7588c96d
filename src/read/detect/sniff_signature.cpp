#include <array>

#include "read/detect/sniff.hpp"

namespace consec::io {
namespace {

/// The start of the file in lower case, with blanks for line ends, and without DOT's and GML's comments.
std::string opening(Text& text) {
  constexpr std::size_t enough = 1 << 12;
  Text sample = text.sample();
  std::string joined;
  bool in_comment = false;
  for (std::string_view line; joined.size() < enough && sample.next_content(line, "");) {
    in_comment = in_comment || take(line, "/*");
    if (in_comment) {
      if (!contains(line, "*/")) continue;
      line = trim(line.substr(line.find("*/") + 2));
      in_comment = false;
    }
    if (!line.starts_with('#') && !line.starts_with("//")) joined += lower_case(line.substr(0, enough)) + " ";
  }
  return joined;
}

/// Removes a word or a quoted string, and the blanks after it.
std::string_view take_token(std::string_view& rest) {
  skip_blanks(rest);
  const std::size_t end = rest.starts_with('"') ? rest.find('"', 1) + 1 : rest.find_first_of(" \t[{");
  const std::string_view token = rest.substr(0, end);
  rest.remove_prefix(token.size());
  skip_blanks(rest);
  return token;
}

bool is_dot(std::string_view rest) {
  std::string_view keyword = take_token(rest);
  if (keyword == "strict") keyword = take_token(rest);
  if (keyword != "graph" && keyword != "digraph") return false;
  if (!rest.starts_with('{')) take_token(rest);
  return rest.starts_with('{') && !rest.starts_with("{} ") && !rest.starts_with("{'");
}

bool is_gml(std::string_view rest) {
  for (std::string_view key = take_token(rest); !key.empty() && !is_digit(key[0]); key = take_token(rest)) {
    if (rest.starts_with('[')) return key == "graph";
    take_token(rest);
  }
  return false;
}

bool is_dimacs(Text& text) {
  Text sample = text.sample();
  for (std::string_view line; sample.next_content(line, "#%");) {
    const std::string_view first = take_word(line);
    if (same_word(first, "p")) {
      const bool has_kind = !whole_number(take_word(line));
      return has_kind && whole_number(take_word(line)) && whole_number(take_word(line));
    }
    if (lower_case(first[0]) != 'c') return false;
  }
  return false;
}

bool is_preflib(Text& text) {
  Text sample = text.sample();
  for (std::string_view line; sample.next_content(line, "") && take(line, "#");) {
    if (lower_case(trim(line)).starts_with("number alternatives:")) return true;
  }
  return false;
}

void refuse_foreign(const Text& text, std::string_view start) {
  struct Foreign {
    std::string_view start;
    std::string_view name;
  };
  constexpr std::array<Foreign, 14> formats{{{"<?xml", "XML but not GraphML"},
                                             {"<!doctype", "a web page"},
                                             {"<html", "a web page"},
                                             {"<gexf", "GEXF"},
                                             {"{\"", "JSON"},
                                             {"{ \"", "JSON"},
                                             {"[[", "JSON"},
                                             {"[ [", "JSON"},
                                             {"[{", "JSON"},
                                             {"[ {", "JSON"},
                                             {"*vertices", "Pajek"},
                                             {"*network", "Pajek"},
                                             {"leda.graph", "a LEDA graph"},
                                             {"version https://git-lfs", "a Git LFS pointer"}}};
  for (const Foreign& format : formats) {
    if (!start.starts_with(format.start)) continue;
    text.fail_at(0, std::string("this is ").append(format.name),
                 "save the data as CSV or GraphML, or give the --format if it is one of ours after all");
  }
}

}  // namespace

std::optional<Format> format_by_signature(Text& text) {
  if (is_preflib(text)) return Format::preflib;
  const std::string opened = opening(text);
  const std::string_view start = trim(opened);
  if (start.starts_with("%%matrixmarket") || start.starts_with("%matrixmarket")) return Format::mtx;
  if (start.starts_with(">>graph6<<") || start.starts_with(">>digraph6<<")) return Format::graph6;
  if (start.starts_with(">>sparse6<<")) return Format::sparse6;
  if (start.starts_with('<') && contains(text.peek(1 << 16), "<graphml")) return Format::graphml;
  if (is_dot(opened)) return Format::dot;
  if (is_gml(opened)) return Format::gml;
  if (is_dimacs(text)) return Format::dimacs;
  refuse_foreign(text, start);
  return std::nullopt;
}

}  // namespace consec::io
