// The readers of sets, wide and long tables, workbooks, Matrix Market and PrefLib, with the text layer below
// them, and --write.
#include <algorithm>
#include <array>
#include <sstream>

#include "read/read_family.hpp"
#include "read/text/compression.hpp"
#include "read/workbook/workbook.hpp"
#include "reading.hpp"

namespace consec::fuzz {
namespace {

/// The letters and digits of a file, sorted.
std::string ink_of(std::string_view file) {
  std::string ink(file);
  std::erase_if(ink, [](char c) { return c < '0' || c > 'z'; });
  std::sort(ink.begin(), ink.end());
  return ink;
}

bool is_plain_text(std::string_view input) {
  return io::compression_of_content(input) == io::Compression::none && !io::may_be_workbook(input);
}

void check_writing(const io::NamedFamily& family, std::string_view input, io::ReadOptions options) {
  test::Leaves order = test::first_leaves(family.sets.element_count());
  std::reverse(order.begin(), order.end());
  std::ostringstream out;
  io::write_reordered(family, order, out);
  const std::string written = out.str();
  if (family.account.starts_with("mtx")) {
    options.format = "mtx";
    const auto again = attempt(io::read_family, written, options);
    require(again && again->sets.entry_count() == family.sets.entry_count(), "--write keeps every entry");
  } else if (is_plain_text(input) && !io::contains(family.account, "UTF-")) {
    require(ink_of(written) == ink_of(input), "--write loses nothing");
  }
}

}  // namespace

void run(std::string_view input) {
  io::ReadOptions options =
      take_options(input, std::array{"sets", "csv", "mtx", "preflib", "long", "anges", "xlsx"});
  const auto trickled = attempt(io::read_family, input, options, 3);
  options.keep_text = true;
  auto family = attempt(io::read_family, input, options);
  require(family.has_value() == trickled.has_value(), "how the bytes arrive does not decide a refusal");
  if (!family) return;
  require(family->sets == trickled->sets, "how the bytes arrive does not change the sets");
  check_names(family->set_names, trickled->set_names, family->sets.size());
  check_names(family->element_names, trickled->element_names, family->sets.element_count());
  if (family->account.starts_with("preflib")) return;
  check_writing(*family, input, options);
  family->transpose();
  check_writing(*family, input, options);
}

}  // namespace consec::fuzz
