#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "draw/svg/label.hpp"
#include "draw/svg/point.hpp"

namespace consec::draw {

/// The hues are Okabe and Ito's, which stay apart for colour-blind readers.
namespace colour {
inline constexpr std::string_view ink = "#222222";
inline constexpr std::string_view slate = "#44515c";
inline constexpr std::string_view grey = "#666666";
inline constexpr std::string_view rule = "#bbbbbb";
inline constexpr std::string_view paper = "#f1f2f4";
inline constexpr std::string_view white = "#ffffff";
inline constexpr std::string_view blue = "#0072b2";
inline constexpr std::string_view pale_blue = "#d3e7f5";
inline constexpr std::string_view red = "#d55e00";
inline constexpr std::string_view pale_red = "#fbe2cc";
inline constexpr std::string_view green = "#009e73";
inline constexpr std::string_view purple = "#cc79a7";
inline constexpr std::string_view orange = "#e69f00";
}  // namespace colour

struct Paint {
  std::string_view fill = "none";
  std::string_view stroke = {};
  double width = 1;
  double opacity = 1;
  /// The class attribute, for those who restyle or check a picture.
  std::string_view role = {};
};

enum class Anchor : std::uint8_t { start, middle, end };

struct Font {
  double size = 12;
  Anchor anchor = Anchor::start;
  std::string_view fill = colour::ink;
  bool bold = false;
  /// Clockwise, in full turns.
  double turns = 0;
  /// A white ground, for level text that may lie over lines.
  bool halo = false;

  [[nodiscard]] double width_of(const Label& label) const { return label.width * size * (bold ? 1.13 : 1); }
};

/// Coordinates are written with at most four decimals. So whole multiples of 1 / fineness stay exact.
inline constexpr double fineness = 10'000;

/// `value` in decimal, rounded to a multiple of 1 / `parts`, which divides `fineness`. It ignores the locale.
std::string decimal(double value, double parts = 100);

/// An outline made of any number of strokes.
class Path {
 public:
  explicit Path(double parts = 100) : parts_(parts) {}

  Path& move(Point to) { return step('M', to); }
  Path& line(Point to) { return step('L', to); }
  Path& segment(Point from, Point to) { return move(from).line(to); }
  Path& close();
  Path& box(Point corner, double width, double height);
  /// Goes on from on_circle(radius, from) to on_circle(radius, to), at most a full turn.
  Path& arc(double radius, double from, double to);
  /// Goes on to `to` by the shorter arc of this radius that turns left. The bounds take in only its end.
  Path& bend(Point to, double radius);

 private:
  friend class Canvas;
  Path& step(char command, Point to);

  double parts_;
  std::string data_;
  Bounds bounds_;
};

/// A part of a picture, which knows how far it reaches. Styles are attributes, since a style sheet would leak
/// into a page that holds the picture.
class Canvas {
 public:
  [[nodiscard]] const Bounds& bounds() const { return bounds_; }
  [[nodiscard]] const std::string& markup() const { return markup_; }

  void add(const Path& path, const Paint& paint);
  void circle(Point centre, double radius, const Paint& paint, std::string_view tooltip = {});
  /// A rectangle with round ends.
  void pill(Point centre, double width, double height, const Paint& paint);
  /// `at` is half way up the letters.
  void text(Point at, const Label& label, const Font& font);
  /// Text that starts at `at` and runs in the direction on_circle(1, turns), never upside down.
  void radial_text(Point at, double turns, const Label& label, Font font);

  /// Copies `part`, scaled and then shifted.
  void place(const Canvas& part, Point shift, double scale = 1);
  /// Copies `part` with the left edges, or the top edges, in line.
  void put_below(const Canvas& part, double gap, double indent = 0);
  void put_beside(const Canvas& part, double gap);

 private:
  void attribute(std::string_view name, std::string_view value);
  void attribute(std::string_view name, double value) { attribute(name, decimal(value)); }
  void apply(const Paint& paint);
  void put_corner_at(const Canvas& part, Point corner);

  std::string markup_;
  Bounds bounds_;
};

}  // namespace consec::draw
