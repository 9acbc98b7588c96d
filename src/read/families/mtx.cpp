#include "read/families/mtx.hpp"

#include <algorithm>
#include <array>

#include "read/error.hpp"
#include "read/families/entries.hpp"
#include "read/table/number.hpp"
#include "read/table/value.hpp"
#include "read/text/digit_block.hpp"
#include "support/buffer.hpp"

namespace consec::io {
namespace {

constexpr std::array<std::string_view, 4> symmetry_names{"general", "symmetric", "skew-symmetric",
                                                         "hermitian"};

/// The fewest bytes that read_plain() needs in front of it, so that no block is loaded from beyond them.
constexpr std::size_t plain_line_room = 96;

inline bool take_plain_index(const char*& at, std::uint64_t count, Leaf& index) {
  const DigitBlock block(at);
  if (block.length() == 0) return false;
  std::uint64_t number = block.value();
  at += block.length();
  if (block.is_full() && is_digit(*at)) number = 10 * number + (*at++ - '0');
  index = static_cast<Leaf>(number - 1);
  return number - 1 < count;
}

/// Passes over up to three blocks of digits, and notes whether one of them is not 0.
inline bool take_plain_digits(const char*& at, bool& is_one) {
  const char* const start = at;
  for (int blocks = 0; blocks < 3; ++blocks) {
    const DigitBlock block(at);
    at += block.length();
    is_one |= !block.is_zero();
    if (!block.is_full()) break;
  }
  return at != start;
}

inline bool take_plain_value(const char*& at, MtxReader::Entry& entry) {
  const char* const start = at;
  at += *at == '-' ? 1 : 0;
  entry.is_one = false;
  if (!take_plain_digits(at, entry.is_one)) return false;
  if (*at == '.' && !take_plain_digits(++at, entry.is_one)) return false;
  if (lower_case(*at) == 'e') {
    at += at[1] == '-' || at[1] == '+' ? 2 : 1;
    const std::size_t length = DigitBlock(at).length();
    if (length == 0) return false;
    at += length;
  }
  entry.real = {start, at};
  return true;
}

/// 1.5D+00 is 1.5e+00.
std::string without_fortran_exponent(std::string_view value) {
  std::string number = lower_case(value);
  std::replace(number.begin(), number.end(), 'd', 'e');
  return number;
}

}  // namespace

MtxReader::MtxReader(Text& text, const ReadOptions& options) : text_(text), na_(options.na) {
  read_banner();
  read_size();
  array_row_ = first_array_row(0);
}

void MtxReader::read_banner() {
  std::string_view line;
  if (!text_.next_content(line, "") || !is_one_of(take_word(line), "%%matrixmarket %matrixmarket")) {
    text_.fail(
        "the Matrix Market banner is missing",
        "start with a line such as '%%MatrixMarket matrix coordinate pattern general', or give the --format");
  }
  const auto take_choice = [&](std::string_view choices, std::string_view what) {
    const std::string_view word = take_word(line);
    if (!is_one_of(word, choices)) text_.fail_expecting(what, word);
    return lower_case(word);
  };
  take_choice("matrix", "'matrix'");
  header_.is_array = take_choice("coordinate array", "coordinate or array") == "array";
  header_.field = take_choice("pattern integer unsigned-integer real double complex",
                              "pattern, integer, real or complex");
  const std::string symmetry = take_choice("general symmetric skew-symmetric hermitian",
                                           "general, symmetric, skew-symmetric or hermitian");
  header_.symmetry = static_cast<Symmetry>(std::find(symmetry_names.begin(), symmetry_names.end(), symmetry) -
                                           symmetry_names.begin());
  if (header_.field != "pattern") parts_ = header_.field == "complex" ? 2 : 1;
  if (header_.is_array && parts_ == 0) text_.fail("an array cannot be a pattern", "declare it as coordinate");
}

void MtxReader::read_size() {
  std::string_view line;
  for (;;) {
    if (!text_.next_content(line, ""))
      text_.fail("the file ends before the size line", "it may be truncated");
    if (line[0] != '%') break;
    header_.comments.append(line).push_back('\n');
  }
  const std::uint64_t rows = header_.rows = text_.take_number(line, "the number of rows");
  header_.columns = text_.take_number(line, "the number of columns");
  text_.check_size(rows, "rows");
  text_.check_size(header_.columns, "columns");
  if (header_.symmetry != Symmetry::general && rows != header_.columns) {
    text_.fail("a matrix with symmetry must be square", "correct the size, or declare it as general");
  }
  if (!header_.is_array) {
    header_.entries = text_.take_number(line, "the number of entries");
  } else if (header_.symmetry == Symmetry::general) {
    header_.entries = rows * header_.columns;
  } else {
    header_.entries = rows * (rows + 1) / 2 - (header_.symmetry == Symmetry::skew ? rows : 0);
  }
  if (!line.empty()) text_.fail_expecting("the end of the size line", trim(line));
}

Leaf MtxReader::first_array_row(Leaf column) const {
  if (header_.symmetry == Symmetry::general) return 0;
  return header_.symmetry == Symmetry::skew ? column + 1 : column;
}

inline Leaf MtxReader::take_index(std::string_view& line, std::uint64_t count, std::string_view what) const {
  const std::uint64_t index = text_.take_number(line, what);
  if (index - 1 >= count) {
    text_.fail(std::to_string(index).append(" is out of range for ").append(what),
               "it must be from 1 to " + std::to_string(count));
  }
  return static_cast<Leaf>(index - 1);
}

bool MtxReader::take_value(std::string_view& line, std::string_view& value) const {
  value = take_word(line);
  Value read = classify(value);
  if (read.is_number()) return read.is_one;
  if (is_one_of(value, "nan -nan na")) {
    if (na_) return *na_;
    text_.fail(excerpt(value) + " is a missing value", "say what it counts as: --na 0 or --na 1");
  }
  read = classify(without_fortran_exponent(value));
  if (!read.is_number()) text_.fail_expecting("a number", value);
  return read.is_one;
}

/// The fast way for lines such as "12 345 -6.7e-08". Reads nothing and says no for any other, sound or not.
inline bool MtxReader::read_plain(Entry& entry) {
  if (text_.at_hand().size() < plain_line_room || header_.is_array || read_ == header_.entries) return false;
  const char* at = text_.at_hand().data();
  if (!take_plain_index(at, header_.rows, entry.row) || *at != ' ') return false;
  if (!take_plain_index(++at, header_.columns, entry.column)) return false;
  entry.is_one = true;
  if (parts_ != 0 && (parts_ != 1 || *at != ' ' || !take_plain_value(++at, entry))) return false;
  if (*at != '\n') return false;
  text_.pass_line(at);
  ++read_;
  zeros_ += entry.is_one ? 0 : 1;
  return true;
}

bool MtxReader::next(Entry& entry) { return read_plain(entry) || read_slowly(entry); }

bool MtxReader::read_slowly(Entry& entry) {
  std::string_view line;
  const bool has_line = text_.next_content(line, "%");
  if (has_line == (read_ == header_.entries)) {
    const std::string declared = counted(header_.entries, "entry", "entries");
    if (has_line)
      text_.fail("more than the " + declared + " that the size line declares", "correct the size line");
    text_.fail("the file ends after " + std::to_string(read_) + " of " + declared, "it may be truncated");
  }
  if (!has_line) return false;
  ++read_;
  if (header_.is_array) {
    entry.row = array_row_;
    entry.column = array_column_;
    if (++array_row_ == header_.rows) array_row_ = first_array_row(++array_column_);
  } else {
    entry.row = take_index(line, header_.rows, "a row number");
    entry.column = take_index(line, header_.columns, "a column number");
  }
  entry.is_one = parts_ == 0 || take_value(line, entry.real);
  if (parts_ == 2 && take_value(line, entry.imaginary)) entry.is_one = true;
  if (!line.empty() && trim(line)[0] != '%') {
    text_.fail(excerpt(trim(line)) + " follows a whole entry",
               "check the field '" + header_.field + "' in the banner");
  }
  if (!entry.is_one) ++zeros_;
  return true;
}

double MtxReader::value_of(const Entry& entry) const {
  if (parts_ == 0) return 1;
  if (parts_ == 2) text_.fail_at(0, "complex values have no order", "save their magnitudes as a real matrix");
  if (const auto value = plain_number(entry.real)) return *value;
  if (is_one_of(entry.real, "nan -nan na")) return entry.is_one ? 1 : 0;
  const auto value = plain_number(without_fortran_exponent(entry.real));
  if (!value) text_.fail(excerpt(entry.real) + " is not a finite number", "correct it");
  return *value;
}

std::size_t MtxReader::room_beyond(std::size_t held, std::size_t copies) const {
  const std::uint64_t declared = header_.is_array ? 0 : copies * header_.entries;
  return declared > held ? std::min<std::uint64_t>(declared, 64 * held + 4096) : 2 * held;
}

std::string MtxReader::account() const {
  std::string account = (header_.is_array ? "array " : "coordinate ") + header_.field + " ";
  account.append(symmetry_names[static_cast<std::size_t>(header_.symmetry)]);
  if (zeros_ != 0 && !header_.is_array) account += ", " + counted(zeros_, "stored zero") + " left out";
  return account;
}

namespace {

/// Apart from read_pattern(), so that its loop stays as short as it can be.
void read_with_values(MtxReader& reader, NamedFamily& family) {
  const MtxReader::Header& header = reader.header();
  std::vector<Leaf> rows;
  std::vector<Leaf> columns;
  std::vector<double> values;
  const auto add = [&](Leaf row, Leaf column, double value) {
    rows.push_back(row);
    columns.push_back(column);
    values.push_back(value);
  };
  for (MtxReader::Entry entry; reader.next(entry);) {
    if (!entry.is_one) continue;
    const double value = reader.value_of(entry);
    add(entry.row, entry.column, value);
    if (header.symmetry == MtxReader::Symmetry::general || entry.row == entry.column) continue;
    add(entry.column, entry.row, header.symmetry == MtxReader::Symmetry::skew ? -value : value);
  }
  family.sets = from_coordinates(header.rows, header.columns, rows, columns);
  family.values = values_of_entries(family.sets, rows, columns, values, Repeats::keep_first);
}

SetFamily read_pattern(MtxReader& reader) {
  const MtxReader::Header& header = reader.header();
  const bool is_mirrored = header.symmetry != MtxReader::Symmetry::general;
  std::vector<Leaf> rows;
  std::vector<Leaf> columns;
  for (MtxReader::Entry entry; reader.next(entry);) {
    if (!entry.is_one) continue;
    if (rows.size() + (is_mirrored ? 1 : 0) >= rows.capacity()) {
      detail::reserve_large(rows, reader.room_beyond(rows.size(), is_mirrored ? 2 : 1));
      detail::reserve_large(columns, rows.capacity());
    }
    rows.push_back(entry.row);
    columns.push_back(entry.column);
    if (!is_mirrored || entry.row == entry.column) continue;
    rows.push_back(entry.column);
    columns.push_back(entry.row);
  }
  return from_coordinates(header.rows, header.columns, rows, std::move(columns));
}

}  // namespace

NamedFamily read_mtx(Text& text, const ReadOptions& options) {
  MtxReader reader(text, options);
  const MtxReader::Header& header = reader.header();
  NamedFamily family;
  if (options.keep_values) {
    read_with_values(reader, family);
  } else {
    family.sets = read_pattern(reader);
  }
  family.set_names = Names::numbered(header.rows);
  family.element_names = Names::numbered(header.columns);
  family.account = reader.account();
  return family;
}

}  // namespace consec::io
