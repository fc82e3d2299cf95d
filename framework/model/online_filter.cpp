#include "framework/model/online_filter.hpp"

#include <fmt/core.h>

#include "framework/error.hpp"

namespace rhythmlab {

OnlineFilter::OnlineFilter(std::unique_ptr<StateSpace> model, const FilterEntry& filter, const Settings& settings,
                           std::size_t particles, std::uint64_t seed)
    : model_(std::move(model)), random_({seed, 0}), estimate_(model_->layout()) {
  if (!filter.make || !filter.causal) {
    throw InputError(fmt::format("'{}' needs the whole recording; choose a causal filter", filter.name));
  }
  if (particles == 0 && filter.uses_particles) throw InputError("a particle filter needs at least one particle");
  filter_ = filter.make(settings, {*model_, random_, particles});
}

const Estimate& OnlineFilter::step(std::span<const double> values) {
  const Layout& layout = model_->layout();
  if (!layout.channels.empty() && values.size() != layout.channels.size()) {
    throw InputError(
        fmt::format("the model has {} channels, but {} values came", layout.channels.size(), values.size()));
  }
  const Step step{index_, static_cast<double>(index_) / layout.rate};
  ++index_;
  filter_->step({step, values}, estimate_);
  for (std::size_t i = 0; i < layout.states.size(); ++i) estimate_.require_finite(i);
  model_->hear(estimate_, step);
  return estimate_;
}

}  // namespace rhythmlab
