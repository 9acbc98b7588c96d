#pragma once

#include <optional>
#include <ostream>

#include "output_file.hpp"
#include "progress.hpp"

namespace consec::cli {

/// Standard output, and the progress line that must not get in its way.
class Console {
 public:
  /// For an answer that is ready. The progress line ends here unless the answer goes into a file.
  std::ostream& answer();
  /// For output that comes while the work goes on. The progress line ends here if both share a terminal.
  std::ostream& stream();

  [[nodiscard]] bool is_taken() const { return is_taken_; }
  void commit() { out_.commit(); }
  /// As commit(), after another error, which a failure here must not hide.
  void salvage();

 private:
  OutputFile out_{"-"};
  std::optional<Progress> progress_{std::in_place};
  bool is_taken_ = false;
};

}  // namespace consec::cli
