// The banners and keywords by which formats make themselves known.
#include "read/detect/sniff.hpp"
#include "read/families/sets.hpp"

namespace consec::io {
namespace {

/// Removes a word or a quoted string, and the blanks after it.
std::string_view take_token(std::string_view& rest) {
  skip_blanks(rest);
  const std::size_t end = rest.starts_with('"') ? rest.find('"', 1) + 1 : rest.find_first_of(" \t[{");
  const std::string_view token = rest.substr(0, end);
  rest.remove_prefix(token.size());
  skip_blanks(rest);
  return token;
}

/// The start of the first line that is neither blank nor a comment, in lower case.
std::string first_content(Text& text, std::string_view comment_marks) {
  Text sample = text.sample();
  std::string_view line;
  return sample.next_content(line, comment_marks) ? lower_case(line.substr(0, 100)) : "";
}

/// The layout until 2022: the number of alternatives, a line "i,name" for each, and three totals.
bool is_old_preflib(Text& text) {
  Text sample = text.sample();
  std::string_view line;
  const std::uint64_t count = sample.next_content(line, "") ? whole_number(line).value_or(0) : 0;
  for (std::uint64_t i = 1; i <= count; ++i) {
    if (!sample.next_content(line, "")) return i > 100;  // the end of the sample
    if (take_digits(line) != i || !take(line, ",")) return false;
  }
  return count > 1 && sample.next_content(line, "") && take_digits(line) && take(line, ",") &&
         take_digits(line) && take(line, ",") && whole_number(line);
}

}  // namespace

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

bool is_dot(Text& text) {
  const std::string opened = opening(text);
  std::string_view rest = opened;
  std::string_view keyword = take_token(rest);
  if (keyword == "strict") keyword = take_token(rest);
  if (keyword != "graph" && keyword != "digraph") return false;
  if (!rest.starts_with('{')) take_token(rest);
  return rest.starts_with('{') && !rest.starts_with("{} ") && !rest.starts_with("{'");
}

bool is_gml(Text& text) {
  const std::string opened = opening(text);
  std::string_view rest = opened;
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
    if (lower_case(trim(line).substr(0, 100)).starts_with("number alternatives:")) return true;
  }
  return is_old_preflib(text);
}

bool is_mtx(Text& text) {
  const std::string start = first_content(text, "#");
  return start.starts_with("%%matrixmarket") || start.starts_with("%matrixmarket");
}

bool is_anges(Text& text) { return find_labels(text) == SetLabels::anges; }

bool is_graph6(Text& text) {
  const std::string start = first_content(text, "#");
  return start.starts_with(">>graph6<<") || start.starts_with(">>digraph6<<");
}

bool is_sparse6(Text& text) { return first_content(text, "#").starts_with(">>sparse6<<"); }

bool is_graphml(Text& text) {
  return first_content(text, "#").starts_with('<') && contains(text.peek(1 << 16), "<graphml");
}

bool is_pajek(Text& text) {
  constexpr int most_title_lines = 3;
  Text sample = text.sample();
  std::string_view line;
  for (int i = 0; i <= most_title_lines && sample.next_content(line, "#%"); ++i) {
    if (is_one_of(take_word(line), "*vertices *network")) return true;
  }
  return false;
}

bool is_node_link(Text& text) {
  const std::string first = first_content(text, "");
  if (!first.starts_with('{') && !first.starts_with('[')) return false;
  std::string opened = opening(text);
  std::erase_if(opened, is_blank);
  if (opened.starts_with("[{\"")) return contains(opened, "\"source\":") || contains(opened, "\"from\":");
  const std::string_view start = text.peek(1 << 20);
  return opened.starts_with("{\"") &&
         (contains(start, "\"nodes\"") || contains(start, "\"links\"") || contains(start, "\"edges\""));
}

bool is_adjacency(Text& text) { return has_numbered_lists(text) || has_marked_lists(text); }

bool is_planar_code(const Text& text) { return text.first_bytes().starts_with(">>planar_code"); }

}  // namespace consec::io
