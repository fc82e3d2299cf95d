// The auxiliary particle filter of Pitt and Shephard (1999).

#include "framework/filtering/resampler.hpp"

namespace rhythmlab {
namespace {

class Auxiliary final : public Filter {
 public:
  struct Options : Resampling {
    Options() { below = 1; }
  };

  Auxiliary(const Options& options, Setup setup)
      : model_(setup.model.sampled()),
        random_(setup.random),
        particles_(setup.model.layout().rows(), setup.particles),
        weights_(setup.particles),
        look_ahead_weights_(setup.particles),
        resampler_(options, particles_, setup),
        correction_(setup.particles) {}

  void step(const Observation& y, Estimate& estimate) override {
    correction_.fill(0);
    const double first_stage = y.step.index > 0 ? look_ahead(y, estimate) : 0;
    const LaneArray& log_likelihood = model_.advance_and_weigh(particles_, random_, y);
    if (y.step.index == 0) estimate.record_prediction(particles_, weights_);
    for (std::size_t p = 0; p < correction_.packs(); ++p) correction_.pack(p) += log_likelihood.pack(p);
    estimate.log_likelihood = first_stage + weights_.multiply(correction_);
    estimate.record(particles_, weights_);
  }

 private:
  /// Chooses the ancestors. Returns this stage's share of the log-likelihood.
  double look_ahead(const Observation& y, Estimate& estimate) {
    ahead_ = particles_;
    model_.advance_without_noise(ahead_, y.step);
    const LaneArray& promise = model_.log_likelihood(ahead_, y);
    estimate.record_prediction(ahead_, weights_);
    look_ahead_weights_ = weights_;
    const double log_mean = look_ahead_weights_.multiply(promise);
    if (!resampler_.due(look_ahead_weights_)) return 0;

    const auto ancestors = resampler_.resample(particles_, look_ahead_weights_);
    for (std::size_t i = 0; i < ancestors.size(); ++i) correction_[i] = -promise[ancestors[i]];
    weights_.reset();
    return log_mean;
  }

  Sampled& model_;
  Random& random_;
  Block particles_, ahead_;
  Weights weights_, look_ahead_weights_;
  Resampler resampler_;
  LaneArray correction_;
};

}  // namespace

void add_auxiliary(Catalog& catalog) {
  catalog.add(filter_entry<Auxiliary>({
      .name = "auxiliary",
      .summary = "The auxiliary particle filter: it resamples by how well each particle's noise-free step fits the "
                 "next observation (Pitt and Shephard 1999).",
      .needs = {Capability::sampled},
      .uses_particles = true,
  }));
}

}  // namespace rhythmlab
