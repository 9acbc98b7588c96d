#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace consec::io {

class Text;

/// A value in a JSON file, valid as long as its JsonFile. Asking for what it is not throws an Error that
/// names the file and the key.
class JsonValue {
 public:
  [[nodiscard]] bool boolean() const;
  [[nodiscard]] std::int64_t integer() const;
  [[nodiscard]] double real() const;
  [[nodiscard]] const std::string& string() const;
  [[nodiscard]] std::vector<JsonValue> items() const;
  [[nodiscard]] std::vector<std::pair<std::string_view, JsonValue>> members() const;
  [[nodiscard]] std::optional<JsonValue> find(const char* key) const;
  [[nodiscard]] JsonValue at(const char* key) const;

  [[noreturn]] void fail(std::string_view cause) const;

 private:
  friend class JsonFile;

  JsonValue(const nlohmann::json& value, const std::string& file, const char* key)
      : value_(&value), file_(&file), key_(key) {}
  void expect(bool is_so, const char* kind) const;

  const nlohmann::json* value_;
  const std::string* file_;
  const char* key_;  // the nearest key above; null at the top
};

/// The one user of the JSON library, which is slow to compile.
class JsonFile {
 public:
  /// Throws Error unless `text` is one JSON value.
  explicit JsonFile(Text& text);
  JsonFile(const JsonFile&) = delete;
  JsonFile& operator=(const JsonFile&) = delete;
  ~JsonFile();

  [[nodiscard]] JsonValue root() const { return {*root_, name_, nullptr}; }

 private:
  std::string name_;
  std::unique_ptr<nlohmann::json> root_;
};

}  // namespace consec::io
