#include "report/order/order_report.hpp"

#include <random>

namespace consec::io {

const std::vector<Leaf>* OrderReport::order() const {
  if (best) return &best->order;
  return shape() != nullptr ? &shape()->order() : nullptr;
}

const Shape* OrderReport::shape() const {
  if (best && best->shape) return &*best->shape;
  if (kept) return &kept->shape;
  return answer.ok() ? &answer.shape : nullptr;
}

std::string OrderReport::count() const { return shape() != nullptr ? shape()->count().to_string() : "0"; }

void OrderReport::for_each_order(const std::function<void(const std::vector<Leaf>&)>& visit) const {
  std::uint64_t left = order_count.value_or(0);
  if (left == 0 || shape() == nullptr) return;
  if (seed) {
    for (std::mt19937_64 rng(*seed); left > 0; --left) visit(shape()->sample(rng));
    return;
  }
  for (const std::vector<Leaf>& order : shape()->orders()) {
    visit(order);
    if (--left == 0) break;
  }
}

}  // namespace consec::io
