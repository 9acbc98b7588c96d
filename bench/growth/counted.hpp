#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>

namespace consec::bench {

/// Runs `operation` between two readings, and prints them with its name and `size`, the units of its input
/// (or of its output, where that is larger). A workload uses a name once.
void count(const std::string& name, std::size_t size, const std::function<void()>& operation);

/// Each counts every operation that applies to its input, which grows in proportion to the argument.
using Workloads = std::map<std::string, std::function<void(std::uint32_t)>>;

Workloads set_workloads();
Workloads graph_workloads();
Workloads incremental_workloads();

}  // namespace consec::bench
