// The search for a face that two places of a rigid skeleton share.
//
// An edge has two faces, and a vertex one for each dart of its ring. Short rings are simply compared. A long
// one, a hub, is looked up in a hash table, which chains its darts through a field of their own. Two hubs are
// the one slow case, as the faces of the smaller must be tried one by one, so the outcome is remembered.

#include <algorithm>
#include <bit>
#include <utility>

#include "incremental/skeletons.hpp"
#include "support/buffer.hpp"

namespace consec::detail::spqr {
namespace {

constexpr std::size_t fewest_buckets = 16;
constexpr std::size_t buckets_per_memo = 8;
constexpr std::size_t longest_plain_ring = Limits{}.ring;

/// One of 0..size-1.
std::size_t slot_of(std::uint32_t a, std::uint32_t b, std::size_t size) {
  constexpr std::uint64_t golden = 0x9e3779b97f4a7c15U;  // 2^64 over the golden ratio
  std::uint64_t mixed = (std::uint64_t{a} << 32U | b) * golden;
  mixed = (mixed ^ mixed >> 32U) * golden;
  return static_cast<std::size_t>((mixed >> 32U) * size >> 32U);
}

}  // namespace

void Skeletons::reserve_edges(std::size_t count) {
  const std::size_t most_buckets = std::max(fewest_buckets, count);
  reserve_large(edges_, count);
  buckets_.reserve(most_buckets);
  memos_.reserve(most_buckets / buckets_per_memo);
}

// The two new faces are walked in step, so the work is that of the smaller one.
void Skeletons::split_face(Dart dart, Dart from, Dart to) {
  assert(face(from) == face(to));
  at(dart).face = at(reverse(dart)).face = face(from);
  insert_before(dart, from);
  insert_before(reverse(dart), to);
  while (to != dart && from != reverse(dart)) {
    to = next_on_face(to);
    from = next_on_face(from);
  }
  const Dart first = to == dart ? dart : reverse(dart);
  const Face label = new_face();
  Dart on = first;
  do {
    set_face(on, label);
    on = next_on_face(on);
  } while (on != first);
}

Dart Skeletons::dart_on_face(Dart ring, Face label) {
  if (!is_hub(ring)) {
    Dart dart = ring;
    for (std::uint32_t step = 0; step < limits_.ring; ++step) {
      if (face(dart) == label) return dart;
      dart = next(dart);
      if (dart == ring) return none;
    }
    make_hub(ring);
  }
  return look_up(source(ring), label);
}

Face Skeletons::common_face(Place a, Place b) {
  if (a.is_vertex && b.is_vertex) return face_of_vertices(a.dart, b.dart);
  if (a.is_vertex) std::swap(a, b);
  for (const Face label : {face(a.dart), face(reverse(a.dart))}) {
    if (b.is_vertex ? dart_on_face(b.dart, label) != none
                    : face(b.dart) == label || face(reverse(b.dart)) == label) {
      return label;
    }
  }
  return none;
}

Face Skeletons::face_of_vertices(Dart a, Dart b) {
  assert(limits_.ring <= longest_plain_ring);
  // The rings are read in step, so that the two wait for memory at the same time.
  std::array<std::array<Face, longest_plain_ring>, 2> faces;
  std::array<std::uint32_t, 2> count{0, 0};
  const std::array<Dart, 2> ring{a, b};
  std::array<Dart, 2> unread{is_hub(a) ? none : a, is_hub(b) ? none : b};
  while (unread[0] != none || unread[1] != none) {
    for (const int side : {0, 1}) {
      Dart& dart = unread[side];
      if (dart == none) continue;
      if (count[side] == limits_.ring) {
        make_hub(std::exchange(dart, none));
      } else {
        faces[side][count[side]++] = face(dart);
        dart = next(dart) == ring[side] ? none : next(dart);
      }
    }
  }
  if (is_hub(a) && is_hub(b)) return face_of_hubs(a, b);
  const int plain = is_hub(a) ? 1 : 0;
  const int other = 1 - plain;
  for (std::uint32_t i = 0; i < count[plain]; ++i) {
    const Face label = faces[plain][i];
    if (is_hub(ring[other])
            ? look_up(source(ring[other]), label) != none
            : std::count(faces[other].data(), faces[other].data() + count[other], label) > 0) {
      return label;
    }
  }
  return none;
}

// Two vertices without a common face never get one. A face that they had may have been split since.
Face Skeletons::face_of_hubs(Dart a, Dart b) {
  if (source(a) > source(b)) std::swap(a, b);
  const Vertex u = source(a);
  const Vertex v = source(b);
  Memo& memo = memos_[slot_of(u, v, memos_.size())];
  const auto has_both = [&](Face label) { return look_up(u, label) != none && look_up(v, label) != none; };
  // Adjacent vertices can be in many skeletons, so a remembered face has to be one of this skeleton.
  if (memo.a == u && memo.b == v &&
      (memo.face == none || (has_both(memo.face) && node(look_up(u, memo.face)) == node(a)))) {
    return memo.face;
  }
  memo = {u, v, none};
  Dart at_u = a;
  Dart at_v = b;
  do {
    if (look_up(v, face(at_u)) != none) return memo.face = face(at_u);
    if (look_up(u, face(at_v)) != none) return memo.face = face(at_v);
    at_u = next(at_u);
    at_v = next(at_v);
  } while (at_u != a && at_v != b);
  return none;
}

// ---- The table of hubs ----

void Skeletons::make_hub(Dart ring) {
  Dart dart = ring;
  do {
    list(dart);
    dart = next(dart);
  } while (dart != ring);
}

void Skeletons::list(Dart dart) {
  if (listed_ >= buckets_.size() && buckets_.size() < buckets_.capacity()) grow_table();
  ++listed_;
  at(dart).chain = std::exchange(buckets_[slot_of(source(dart), face(dart), buckets_.size())], dart);
}

void Skeletons::unlist(Dart dart) {
  Dart* link = &buckets_[slot_of(source(dart), face(dart), buckets_.size())];
  while (*link != dart) link = &at(*link).chain;
  *link = at(dart).chain;
  --listed_;
}

// It stays within the room that was reserved, where a bucket has at most two darts on average.
void Skeletons::grow_table() {
  Dart all = none;
  for (Dart dart : buckets_) {
    while (dart != none) dart = std::exchange(at(dart).chain, std::exchange(all, dart));
  }
  buckets_.assign(std::min(std::max(fewest_buckets, 2 * buckets_.size()), buckets_.capacity()), none);
  memos_.assign(std::min(buckets_.size() / buckets_per_memo, memos_.capacity()), Memo{});
  while (all != none) {
    const Dart dart = std::exchange(all, at(all).chain);
    at(dart).chain = std::exchange(buckets_[slot_of(source(dart), face(dart), buckets_.size())], dart);
  }
}

Dart Skeletons::look_up(Vertex hub, Face label) const {
  Dart dart = buckets_[slot_of(hub, label, buckets_.size())];
  while (dart != none && (source(dart) != hub || face(dart) != label)) dart = at(dart).chain;
  return dart;
}

}  // namespace consec::detail::spqr
