#include "draw/svg/canvas.hpp"

#include <cassert>
#include <cstdlib>

namespace consec::draw {

std::string decimal(double value, double parts) {
  constexpr auto one = static_cast<long long>(fineness);
  const long long fine = std::llround(value * parts) * std::llround(fineness / parts);
  std::string text = fine < 0 ? "-" : "";
  text += std::to_string(std::abs(fine) / one);
  if (fine % one == 0) return text;
  std::string fraction = std::to_string(one + std::abs(fine) % one);
  fraction.front() = '.';
  return text + fraction.substr(0, fraction.find_last_not_of('0') + 1);
}

Path& Path::step(char command, Point to) {
  data_ += command + decimal(to.x, parts_) + ' ' + decimal(to.y, parts_);
  bounds_.add(to);
  return *this;
}

Path& Path::close() {
  data_ += 'z';
  return *this;
}

Path& Path::box(Point corner, double width, double height) {
  move(corner);
  data_ += 'h' + decimal(width) + 'v' + decimal(height) + 'h' + decimal(-width);
  bounds_.add(corner + Point{width, height});
  return close();
}

// In quarters at most: the centre of a longer arc is ill defined by its rounded ends.
Path& Path::arc(double radius, double from, double to) {
  const int pieces = static_cast<int>(std::ceil(std::abs(to - from) * 4));
  for (int i = 1; i <= pieces; ++i) {
    data_ += 'A' + decimal(radius) + ' ' + decimal(radius) + (to > from ? " 0 0 1" : " 0 0 0");
    step(' ', on_circle(radius, from + (to - from) * i / pieces));
  }
  bounds_.add({}, radius);
  return *this;
}

Path& Path::bend(Point to, double radius) {
  data_ += 'A' + decimal(radius, parts_) + ' ' + decimal(radius, parts_) + " 0 0 0";
  return step(' ', to);
}

void Canvas::attribute(std::string_view name, std::string_view value) {
  markup_.append(" ").append(name).append("=\"").append(value).append("\"");
}

void Canvas::apply(const Paint& paint) {
  if (!paint.role.empty()) attribute("class", paint.role);
  attribute("fill", paint.fill);
  if (paint.opacity != 1) attribute("opacity", paint.opacity);
  if (paint.stroke.empty()) return;
  attribute("stroke", paint.stroke);
  if (paint.width != 1) attribute("stroke-width", paint.width);
}

void Canvas::add(const Path& path, const Paint& paint) {
  if (path.data_.empty()) return;
  markup_ += "<path";
  apply(paint);
  attribute("d", path.data_);
  markup_ += "/>\n";
  bounds_.add(path.bounds_);
}

void Canvas::circle(Point centre, double radius, const Paint& paint, std::string_view tooltip) {
  markup_ += "<circle";
  attribute("cx", decimal(centre.x, fineness));
  attribute("cy", decimal(centre.y, fineness));
  attribute("r", radius);
  apply(paint);
  markup_ += tooltip.empty() ? "/>\n" : "><title>" + xml_escaped(tooltip) + "</title></circle>\n";
  bounds_.add(centre, radius);
}

void Canvas::pill(Point centre, double width, double height, const Paint& paint) {
  const Point corner = centre - 0.5 * Point{width, height};
  markup_ += "<rect";
  attribute("x", corner.x);
  attribute("y", corner.y);
  attribute("width", width);
  attribute("height", height);
  attribute("rx", height / 2);
  apply(paint);
  markup_ += "/>\n";
  bounds_.add(corner);
  bounds_.add(corner + Point{width, height});
}

void Canvas::text(Point at, const Label& label, const Font& font) {
  const Point run = on_circle(font.width_of(label), font.turns + 0.25);
  const Point rise = on_circle(0.6 * font.size, font.turns);
  const Point start = at - (font.anchor == Anchor::start ? 0 : font.anchor == Anchor::end ? 1 : 0.5) * run;
  // A white stroke around the letters would need paint-order, without which CairoSVG paints it over them.
  if (font.halo) {
    assert(font.turns == 0);
    pill(start + 0.5 * run, run.x, font.size, {.fill = colour::white, .opacity = 0.8});
  }
  if (!label.whole.empty()) markup_ += "<g><title>" + xml_escaped(label.whole) + "</title>";
  markup_ += "<text";
  attribute("x", at.x);
  attribute("y", at.y + 0.35 * font.size);
  attribute("font-size", font.size);
  attribute("fill", font.fill);
  if (font.anchor != Anchor::start) attribute("text-anchor", font.anchor == Anchor::end ? "end" : "middle");
  if (font.bold) attribute("font-weight", "bold");
  if (font.turns != 0) {
    attribute("transform",
              "rotate(" + decimal(360 * font.turns) + ' ' + decimal(at.x) + ' ' + decimal(at.y) + ')');
  }
  markup_ += '>' + xml_escaped(label.text) + (label.whole.empty() ? "</text>\n" : "</text></g>\n");
  for (const Point end : {start, start + run}) {
    bounds_.add(end + rise);
    bounds_.add(end - rise);
  }
}

void Canvas::radial_text(Point at, double turns, const Label& label, Font font) {
  const bool on_left = turns > 0.5;
  font.anchor = on_left ? Anchor::end : Anchor::start;
  font.turns = turns - (on_left ? 0.75 : 0.25);
  text(at, label, font);
}

void Canvas::place(const Canvas& part, Point shift, double scale) {
  if (part.bounds_.empty()) return;
  markup_ += "<g transform=\"translate(" + decimal(shift.x) + ' ' + decimal(shift.y) + ')';
  if (scale != 1) markup_ += " scale(" + decimal(scale, fineness) + ')';
  markup_.append("\">\n").append(part.markup_).append("</g>\n");
  bounds_.add(scale * part.bounds_.low + shift);
  bounds_.add(scale * part.bounds_.high + shift);
}

// By whole pixels, which keeps lines crisp.
void Canvas::put_corner_at(const Canvas& part, Point corner) {
  const Point shift = corner - part.bounds_.low;
  place(part, {std::round(shift.x), std::round(shift.y)});
}

void Canvas::put_below(const Canvas& part, double gap, double indent) {
  put_corner_at(part, bounds_.empty() ? Point{} : Point{bounds_.low.x + indent, bounds_.high.y + gap});
}

void Canvas::put_beside(const Canvas& part, double gap) {
  put_corner_at(part, bounds_.empty() ? Point{} : Point{bounds_.high.x + gap, bounds_.low.y});
}

}  // namespace consec::draw
