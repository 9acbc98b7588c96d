#include "draw/beads.hpp"

#include <algorithm>
#include <optional>

#include "draw/svg/capsule.hpp"
#include "draw/svg/page.hpp"

namespace consec::draw {
namespace {

constexpr Font bead_font{.size = 11, .anchor = Anchor::middle};
constexpr Font corner_font{.size = 12, .anchor = Anchor::middle, .fill = colour::white, .bold = true};
constexpr double bead_height = 20;
constexpr double corner_height = 28;
constexpr std::size_t most_on_strand = 5;
constexpr std::size_t most_in_list = 60;

class StrandLayout {
 public:
  StrandLayout(std::span<const Corner> corners, std::span<const Strand> strands, const NameOf& name)
      : corners_(corners), strands_(strands) {
    for (const Corner& corner : corners) corner_beads_.push_back(bead_of(corner.vertex, name));
    for (const Strand& strand : strands) {
      beads_.push_back(
          beads_of(std::span(strand.vertices).subspan(1, strand.vertices.size() - 2), name, most_on_strand));
    }
    // Beads have a greatest size and strands meet in points, so some scale is enough.
    while (!fits()) scale_ *= 1.1;
  }

  [[nodiscard]] Canvas paint() const {
    Canvas canvas;
    for (const Strand& strand : strands_) {
      canvas.add(Path().segment(at(strand.from), at(strand.to)),
                 {.stroke = strand.hue, .width = 2, .role = "path"});
    }
    auto place = taken_.begin();
    for (std::size_t i = 0; i < corners_.size(); ++i, ++place) {
      draw_corner(canvas, place->centre, corner_beads_[i], corners_[i].hue);
    }
    for (std::size_t i = 0; i < strands_.size(); ++i) {
      for (const Bead& bead : beads_[i]) draw_bead(canvas, (place++)->centre, bead, strands_[i].hue);
    }
    return canvas;
  }

 private:
  [[nodiscard]] Point at(std::size_t corner) const { return scale_ * corners_[corner].at; }

  [[nodiscard]] bool is_free(const Capsule& room, const Strand* own) const {
    const auto crosses = [&](const Strand& other) {
      return &other != own && room.distance_to(at(other.from), at(other.to)) < 4;
    };
    return std::none_of(taken_.begin(), taken_.end(),
                        [&](const Capsule& other) { return room.distance_to(other) < 7; }) &&
           (own == nullptr || std::none_of(strands_.begin(), strands_.end(), crosses));
  }

  // Each bead takes the free place that is nearest to its even share of what is left of its strand.
  bool string_beads(const Strand& strand, const std::vector<Bead>& beads) {
    constexpr int places = 120;
    int last = 0;
    int to_come = static_cast<int>(beads.size());
    for (const Bead& bead : beads) {
      const int ideal = last + (places - last) / (to_come-- + 1);
      const auto room_at = [&](int place) {
        return Capsule{between(at(strand.from), at(strand.to), double(place) / places), bead.width(),
                       bead_height};
      };
      std::optional<int> best;
      for (int place = last + 1; place < places; ++place) {
        const bool is_nearer = !best || std::abs(place - ideal) < std::abs(*best - ideal);
        if (is_nearer && is_free(room_at(place), &strand)) best = place;
      }
      if (!best) return false;
      taken_.push_back(room_at(last = *best));
    }
    return true;
  }

  bool fits() {
    taken_.clear();
    for (std::size_t i = 0; i < corners_.size(); ++i) {
      const Capsule room{at(i), corner_beads_[i].corner_width(), corner_height};
      if (!is_free(room, nullptr)) return false;
      taken_.push_back(room);
    }
    for (std::size_t i = 0; i < strands_.size(); ++i) {
      if (!string_beads(strands_[i], beads_[i])) return false;
    }
    return true;
  }

