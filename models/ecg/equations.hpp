#pragma once

#include "framework/model/layout.hpp"
#include "framework/model/noise.hpp"
#include "models/ecg/options.hpp"
#include "models/ecg/waves.hpp"

namespace rhythmlab::ecg {

/// Times the sine or cosine of a uniform angle, this is Student's t with a variance of 1 (Bailey 1994).
template <class Real>
Real student_t_radius(const Real& uniform, double degrees) {
  return sqrt((degrees - 2) * (pow(uniform, Real(-2 / degrees)) - 1.0));
}

/// Lin 2011, eqs. 2 to 4: a phase that turns once a beat, and a signal that follows the slope of five drifting waves.
/// set_up.hpp fits every number here. The signal has lost its baseline and is scaled to about 1.
struct Equations {
  Options options;
  double period = 1.0 / 128;  ///< delta, seconds
  Waves waves{};              ///< at the start
  double first_phase = 0;
  double speed = two_pi;  ///< omega, rad/s

  // Standard deviations: of the states at the start,
  Waves wave_spread{};
  double speed_spread = 0;
  // of a step's noise,
  Waves wave_noise{};
  double phase_noise = 0;
  double signal_noise = 0;
  double speed_noise = 0;
  // and of the observations.
  double observed_phase_noise = 1;
  double observed_signal_noise = 1;

  // Where each state is. The amplitudes come last, because they are the linear part.
  static constexpr std::size_t phase = 0;
  static constexpr std::size_t signal = 1;
  static constexpr std::size_t angular_velocity = 2;
  bool tracks_speed() const { return options.states == 18; }
  std::size_t centre(std::size_t wave) const { return (tracks_speed() ? 3 : 2) + wave; }
  std::size_t width(std::size_t wave) const { return centre(wave) + wave_count; }
  std::size_t amplitude(std::size_t wave) const { return centre(wave) + 2 * wave_count; }

  Layout layout() const;

  template <class Real>
  void start(State<Real> x, Noise<Real>& noise) const {
    x[phase] = noise.normal(first_phase, observed_phase_noise);
    x[signal] = noise.normal(sum_of_waves(waves, first_phase), observed_signal_noise + 3 * signal_noise);
    if (tracks_speed()) x[angular_velocity] = noise.normal(speed, speed_spread);
    for (std::size_t j = 0; j < wave_count; ++j) {
      x[centre(j)] = noise.normal(waves[j].centre, wave_spread[j].centre);
      x[width(j)] = max(noise.normal(waves[j].width, wave_spread[j].width), Real(least_width));
      x[amplitude(j)] = noise.normal(waves[j].amplitude, wave_spread[j].amplitude);
    }
  }

  /// All of a step but the amplitudes' part. `drive` gets what one unit of each amplitude adds to the signal: -g,
  /// eq. 8.
  template <class Real>
  void advance_nonlinear(State<Real> x, State<Real> drive, Noise<Real>& noise, Step /*step*/) const {
    const Real turn = period * (tracks_speed() ? x[angular_velocity] : noise.normal(speed, speed_spread));
    const Real next_phase = x[phase] + turn + noise.normal(0, phase_noise);
    for (std::size_t j = 0; j < wave_count; ++j) {
      const Real sharpness = 1.0 / x[width(j)];
      const Real distance = wrap_angle(x[phase] - x[centre(j)]) * sharpness;
      drive[j] = options.step == Stepping::euler
                     ? -turn * sharpness * distance * bell(distance)
                     : bell(wrap_angle(next_phase - x[centre(j)]) * sharpness) - bell(distance);
      x[centre(j)] += noise.normal(0, wave_noise[j].centre);
      x[width(j)] = max(x[width(j)] + noise.normal(0, wave_noise[j].width), Real(least_width));
    }
    x[phase] = next_phase;
    if (tracks_speed()) x[angular_velocity] += noise.normal(0, speed_noise);
  }

  template <class Real>
  void advance(State<Real> x, Noise<Real>& noise, Step step) const {
    std::array<Real, wave_count> drive;
    advance_nonlinear(x, State<Real>(drive), noise, step);
    x[signal] += noise.normal(0, signal_noise);
    for (std::size_t j = 0; j < wave_count; ++j) {
      x[signal] += drive[j] * x[amplitude(j)];
      x[amplitude(j)] += noise.normal(0, wave_noise[j].amplitude);
    }
  }

  template <class Real>
  void observe(State<const Real> x, State<Real> y, Noise<Real>& noise, Step /*step*/) const {
    y[phase] = x[phase] + noise.normal(0, observed_phase_noise);
    // Kalman filters see only the variance, which they find by differentiating in a normal draw.
    const bool normal = options.noise_law == NoiseLaw::normal || std::is_same_v<Real, Dual>;
    y[signal] = x[signal] + noise.normal(0, normal ? observed_signal_noise : 0);
    if (normal) return;
    const Real radius = student_t_radius(noise.uniform(0, 1), options.degrees);
    y[signal] += observed_signal_noise * radius * sine_cosine(two_pi * noise.uniform(-0.5, 0.5)).sine;
  }

  template <class Real>
  Real log_likelihood(State<const Real> x, const Observation& y) const {
    Real sum = log_phase_peak - 0.5 * square(wrap_angle(y.values[phase] - x[phase]) * (1 / observed_phase_noise));
    if (std::isnan(y.values[signal])) return sum;
    const Real error = square((y.values[signal] - x[signal]) * (1 / observed_signal_noise));
    if (options.noise_law == NoiseLaw::normal) return sum + log_signal_peak - 0.5 * error;
    return sum + log_signal_peak - (options.degrees + 1) / 2 * log(1.0 + error * (1 / (options.degrees - 2)));
  }

  /// Sets the two observation noises, and with them the logarithms of their densities at zero.
  void set_observation_noise(double phase_sd, double signal_sd);
  double log_phase_peak = 0;
  double log_signal_peak = 0;
};

}  // namespace rhythmlab::ecg
