#pragma once

#include <optional>
#include <vector>

#include "framework/model/layout.hpp"
#include "framework/model/trial.hpp"
#include "framework/numeric/block.hpp"
#include "framework/numeric/weights.hpp"

namespace rhythmlab {

/// What a filter says at one step. Whatever it never sets stays NaN, and is left out of the results.
struct Estimate {
  explicit Estimate(const Layout& model_layout);

  /// The weighted mean and standard deviation of each row, the effective sample size and, if wanted, the cloud.
  void record(const Block& particles, const Weights& weights);
  /// The weighted mean of the channels, from `first_row` on if they are not in their usual rows. Call it before the
  /// weights have seen the observation.
  void record_prediction(const Block& particles, const Weights& weights, std::optional<std::size_t> first_row = {});
  /// Keeps the particles, if the experiment asks for them at this step.
  void record_cloud(const Block& particles, std::span<const double> weights);
  /// Throws Divergence if this row's mean is not finite.
  void require_finite(std::size_t row) const;

  const Layout& layout;
  std::vector<double> mean;       ///< the states, then the channels
  std::vector<double> sd;         ///< likewise
  std::vector<double> predicted;  ///< the channels, before this step's observation
  double effective_size = missing;
  double log_likelihood = missing;  ///< of this step's observation, given the earlier ones; 0 if it is missing
  std::vector<double> cluster;      ///< for a one-state filter that averages only some particles: their states
  Cloud* cloud = nullptr;           ///< set at the steps whose particles are to be kept

 private:
  std::vector<std::size_t> angle_rows_;
};

}  // namespace rhythmlab
