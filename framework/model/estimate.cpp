#include "framework/model/estimate.hpp"

#include "framework/error.hpp"
#include "framework/numeric/functions.hpp"
#include "framework/numeric/moments.hpp"

namespace rhythmlab {

Estimate::Estimate(const Layout& model_layout)
    : layout(model_layout),
      mean(layout.rows(), missing),
      sd(layout.rows(), missing),
      predicted(layout.channels.size(), missing) {
  for (std::size_t row = 0; row < layout.rows(); ++row) {
    if (layout.row(row).angle) angle_rows_.push_back(row);
  }
}

void Estimate::record(const Block& particles, const Weights& weights) {
  weighted_moments(particles, weights, 0, angle_rows_, mean, sd);
  effective_size = weights.effective_size();
  record_cloud(particles, weights.normalized().values());
}

void Estimate::record_prediction(const Block& particles, const Weights& weights, std::optional<std::size_t> first_row) {
  for (std::size_t c = 0; c < predicted.size(); ++c) {
    const std::size_t row = first_row.value_or(layout.states.size()) + c;
    if (layout.channels[c].angle) {
      double unused_sd = 0;
      weighted_moments(particles, weights, row, std::array{std::size_t{0}}, {&predicted[c], 1}, {&unused_sd, 1});
    } else {
      predicted[c] = weighted_mean(particles, row, weights);
    }
  }
}

void Estimate::record_cloud(const Block& particles, std::span<const double> weights) {
  if (!cloud) return;
  for (std::size_t row = 0; row < layout.states.size(); ++row) {
    const Quantity& state = layout.states[row];
    std::vector<double> values(particles.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
      values[i] = state.angle ? wrap_angle(particles.at(row, i)) : particles.at(row, i);
    }
    cloud->columns.push_back({state.name, state.units, std::move(values)});
  }
  cloud->columns.push_back({"weight", "", {weights.begin(), weights.end()}});
}

void Estimate::require_finite(std::size_t row) const {
  if (!std::isfinite(mean[row])) throw Divergence("the estimate of " + layout.row(row).name + " is not finite");
}

}  // namespace rhythmlab
