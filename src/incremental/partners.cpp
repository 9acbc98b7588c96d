// The snapshot of partners.hpp, and the search through its rooms.

#include "incremental/partners.hpp"

#include <array>
#include <numeric>
#include <utility>

#include "incremental/block_forest.hpp"

namespace consec::detail {
namespace {

/// Numbers the rooms from 0, and returns how many there are.
std::uint32_t number_rooms(const spqr::SpqrForest& trees, std::vector<std::uint32_t>& room_of_dart) {
  std::vector<std::uint32_t> room_of_face(trees.face_bound(), spqr::none);
  std::vector<std::uint32_t> room_of_node(trees.node_bound(), spqr::none);
  std::uint32_t count = 0;
  room_of_dart.assign(trees.dart_bound(), spqr::none);
  for (spqr::Dart dart = 0; dart < trees.dart_bound(); ++dart) {
    const spqr::Node node = trees.node(dart);
    if (node == spqr::none) continue;
    std::uint32_t& room =
        trees.kind(node) == spqr::Kind::rigid ? room_of_face[trees.face(dart)] : room_of_node[node];
    if (room == spqr::none) room = count++;
    room_of_dart[dart] = room;
  }
  return count;
}

/// For each vertex of each room, the seat and the room.
std::vector<std::array<std::uint32_t, 2>> seats_and_rooms(const spqr::SpqrForest& trees,
                                                          std::span<const spqr::Dart> homes,
                                                          std::span<const std::uint32_t> room_of_dart,
                                                          std::size_t room_count) {
  std::vector<std::array<std::uint32_t, 2>> pairs;
  std::vector<std::uint32_t> last_seat(room_count, spqr::none);
  for (std::uint32_t seat = 0; seat < homes.size(); ++seat) {
    spqr::Dart dart = homes[seat];
    do {  // around the vertex, through all the nodes that have it
      const std::uint32_t room = room_of_dart[dart];
      if (std::exchange(last_seat[room], seat) != seat) pairs.push_back({seat, room});
      dart = trees.next(trees.is_real(dart) ? dart : trees.twin(dart));
    } while (dart != homes[seat]);
  }
  return pairs;
}

}  // namespace

void Partners::Rows::assign(std::size_t size, const auto& for_each_entry) {
  offsets_.assign(size + 1, 0);
  for_each_entry([this](std::uint32_t row, std::uint32_t /*entry*/) { ++offsets_[row]; });
  std::partial_sum(offsets_.begin(), offsets_.end(), offsets_.begin());
  entries_.resize(offsets_.back());
  for_each_entry([this](std::uint32_t row, std::uint32_t entry) { entries_[--offsets_[row]] = entry; });
}

Partners::Partners(const BlockForest& forest) {
  const spqr::SpqrForest& trees = forest.trees();
  const std::vector<spqr::Dart> homes = forest.all_homes();
  const std::uint32_t room_count = number_rooms(trees, room_of_dart_);

  for (const spqr::Dart home : homes) vertex_of_seat_.push_back(trees.source(home));
  seats_of_vertex_.assign(forest.vertex_count(), [&](const auto& put) {
    for (std::uint32_t seat = 0; seat < homes.size(); ++seat) put(vertex_of_seat_[seat], seat);
  });
  const auto pairs = seats_and_rooms(trees, homes, room_of_dart_, room_count);
  rooms_of_seat_.assign(homes.size(), [&](const auto& put) {
    for (const auto [seat, room] : pairs) put(seat, room);
  });
  seats_of_room_.assign(room_count, [&](const auto& put) {
    for (const auto [seat, room] : pairs) put(room, seat);
  });

  twin_of_edge_.resize(trees.dart_bound() / 2);
  doors_of_room_.assign(room_count, [&](const auto& put) {
    for (spqr::Dart dart = 0; dart < trees.dart_bound(); dart += 2) {
      if (trees.node(dart) == spqr::none || trees.is_real(dart)) continue;
      const spqr::Dart twin = trees.twin(dart) & ~1U;
      twin_of_edge_[dart / 2] = twin;
      put(room_of_dart_[dart], twin);
      if (room_of_dart_[dart + 1] != room_of_dart_[dart]) put(room_of_dart_[dart + 1], twin);
    }
  });
}

Partners::Search::Search(const Partners& partners)
    : partners_(partners),
      is_found_(partners.seats_of_vertex_.size()),
      is_open_(partners.seats_of_room_.size()) {
  found_.reserve(is_found_.size());
  visits_.reserve(is_open_.size());
}

void Partners::Search::open(std::uint32_t room, std::uint32_t door) {
  if (std::exchange(is_open_[room], 1) == 0) visits_.push_back({room, door});
}

/// Opens the rooms of `vertex` in all its blocks but that of the seat `except`.
void Partners::Search::open_blocks(Vertex vertex, std::uint32_t except) {
  for (const std::uint32_t seat : partners_.seats_of_vertex_[vertex]) {
    if (seat == except) continue;
    for (const std::uint32_t room : partners_.rooms_of_seat_[seat]) open(room, spqr::none);
  }
}

std::span<const Vertex> Partners::Search::of(Vertex vertex) {
  found_.clear();
  visits_.clear();
  is_found_[vertex] = 1;
  open_blocks(vertex, spqr::none);
  for (std::size_t done = 0; done < visits_.size();) {  // the list grows meanwhile
    const Visit visit = visits_[done++];
    for (const std::uint32_t seat : partners_.seats_of_room_[visit.room]) {
      const Vertex reached = partners_.vertex_of_seat_[seat];
      if (std::exchange(is_found_[reached], 1) != 0) continue;
      found_.push_back(reached);
      open_blocks(reached, seat);
    }
    for (const spqr::Dart door : partners_.doors_of_room_[visit.room]) {
      if (partners_.twin_of_edge_[door / 2] == visit.door) continue;  // the way back
      open(partners_.room_of_dart_[door], door);
      open(partners_.room_of_dart_[door + 1], door);
    }
  }
  is_found_[vertex] = 0;
  for (const Vertex reached : found_) is_found_[reached] = 0;
  for (const Visit visit : visits_) is_open_[visit.room] = 0;
  return found_;
}

}  // namespace consec::detail
