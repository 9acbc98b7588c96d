#pragma once

#include <cstdint>
#include <ostream>
#include <string_view>

#include "read/input_summary.hpp"
#include "read/names.hpp"

namespace consec::io {

/// Streams JSON on one line and places the commas. It holds no part of the document in memory.
class JsonWriter {
 public:
  explicit JsonWriter(std::ostream& out) : out_(out) {}

  JsonWriter& key(std::string_view name);
  /// `text` must be valid UTF-8.
  void string(std::string_view text);
  void number(std::uint64_t value);
  /// `value` must be finite.
  void real(double value);
  void boolean(bool value) { token(value ? "true" : "false"); }

  /// An object whose keys and values `write_members` writes.
  void object(const auto& write_members) {
    open("{");
    write_members();
    close("}");
  }
  /// An array whose values `write_values` writes.
  void array(const auto& write_values) {
    open("[");
    write_values();
    close("]");
  }
  /// An array with one value for each of `items`.
  void array(const auto& items, const auto& write_item) {
    array([&] {
      for (const auto& item : items) write_item(item);
    });
  }
  /// An array of the names of `ids`.
  void names(const auto& ids, const Names& names) {
    array(ids, [&](std::size_t id) { string(names[id]); });
  }

 private:
  void escape(char c);
  void put(std::string_view text);
  void token(std::string_view text);
  void open(std::string_view bracket);
  void close(std::string_view bracket);

  std::ostream& out_;
  bool needs_comma_ = false;
};

/// Writes the member `input`, the last of every answer.
void write_input(JsonWriter& json, const InputSummary& summary);

/// Writes one object and ends the line.
void write_json_line(std::ostream& out, const auto& write_members) {
  JsonWriter json(out);
  json.object([&] { write_members(json); });
  out << '\n';
}

}  // namespace consec::io
