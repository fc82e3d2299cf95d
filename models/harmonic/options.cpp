#include "models/harmonic/options.hpp"

#include <fmt/core.h>

#include "framework/error.hpp"

namespace rhythmlab::harmonic {

void Options::declare(Parameters& p) {
  p.add("harmonics", harmonics, "how many, the fundamental included").range(1, 64);
  p.add("rate", rate,
        "samples a second; auto: 50 in a simulation, else a recording is resampled to about 4 f for each harmonic, "
        "unless persistence, mean_step or a noise is set")
      .unit("Hz")
      .positive();
  p.add("frequency", frequency, "the typical fundamental, f below; auto: 2 in a simulation, else found in the signal")
      .unit("Hz")
      .positive();
  p.add("min_frequency", min_frequency, "the mean frequency's lower bound; auto: f / 2").unit("Hz").at_least(0);
  p.add("max_frequency", max_frequency, "its upper bound; auto: 2.5 f").unit("Hz").positive();
  p.add("persistence", persistence,
        "the share of the frequency's deviation from its mean that lasts a step (alpha); auto: a memory of 40 cycles, "
        "or 3 for a recorded heart")
      .range(0, 1);
  p.add("frequency_noise", frequency_noise,
        "variance of a step of the frequency; auto: (f / 40)^2 a cycle; in a recording (0.05 f)^2 for a heart, else "
        "(0.012 f)^2")
      .unit("Hz^2")
      .at_least(0);
  p.add("mean_step", mean_step,
        "half-width, or standard deviation if normal, of a step of the mean frequency; auto: f / 200 over a cycle, or "
        "0.03 f for a recorded heart")
      .unit("Hz")
      .at_least(0);
  p.add("mean_step_law", mean_step_law, {"uniform", "normal"}, "uniform in Kim 2015, normal in Ashik 2023");
  p.add("amplitude_noise", amplitude_noise,
        "variance of a step of each harmonic's coefficients; auto: 0.001 of the signal's power a cycle, and in a "
        "recording 0.002, or more for a short pass")
      .at_least(0);
  p.add("offset_noise", offset_noise, "variance of a step of the offset; auto: 0.0001 of the signal's power a cycle")
      .at_least(0);
  p.add("observation_noise", observation_noise,
        "variance of the noise in a sample, which like all amplitudes refers to a recording scaled to a variance of 1; "
        "auto: the simulator follows snr_db, and filters measure it in the signal")
      .at_least(0);
  p.add("phase_uses", phase_uses, {"old-frequency", "new-frequency"},
        "the frequency by which the phase advances: the old one in Kim's papers, the new one in Ashik 2023");
  p.add("wrap_phase", wrap_phase, "treat the phase as an angle; if false, an error of a whole turn counts in full");

  p.add("start_phase", start_phase,
        "the phase at the first sample. Each start is a number, \"normal(MEAN, SD)\" or \"uniform(LOWER, UPPER)\"; "
        "auto: 0")
      .unit("rad");
  p.add("start_frequency", start_frequency,
        "auto: normal about f, with a standard deviation of f / 50; in a recording, about the first frequency seen, "
        "with 4 %")
      .unit("Hz");
  p.add("start_mean_frequency", start_mean_frequency, "auto: the same as the frequency").unit("Hz");
  p.add("start_offset", start_offset, "auto: 0 in the simulator, and for filters as wide as a coefficient");
  p.add("start_cosines", start_cosines,
        "a1, a2 and so on: one start for all, or one for each, with spaces between; auto: the simulator follows "
        "spectrum_slope, and filters share the signal's power among the harmonics");
  p.add("start_sines", start_sines, "b1, b2 and so on, likewise");

  p.add("snr_db", snr_db, "how far the noise lies below the simulated signal's power of 1")
      .unit("dB")
      .range(-100, 300)
      .for_simulation();
  p.add("spectrum_slope", spectrum_slope, "harmonic k has an amplitude proportional to k^slope, and a random phase")
      .range(-10, 10)
      .for_simulation();
  p.add("jump_time", jump_time, "when the frequency jumps; auto: never").unit("s").at_least(0).for_simulation();
  p.add("jump_to", jump_to, "the mean frequency after the jump").unit("Hz").positive().for_simulation();

  p.add("high_pass", high_pass,
        "filters see a recording without what is slower than this; 0 keeps it all; auto: 0.4 f, or 0 if offset_noise "
        "is set")
      .unit("Hz")
      .at_least(0)
      .for_filtering();
  p.add("set_up_seconds", set_up_seconds,
        "a recording's fundamental, scale and noise are taken from its first so many seconds; auto: from all of it")
      .unit("s")
      .positive()
      .for_filtering();
}

Scale Options::simulated_scale() const {
  const Scale usual;
  return {rate.value_or(usual.rate), frequency.value_or(usual.frequency), 1, std::pow(10, -snr_db / 10)};
}

Equations Options::equations(const Scale& scale) const {
  const double f = scale.frequency;
  const double cycles = f / scale.rate;  // in one step
  Equations model{.harmonics = static_cast<std::size_t>(harmonics),
                  .rate = scale.rate,
                  .persistence = persistence.value_or(std::max(0.0, 1 - cycles / 40)),
                  .min_frequency = min_frequency.value_or(f / 2),
                  .max_frequency = max_frequency.value_or(2.5 * f),
                  .frequency_sd = std::sqrt(frequency_noise.value_or(square(f / 40) * cycles)),
                  .mean_step = mean_step.value_or(f / 200 * std::sqrt(cycles)),
                  .offset_sd = std::sqrt(offset_noise.value_or(1e-4 * scale.power * cycles)),
                  .amplitude_sd = std::sqrt(amplitude_noise.value_or(1e-3 * scale.power * cycles)),
                  .observation_sd = std::sqrt(observation_noise.value_or(scale.noise)),
                  .normal_mean_step = mean_step_law == StepLaw::normal,
                  .phase_uses_new_frequency = phase_uses == PhaseUses::new_frequency,
                  .wrap_phase = wrap_phase,
                  .mean_starts_at_frequency = !start_mean_frequency};
  if (model.min_frequency >= model.max_frequency) {
    throw SettingError(min_frequency ? "min_frequency" : "max_frequency",
                       fmt::format("min_frequency ({} Hz) must be below max_frequency ({} Hz); set both",
                                   model.min_frequency, model.max_frequency));
  }

  const auto start = [&](const char* key, const std::optional<std::string>& text, Law usual, std::size_t count = 1) {
    for (const Law& law : text ? read_laws(key, *text, count) : std::vector(count, usual)) model.initial.push_back(law);
  };
  const Law coefficient = Law::normal(0, std::sqrt(scale.power / harmonics));
  start("start_phase", start_phase, {});
  start("start_frequency", start_frequency, Law::normal(f, f / 50));
  start("start_mean_frequency", start_mean_frequency, {});
  start("start_offset", start_offset, coefficient);
  start("start_cosines", start_cosines, coefficient, model.harmonics);
  start("start_sines", start_sines, coefficient, model.harmonics);
  return model;
}

}  // namespace rhythmlab::harmonic
