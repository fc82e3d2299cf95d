#include "models/ecg/band_smoother.hpp"

#include <algorithm>
#include <cmath>

#include "framework/signal/sliding.hpp"
#include "models/ecg/small_vectors.hpp"

namespace rhythmlab::ecg {
namespace {

// The state holds each band's value and its drive, then the modes.
constexpr std::size_t state_size = BandSmoother::size;
constexpr std::size_t first_mode = 2 * band_count;
constexpr double unknown_level = 100;  // the variance of the baseline at the start; signals are scaled to about 1
using Vector = BandSmoother::Vector;
using Square = std::array<Vector, state_size>;

/// value' = decay * value + (1 - decay) * drive;  drive' = decay * drive + noise.
struct Transition {
  std::array<double, band_count> decay{};
  std::array<double, band_count> noise_per_variance{};

  explicit Transition(const BandModel& model) {
    for (std::size_t band = 0; band < band_count; ++band) {
      const double a = decay[band] = std::exp(-1 / (model.time_constants[band] * model.rate));
      noise_per_variance[band] = std::pow(1 - a * a, 3) / ((1 - a) * (1 - a) * (1 + a * a));
    }
  }

  /// Multiplies by the transition matrix, or by its transpose.
  template <bool transposed>
  void apply(Vector& x) const {
    for (std::size_t band = 0; band < band_count; ++band) {
      double& to = x[2 * band + (transposed ? 1 : 0)];
      double& from = x[2 * band + (transposed ? 0 : 1)];
      to = decay[band] * to + (1 - decay[band]) * from;
      from *= decay[band];
    }
  }

