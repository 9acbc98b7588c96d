#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "read/error.hpp"
#include "read/names.hpp"
#include "report/check.hpp"

// What the checks of all kinds of answer share.
namespace consec::io {

inline void require(bool holds, std::string_view flaw) {
  if (!holds) throw Flaw(std::string(flaw));
}

/// The top level of an answer. It notes the keys that were taken.
class Claims {
 public:
  explicit Claims(const JsonValue& answer) : answer_(answer) {}

  std::optional<JsonValue> take(const char* key);
  /// Throws Flaw if the key is missing.
  JsonValue take_certificate(const char* key);
  /// Throws Flaw if the key, which belongs to the opposite answer, is there.
  void forbid(const char* key) const;

  [[nodiscard]] Findings findings(std::string claim) const { return {std::move(claim), keys_}; }

 private:
  JsonValue answer_;
  std::vector<std::string> keys_;
};

/// Translates between the names of one kind of thing and the ids that the verifiers know.
class Glossary {
 public:
  Glossary(const Names& names, std::string noun, std::string plural);

  /// These throw Flaw for a name that the input lacks.
  [[nodiscard]] std::uint32_t id(std::string_view name) const;
  [[nodiscard]] std::vector<std::uint32_t> ids(const JsonValue& names) const;

  /// `sentence` with names in phrases such as "vertex 3" and "vertices 3 and 4".
  [[nodiscard]] std::string with_names(std::string_view sentence) const;

 private:
  NameIndex index_;
  std::string noun_;
  std::string plural_;
};

}  // namespace consec::io
