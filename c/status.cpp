#include <array>
#include <cstdio>
#include <new>
#include <stdexcept>
#include <string>

#include "calls.hpp"

namespace consec::c {
namespace {

thread_local std::array<char, 512> last_error{};

consec_status fail(consec_status status, const char* message) noexcept {
  std::snprintf(last_error.data(), last_error.size(), "%s", message);
  return status;
}

}  // namespace

consec_status status_of_exception() noexcept {
  try {
    throw;
  } catch (const std::bad_alloc&) {
    return fail(CONSEC_OUT_OF_MEMORY, "out of memory");
  } catch (const std::length_error& error) {
    return fail(CONSEC_TOO_LARGE, error.what());
  } catch (const std::invalid_argument& error) {
    return fail(CONSEC_INVALID_ARGUMENT, error.what());
  } catch (const std::out_of_range& error) {
    return fail(CONSEC_INVALID_ARGUMENT, error.what());
  } catch (const std::exception& error) {
    return fail(CONSEC_INTERNAL_ERROR, error.what());
  } catch (...) {
    return fail(CONSEC_INTERNAL_ERROR, "an unknown exception");
  }
}

void throw_null(const char* name) { throw std::invalid_argument(std::string(name) + " is NULL"); }

}  // namespace consec::c

const char* consec_last_error() { return consec::c::last_error.data(); }

const char* consec_version() { return CONSEC_VERSION; }
