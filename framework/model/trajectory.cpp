#include "framework/model/trajectory.hpp"

#include "framework/numeric/functions.hpp"

namespace rhythmlab {

Trajectory::Trajectory(const Layout& layout, const Series& clock, std::size_t steps)
    : layout_(layout),
      rate_(clock.rate),
      start_(clock.start),
      steps_(steps),
      means_(layout.rows()),
      sds_(layout.rows()),
      predictions_(layout.channels.size()),
      paths_(layout.rows()) {}

/// A series comes into being with its first value.
inline void Trajectory::put(std::vector<double>& values, std::size_t index, double value) const {
  if (values.empty()) [[unlikely]] {
    if (std::isnan(value)) return;
    values.assign(steps_, missing);
  }
  values[index] = value;
}

void Trajectory::record(std::size_t index, const Estimate& estimate) {
  revise(index, estimate);
  for (std::size_t c = 0; c < predictions_.size(); ++c) put(predictions_[c], index, estimate.predicted[c]);
  put(effective_sizes_, index, estimate.effective_size);
}

void Trajectory::revise(std::size_t index, const Estimate& estimate) {
  for (std::size_t row = 0; row < means_.size(); ++row) {
    // A filter need not estimate the channels, but once it has, it must go on.
    if (!means_[row].empty() || row < layout_.states.size()) estimate.require_finite(row);
    put(means_[row], index, estimate.mean[row]);
    put(sds_[row], index, estimate.sd[row]);
  }
}

void Trajectory::add_path(std::size_t row, std::vector<double> values) { paths_[row] = std::move(values); }

std::vector<Series> Trajectory::release() {
  std::vector<Series> list;
  const auto add = [&](const Quantity& quantity, const char* suffix, std::vector<double>& values, bool angle) {
    if (values.empty()) return;
    if (angle) std::ranges::transform(values, values.begin(), wrap_angle<double>);
    list.push_back({quantity.name + suffix, quantity.units, rate_, start_, std::move(values), angle});
  };
  for (std::size_t row = 0; row < layout_.rows(); ++row) {
    const Quantity& quantity = layout_.row(row);
    add(quantity, "", means_[row], quantity.angle);
    add(quantity, "_sd", sds_[row], false);
    add(quantity, "_path", paths_[row], quantity.angle);
    if (row >= layout_.states.size()) {
      add(quantity, "_predicted", predictions_[row - layout_.states.size()], quantity.angle);
    }
  }
  add({"ess", "particles"}, "", effective_sizes_, false);
  return list;
}

}  // namespace rhythmlab
