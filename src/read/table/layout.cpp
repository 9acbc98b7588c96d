#include "read/table/layout.hpp"

#include <algorithm>
#include <map>
#include <span>

#include "read/table/value.hpp"

namespace consec::io {
namespace {

/// A sampled row in numbers. The first cell may be a name, so it counts apart.
struct Outline {
  std::size_t line = 0;
  std::size_t width = 0;
  std::size_t indent = 0;  // blank cells at the start
  std::size_t extent = 0;  // the width without blank cells at the end
  std::size_t texts = 0;   // these three leave the first cell out
  std::size_t values = 0;
  std::size_t bits = 0;  // the numbers 0 and 1
  bool starts_with_text = false;
  bool is_comment = false;

  [[nodiscard]] std::size_t filled() const { return texts + values + (indent == 0 ? 1 : 0); }
  [[nodiscard]] bool is_wordy() const { return texts > 0 && texts >= values && bits == 0; }
};

Outline outline_of(const SampleRow& row) {
  Outline outline{.line = row.line, .width = row.cells.size()};
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    const Value value = classify(row.cells[i]);
    if (value.is_blank()) {
      if (outline.extent == 0) ++outline.indent;
      continue;
    }
    outline.extent = i + 1;
    if (i == 0) {
      outline.starts_with_text = value.is_text();
      outline.is_comment = row.cells[0].starts_with('#');
    } else {
      ++(value.is_text() ? outline.texts : outline.values);
      if (value.is_number() && value.is_binary) ++outline.bits;
    }
  }
  return outline;
}

std::vector<Outline> outline_filled(const std::vector<SampleRow>& rows) {
  std::vector<Outline> outlines;
  for (const SampleRow& row : rows) {
    if (const Outline outline = outline_of(row); outline.extent != 0) outlines.push_back(outline);
  }
  return outlines;
}

/// The commonest width among the rows that hold values; of equals, the one that comes last.
std::size_t usual_width(std::span<const Outline> rows) {
  std::map<std::size_t, std::size_t> votes;
  std::size_t best = rows.back().width;
  for (const Outline& row : rows) {
    if (row.is_comment || row.values <= row.texts) continue;
    const std::size_t count = ++votes[row.width];
    if (count >= votes[best]) best = row.width;
  }
  return best;
}

/// The number of rows above a header of words that are no part of the table.
std::size_t rows_above_header(std::span<const Outline> rows, std::size_t width) {
  std::size_t header = 0;
  for (std::size_t i = 0; i + 1 < rows.size(); ++i) {
    const Outline& row = rows[i];
    const bool is_data = row.width == width && row.values > row.texts && row.filled() > 2;
    if (is_data) break;
    const bool fits = row.width == width || row.width + 1 == width;
    if (fits && row.is_wordy() && !rows[i + 1].is_wordy()) {
      header = i;
      break;
    }
  }
  const auto is_title = [&](const Outline& row) {
    return row.is_comment || row.width != rows[header].width || row.filled() < rows[header].filled() ||
           row.extent < rows[header].extent;
  };
  return std::all_of(rows.begin(), rows.begin() + header, is_title) ? header : 0;
}

/// The number of leading rows that are comments or a lone piece of text.
std::size_t lone_titles(std::span<const Outline> rows, std::size_t width, char delimiter) {
  // Where blank means zero, a padded title looks just like a named row of zeros.
  const bool uses_blanks = std::any_of(rows.begin(), rows.end(), [&](const Outline& row) {
    return row.extent > 1 && row.texts + row.values + 1 < width;
  });
  const auto is_title = [&](const Outline& row, const Outline& next) {
    if (row.is_comment && (row.width != width || (delimiter == blanks && row.values == 0))) return true;
    if (!row.starts_with_text || row.extent != 1 || width == 1) return false;
    // Above two columns, a single cell may be a header without its corner.
    if (row.width == 1) return width > 2 || next.texts > 0 || next.line > row.line + 1;
    const bool next_is_header = next.texts > 0 || (next.indent == 1 && next.extent == next.values + 1);
    return next_is_header || !uses_blanks;
  };
  std::size_t count = 0;
  while (count + 1 < rows.size() && is_title(rows[count], rows[count + 1])) ++count;
  return count;
}

bool lacks_corner(std::span<const Outline> rows) {
  const auto body = rows.subspan(1);
  const std::size_t width = rows[0].width + 1;
  const auto is_wider = [&](const Outline& row) { return row.width == width; };
  const auto is_full = [&](const Outline& row) { return row.extent == width; };
  return rows[0].indent == 0 &&
         2 * static_cast<std::size_t>(std::count_if(body.begin(), body.end(), is_wider)) > body.size() &&
         std::any_of(body.begin(), body.end(), is_full);
}

}  // namespace

char guess_delimiter(Text& text) {
  char best = ',';
  double best_score = 0;
  for (const char delimiter : {'\t', ';', ',', '|', blanks}) {
    const std::vector<Outline> rows = outline_filled(sample_rows(text, delimiter));
    // The later half of the rows is clear of titles and header.
    double score = 0;
    std::size_t count = 0;
    for (const Outline& row : std::span(rows).subspan(rows.size() / 2)) {
      if (row.is_comment) continue;
      ++count;
      if (row.width > 1) score += 1.01 - static_cast<double>(row.texts) / static_cast<double>(row.width - 1);
    }
    if (count != 0) score /= static_cast<double>(count);
    // Blanks also split names and notes, so they must do clearly better.
    if (score > best_score * (delimiter == blanks ? 1.5 : 1.001)) {
      best = delimiter;
      best_score = score;
    }
  }
  return best;
}

SampledTable settle_layout(Text& text, const ReadOptions& options) {
  const std::optional<char> given = given_delimiter(text, options);
  const char delimiter = given ? *given : guess_delimiter(text);
  std::vector<SampleRow> rows = sample_rows(text, delimiter);
  const Layout layout = find_layout(rows, delimiter);
  return {layout, std::move(rows)};
}

std::string describe_table(char delimiter, bool has_header, bool has_names) {
  return describe_delimiter(delimiter) + (has_header ? ", header" : ", no header") +
         (has_names ? ", row names" : ", no row names");
}

Layout find_layout(const std::vector<SampleRow>& rows, char delimiter) {
  Layout layout{.delimiter = delimiter};
  const std::vector<Outline> outlines = outline_filled(rows);
  if (outlines.empty()) return layout;
  std::span<const Outline> table = outlines;
  const std::size_t width = usual_width(table);
  table = table.subspan(lone_titles(table, width, delimiter));
  table = table.subspan(rows_above_header(table, width));
  if (table.size() != outlines.size()) layout.title_end = table[0].line - 1;
  layout.lacks_corner = lacks_corner(table);
  if (std::any_of(table.begin(), table.end(), [](const Outline& row) { return row.texts > 0; })) {
    const auto by_indent = [](const Outline& a, const Outline& b) { return a.indent < b.indent; };
    layout.margin = std::min_element(table.begin(), table.end(), by_indent)->indent;
  }
  return layout;
}

}  // namespace consec::io
