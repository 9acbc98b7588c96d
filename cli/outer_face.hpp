#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "consec/embedding.hpp"
#include "options.hpp"
#include "read/read_graph.hpp"

namespace consec::cli {

/// The option --outer-face. It names a face by some of its vertices, written as in a line of --faces.
class OuterFace {
 public:
  /// After --svg, which it needs.
  void add_option(Options& options);

  /// Empty without the option. Else, of the walks of Faces that pass all those vertices, the number of the
  /// one with the fewest others. Throws std::invalid_argument if there is none.
  [[nodiscard]] std::optional<std::size_t> find(const io::NamedGraph& input,
                                                const Embedding& embedding) const;

 private:
  std::vector<std::string> names_;
};

}  // namespace consec::cli
