// The bootstrap particle filter of Gordon, Salmond and Smith (1993).

#include "framework/filtering/resampler.hpp"

namespace rhythmlab {
namespace {

class Bootstrap final : public Filter {
 public:
  struct Options {
    Resampling resampling;
    double jitter = 0;

    void declare(Parameters& p) {
      resampling.declare(p);
      p.add("jitter", jitter, "variance added, after resampling, to every state of each copy but the first")
          .at_least(0);
    }
  };

  Bootstrap(const Options& options, Setup setup)
      : jitter_(options.jitter),
        model_(setup.model.sampled()),
        random_(setup.random),
        particles_(setup.model.layout().rows(), setup.particles),
        weights_(setup.particles),
        resampler_(options.resampling, particles_, setup) {}

  void step(const Observation& y, Estimate& estimate) override {
    const LaneArray& log_likelihood = model_.advance_and_weigh(particles_, random_, y);
    estimate.record_prediction(particles_, weights_);
    estimate.log_likelihood = weights_.multiply(log_likelihood);
    estimate.record(particles_, weights_);
    if (resampler_.due(weights_)) resampler_.jitter(particles_, resampler_.resample(particles_, weights_), jitter_);
  }

 private:
  double jitter_;
  Sampled& model_;
  Random& random_;
  Block particles_;
  Weights weights_;
  Resampler resampler_;
};

}  // namespace

void add_bootstrap(Catalog& catalog) {
  catalog.add(filter_entry<Bootstrap>({
      .name = "bootstrap",
      .summary = "The standard particle filter: propagate, reweight, resample (Gordon, Salmond and Smith 1993).",
      .needs = {Capability::sampled},
      .uses_particles = true,
  }));
}

}  // namespace rhythmlab
