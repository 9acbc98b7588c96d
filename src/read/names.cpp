#include "read/names.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "support/buffer.hpp"

namespace consec::io {
namespace {

constexpr std::uint64_t hashed_bit = std::uint64_t{1} << 63;

std::uint64_t key_of(std::string_view name) {
  if (name.size() > 7) return std::hash<std::string_view>()(name) | hashed_bit;
  std::uint64_t key = 1;
  for (const char c : name) key = key << 8 | static_cast<unsigned char>(c);
  return key;
}

std::string spelled(std::uint64_t key) {
  std::string name;
  for (; key > 1; key >>= 8) name.push_back(static_cast<char>(key & 0xFF));
  std::reverse(name.begin(), name.end());
  return name;
}

}  // namespace

Names Names::numbered(std::size_t count, std::uint64_t first) {
  Names names;
  if (count != 0) names.runs_.push_back({0, first});
  names.size_ = count;
  return names;
}

void Names::add(std::string_view name) {
  text_.append(name);
  ends_.push_back(text_.size());
  ++size_;
}

void Names::prefetch_end(std::size_t index) const { detail::prefetch(&ends_[index]); }

void Names::add_number(std::uint64_t number) {
  if (runs_.empty() || runs_.back().number + (size_ - runs_.back().index) != number) {
    runs_.push_back({size_, number});
  }
  ++size_;
}

std::string Names::operator[](std::size_t index) const {
  if (runs_.empty()) return std::string(text(index));
  const auto starts_by = [index](const Run& run) { return run.index <= index; };
  const Run& run = *(std::partition_point(runs_.begin(), runs_.end(), starts_by) - 1);
  return std::to_string(run.number + (index - run.index));
}

NameIndex::NameIndex(const Names& names) {
  for (std::size_t i = 0; i < names.size(); ++i) intern(names[i]);
}

std::size_t NameIndex::home(std::uint64_t key) const {
  constexpr std::uint64_t golden = 0x9E37'79B9'7F4A'7C15;
  key *= golden;
  key ^= key >> 32;
  return (key * golden >> 32) & (slots_.size() - 1);
}

std::size_t NameIndex::locate(std::string_view name, std::uint64_t key) const {
  for (std::size_t at = home(key);; at = (at + 1) & (slots_.size() - 1)) {
    const Slot& slot = slots_[at];
    if (slot.key == 0 || (slot.key == key && (key < hashed_bit || names_.text(slot.id) == name))) return at;
  }
}

void NameIndex::grow() {
  std::vector<Slot> larger;
  detail::reserve_large(larger, 2 * slots_.size());
  larger.resize(2 * slots_.size());
  for (const Slot& slot : std::exchange(slots_, std::move(larger))) {
    if (slot.key == 0) continue;
    std::size_t at = home(slot.key);
    while (slots_[at].key != 0) at = (at + 1) & (slots_.size() - 1);
    slots_[at] = slot;
  }
}

std::uint32_t NameIndex::intern(std::string_view name) { return intern(name, key_of(name)); }

/// `name` is looked at only if it is long: the key of a short one spells it.
std::uint32_t NameIndex::intern(std::string_view name, std::uint64_t key) {
  Slot& slot = slots_[locate(name, key)];
  if (slot.key != 0) return slot.id;
  const auto id = static_cast<std::uint32_t>(size());
  names_.add(key < hashed_bit ? spelled(key) : name);
  slot = {key, id};
  if (4 * size() > 3 * slots_.size()) grow();
  return id;
}

std::optional<std::uint32_t> NameIndex::find(std::string_view name) const {
  const Slot& slot = slots_[locate(name, key_of(name))];
  return slot.key == 0 ? std::nullopt : std::optional(slot.id);
}

void NameQueue::push(std::string_view name) {
  const std::uint64_t key = keys_[waiting_] = key_of(name);
  if (key >= hashed_bit) long_names_[waiting_] = name;
  detail::prefetch(&index_.slots_[index_.home(key)]);
  if (++waiting_ == length) flush();
}

void NameQueue::flush() {
  // A long name is compared with the stored one, which is two more misses: where it ends, and its text.
  std::array<std::uint32_t, length> stored{};
  std::size_t count = 0;
  for (std::size_t i = 0; i < waiting_; ++i) {
    if (keys_[i] < hashed_bit) continue;
    const auto& slots = index_.slots_;
    std::size_t at = index_.home(keys_[i]);
    while (slots[at].key != 0 && slots[at].key != keys_[i]) at = (at + 1) & (slots.size() - 1);
    if (slots[at].key != 0) index_.names_.prefetch_end(stored[count++] = slots[at].id);
  }
  for (std::size_t i = 0; i < count; ++i) {
    const std::string_view text = index_.names_.text(stored[i]);
    detail::prefetch(&text.front());
    detail::prefetch(&text.back());
  }
  for (std::size_t i = 0; i < waiting_; ++i) ids_.push_back(index_.intern(long_names_[i], keys_[i]));
  waiting_ = 0;
}

}  // namespace consec::io
