#include "report/json_value.hpp"

#include <algorithm>
#include <limits>
#include <nlohmann/json.hpp>

#include "read/error.hpp"
#include "read/text/text.hpp"

namespace consec::io {
namespace {

using Json = nlohmann::json;

constexpr std::string_view json_mend = "give what consec prints with --json";

/// What the library says is wrong, without its own codes and its copy of the input.
std::string cause_of(const Json::exception& error) {
  std::string_view cause = error.what();
  const std::size_t dash = cause.find(" - ");
  cause.remove_prefix(dash != std::string_view::npos ? dash + 3 : cause.find("] ") + 2);
  return "not JSON (" + std::string(cause.substr(0, std::min(cause.find(';'), std::size_t{100}))) + ")";
}

}  // namespace

JsonFile::JsonFile(Text& text) : name_(text.name()) {
  const std::string_view content = text.peek(std::string_view::npos);
  try {
    root_ = std::make_unique<Json>(Json::parse(content.data(), content.data() + content.size()));
  } catch (const Json::parse_error& error) {
    const std::size_t before = std::min(error.byte, content.size());
    const std::string_view read = content.substr(0, before == 0 ? 0 : before - 1);
    text.fail_at(1 + std::count(read.begin(), read.end(), '\n'), cause_of(error), json_mend);
  } catch (const Json::exception& error) {
    text.fail_at(0, cause_of(error), json_mend);
  }
}

JsonFile::~JsonFile() = default;

void JsonValue::fail(std::string_view cause) const {
  const std::string place = key_ == nullptr ? "" : "in " + excerpt(key_) + ": ";
  throw Error(*file_, 0, place + std::string(cause), json_mend);
}

void JsonValue::expect(bool is_so, const char* kind) const {
  if (!is_so) fail(std::string("expected ") + kind + ", found a JSON " + value_->type_name());
}

bool JsonValue::boolean() const {
  expect(value_->is_boolean(), "true or false");
  return value_->get_ref<const bool&>();
}

std::int64_t JsonValue::integer() const {
  constexpr std::uint64_t largest = std::numeric_limits<std::int64_t>::max();
  expect(value_->is_number_integer() &&
             !(value_->is_number_unsigned() && value_->get<std::uint64_t>() > largest),
         "a whole number of up to 63 bits");
  return value_->get<std::int64_t>();
}

double JsonValue::real() const {
  expect(value_->is_number(), "a number");
  return value_->get<double>();
}

const std::string& JsonValue::string() const {
  expect(value_->is_string(), "a string");
  return value_->get_ref<const std::string&>();
}

std::vector<JsonValue> JsonValue::items() const {
  expect(value_->is_array(), "an array");
  std::vector<JsonValue> items;
  items.reserve(value_->size());
  for (const Json& item : value_->get_ref<const Json::array_t&>()) items.push_back({item, *file_, key_});
  return items;
}

std::vector<std::pair<std::string_view, JsonValue>> JsonValue::members() const {
  expect(value_->is_object(), "an object");
  std::vector<std::pair<std::string_view, JsonValue>> members;
  members.reserve(value_->size());
  for (const auto& [key, value] : value_->get_ref<const Json::object_t&>()) {
    members.emplace_back(key, JsonValue(value, *file_, key_));
  }
  return members;
}

std::optional<JsonValue> JsonValue::find(const char* key) const {
  expect(value_->is_object(), "an object");
  const auto& members = value_->get_ref<const Json::object_t&>();
  const auto found = members.find(key);
  if (found == members.end()) return std::nullopt;
  return JsonValue(found->second, *file_, found->first.c_str());
}

JsonValue JsonValue::at(const char* key) const {
  if (const auto value = find(key)) return *value;
  fail(excerpt(key) + " is missing");
}

}  // namespace consec::io
