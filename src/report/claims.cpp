#include "report/claims.hpp"

#include <utility>

#include "read/text/scan.hpp"

namespace consec::io {

std::optional<JsonValue> Claims::take(const char* key) {
  const std::optional<JsonValue> value = answer_.find(key);
  if (value) keys_.emplace_back(key);
  return value;
}

JsonValue Claims::take_certificate(const char* key) {
  if (const auto value = take(key)) return *value;
  throw Flaw("the answer has no " + excerpt(key) + " to prove it");
}

void Claims::forbid(const char* key) const {
  require(!answer_.find(key), "the answer has " + excerpt(key) + ", which says the opposite");
}

Glossary::Glossary(const Names& names, std::string noun, std::string plural)
    : index_(names), noun_(std::move(noun)), plural_(std::move(plural)) {}

std::uint32_t Glossary::id(std::string_view name) const {
  if (const auto id = index_.find(name)) return *id;
  throw Flaw("the input has no " + noun_ + " named " + excerpt(name));
}

std::vector<std::uint32_t> Glossary::ids(const JsonValue& names) const {
  std::vector<std::uint32_t> ids;
  for (const JsonValue& name : names.items()) ids.push_back(id(name.string()));
  return ids;
}

std::string Glossary::with_names(std::string_view sentence) const {
  std::string result;
  bool id_is_due = false;
  bool has_second_id = false;
  for (std::string_view word; !(word = take_word(sentence)).empty();) {
    if (!result.empty()) result += ' ';
    std::string_view after_digits = word;
    const auto id = take_digits(after_digits);
    if (id_is_due && id && *id < index_.size()) {
      result += excerpt(index_.names().text(*id)).append(after_digits);
      id_is_due = false;
      continue;
    }
    result += word;
    id_is_due = word == noun_ || word == plural_ || (has_second_id && word == "and");
    has_second_id = word == plural_;
  }
  return result;
}

}  // namespace consec::io
