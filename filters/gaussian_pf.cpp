// The Gaussian particle filter of Kotecha and Djurić (2003).

#include "framework/error.hpp"
#include "framework/filtering/resampler.hpp"
#include "framework/model/noise.hpp"
#include "framework/numeric/moments.hpp"

namespace rhythmlab {
namespace {

class GaussianPf final : public Filter {
 public:
  struct Options {};

  GaussianPf(const Options& /*options*/, Setup setup)
      : layout_(setup.model.layout()),
        states_(layout_.states.size()),
        model_(setup.model.sampled()),
        random_(setup.random),
        particles_(layout_.rows(), setup.particles),
        weights_(setup.particles),
        covariance_(states_, states_),
        root_(states_, states_),
        draws_(states_) {}

  void step(const Observation& y, Estimate& estimate) override {
    const LaneArray& log_likelihood = model_.advance_and_weigh(particles_, random_, y);
    estimate.record_prediction(particles_, weights_);
    estimate.log_likelihood = weights_.multiply(log_likelihood);
    estimate.record(particles_, weights_);
    centre(estimate.mean);
    weighted_products(particles_, weights_, covariance_);
    redraw(estimate.mean);
  }

 private:
  void centre(const std::vector<double>& mean) {
    for (std::size_t p = 0; p < particles_.packs(); ++p) {
      const State<Lanes> x = particles_.pack(p);
      for (std::size_t i = 0; i < states_; ++i)
        x[i] = layout_.states[i].angle ? wrap_angle(x[i] - mean[i]) : x[i] - mean[i];
    }
  }

  void redraw(const std::vector<double>& mean) {
    // Collapsed weights make the covariance singular, and rounding could then make it indefinite.
    for (std::size_t i = 0; i < states_; ++i) covariance_(i, i) *= 1 + 1e-10;
    if (!factorize(covariance_, root_)) throw Divergence("the particles' covariance has no Cholesky factor");
    for_each_pack(particles_.packs(), {.normals = states_}, random_, [&](std::size_t p, Noise<Lanes>& noise) {
      for (std::size_t i = 0; i < states_; ++i) {
        draws_[i] = noise.normal();
        Lanes x = mean[i];
        for (std::size_t k = 0; k <= i; ++k) x += root_(k, i) * draws_[k];
        particles_.pack(p)[i] = x;
      }
    });
    confine(particles_, layout_);
    weights_.reset();
  }

  const Layout& layout_;
  std::size_t states_;
  Sampled& model_;
  Random& random_;
  Block particles_;
  Weights weights_;
  Matrix covariance_, root_;
  std::vector<Lanes> draws_;
};

}  // namespace

void add_gaussian_pf(Catalog& catalog) {
  catalog.add(filter_entry<GaussianPf>({
      .name = "gaussian-pf",
      .summary = "A particle filter that redraws its particles from their weighted mean and covariance, in place of "
                 "resampling (Kotecha and Djurić 2003).",
      .needs = {Capability::sampled},
      .uses_particles = true,
  }));
}

}  // namespace rhythmlab
