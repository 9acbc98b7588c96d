#pragma once

#include <string>

#include "options.hpp"
#include "read/options.hpp"

namespace consec::cli {

/// What every subcommand takes.
struct CommonArguments {
  std::string file = "-";
  io::ReadOptions read;
  bool json = false;
  bool quiet = false;
};

/// Adds FILE, --json, --quiet and the options for any input. `formats` is the help of --format.
void add_common_options(Options& options, CommonArguments& arguments, const std::string& formats);
/// Adds the options for tables and edge lists; call it after add_common_options.
void add_table_options(Options& options, io::ReadOptions& read);

}  // namespace consec::cli
