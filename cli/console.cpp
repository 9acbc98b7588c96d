#include "console.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include "read/error.hpp"

namespace consec::cli {

std::ostream& Console::answer() {
  struct stat status {};
  if (::fstat(STDOUT_FILENO, &status) != 0 || !S_ISREG(status.st_mode)) progress_.reset();
  Progress::stage("writing");
  return stream();
}

std::ostream& Console::stream() {
  if (::isatty(STDOUT_FILENO) != 0) progress_.reset();
  is_taken_ = true;
  return out_.stream();
}

void Console::salvage() {
  try {
    commit();
  } catch (const io::Error&) {
    // Most likely the first error was this one.
  }
}

}  // namespace consec::cli
