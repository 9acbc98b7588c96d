#pragma once

#include <vector>

#include "subcommand.hpp"

namespace consec::cli {

/// The job of the subcommand that the command line names, or one that prints the help or the version.
/// Throws std::invalid_argument on bad usage.
Job parse_command_line(const std::vector<Subcommand>& subcommands, int argc, const char* const* argv);

}  // namespace consec::cli
