#include "search_options.hpp"

#include <charconv>
#include <stdexcept>

#include "progress.hpp"
#include "read/error.hpp"

namespace consec::cli {

void add_threads_option(Options& options, unsigned& threads, const std::string& verb) {
  constexpr unsigned most_threads = 1024;
  options.number<unsigned>("--threads", threads, "How many threads " + verb + " (all cores)", 1,
                           most_threads);
}

void add_search_options(Options& options, SearchOptions& search) {
  const auto convert = [&effort = search.effort](const std::string& text) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), effort);
    if (error != std::errc{} || end != text.data() + text.size() || !(effort > 0 && effort <= 1e6)) {
      throw std::invalid_argument("--effort takes a number above 0 and up to 1000000, not " +
                                  io::excerpt(text));
    }
  };
  options.add("--effort", "N", convert, "Multiply the work of the search (1)");
  options.number<std::uint64_t>("--seed", search.seed, "Choose the random steps (0)");
  add_threads_option(options, search.work.threads, "work");
  search.work.progress = Progress::show;
}

}  // namespace consec::cli
