#include "models/harmonic/problem.hpp"

#include "framework/model/equations.hpp"
#include "models/harmonic/spectral_scout.hpp"

namespace rhythmlab::harmonic {
namespace {

void restore_units(Series& series, const Restoration& restoration) {
  const std::string& name = series.name;
  const bool deviation = name.ends_with("_sd");
  const bool has_baseline = !deviation && (name.starts_with("signal") || name.starts_with("offset"));
  // A step's own baseline has a little of its observation in it, which a prediction must not have.
  const std::size_t delay = name.ends_with("_predicted") ? 1 : 0;
  for (std::size_t i = 0; i < series.values.size(); ++i) {
    series.values[i] *= restoration.scale;
    if (has_baseline) series.values[i] += restoration.baseline[i - std::min(i, delay)];
  }
  series.units = restoration.units;
}

}  // namespace

HarmonicProblem::HarmonicProblem(Equations equations, double frequency, Series signal,
                                 std::optional<Restoration> restoration)
    : equations_(std::move(equations)), frequency_(frequency), restoration_(std::move(restoration)) {
  observations.push_back(std::move(signal));
}

std::unique_ptr<StateSpace> HarmonicProblem::state_space() const {
  return with_scout(make_state_space(equations_),
                    [model = equations_, typical = frequency_] { return make_spectral_scout(model, typical); });
}

void HarmonicProblem::finish(std::vector<Series>& estimates) const {
  if (!restoration_) return;
  const std::string_view frequency = "frequency";
  std::vector<Series> heart_rates;
  for (Series& series : estimates) {
    // The signal, the offset and the coefficients are the estimates that have no units of their own.
    if (series.units.empty()) restore_units(series, *restoration_);
    if (!restoration_->heart || !series.name.starts_with(frequency)) continue;
    Series& rate = heart_rates.emplace_back(series);
    rate.name.replace(0, frequency.size(), "heart_rate");
    rate.units = "bpm";
    for (double& value : rate.values) value *= 60;
  }
  std::ranges::move(heart_rates, std::back_inserter(estimates));
}

}  // namespace rhythmlab::harmonic
