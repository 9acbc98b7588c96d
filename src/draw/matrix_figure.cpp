#include "draw/matrix_figure.hpp"

#include <algorithm>
#include <array>

namespace consec::draw {
namespace {

bool is_marked(const Lines& lines, std::size_t line) {
  return std::binary_search(lines.marked.begin(), lines.marked.end(), line);
}

Font font_of(const Lines& lines, std::size_t line) {
  const bool marked = is_marked(lines, line);
  return {.size = lines.axis.font_size(), .fill = marked ? colour::red : colour::ink, .bold = marked};
}

// The share of ones in each cell of the picture.
class Shades {
 public:
  Shades(const Axis& rows, const Axis& columns)
      : rows_(rows), columns_(columns), shares_(rows.bands() * columns.bands()) {}

  // `line` is a row, or if the run goes down, a column.
  void add(std::size_t line, Run run, bool goes_down = false) {
    const Axis& along = goes_down ? rows_ : columns_;
    const std::size_t side = (goes_down ? columns_ : rows_).band_of(line);
    for (std::size_t band = along.band_of(run.first); run.first < run.end; ++band) {
      const std::size_t end = std::min(run.end, along.first_in(band + 1));
      const std::size_t x = goes_down ? side : band;
      const std::size_t y = goes_down ? band : side;
      shares_[y * columns_.bands() + x] +=
          static_cast<double>(end - run.first) / (size_of(columns_, x) * size_of(rows_, y));
      run.first = end;
    }
  }

  // The fullest cell is the darkest, and a single one among millions can still be seen.
  void paint(Canvas& canvas, Paint paint, double inset) const {
    constexpr std::size_t levels = 4;
    if (shares_.empty()) return;
    const double fullest = *std::max_element(shares_.begin(), shares_.end());
    std::array<Path, levels> paths;
    for (std::size_t y = 0; y < rows_.bands(); ++y) {
      const auto level_at = [&](std::size_t x) {
        const double share = shares_[y * columns_.bands() + x];
        return share == 0 ? 0 : static_cast<std::size_t>(std::ceil(share / fullest * levels));
      };
      for (std::size_t x = 0, end = 0; x < columns_.bands(); x = end) {
        while (end < columns_.bands() && level_at(end) == level_at(x)) ++end;
        if (level_at(x) == 0) continue;
        const double side_inset = columns_.in_full() ? inset : 0;
        paths[level_at(x) - 1].box({columns_.start(x) + side_inset, rows_.start(y) + inset},
                                   columns_.start(end - x) - 2 * side_inset, rows_.step() - 2 * inset);
      }
    }
    paint.opacity = 0.2;
    for (const Path& path : paths) {
      paint.opacity += 0.2;
      canvas.add(path, paint);
    }
  }

 private:
  static double size_of(const Axis& axis, std::size_t band) {
    return static_cast<double>(axis.first_in(band + 1) - axis.first_in(band));
  }

