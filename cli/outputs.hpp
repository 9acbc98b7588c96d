#pragma once

#include <functional>
#include <ostream>
#include <string>
#include <vector>

#include "arguments.hpp"
#include "console.hpp"

namespace consec::cli {

/// The files that --write, --svg and --dot ask for. A failure to make one leaves all as they were.
class Outputs {
 public:
  using Writer = std::function<void(std::ostream&)>;

  explicit Outputs(const CommonArguments& arguments) : arguments_(arguments) {}

  /// Does nothing for an empty path. Throws std::invalid_argument if the place is taken by another output,
  /// by a workbook, or by the input, which only --write may replace.
  void add(const std::string& flag, const std::string& path, Writer writer);
  void remove(const std::string& flag);
  [[nodiscard]] bool empty() const { return outputs_.empty(); }

  void write(Console& console) const;

 private:
  struct Output {
    std::string flag;
    std::string path;
    Writer writer;

    void write_to(std::ostream& out) const;
  };

  const CommonArguments& arguments_;
  std::vector<Output> outputs_;
};

}  // namespace consec::cli
