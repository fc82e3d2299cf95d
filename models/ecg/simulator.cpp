#include "models/ecg/simulator.hpp"

#include "framework/numeric/random.hpp"
#include "models/ecg/equations.hpp"

namespace rhythmlab::ecg {
namespace {

constexpr double breathing = 0.25;         // Hz
constexpr double mayer_waves = 0.1;        // Hz
constexpr double least_inner_rate = 1000;  // Hz, of the Runge-Kutta steps
constexpr double settling = 4;             // seconds run before the first sample; z forgets its start as exp(-t)

using Point = std::array<double, 3>;  // x, y, z

class Generator {
 public:
  Generator(const Options& options, Random& random) : options_(options) {
    double tallest = 0;
    for (std::size_t j = 0; j < wave_count; ++j) {
      waves_[j] = {options.amplitudes[j] * square(options.widths[j]), options.centres[j], options.widths[j]};
      tallest = std::max(tallest, std::abs(waves_[j].amplitude));
      swing_phases_[j] = random.uniform(0, two_pi);
    }
    for (Wave& wave : waves_) wave.amplitude *= options.height / tallest;
    wander_phase_ = random.uniform(0, two_pi);
    // Two bands, with half as much power in the slower, as in McSharry's spectrum of the RR intervals.
    for (std::size_t i = 0; i < tones_.size(); ++i) {
      const bool slow = 3 * i < tones_.size();
      tones_[i] = {(slow ? mayer_waves : breathing) + 0.01 * random.normal(), random.uniform(0, two_pi)};
    }
  }

  double speed(double time) const {
    double swing = 0;
    for (const Tone& tone : tones_) swing += std::sin(two_pi * tone.frequency * time + tone.phase);
    const double rate = options_.heart_rate + options_.heart_rate_sd * swing * std::sqrt(2.0 / tone_count);
    return two_pi / 60 * std::max(rate, options_.heart_rate / 2);
  }

  Waves waves(double time) const {
    Waves now = waves_;
    for (std::size_t j = 0; j < wave_count; ++j) {
      now[j].amplitude *= 1 + options_.amplitude_variation * std::sin(two_pi * breathing * time + swing_phases_[j]);
    }
    return now;
  }

  /// One step of the classical Runge-Kutta method. What changes only with breathing is held at its middle value.
  void advance(Point& point, double time, double step) const {
    const double middle = time + step / 2;
    const double omega = speed(middle);
    const Waves now = waves(middle);
    const double rest = options_.wander * std::sin(two_pi * breathing * middle + wander_phase_);  // z0
    const auto slope_after = [&](const Point& direction, double length) {
      const double x = point[0] + length * direction[0];
      const double y = point[1] + length * direction[1];
      const double pull = 1 - std::sqrt(x * x + y * y);
      const double phase = std::atan2(y, x);
      double rise = rest - (point[2] + length * direction[2]);
      for (const Wave& wave : now) {
        const double distance = wrap_angle(phase - wave.centre) / wave.width;
        rise -= wave.amplitude * omega / wave.width * distance * bell(distance);
      }
      return Point{pull * x - omega * y, pull * y + omega * x, rise};
    };
    const Point k1 = slope_after({}, 0);
    const Point k2 = slope_after(k1, step / 2);
    const Point k3 = slope_after(k2, step / 2);
    const Point k4 = slope_after(k3, step);
    for (std::size_t i = 0; i < point.size(); ++i) point[i] += step / 6 * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]);
  }

 private:
  struct Tone {
    double frequency = 0;
    double phase = 0;
  };
  static constexpr std::size_t tone_count = 6;

  const Options& options_;
  Waves waves_;
  std::array<double, wave_count> swing_phases_{};
  std::array<Tone, tone_count> tones_;
  double wander_phase_ = 0;
};

/// Noise of variance 1.
double unit_noise(const Options& options, Random& random) {
  if (options.noise_law == NoiseLaw::normal) return random.normal();
  const double radius = student_t_radius(random.uniform(), options.degrees);
  return radius * std::cos(random.uniform(0, two_pi));
}

}  // namespace

Simulation simulate_ecg(const Options& options, std::size_t steps, Random& random) {
  Simulation simulation;
  const auto add_truth = [&](const std::string& name, const char* units) {
    simulation.truth.push_back({name, units, options.rate, 0, {}, name == "phase"});
  };
  add_truth("signal", "mV");
  add_truth("baseline", "mV");
  add_truth("phase", "rad");
  add_truth("angular_velocity", "rad/s");
  for (const std::string wave : wave_names) {
    add_truth(wave + "_amplitude", "mV");
    add_truth(wave + "_centre", "rad");
    add_truth(wave + "_width", "rad");
  }
  Series& observed = simulation.observed.emplace_back(Series{"ecg", "mV", options.rate});

  const Generator generator(options, random);
  const auto [sine, cosine] = sine_cosine(random.uniform(0, two_pi));
  Point point{cosine, sine, sum_of_waves(generator.waves(-settling), std::atan2(sine, cosine))};
  const double inner_steps = std::ceil(least_inner_rate / options.rate);
  for (double index = -std::floor(settling * options.rate); observed.values.size() < steps; ++index) {
    const double time = index / options.rate;
    if (index >= 0) {
      const double phase = std::atan2(point[1], point[0]);
      const Waves waves = generator.waves(time);
      auto series = simulation.truth.begin();
      for (const double value : {point[2], point[2] - sum_of_waves(waves, phase), phase, generator.speed(time)}) {
        series++->values.push_back(value);
      }
      for (const Wave& wave : waves) {
        for (const double value : {wave.amplitude, wave.centre, wave.width}) series++->values.push_back(value);
      }
      observed.values.push_back(point[2] + options.noise * unit_noise(options, random));
    }
    const double step = 1 / (options.rate * inner_steps);
    for (double inner = 0; inner < inner_steps; ++inner) generator.advance(point, time + inner * step, step);
  }
  return simulation;
}

}  // namespace rhythmlab::ecg
