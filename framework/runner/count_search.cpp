#include "framework/runner/count_search.hpp"

#include <algorithm>
#include <cmath>

namespace rhythmlab {
namespace {

constexpr std::size_t rough_ratios = 3;
constexpr std::size_t fine_ratios = 15;
constexpr std::size_t most_stages = 16;
// In logarithms, so about shares.
constexpr double near = 0.15;
constexpr double close_enough = 0.025;
constexpr double longest_step = 3;

double log_of(std::size_t count) { return std::log(static_cast<double>(count)); }

}  // namespace

double CountSearch::median_at(std::size_t count) const {
  std::vector<double> ratios = ratios_.at(count);
  std::ranges::sort(ratios);
  return ratios[ratios.size() / 2];
}

std::size_t CountSearch::next_count() const {
  // The slope comes from the nearest count that is far enough away for noise not to swamp it.
  double slope = 1;
  double nearest = INFINITY;
  for (const auto& [other, ratios] : ratios_) {
    const double distance = log_of(other) - log_of(count_);
    if (std::abs(distance) < 0.3 || std::abs(distance) >= nearest) continue;
    nearest = std::abs(distance);
    slope = std::clamp(std::log(median_at(other) / ratio()) / distance, 0.2, 3.0);
  }
  const double step = std::clamp(-std::log(ratio()) / slope, -longest_step, longest_step);
  double next = std::round(static_cast<double>(count_) * std::exp(step));
  if (next == static_cast<double>(count_)) next += step > 0 ? 1 : -1;

  // A count whose time is known well, and lies on the other side of the target, is not stepped over.
  for (const auto& [other, ratios] : ratios_) {
    const bool opposite = (median_at(other) > 1) != (ratio() > 1);
    const bool sure = ratios.size() >= fine_ratios || std::abs(std::log(median_at(other))) > 2 * near;
    const bool passed = step > 0 ? other > count_ && next >= static_cast<double>(other)
                                 : other < count_ && next <= static_cast<double>(other);
    if (opposite && sure && passed) next = std::round(std::exp((log_of(other) + log_of(count_)) / 2));
  }
  return static_cast<std::size_t>(std::clamp(next, 1.0, static_cast<double>(most_)));
}

void CountSearch::settle() {
  const auto miss = [&](const auto& tried) {
    return std::abs(std::log(median_at(tried.first))) + (tried.second.size() < fine_ratios ? near : 0);
  };
  const std::size_t best = std::ranges::min_element(ratios_, {}, miss)->first;
  // The counts near a bound may all cost the same. If the target lies beyond it, noise must not pick among them.
  const double excess = std::log(median_at(best));
  const bool out_of_reach = (count_ == 1 && excess > near) || (count_ == most_ && excess < -near);
  if (!out_of_reach) count_ = best;
  done_ = true;
}

void CountSearch::add(double measured) {
  std::vector<double>& ratios = ratios_[count_];
  ratios.push_back(std::max(measured, 1e-12));
  const double miss = std::abs(std::log(ratio()));
  if (ratios.size() < rough_ratios) return;
  const std::size_t next = next_count();
  // Time rises in steps of a block of lanes, so the search can end between two counts with neither close.
  const bool cornered = next == count_ || (ratios_.contains(next) && ratios_[next].size() >= fine_ratios);
  if (ratios.size() < fine_ratios && (miss < near || ratios.size() > rough_ratios || cornered)) return;
  if (miss < close_enough || cornered || ++stages_ == most_stages) return settle();
  count_ = next;
}

}  // namespace rhythmlab
