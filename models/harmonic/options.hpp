#pragma once

#include "framework/model/parameters.hpp"
#include "models/harmonic/equations.hpp"

namespace rhythmlab::harmonic {

/// What the `auto` parameters are worked out from. The defaults are the simulator's.
struct Scale {
  double rate = 50;      ///< Hz, of the samples
  double frequency = 2;  ///< Hz
  double power = 1;      ///< the variance of the signal without its noise
  double noise = 0.1;    ///< the variance of the noise
};

/// The parameters of `harmonic`. The three papers' versions differ only in these.
struct Options {
  enum class StepLaw { uniform, normal };
  enum class PhaseUses { old_frequency, new_frequency };

  int harmonics = 5;
  std::optional<double> rate, frequency, min_frequency, max_frequency;
  std::optional<double> persistence, frequency_noise, mean_step, amplitude_noise, offset_noise, observation_noise;
  StepLaw mean_step_law = StepLaw::uniform;
  PhaseUses phase_uses = PhaseUses::old_frequency;
  bool wrap_phase = true;
  std::optional<std::string> start_phase, start_frequency, start_mean_frequency, start_offset, start_cosines,
      start_sines;

  double snr_db = 10;
  double spectrum_slope = 0;
  std::optional<double> jump_time;
  double jump_to = 4;

  std::optional<double> high_pass, set_up_seconds;

  void declare(Parameters& p);
  /// The scale of simulated data with these options.
  Scale simulated_scale() const;
  /// Fills in every `auto`. Throws SettingError if the values do not fit together.
  Equations equations(const Scale& scale) const;
};

}  // namespace rhythmlab::harmonic
