#pragma once

#include <algorithm>
#include <memory>
#include <set>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace consec::bench {

/// The keys given to a flag such as --workload. With none, everything is selected.
class Selection {
 public:
  std::vector<std::string> keys;

  [[nodiscard]] bool has(std::string_view key) const {
    offered_->emplace(key);
    return keys.empty() || std::find(keys.begin(), keys.end(), key) != keys.end();
  }

  /// Only a suite that has run has told its keys. Throws std::invalid_argument if another one was given.
  void require_all_offered(const std::string& flag) const {
    for (const std::string& key : keys) {
      if (offered_->contains(key)) continue;
      std::string message = flag + " " + key + " selects nothing here";
      for (const std::string& other : *offered_)
        message += (other == *offered_->begin() ? "; try " : ", ") + other;
      throw std::invalid_argument(message);
    }
  }

 private:
  // Shared, since a suite may ask a copy of its options.
  std::shared_ptr<std::set<std::string>> offered_ = std::make_shared<std::set<std::string>>();
};

}  // namespace consec::bench