  /// The same from both sides.
  template <bool transposed>
  void apply(Square& m) const {
    for (std::size_t band = 0; band < band_count; ++band) {
      Vector& to = m[2 * band + (transposed ? 1 : 0)];
      Vector& from = m[2 * band + (transposed ? 0 : 1)];
      const double a = decay[band];
      for (std::size_t j = 0; j < state_size; ++j) {
        to[j] = a * to[j] + (1 - a) * from[j];
        from[j] *= a;
      }
    }
    for (Vector& row : m) apply<transposed>(row);
  }
};

Vector observation_row(const BandModel& model, std::size_t t) {
  Vector row{1, 0, 1, 0, 1, 0};
  if (!model.loadings.empty()) std::ranges::copy(model.loadings[t], row.begin() + first_mode);
  return row;
}

inline Vector times(const Square& symmetric, const Vector& x) {
  Vector product{};
  for (std::size_t i = 0; i < state_size; ++i) add_scaled(product, x[i], symmetric[i]);
  return product;
}

void forget_modes(Vector& x, Square& m, double diagonal) {
  for (std::size_t i = first_mode; i < state_size; ++i) {
    x[i] = 0;
    for (std::size_t j = 0; j < state_size; ++j) m[i][j] = m[j][i] = 0;
    m[i][i] = diagonal;
  }
}

/// The variances of the bands' values and drives at the first sample.
Vector initial_variances(const BandModel& model) {
  Vector variances{};
  for (std::size_t i = 0; i < first_mode; ++i) variances[i] = (i % 2 == 0 ? 1 : 2) * model.variances[i / 2][0];
  variances[0] += unknown_level;
  return variances;
}

/// Turns the baseline's smoothed disturbances into the baseline. `score` is that of the first sample.
void sum_disturbances(const BandModel& model, const Vector& score, std::vector<double>& baseline) {
  const Transition transition(model);
  const Vector initial = initial_variances(model);
  Vector state{initial[0] * score[0], initial[1] * score[1]};
  for (double& value : baseline) {
    const double disturbance = value;
    value = state[0];
    transition.apply<false>(state);
    state[1] += disturbance;
  }
}

}  // namespace

void learn_variances(std::vector<double>& variances, const std::vector<double>& prior,
                     const BandEstimate::Evidence& evidence, Pooling pooling, double rate) {
  const double width = pooling.width * rate;
  for (std::size_t i = 0; i < variances.size(); ++i) variances[i] *= evidence.found[i] / prior[i];
  const auto found = blur(variances, width);
  const auto expected = blur(evidence.expected, width);
  const double weight = pooling.prior_weight / std::max(1.0, 2.5 * width);  // blur gives means, over about 2.5 widths
  for (std::size_t i = 0; i < variances.size(); ++i) {
    variances[i] = prior[i] * (std::max(found[i], 0.0) + weight) / (std::max(expected[i], 0.0) + weight);
  }
}

const BandEstimate& BandSmoother::filter(const BandModel& model) {
  const std::size_t length = model.observed.size();
  const Transition transition(model);
  steps_.resize(length);
  for (auto* values : {&estimate_.signal, &estimate_.variance, &estimate_.baseline}) values->resize(length);
  Vector mean{};
  Square covariance{};
  const Vector initial = initial_variances(model);
  for (std::size_t i = 0; i < state_size; ++i) covariance[i][i] = initial[i];
  auto next_beat = model.beat_starts.begin();
  for (std::size_t t = 0; t < length; ++t) {
    for (; next_beat != model.beat_starts.end() && *next_beat == t; ++next_beat) forget_modes(mean, covariance, 1);
    const Vector row = observation_row(model, t);
    const Vector cross = times(covariance, row);
    const double predicted_variance = dot(row, cross);
    Step& step = steps_[t];
    step.precision = 1 / (predicted_variance + model.noise[t]);
    step.innovation = (model.observed[t] - dot(row, mean)) * step.precision;
    for (std::size_t i = 0; i < state_size; ++i) step.gain[i] = cross[i] * step.precision;
    add_scaled(mean, step.innovation, cross);
    for (std::size_t i = 0; i < state_size; ++i) add_scaled(covariance[i], -step.gain[i], cross);
    estimate_.signal[t] = dot(row, mean);
    estimate_.variance[t] = predicted_variance * model.noise[t] * step.precision;
    estimate_.baseline[t] = mean[0];

    transition.apply<false>(mean);
    transition.apply<false>(covariance);
    for (std::size_t band = 0; band < band_count; ++band) {
      covariance[2 * band + 1][2 * band + 1] += transition.noise_per_variance[band] * model.variances[band][t];
    }
  }
  return estimate_;
}

const BandEstimate& BandSmoother::smooth(const BandModel& model) {
  filter(model);
  const std::size_t length = model.observed.size();
  const Transition transition(model);
  for (auto& band : estimate_.bands) {
    band.found.resize(length);
    band.expected.resize(length);
  }
  std::size_t beat = model.beat_starts.size();
  estimate_.modes.assign(beat, {});
  estimate_.modes_expected.assign(beat, {});
  Vector score{};        // r: the gradient of the later samples' log-likelihood in the state
  Square information{};  // N: its variance
  for (std::size_t t = length; t-- > 0;) {
    for (std::size_t band = 0; band < band_count; ++band) {
      const std::size_t drive = 2 * band + 1;
      const double step_variance = transition.noise_per_variance[band] * model.variances[band][t];
      estimate_.bands[band].found[t] = step_variance * score[drive] * score[drive];
      estimate_.bands[band].expected[t] = step_variance * information[drive][drive];
      if (band == 0) estimate_.baseline[t] = step_variance * score[drive];  // its disturbance, for now
    }
    transition.apply<true>(score);
    transition.apply<true>(information);

    const Step& step = steps_[t];
    const Vector row = observation_row(model, t);
    Vector cross = times(information, step.gain);
    const double error = step.innovation - dot(step.gain, score);          // u
    const double error_variance = step.precision + dot(step.gain, cross);  // D
    estimate_.signal[t] = model.observed[t] - model.noise[t] * error;
    estimate_.variance[t] = std::max(0.0, model.noise[t] * (1 - model.noise[t] * error_variance));
    add_scaled(score, error, row);
    add_scaled(cross, -error_variance / 2, row);
    for (std::size_t i = 0; i < state_size; ++i) {
      add_scaled(information[i], -row[i], cross);
      add_scaled(information[i], -cross[i], row);
    }
    for (; beat > 0 && model.beat_starts[beat - 1] == t; --beat) {
      for (std::size_t mode = 0; mode < mode_count; ++mode) {
        estimate_.modes[beat - 1][mode] = score[first_mode + mode];
        estimate_.modes_expected[beat - 1][mode] = information[first_mode + mode][first_mode + mode];
      }
      forget_modes(score, information, 0);
    }
  }
  sum_disturbances(model, score, estimate_.baseline);
  return estimate_;
}

}  // namespace rhythmlab::ecg