  std::span<const Corner> corners_;
  std::span<const Strand> strands_;
  std::vector<Bead> corner_beads_;
  std::vector<std::vector<Bead>> beads_;
  double scale_ = 150;
  std::vector<Capsule> taken_;  // the corners, then the beads
};

// The whole of a strand that the figure shortens, in lines no longer than `width`.
Canvas spell_out(const Strand& strand, const NameOf& name, double width) {
  Canvas beads;
  Path string;
  Point at;
  for (const Bead& bead : beads_of(strand.vertices, name, most_in_list)) {
    if (at.x + bead.width() > width) at = {16, at.y + bead_height + 4};
    if (at.x > 0) string.segment(at - Point{8, 0}, at);
    draw_bead(beads, at + Point{bead.width() / 2, 0}, bead, strand.hue);
    at.x += bead.width() + 8;
  }
  beads.add(string, {.stroke = strand.hue, .width = 2});
  return beads;
}

}  // namespace

double Bead::width() const { return std::max(bead_height, bead_font.width_of(label) + 8); }

double Bead::corner_width() const { return std::max(corner_height, corner_font.width_of(label) + 12); }

Bead bead_of(Vertex vertex, const NameOf& name) { return {Label(name(vertex), 12)}; }

std::vector<Bead> beads_of(std::span<const Vertex> vertices, const NameOf& name, std::size_t most) {
  std::vector<Bead> beads;
  const std::size_t at_each_end = (most - 1) / 2;
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    if (vertices.size() > most && i == at_each_end) {
      beads.push_back({Label(grouped(vertices.size() - 2 * at_each_end) + " more"), true});
      i = vertices.size() - at_each_end;
    }
    beads.push_back(bead_of(vertices[i], name));
  }
  return beads;
}

void draw_bead(Canvas& canvas, Point at, const Bead& bead, std::string_view hue) {
  canvas.pill(at, bead.width(), bead_height,
              {.fill = colour::white, .stroke = bead.is_gap ? "" : hue, .width = 1.5});
  Font font = bead_font;
  if (bead.is_gap) font.fill = colour::grey;
  canvas.text(at, bead.label, font);
}

void draw_corner(Canvas& canvas, Point at, const Bead& bead, std::string_view hue) {
  canvas.pill(at, bead.corner_width(), corner_height, {.fill = hue, .role = "corner"});
  canvas.text(at, bead.label, corner_font);
}

Page cycle_page(std::string_view verdict, const ChordlessCycle& cycle, const NameOf& name) {
  const std::vector<Bead> beads = beads_of(cycle.vertices, name, 31);
  const auto count = static_cast<double>(beads.size());
  double widest = 0;
  for (const Bead& bead : beads) widest = std::max(widest, bead.width());
  const double radius = std::max(70.0, (widest + 14) / (2 * std::sin(full_turn / 2 / count)));
  const auto at = [&](std::size_t i) { return on_circle(radius, static_cast<double>(i) / count); };

  Page page;
  page.title = std::string(verdict) + ": a chordless cycle";
  page.say("These " + grouped(cycle.vertices.size()) + " vertices have no other edge among them.");
  Path ring;
  ring.move(at(0));
  for (std::size_t i = 1; i < beads.size(); ++i) ring.line(at(i));
  page.figure.add(ring.close(), {.stroke = colour::red, .width = 2});
  for (std::size_t i = 0; i < beads.size(); ++i) draw_bead(page.figure, at(i), beads[i], colour::red);
  return page;
}

std::vector<Strand> strands_of(const Graph& graph, std::span<const Vertex> branches,
                               std::span<const KuratowskiSubgraph::Path> paths) {
  const auto corner_of = [&](Vertex vertex) {
    return static_cast<std::size_t>(std::find(branches.begin(), branches.end(), vertex) - branches.begin());
  };
  std::vector<Strand> strands;
  for (const KuratowskiSubgraph::Path& path : paths) {
    strands.push_back({corner_of(path.from), corner_of(path.to), path.vertices(graph), colour::blue});
  }
  return strands;
}

Canvas strand_figure(std::span<const Corner> corners, std::span<const Strand> strands, const NameOf& name) {
  Canvas figure = StrandLayout(corners, strands, name).paint();
  Canvas list;
  for (const Strand& strand : strands) {
    if (strand.vertices.size() <= most_on_strand + 2) continue;
    list.put_below(spell_out(strand, name, figure.bounds().width()), 10);
  }
  if (!list.bounds().empty()) figure.put_below(headed("The long paths", list), 20);
  return figure;
}

}  // namespace consec::draw