  Axis rows_;
  Axis columns_;
  std::vector<double> shares_;
};

std::vector<std::size_t> marked_bands(const Lines& lines) {
  std::vector<std::size_t> bands;
  for (const std::size_t line : lines.marked) {
    const std::size_t band = lines.axis.band_of(line);
    if (bands.empty() || bands.back() != band) bands.push_back(band);
  }
  return bands;
}

void draw_ground(Canvas& canvas, const Lines& rows, const Lines& columns) {
  const Axis& down = rows.axis;
  const Axis& across = columns.axis;
  canvas.add(Path().box({}, across.length(), down.length()), {.fill = colour::paper});
  Path stripes;
  for (const std::size_t y : marked_bands(rows))
    stripes.box({0, down.start(y)}, across.length(), down.step());
  for (const std::size_t x : marked_bands(columns))
    stripes.box({across.start(x), 0}, across.step(), down.length());
  canvas.add(stripes, {.fill = colour::pale_red});
}

void draw_grid(Canvas& canvas, const Axis& down, const Axis& across) {
  Path grid;
  for (std::size_t y = 1; down.in_full() && y < down.bands(); ++y) {
    grid.segment({0, down.start(y)}, {across.length(), down.start(y)});
  }
  for (std::size_t x = 1; across.in_full() && x < across.bands(); ++x) {
    grid.segment({across.start(x), 0}, {across.start(x), down.length()});
  }
  canvas.add(grid, {.stroke = colour::white});
}

}  // namespace

Canvas matrix_rows(const Lines& rows, const Lines& columns, const RunsOf& runs_of, const CellStyle& style) {
  const Axis& down = rows.axis;
  const Axis& across = columns.axis;
  Shades ones(down, across);
  Shades marked_ones(down, across);
  Path gaps;
  for (std::size_t row = 0; row < down.count(); ++row) {
    const std::vector<Run> runs = runs_of(row);
    const bool marked = is_marked(rows, row);
    for (const Run run : runs) {
      ones.add(row, run);
      for (std::size_t column = run.first; marked && column < run.end; ++column) {
        if (is_marked(columns, column)) marked_ones.add(row, {column, column + 1});
      }
    }
    if (style.shows_gaps && down.in_full() && runs.size() > 1) {
      gaps.segment({across.centre(runs.front().first), down.centre(row)},
                   {across.centre(runs.back().first), down.centre(row)});
    }
  }

  Canvas canvas;
  draw_ground(canvas, rows, columns);
  if (style.as_bars) draw_grid(canvas, down, across);
  const double inset = style.as_bars && down.in_full() ? std::round(down.step() / 4) : 0;
  ones.paint(canvas, {.fill = style.fill, .role = "ones"}, inset);
  marked_ones.paint(canvas, {.fill = colour::red, .role = "conflict"}, inset);
  if (!style.as_bars) draw_grid(canvas, down, across);
  canvas.add(gaps, {.stroke = style.fill, .opacity = 0.45});
  add_row_names(canvas, rows);
  return canvas;
}

Canvas matrix_with_gaps(const Lines& rows, const Lines& columns, const GappedRuns& runs) {
  Shades ones(rows.axis, columns.axis);
  Shades gaps(rows.axis, columns.axis);
  for (std::size_t line = 0; line < (runs.runs_go_down ? columns : rows).axis.count(); ++line) {
    const std::vector<Run> own = runs.ones_of(line);
    for (const Run run : own) ones.add(line, run, runs.runs_go_down);
    for (const Run run : runs.gaps_among(own)) gaps.add(line, run, runs.runs_go_down);
  }
  Canvas canvas;
  canvas.add(Path().box({}, columns.axis.length(), rows.axis.length()), {.fill = colour::paper});
  gaps.paint(canvas, {.fill = gap_colour, .role = "gaps"}, 0);
  ones.paint(canvas, {.fill = colour::blue, .role = "ones"}, 0);
  draw_grid(canvas, rows.axis, columns.axis);
  add_row_names(canvas, rows);
  return canvas;
}

void add_row_names(Canvas& canvas, const Lines& rows) {
  rows.axis.for_each_named([&](std::size_t row) {
    Font font = font_of(rows, row);
    font.anchor = Anchor::end;
    canvas.text({-5, rows.axis.centre(row)}, Label(rows.name(static_cast<std::uint32_t>(row))), font);
  });
}

Canvas column_names(const Lines& columns, Side side) {
  const Axis& axis = columns.axis;
  std::vector<std::pair<std::size_t, Label>> labels;
  bool all_fit = true;
  axis.for_each_named([&](std::size_t column) {
    labels.emplace_back(column, Label(columns.name(static_cast<std::uint32_t>(column))));
    all_fit = all_fit && font_of(columns, column).width_of(labels.back().second) <= axis.step() - 2;
  });
  Canvas canvas;
  for (const auto& [column, label] : labels) {
    Font font = font_of(columns, column);
    font.anchor = all_fit ? Anchor::middle : side == Side::below ? Anchor::end : Anchor::start;
    font.turns = all_fit ? 0 : -0.25;
    const double distance = all_fit ? 3 + font.size / 2 : 5;
    canvas.text({axis.centre(column), side == Side::below ? distance : -distance}, label, font);
  }
  if (side != Side::above_under_tree || all_fit || !axis.in_full()) return canvas;
  Path leaders;
  for (const auto& [column, label] : labels) {
    const Point end{axis.centre(column), -9 - font_of(columns, column).width_of(label)};
    if (end.y > canvas.bounds().low.y + 4) leaders.segment({end.x, canvas.bounds().low.y}, end);
  }
  canvas.add(leaders, {.stroke = colour::rule});
  return canvas;
}

}  // namespace consec::draw
