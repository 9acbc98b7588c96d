#pragma once

#include <string>

#include "consec/search.hpp"
#include "options.hpp"

namespace consec::cli {

/// Adds --threads. `verb` says what they do.
void add_threads_option(Options& options, unsigned& threads, const std::string& verb);

/// Adds --effort, --seed and --threads, and has the search report to the progress line.
void add_search_options(Options& options, SearchOptions& search);

}  // namespace consec::cli
