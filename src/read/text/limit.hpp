#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

namespace consec::io {

/// For what is unpacked and then held in memory at once.
inline constexpr std::uint64_t most_unpacked_bytes = 200'000'000;

/// A bound on what a small file can make us do. --max-size raises it in proportion, and never lowers it.
class Limit {
 public:
  /// `things` is a plural.
  Limit(std::uint64_t usual, std::string_view things, std::size_t max_size) : things_(things) {
    constexpr std::uint64_t hundredth = usual_max_size / 100;
    most_ = usual * std::clamp<std::uint64_t>(max_size / hundredth, 100, 1000) / 100;
  }

  [[nodiscard]] bool allows(std::uint64_t count) const { return count <= most_; }
  /// The cause and mend for a count that is not allowed.
  [[nodiscard]] std::string complaint() const {
    return "more than the limit of " + std::to_string(most_).append(" ").append(things_) +
           "; --max-size raises it in proportion, up to tenfold";
  }

 private:
  static constexpr std::uint64_t usual_max_size = 100'000'000;

  std::uint64_t most_;
  std::string_view things_;
};

}  // namespace consec::io
