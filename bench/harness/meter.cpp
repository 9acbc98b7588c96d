#include "harness/meter.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include <algorithm>
#include <ctime>
#include <fstream>
#include <stdexcept>
#include <string>

namespace consec::bench {
namespace {

std::size_t status_bytes(const std::string& field) {
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word;) {
    std::size_t kibibytes = 0;
    if (word == field && status >> kibibytes) return kibibytes * 1024;
  }
  throw std::runtime_error("/proc/self/status has no " + field);
}

// The host of a virtual machine may take back the memory that is free. The next use of such a page then takes
// ten times as long, and chance decides which run meets them. Pages that were just in use are given out
// first.
void warm_free_pages() {
  constexpr std::size_t size = std::size_t{256} << 20;
  constexpr std::size_t page = 4096;
  void* const block = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (block == MAP_FAILED) return;
  madvise(block, size, MADV_HUGEPAGE);
  for (std::size_t at = 0; at < size; at += page) static_cast<volatile char*>(block)[at] = 1;
  munmap(block, size);
}

// Freed memory that the allocator still holds would be used again without showing as growth.
std::size_t restart_peak() {
  malloc_trim(0);
  warm_free_pages();
  std::ofstream("/proc/self/clear_refs") << "5";
  return status_bytes("VmRSS:");
}

double as_seconds(const timeval& time) { return static_cast<double>(time.tv_sec) + 1e-6 * time.tv_usec; }

}  // namespace

// The clock of the whole process advances only in ticks while a time limit is set.
double processor_seconds() {
  timespec own{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &own);
  rusage children{};
  getrusage(RUSAGE_CHILDREN, &children);
  return static_cast<double>(own.tv_sec) + 1e-9 * own.tv_nsec + as_seconds(children.ru_utime) +
         as_seconds(children.ru_stime);
}

Meter::Meter() : resident_bytes_(restart_peak()), start_(processor_seconds()) {}

std::size_t Meter::peak_bytes() const {
  return std::max(status_bytes("VmHWM:"), resident_bytes_) - resident_bytes_;
}

// The least of many tries: taking off too much would flatter the faster side.
CallTimer::CallTimer() {
  float least = 1e9;
  for (int i = 0; i < 1000; ++i) least = std::min(least, nanoseconds([] {}));
  overhead_ = least;
}

}  // namespace consec::bench
