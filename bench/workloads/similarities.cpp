#include "workloads/similarities.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace consec::bench::similarities {
namespace {

constexpr std::size_t draw_count = 400;

double fraction(Random& random) { return (random.below(1U << 31U) + 0.5) / (1U << 31U); }

/// By Box and Muller's method.
std::vector<double> normal_draws(Random& random) {
  std::vector<double> draws(draw_count);
  for (double& draw : draws) {
    const double radius = std::sqrt(-2 * std::log(fraction(random)));
    draw = radius * std::cos(2 * std::numbers::pi * fraction(random));
  }
  return draws;
}

std::vector<double> symmetric(std::size_t size, const auto& weight) {
  std::vector<double> cells(size * size);
  for (std::size_t u = 0; u < size; ++u) {
    for (std::size_t v = 0; v < u; ++v) cells[u * size + v] = cells[v * size + u] = weight(u, v);
  }
  return cells;
}

}  // namespace

std::vector<double> correlations(std::uint32_t size, Random& random) {
  const std::vector<double> common = normal_draws(random);
  std::vector<std::vector<double>> sectors(30);
  for (std::vector<double>& sector : sectors) sector = normal_draws(random);
  std::vector<std::vector<double>> series(size);
  for (std::vector<double>& own : series) {
    own = normal_draws(random);
    const std::vector<double>& sector = sectors[random.below(sectors.size())];
    const double on_common = 0.3 + 0.8 * fraction(random);
    const double on_sector = 0.3 + 0.8 * fraction(random);
    for (std::size_t i = 0; i < draw_count; ++i) own[i] += on_common * common[i] + on_sector * sector[i];
    const double mean = std::accumulate(own.begin(), own.end(), 0.0) / draw_count;
    for (double& value : own) value -= mean;
    const double norm = std::sqrt(std::inner_product(own.begin(), own.end(), own.begin(), 0.0));
    for (double& value : own) value /= norm;
  }
  return symmetric(size, [&](std::size_t u, std::size_t v) {
    return std::inner_product(series[u].begin(), series[u].end(), series[v].begin(), 0.0);
  });
}

std::vector<double> rounded_correlations(std::uint32_t size, Random& random) {
  std::vector<double> cells = correlations(size, random);
  for (double& cell : cells) cell = std::round(10 * cell) / 10;
  return cells;
}

std::vector<double> uniform(std::uint32_t size, Random& random) {
  return symmetric(size, [&](std::size_t, std::size_t) { return fraction(random); });
}

std::vector<double> nearness(std::uint32_t size, Random& random) {
  std::vector<double> places(2 * std::size_t{size});
  std::generate(places.begin(), places.end(), [&] { return fraction(random); });
  return symmetric(size, [&](std::size_t u, std::size_t v) {
    return -std::hypot(places[2 * u] - places[2 * v], places[2 * u + 1] - places[2 * v + 1]);
  });
}

}  // namespace consec::bench::similarities
