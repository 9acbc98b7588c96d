#include "read/workbook/dates.hpp"

#include <fmt/format.h>

#include <chrono>
#include <cmath>
#include <map>

#include "read/text/scan.hpp"
#include "read/workbook/package.hpp"

namespace consec::io {
namespace {

/// The built-in formats of dates and times, the East Asian ones included (ECMA-376, part 1, 18.8.30).
bool is_built_in_date(std::uint64_t id) {
  return (14 <= id && id <= 22) || (27 <= id && id <= 36) || id == 45 || id == 47 || (50 <= id && id <= 58);
}

/// Whether a format such as "yyyy-mm-dd" has a letter of a date, other than in quotes or brackets or escaped.
/// "[h]:mm" is a duration, and so stays a number.
bool is_date_code(std::string_view code) {
  for (std::size_t at = 0; at < code.size(); ++at) {
    const char c = lower_case(code[at]);
    if (c == '[' && is_one_of(code.substr(at + 1, 2), "h] hh m] mm s] ss")) return false;
    if (c == '"' || c == '[') at = std::min(code.find(c == '"' ? '"' : ']', at + 1), code.size());
    if (c == '\\' || c == '_' || c == '*') ++at;
    if (c == 'y' || c == 'm' || c == 'd' || c == 'h' || c == 's') return true;
  }
  return false;
}

}  // namespace

Dates::Dates(pugi::xml_node styles, bool counts_from_1904) : counts_from_1904_(counts_from_1904) {
  const auto id_of = [](pugi::xml_node element) {
    return whole_number(attribute_of(element, "numFmtId")).value_or(0);
  };
  std::map<std::uint64_t, bool> own_formats;
  for (const pugi::xml_node format : child_of(styles, "numFmts"))
    own_formats[id_of(format)] = is_date_code(attribute_of(format, "formatCode"));
  for (const pugi::xml_node style : child_of(styles, "cellXfs")) {
    const auto own = own_formats.find(id_of(style));
    is_date_.push_back(own != own_formats.end() ? own->second : is_built_in_date(id_of(style)));
  }
}

std::optional<std::string> Dates::text_of(std::size_t style, double days) const {
  namespace time = std::chrono;
  constexpr double year_10000 = 2'958'466;
  if (style >= is_date_.size() || !is_date_[style] || days < 0 || days >= year_10000) return std::nullopt;
  constexpr long long day_length = 24LL * 60 * 60;
  const long long seconds = std::llround(days * day_length);
  std::string clock = fmt::format("{:02}:{:02}:{:02}", seconds / 3600 % 24, seconds / 60 % 60, seconds % 60);
  const long long day = seconds / day_length;
  if (day == 0) return clock;
  // Excel has a 29 February 1900, day 60, which never was.
  const time::year_month_day zero =
      counts_from_1904_ ? time::year(1904) / 1 / 1 : time::year(1899) / 12 / (day < 60 ? 31 : 30);
  const time::year_month_day date = time::sys_days(zero) + time::days(day);
  return fmt::format("{}-{:02}-{:02}{}", static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                     static_cast<unsigned>(date.day()), seconds % day_length == 0 ? "" : " " + clock);
}

}  // namespace consec::io
