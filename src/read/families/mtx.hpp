#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "read/read_family.hpp"
#include "read/text/text.hpp"

namespace consec::io {

/// Reads the stored entries of a Matrix Market file, one at a time.
class MtxReader {
 public:
  enum class Symmetry : std::uint8_t { general, symmetric, skew, hermitian };

  struct Header {
    bool is_array = false;
    std::string field;  // pattern, integer, real, complex
    Symmetry symmetry = Symmetry::general;
    std::uint64_t rows = 0;
    std::uint64_t columns = 0;
    std::uint64_t entries = 0;
    std::string comments;  // those above the size line, each with its newline
  };

  struct Entry {
    Leaf row = 0;  // from 0
    Leaf column = 0;
    bool is_one = false;
    std::string_view real;  // as written; empty where the field has no such part
    std::string_view imaginary;
  };

  MtxReader(Text& text, const ReadOptions& options);

  /// False after the last entry, once it is sure that the file ends there.
  bool next(Entry& entry);

  /// The value of the entry last read; 1 in a pattern. Fails if it is complex or not finite.
  [[nodiscard]] double value_of(const Entry& entry) const;

  [[nodiscard]] const Header& header() const { return header_; }
  /// The room to reserve when `held` items fill an array that gets up to `copies` for each entry. The header
  /// may lie, so it is believed only as far as the entries so far bear it out.
  [[nodiscard]] std::size_t room_beyond(std::size_t held, std::size_t copies) const;
  /// "coordinate real general", and how many stored zeros were met.
  [[nodiscard]] std::string account() const;

 private:
  void read_banner();
  void read_size();
  bool read_plain(Entry& entry);
  [[gnu::noinline]] bool read_slowly(Entry& entry);
  [[nodiscard]] Leaf first_array_row(Leaf column) const;
  Leaf take_index(std::string_view& line, std::uint64_t count, std::string_view what) const;
  bool take_value(std::string_view& line, std::string_view& value) const;

  Text& text_;
  std::optional<bool> na_;
  Header header_;
  int parts_ = 0;  // numbers in a value
  std::uint64_t read_ = 0;
  std::uint64_t zeros_ = 0;
  Leaf array_row_ = 0;
  Leaf array_column_ = 0;
};

NamedFamily read_mtx(Text& text, const ReadOptions& options);

/// The matrix with its rows or columns in `order`. That breaks any symmetry, so it comes out `general`.
std::string reorder_mtx(Text& text, const ReadOptions& options, std::span<const Leaf> order, bool by_rows);

}  // namespace consec::io
