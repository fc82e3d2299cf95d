#include "models/harmonic/equations.hpp"

namespace rhythmlab::harmonic {

Layout Equations::layout() const {
  Layout layout{.states = {{"phase", "rad", wrap_phase},
                           {"frequency", "Hz"},
                           {"mean_frequency", "Hz", false, min_frequency, max_frequency},
                           {"offset"}},
                .channels = {{"signal"}},
                .rate = rate,
                .constant_noise = true,
                .linear_dynamics = true,
                .linear_states = 1 + 2 * harmonics};
  for (const std::string letter : {"a", "b"}) {
    for (std::size_t k = 1; k <= harmonics; ++k) layout.states.push_back({letter + std::to_string(k)});
  }
  // The phase has no noise, so the predecessor's is the only one possible, and the one its amplitudes refer to. That
  // fails if the phase follows the particle's own new frequency.
  if (!phase_uses_new_frequency) layout.link = Link{frequency, {phase}};
  return layout;
}

}  // namespace rhythmlab::harmonic
