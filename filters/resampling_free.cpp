// The observation-leveraged filter of Ashik, Manapuram and Choppala (2023), eqs. 8-16.

#include <numeric>

#include "framework/error.hpp"
#include "framework/filtering/resampler.hpp"
#include "framework/numeric/functions.hpp"
#include "framework/numeric/normal_density.hpp"

namespace rhythmlab {
namespace {

class ResamplingFree final : public Filter {
 public:
  struct Options {
    double jitter = 1e-3;
    bool sort = false;

    void declare(Parameters& p) {
      p.add("jitter", jitter, "variance added to every state of a replaced particle (epsilon)").at_least(0);
      p.add("sort", sort, "sort the weights as the paper does, which costs time and gives the same dominant set");
    }
  };

  ResamplingFree(const Options& options, Setup setup)
      : options_(options),
        model_(setup.model.sampled()),
        gaussian_(setup.model.gaussian()),
        random_(setup.random),
        particles_(setup.model.layout().rows(), setup.particles),
        weights_(setup.particles),
        resampler_({}, particles_, setup),
        state_(gaussian_.initial().value),
        noise_(gaussian_.observation_noise(state_, {})),
        members_(setup.particles),
        copies_(setup.particles) {}

  void step(const Observation& y, Estimate& estimate) override {
    const LaneArray& log_likelihood = model_.advance_and_weigh(particles_, random_, y);
    estimate.record_prediction(particles_, weights_);
    if (y.present()) replace_all_but(dominant_set(log_likelihood, y));
    weights_.multiply(model_.log_likelihood(particles_, y));
    estimate.record(particles_, weights_);
    weights_.reset();
  }

 private:
  /// The particles within U standard deviations of the observation; the best one, if there is none.
  std::span<const std::uint32_t> dominant_set(const LaneArray& log_likelihood, const Observation& y) {
    const std::size_t best = log_likelihood.largest();
    particles_.read(best, state_);
    noise_.assign(gaussian_.observation_noise(state_, y.step));
    noise_.keep_present(y.values);
    const double limit = std::min(noise_.log_peak() - 0.5 * square(random_.uniform(2, 3)), log_likelihood[best]);

    std::size_t count = 0;
    if (options_.sort) {
      std::iota(members_.begin(), members_.end(), 0);
      std::ranges::sort(members_, std::greater(), [&](std::uint32_t i) { return log_likelihood[i]; });
      while (count < members_.size() && log_likelihood[members_[count]] >= limit) ++count;
    } else {
      for (std::uint32_t i = 0; i < members_.size(); ++i) {
        members_[count] = i;
        count += log_likelihood[i] >= limit;
      }
    }
    if (count == 0) throw Divergence("a particle's likelihood is not a number");
    return std::span(members_).first(count);
  }

  void replace_all_but(std::span<const std::uint32_t> dominant) {
    if (dominant.size() == copies_.size()) return;
    std::ranges::fill(copies_, 0);
    for (const std::uint32_t i : dominant) copies_[i] = 1;
    for (std::size_t n = dominant.size(); n < copies_.size(); ++n) ++copies_[dominant[random_.index(dominant.size())]];
    resampler_.jitter(particles_, resampler_.replicate(particles_, copies_), options_.jitter);
  }

  Options options_;
  Sampled& model_;
  Gaussian& gaussian_;
  Random& random_;
  Block particles_;
  Weights weights_;
  Resampler resampler_;
  std::vector<double> state_;
  NormalDensity noise_;
  std::vector<std::uint32_t> members_, copies_;
};

}  // namespace

void add_resampling_free(Catalog& catalog) {
  catalog.add(filter_entry<ResamplingFree>({
      .name = "resampling-free",
      .summary =
          "Replaces the particles that miss the observation by more than 2 to 3 standard deviations with jittered "
          "copies of the rest (Ashik, Manapuram and Choppala 2023). It does not converge to the posterior, however "
          "many particles it has: the likelihood's shape within that band never reaches the next step.",
      .needs = {Capability::sampled, Capability::gaussian},
      .uses_particles = true,
  }));
}

}  // namespace rhythmlab
