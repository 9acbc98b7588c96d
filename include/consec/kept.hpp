#pragma once

// Views of temporaries. In `for (auto node : tree.shape().nodes())`, C++20 destroys the shape before the loop
// begins and keeps only what nodes() returned. So a call on an rvalue returns a Kept view: the usual view, of
// the same memory, which also keeps that memory alive. It takes nothing from the object, which may live on
// (`std::move(shape).nodes()`), and calls on lvalues pay nothing for it.

#include <array>
#include <atomic>
#include <cstddef>
#include <memory>
#include <ranges>
#include <span>
#include <utility>
#include <vector>

namespace consec {

namespace detail {

/// A share in each of the arrays that a view reads.
using Shares = std::array<std::shared_ptr<const void>, 2>;

/// A vector whose items can outlive it. The first share() makes an empty vector, the heir, which the shares
/// own together. When this one is destroyed it leaves its items to the heir, at the same addresses.
template <class T>
class KeptVector : public std::vector<T> {
 public:
  KeptVector() = default;
  KeptVector(std::vector<T>&& items) noexcept : std::vector<T>(std::move(items)) {}
  KeptVector(const KeptVector& other) : std::vector<T>(other) {}
  KeptVector(KeptVector&& other) noexcept { take_over(other); }
  KeptVector& operator=(const KeptVector& other) {
    std::vector<T>::operator=(other);
    return *this;
  }
  KeptVector& operator=(KeptVector&& other) noexcept {
    KeptVector old(std::move(*this));
    take_over(&other == this ? old : other);
    return *this;
  }
  ~KeptVector() {
    const std::unique_ptr<Heir> heir(heir_.load(std::memory_order_relaxed));
    if (heir) this->swap(**heir);
  }

  /// Any number of threads may call this at once, as they may any const member.
  [[nodiscard]] std::shared_ptr<const void> share() const {
    Heir* heir = heir_.load();
    if (heir == nullptr) {
      auto fresh = std::make_unique<Heir>(std::make_shared<std::vector<T>>());
      if (heir_.compare_exchange_strong(heir, fresh.get())) heir = fresh.release();
    }
    return *heir;
  }

 private:
  using Heir = std::shared_ptr<std::vector<T>>;

  /// This one must have neither items nor an heir.
  void take_over(KeptVector& other) noexcept {
    this->swap(other);
    heir_.store(other.heir_.load(std::memory_order_relaxed), std::memory_order_relaxed);
    other.heir_.store(nullptr, std::memory_order_relaxed);
  }

  mutable std::atomic<Heir*> heir_ = nullptr;
};

}  // namespace detail

/// A `View` that stays valid when the object that it shows is destroyed. A plain View made from it does not
/// keep anything alive: it is valid as long as the object or the Kept view is.
template <class View>
class Kept : public View {
 public:
  Kept() = default;
  Kept(const View& view, detail::Shares shares) : View(view), shares_(std::move(shares)) {}

  /// Holds on to what it keeps, since `view` may be a part of that.
  Kept& operator=(const View& view) {
    View::operator=(view);
    return *this;
  }

 protected:
  [[nodiscard]] const detail::Shares& shares() const { return shares_; }

 private:
  detail::Shares shares_;
};

/// A Kept std::span<const T>, whose parts are kept too.
template <class T>
class KeptSpan : public Kept<std::span<const T>> {
  using Span = std::span<const T>;

 public:
  using Kept<Span>::Kept;
  using Kept<Span>::operator=;
  using Span::first;
  using Span::last;
  using Span::subspan;

  [[nodiscard]] KeptSpan first(std::size_t count) const { return {Span::first(count), this->shares()}; }
  [[nodiscard]] KeptSpan last(std::size_t count) const { return {Span::last(count), this->shares()}; }
  [[nodiscard]] KeptSpan subspan(std::size_t offset, std::size_t count = std::dynamic_extent) const {
    return {Span::subspan(offset, count), this->shares()};
  }
};

}  // namespace consec

// As for std::span: it is cheap to copy, and its iterators are valid without it while the object lives.
template <class T>
inline constexpr bool std::ranges::enable_view<consec::KeptSpan<T>> = true;
template <class T>
inline constexpr bool std::ranges::enable_borrowed_range<consec::KeptSpan<T>> = true;
