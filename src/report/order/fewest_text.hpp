#pragma once

#include <ostream>

#include "report/order/order_report.hpp"

namespace consec::io {

/// What the order of `report.best` costs, whether that is proven best, and the parts that it is made of.
void write_search_result(const OrderReport& report, std::ostream& out);

}  // namespace consec::io
