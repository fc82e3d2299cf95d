#include "framework/filtering/resampler.hpp"

#include "framework/model/noise.hpp"
#include "framework/numeric/gather.hpp"

namespace rhythmlab {

void Resampling::declare(Parameters& parameters) {
  parameters.add("resampling", scheme, {"systematic", "stratified", "residual", "multinomial"},
                 "how the copies are drawn");
  parameters
      .add("resample_below", below,
           "resample when the effective sample size falls below this share of the particles; 1 is every step, 0 never")
      .range(0, 1);
}

Resampler::Resampler(Resampling options, const Block& particles, Setup setup)
    : options_(options),
      layout_(setup.model.layout()),
      random_(setup.random),
      ancestors_(particles.size()),
      jitter_sd_(particles.size()) {}

bool Resampler::due(const Weights& weights) const {
  // The effective size is never below 1, though rounding may put it there.
  const double threshold = options_.below * static_cast<double>(weights.size());
  return options_.below == 1 || std::max(weights.effective_size(), 1.0) < threshold;
}

std::span<const std::uint32_t> Resampler::resample(Block& particles, Weights& weights) {
  const auto ancestors = ancestors_.draw(weights.normalized().values(), options_.scheme, random_);
  weights.reset();
  gather_in_place(particles, ancestors);
  return ancestors;
}

std::span<const std::uint32_t> Resampler::replicate(Block& particles, std::span<const std::uint32_t> copies) {
  const auto ancestors = ancestors_.from_copies(copies);
  gather_in_place(particles, ancestors);
  return ancestors;
}

void Resampler::jitter(Block& particles, std::span<const std::uint32_t> ancestors, double variance) {
  if (variance == 0) return;
  const double sd = std::sqrt(variance);
  for (std::size_t i = 1; i < ancestors.size(); ++i) jitter_sd_[i] = sd * (ancestors[i] == ancestors[i - 1]);
  const std::size_t states = layout_.states.size();
  for_each_pack(particles.packs(), {.normals = states}, random_, [&](std::size_t p, Noise<Lanes>& noise) {
    const Lanes scale = jitter_sd_.pack(p);
    for (Lanes& state : particles.pack(p).first(states)) state += scale * noise.normal();
  });
  confine(particles, layout_);
}

void confine(Block& particles, const Layout& layout) {
  for (std::size_t row = 0; row < layout.states.size(); ++row) {
    const Quantity& state = layout.states[row];
    if (std::isinf(state.lower) && std::isinf(state.upper)) continue;
    for (std::size_t p = 0; p < particles.packs(); ++p) {
      Lanes& x = particles.pack(p)[row];
      x = min(max(reflect(x, state.lower, state.upper), Lanes(state.lower)), Lanes(state.upper));
    }
  }
}

}  // namespace rhythmlab
