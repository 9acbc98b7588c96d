#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "consec/search.hpp"
#include "read/options.hpp"

namespace consec::cli {

/// While it lives, and once it is two seconds old, keeps a line such as "reading: [####      ] 40% (3 s)" on
/// standard error, and erases it at the end. Does nothing unless standard error is a terminal.
/// At most one may exist; end it before printing anything.
class Progress {
 public:
  Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  /// Names the work that starts now, and its size if known. Harmless when there is no Progress.
  static void stage(std::string_view name, std::uint64_t total = 0);
  /// Says how much of the stage's total is done.
  static void reach(std::uint64_t done);
  /// The same from a call of the library, with its best cost.
  static void show(const WorkProgress& progress);
  /// Prints one line on standard error, in place of the progress line if there is one.
  static void warn(const std::string& message);
  /// Lets a reader report its stage and its warnings.
  static io::ReadWatcher read_watcher();

 private:
  class Painter;
  std::unique_ptr<Painter> painter_;
};

}  // namespace consec::cli
