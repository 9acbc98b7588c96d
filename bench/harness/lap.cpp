#include "harness/lap.hpp"

#include "harness/isolate.hpp"
#include "harness/meter.hpp"

namespace consec::bench {

void Lap::measure(const std::function<void()>& work) {
  limit_time(time_limit_);
  const Meter meter;
  work();
  measurement_.seconds = meter.seconds();
  measurement_.peak_bytes = meter.peak_bytes();
  limit_time(0);
}

}  // namespace consec::bench
