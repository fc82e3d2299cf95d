#include "models/ecg/waves.hpp"

#include <Eigen/Core>
#include <unsupported/Eigen/LevenbergMarquardt>

namespace rhythmlab::ecg {
namespace {

// The unknowns are each wave's amplitude, centre and logarithm of width, and then the offset.
constexpr int unknowns = 3 * wave_count + 1;

struct FittedWaves {
  Waves waves;
  double offset = 0;
};

/// Bins first, then a weak pull of each unknown towards its guess. Without that, a wave that the lead lacks would
/// wander off to fit noise, and two waves could cancel at huge amplitudes.
struct Misfit : Eigen::DenseFunctor<double> {
  std::span<const double> phases, heights, weights;
  Eigen::VectorXd guess, pull;

  explicit Misfit(std::size_t bins) : DenseFunctor(unknowns, static_cast<int>(bins) + unknowns) {}

  int operator()(const Eigen::VectorXd& x, Eigen::VectorXd& misfit) const {
    const FittedWaves fitted = unpack(x);
    for (std::size_t i = 0; i < phases.size(); ++i) {
      misfit[i] = std::sqrt(weights[i]) * (sum_of_waves(fitted.waves, phases[i]) + fitted.offset - heights[i]);
    }
    misfit.tail(unknowns) = pull.cwiseProduct(x - guess);
    return 0;
  }

  int df(const Eigen::VectorXd& x, Eigen::MatrixXd& jacobian) const {
    const Waves waves = unpack(x).waves;
    jacobian.setZero();
    for (std::size_t i = 0; i < phases.size(); ++i) {
      const double root = jacobian(i, unknowns - 1) = std::sqrt(weights[i]);
      for (std::size_t j = 0; j < wave_count; ++j) {
        const double distance = wrap_angle(phases[i] - waves[j].centre) / waves[j].width;
        const double bump = jacobian(i, 3 * j) = root * bell(distance);
        jacobian(i, 3 * j + 1) = waves[j].amplitude * bump * distance / waves[j].width;
        jacobian(i, 3 * j + 2) = waves[j].amplitude * bump * distance * distance;
      }
    }
    jacobian.bottomRows(unknowns).diagonal() = pull;
    return 0;
  }

  static FittedWaves unpack(const Eigen::VectorXd& x) {
    FittedWaves fitted{{}, x[unknowns - 1]};
    for (std::size_t j = 0; j < wave_count; ++j) fitted.waves[j] = {x[3 * j], x[3 * j + 1], std::exp(x[3 * j + 2])};
    return fitted;
  }
};

}  // namespace

Waves fit_waves(std::span<const double> phases, std::span<const double> values, std::span<const double> weights,
                double interval, double noise_sd) {
  const double speed = two_pi / interval;
  const auto [lowest, highest] = std::ranges::minmax(values);
  Misfit misfit(phases.size());
  misfit.phases = phases;
  misfit.heights = values;
  misfit.weights = weights;
  misfit.guess = misfit.pull = Eigen::VectorXd::Zero(unknowns);
  Eigen::VectorXd best = misfit.guess;
  double least = HUGE_VAL;
  // The fit has local minima, so it starts from a narrow and a wide QRS complex, and from an early and a late T wave.
  for (const double qrs : {0.028, 0.05}) {
    for (const double t_wave : {0.26 * std::sqrt(interval), 0.36 * std::sqrt(interval)}) {
      const std::array<double, wave_count> centres{-std::min(0.16, 0.3 * interval), -qrs, 0, qrs, t_wave};  // seconds
      const std::array<double, wave_count> widths{0.025, 0.4 * qrs, 0.4 * qrs, 0.4 * qrs, 0.05};
      for (std::size_t j = 0; j < wave_count; ++j) {
        misfit.guess.segment<3>(3 * j) << 0, centres[j] * speed, std::log(widths[j] * speed);
        misfit.pull.segment<3>(3 * j) << noise_sd / (0.3 * (highest - lowest)), noise_sd / (widths[j] * speed),
            noise_sd / 0.4;
      }
      Eigen::VectorXd x = misfit.guess;
      for (std::size_t j = 0; j < wave_count; ++j) {
        const auto distance = [&](double phase) { return std::abs(phase - x[3 * j + 1]); };
        x[3 * j] = values[std::ranges::min_element(phases, {}, distance) - phases.begin()];
      }
      Eigen::LevenbergMarquardt<Misfit> solver(misfit);
      solver.setFtol(1e-4);
      solver.setMaxfev(60);
      solver.minimize(x);
      if (solver.fnorm() < least) {
        least = solver.fnorm();
        best = x;
      }
    }
  }
  Waves waves = Misfit::unpack(best).waves;
  for (Wave& wave : waves) wave.width = std::clamp(wave.width, 2 * least_width, 2.0);
  std::ranges::sort(waves, {}, &Wave::centre);
  return waves;
}

}  // namespace rhythmlab::ecg
