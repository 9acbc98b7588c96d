#include "read/graphs/name_rows.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "read/graphs/adjacency.hpp"
#include "read/table/labels.hpp"
#include "read/table/value.hpp"

namespace consec::io {

NameRows::NameRows(Text& text, const ListDialect& dialect) : is_whole_(text.is_sampled_whole()) {
  // Once a head has come twice, only the lengths of the lines matter, and a few show those.
  constexpr std::size_t enough_rows = 200;
  constexpr std::size_t enough_names = 50'000;
  Text sample = text.sample();
  std::size_t names = 0;
  for (std::string_view line; sample.next_content(line, "#%");) {
    if (sample.line() <= dialect.heading_end) continue;
    if (names == enough_names || (repeats_head_ && rows_.size() >= enough_rows)) {
      is_whole_ = false;
      break;
    }
    ListLine split(line, dialect);
    Row row{{}, sample.line(), split.has_colon()};
    for (; names < enough_names && split.next(); ++names) row.names.push_back(index_.intern(split.name()));
    if (!row.names.empty()) add(std::move(row));
  }
}

void NameRows::add(Row row) {
  is_head_.resize(index_.size());
  is_end_.resize(index_.size());
  const Vertex head = row.names[0];
  repeats_head_ = repeats_head_ || is_head_[head];
  is_head_[head] = is_end_[head] = is_end_[row.names[row.names.size() > 1 ? 1 : 0]] = true;
  rows_.push_back(std::move(row));
}

template <class Test>
double NameRows::share(std::size_t column, Test test) const {
  double all = 0;
  double passed = 0;
  for (const Row& row : rows_) {
    for (std::size_t i = column; i < row.names.size(); ++i, ++all) passed += test(row.names[i]) ? 1 : 0;
  }
  return all == 0 ? 1 : passed / all;
}

std::set<std::size_t> NameRows::widths(std::size_t first_row) const {
  std::set<std::size_t> all;
  for (const Row& row : std::span(rows_).subspan(first_row)) all.insert(row.names.size());
  return all;
}

bool NameRows::is_head(std::string_view name) const {
  const std::optional<Vertex> id = index_.find(name);
  return id && is_head_[*id];
}

bool NameRows::is_symmetric() const {
  constexpr std::size_t beyond_chance = 8;
  if (repeats_head_) return false;
  EdgeList known;  // between vertices whose rows are here
  std::size_t further = 0;
  for (const Row& row : rows_) {
    for (std::size_t i = 1; i < row.names.size(); ++i) {
      if (!is_head_[row.names[i]] || row.names[i] == row.names[0]) continue;
      known.edges.push_back({row.names[0], row.names[i]});
      further += i > 1 ? 1 : 0;
    }
  }
  const bool is_enough = is_whole_ ? is_closed() && (further >= beyond_chance || !repeats_within_rows())
                                   : further >= beyond_chance;
  return is_enough && merge_mirrored(known);
}

bool NameRows::mirrors_by_place(std::size_t first_row, std::size_t column, std::uint64_t base) const {
  const auto lists = std::span(rows_).subspan(first_row);
  EdgeList list;
  for (Vertex vertex = 0; vertex < lists.size(); ++vertex) {
    for (const Vertex id : std::span(lists[vertex].names).subspan(column)) {
      const std::uint64_t other = whole_number(name(id)).value_or(SIZE_MAX) - base;
      if (other >= lists.size() || other == vertex) return false;
      list.edges.push_back({vertex, static_cast<Vertex>(other)});
    }
  }
  return list.edges.size() > 2 * lists.size() && merge_mirrored(list);
}

bool NameRows::is_symmetric_by_place() const {
  for (unsigned choice = 0; choice < 8 && is_whole_ && rows_.size() > 3; ++choice) {
    if (mirrors_by_place(choice & 1, choice >> 1 & 1, choice >> 2)) return true;
  }
  return false;
}

bool NameRows::has_degrees() const {
  const auto counts_the_rest = [&](const Row& row) {
    return row.names.size() > 1 && whole_number(name(row.names[1])) == row.names.size() - 2;
  };
  return rows_.size() > 3 && *widths().rbegin() > 4 &&
         std::all_of(rows_.begin() + 1, rows_.end(), counts_the_rest);
}

bool NameRows::is_chain() const {
  std::set<Vertex> seconds;
  for (const Row& row : rows_) {
    if (row.names.size() > 1) seconds.insert(row.names[1]);
  }
  const auto heads = std::count_if(seconds.begin(), seconds.end(), [&](Vertex id) { return is_head_[id]; });
  return 2 * static_cast<std::size_t>(heads) >= seconds.size();
}

bool NameRows::repeats_within_rows() const {
  return std::any_of(rows_.begin(), rows_.end(), [](const Row& row) {
    std::vector<Vertex> names = row.names;
    std::sort(names.begin(), names.end());
    return std::adjacent_find(names.begin(), names.end()) != names.end();
  });
}

bool NameRows::are_numbers(std::size_t column) const {
  return share(column, [&](Vertex id) { return whole_number(name(id)).has_value(); }) == 1;
}

bool NameRows::are_words(std::size_t column) const {
  return share(column, [&](Vertex id) { return !classify(name(id)).is_number(); }) == 1;
}

bool NameRows::further_are_vertices() const {
  return share(2, [&](Vertex id) { return is_end_[id]; }) >= 0.5;
}

bool NameRows::further_look_alike() const {
  if (are_numbers()) {
    std::array<std::uint64_t, 2> largest{};  // in the first two columns, and beyond them
    for (const Row& row : rows_) {
      for (std::size_t i = 0; i < row.names.size(); ++i) {
        std::uint64_t& most = largest[i > 1 ? 1 : 0];
        most = std::max(most, whole_number(name(row.names[i])).value_or(0));
      }
    }
    return largest[1] <= 4 * largest[0] && largest[0] <= 2 * largest[1];
  }
  std::set<std::string> patterns;
  for (const Row& row : rows_) {
    if (row.names.size() > 1) patterns.insert(pattern_of(name(row.names[1])));
  }
  return share(2, [&](Vertex id) { return is_end_[id] || patterns.contains(pattern_of(name(id))); }) == 1;
}

bool NameRows::is_one_numbering() const {
  if (!is_whole_) return further_look_alike();
  std::set<std::uint64_t> all;
  for (Vertex id = 0; id < index_.size(); ++id) {
    if (const std::optional<std::uint64_t> number = whole_number(name(id))) all.insert(*number);
  }
  return !all.empty() && *all.rbegin() - *all.begin() + 1 == all.size();
}

}  // namespace consec::io
