#include "draw/plane/outer_face.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace consec::draw {
namespace {

using detail::Dart;
using detail::no_dart;
using detail::PlaneMap;

// For each dart, the smallest of its face.
std::vector<Dart> face_names(const PlaneMap& map) {
  std::vector<Dart> names(map.dart_count(), no_dart);
  for (Dart start = 0; start < map.dart_count(); ++start) {
    for (Dart dart = start; names[dart] == no_dart; dart = map.after(dart)) names[dart] = start;
  }
  return names;
}

}  // namespace

std::vector<Dart> longest_faces(const PlaneMap& map, std::size_t most) {
  std::vector<std::uint32_t> degrees(map.vertex_count());
  for (Dart dart = 0; dart < map.dart_count(); ++dart) ++degrees[map.tail(dart)];
  // The length, and then the edges at its vertices. The root favours three hubs over one.
  std::vector<std::pair<std::size_t, std::size_t>> sizes(map.dart_count());
  std::vector<Dart> faces;
  const std::vector<Dart> names = face_names(map);
  for (Dart dart = 0; dart < map.dart_count(); ++dart) {
    auto& [length, crowd] = sizes[names[dart]];
    if (length++ == 0) faces.push_back(names[dart]);
    crowd += static_cast<std::size_t>(16 * std::sqrt(degrees[map.tail(dart)]));
  }
  std::stable_sort(faces.begin(), faces.end(), [&](Dart a, Dart b) { return sizes[a] > sizes[b]; });
  faces.resize(std::min(faces.size(), most));
  return faces;
}

// Where a face has two corners at one vertex, the edges between them lead to a part that hangs from it.
void turn_outwards(PlaneMap& map, Dart outer) {
  const std::vector<Dart> face_of = face_names(map);
  std::vector<Dart> last_corner(map.dart_count(), no_dart);
  std::vector<bool> done(map.vertex_count());
  std::vector<Dart> outside = map.face(outer);
  while (!outside.empty()) {
    const Dart gap = outside.back();
    outside.pop_back();
    const Vertex vertex = map.tail(gap);
    if (done[vertex]) continue;
    done[vertex] = true;
    std::vector<Dart> corners;
    for (Dart corner = map.turn(gap); corner != gap; corner = map.turn(corner)) corners.push_back(corner);
    for (const Dart corner : corners) {
      const Dart earlier = std::exchange(last_corner[face_of[corner]], corner);
      if (earlier == no_dart || map.tail(earlier) != vertex || face_of[corner] == face_of[outer]) continue;
      map.splice(earlier, corner);
      const std::vector<Dart> rim = map.face(earlier);
      outside.insert(outside.end(), rim.begin(), rim.end());
      map.splice(earlier, gap);
    }
  }
}

}  // namespace consec::draw
