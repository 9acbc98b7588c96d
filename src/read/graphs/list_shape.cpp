// Tells adjacency lists from an edge list with further columns. Each line of the lists opens with another
// vertex, their lengths differ, and what follows the second name are names too. An edge list of a tree or a
// cycle with whole weights can look much the same, so the signs are graded.
#include <algorithm>
#include <span>

#include "read/graphs/adjacency.hpp"
#include "read/graphs/name_rows.hpp"
#include "read/graphs/table_shape.hpp"

namespace consec::io {
namespace {

using ListKind = ListShape::Kind;

/// `are_names`: no doubt remains that the cells were split rightly.
ListKind judge_rectangle(const NameRows& rows, std::size_t width, bool are_names) {
  const bool are_numbers = rows.are_numbers();
  if (rows.rows().size() == 1 && width == 3) return ListKind::edges;
  if (rows.is_chain() && !rows.further_are_vertices()) {
    const bool is_alike = are_numbers ? width > 3 && rows.is_one_numbering() : rows.further_look_alike();
    return is_alike ? ListKind::edges_or_lists : ListKind::edges;
  }
  if (are_numbers && width == 3) return rows.is_one_numbering() ? ListKind::edges_or_lists : ListKind::edges;
  const bool is_likely =
      are_numbers ? rows.is_one_numbering() : rows.further_are_vertices() || (width > 3 && are_names);
  return is_likely || rows.further_look_alike() ? ListKind::either : ListKind::edges;
}

ListKind judge_ragged(const NameRows& rows, std::size_t lengths, bool are_names) {
  const bool are_numbers = rows.are_numbers();
  const bool is_likely =
      rows.further_are_vertices() || (are_numbers ? rows.is_one_numbering() : rows.further_look_alike());
  if (lengths > 2 && is_likely) return ListKind::lists;
  if (are_numbers) return lengths > 2 || is_likely ? ListKind::either : ListKind::edges;
  return is_likely || (are_names && (lengths > 2 || !rows.is_chain())) ? ListKind::either : ListKind::edges;
}

ListKind judge_lists(const NameRows& rows, const ListDialect& dialect, bool are_names) {
  const auto& all = rows.rows();
  if (all.empty()) return ListKind::edges;
  // A narrow first line above a rectangle is a title or gives sizes.
  const bool has_heading =
      all.size() > 2 && all[0].names.size() < all[1].names.size() && rows.widths(1).size() == 1;
  const std::set<std::size_t> lengths = rows.widths(has_heading ? 1 : 0);
  const bool is_wide = *lengths.rbegin() > 2;
  if (is_wide && rows.is_symmetric()) return ListKind::lists;
  if (is_wide && rows.is_symmetric_by_place()) return ListKind::without_vertices;
  if (rows.has_degrees()) return ListKind::with_degrees;
  if (rows.repeats_head()) {
    const bool is_jumble = lengths.size() > 2 && dialect.names.delimiter == blanks &&
                           (rows.are_numbers() || rows.further_are_vertices());
    return is_jumble ? ListKind::jumble : ListKind::edges;
  }
  const auto lone_names =
      std::count_if(all.begin(), all.end(), [](const auto& row) { return row.names.size() == 1; });
  // Between other delimiters than blanks, a lone name among pairs is an edge that lacks an end.
  const bool has_lone_name =
      lone_names > 0 && (is_wide || (*lengths.rbegin() > 1 && dialect.names.delimiter == blanks));
  if (has_lone_name && (rows.is_closed() || (!is_wide && !rows.is_whole() && lone_names > 2)))
    return ListKind::lists;
  if (!is_wide || !(rows.are_numbers() || rows.are_words())) return ListKind::edges;
  // A loop or a double edge does not make lists of many lengths an edge list.
  if (lengths.size() <= 2 && rows.repeats_within_rows()) return ListKind::edges;
  if (rows.are_words() && rows.is_closed()) return ListKind::lists;
  return lengths.size() == 1 ? judge_rectangle(rows, *lengths.begin(), are_names)
                             : judge_ragged(rows, lengths.size(), are_names);
}

/// Whether the first row titles each column, as that of an edge list does. An index column may go untitled.
bool has_column_titles(const NameRows& rows) {
  const auto& all = rows.rows();
  if (all.empty()) return false;
  const auto is_title = [&](Vertex id) { return is_end_title(rows.name(id)); };
  constexpr std::size_t most_top_rows = 4;  // a title may stand above the header
  for (const NameRows::Row& row : std::span(all).first(std::min(all.size(), most_top_rows))) {
    if (std::count_if(row.names.begin(), row.names.end(), is_title) > 1) return true;
  }
  if (!opens_with_strangers(rows) || !has_only_words(rows) || titles_neighbours(rows)) return false;
  const std::size_t widest = *rows.widths(1).rbegin();
  const std::optional<std::uint64_t> first = whole_number(rows.name(all[1].names[0]));
  const bool has_index =
      first && *first <= 1 && whole_number(rows.name(all.back().names[0])) == *first + all.size() - 2;
  return all[1].line == all[0].line + 1 && rows.widths(1).size() <= 2 &&
         (all[0].names.size() == widest || (has_index && all[0].names.size() + 1 == widest));
}

bool has_dictionaries(Text& text) {
  Text sample = text.sample();
  std::string_view line;
  for (int i = 0; i < 200 && sample.next_content(line, "#%"); ++i) {
    if (find_attributes(line) != std::string_view::npos) return true;
  }
  return false;
}

/// The gaps between the words of `name`, counted up to two. Arrows are no words.
std::size_t count_gaps(std::string_view name) {
  const ListDialect loose{.is_loose = true};
  std::size_t words = 0;
  for (ListLine split(name, loose); words < 3 && split.next();) ++words;
  return words - std::min<std::size_t>(words, 1);
}

/// Whether one mark could follow the vertex and another split its neighbours, as in "a<tab>x,y,z". Then the
/// `rows` have a list in their second cell, or two names in their first.
bool may_mix_delimiters(const NameRows& rows) {
  std::size_t lists = 0;
  std::size_t pairs = 0;
  for (const NameRows::Row& row : rows.rows()) {
    const std::size_t in_head = count_gaps(rows.name(row.names[0]));
    const std::size_t in_second = row.names.size() > 1 ? count_gaps(rows.name(row.names[1])) : 0;
    if (in_head > 1 || (in_second > 0 && (in_head > 0 || row.names.size() > 2))) return false;
    lists += in_second > 0 ? 1 : 0;
    pairs += in_head;
  }
  return (lists > 0) != (pairs > 0);
}

/// Whether a blank alone stands between two words, which may then be one name.
bool has_blanks_in_names(const NameRows& rows) {
  return std::any_of(rows.rows().begin(), rows.rows().end(), [&](const NameRows::Row& row) {
    const std::string_view last = rows.name(row.names.back());
    const std::size_t at = last.rfind(' ');
    return at != std::string_view::npos && at > 0 && !contains(",;|", last.substr(at - 1, 1));
  });
}

}  // namespace

ListShape find_list_shape(Text& text, const ReadOptions& options) {
  Text sample = text.sample();
  const std::optional<char> given = given_delimiter(sample, options);
  const ListDialect plain = plain_list_dialect(sample, given);
  if (plain.has_colons()) return {ListKind::lists, with_heading_and_terminator(sample, options, plain)};
  const NameRows all(sample, plain);
  // The common case, and the one that must be quick.
  if (all.repeats_head() && all.widths() == std::set<std::size_t>{2} && !may_mix_delimiters(all))
    return {ListKind::edges, plain};
  const ListDialect dialect = with_heading_and_terminator(sample, options, plain);
  if (has_dictionaries(sample)) return {ListKind::edges, dialect};
  const NameRows rows(sample, dialect);
  const ListKind kind = has_column_titles(all) ? ListKind::edges : judge_lists(rows, dialect, true);
  const bool is_triples = rows.widths() == std::set<std::size_t>{3};
  if (!options.delimiter.empty() || !(may_mix_delimiters(all) || may_mix_delimiters(rows)))
    return {kind, dialect, is_triples};
  const ListDialect loose = with_heading_and_terminator(sample, options, {.is_loose = true});
  const NameRows pieces(sample, loose);
  const ListKind loose_kind = judge_lists(pieces, loose, !has_blanks_in_names(rows));
  if (loose_kind == ListKind::lists && !(rows.is_closed() && kind == ListKind::lists))
    return {ListKind::lists, loose};
  if (loose_kind != ListKind::either) return {kind, dialect, is_triples};
  // Numbers or titled neighbours in one cell are no name.
  const bool is_sure = pieces.are_numbers(0) || (!all.rows().empty() && titles_neighbours(all));
  return {is_sure ? ListKind::lists : ListKind::either, loose};
}

}  // namespace consec::io
