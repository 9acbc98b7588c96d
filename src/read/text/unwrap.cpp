#include "read/text/unwrap.hpp"

#include <utility>

namespace consec::io {

Unwrapped::Unwrapped(std::unique_ptr<Bytes> bytes) : bytes_(std::move(bytes)) {
  try {
    read_head();
    compression_ = compression_of_content(first_);
    if (compression_ == Compression::none) return;
    bytes_ = unpacked(compression_, std::exchange(first_, {}), std::move(bytes_));
    read_head();
  } catch (const Fault& fault) {
    fault_ = fault.what();
  }
}

void Unwrapped::read_head() {
  for (bool has_more = true; has_more && first_.size() < head_size;) has_more = bytes_->append_to(first_);
}

bool Unwrapped::append_to(std::string& out) {
  if (!std::exchange(has_given_first_, true)) {
    out.append(first_);
    return true;
  }
  if (fault_) throw Fault(*fault_);
  return bytes_->append_to(out);
}

}  // namespace consec::io
