// The particle filter of Nathan and Jafari (2018). Its estimate is the middle of the densest crowd of particles, so a
// second mode does not pull it aside as it would the mean.

#include "framework/filtering/resampler.hpp"
#include "framework/numeric/functions.hpp"

namespace rhythmlab {
namespace {

class ClusterFilter final : public Filter {
 public:
  struct Options {
    Resampling resampling{Scheme::multinomial, 1};
    double radius = 3;

    void declare(Parameters& p) {
      resampling.declare(p);
      p.add("radius", radius, "a cluster is the particles this near to one of them, in the state's units").positive();
    }
  };

  ClusterFilter(const Options& options, Setup setup)
      : radius_(options.radius),
        angle_(setup.model.layout().states[0].angle),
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
    if (resampler_.due(weights_)) resampler_.resample(particles_, weights_);
    sort_particles();
    average(largest_cluster(), estimate);
  }

 private:
  struct Member {
    double state;
    double weight;
    std::size_t copies;
  };

  /// Resampling leaves the copies of a particle side by side, and they are sorted as one.
  void sort_particles() {
    sorted_.clear();
    for (std::size_t i = 0; i < particles_.size(); ++i) {
      const double state = angle_ ? wrap_angle(particles_.at(0, i)) : particles_.at(0, i);
      if (sorted_.empty() || sorted_.back().state != state) sorted_.push_back({state, 0, 0});
      sorted_.back().weight += weights_.normalized()[i];
      ++sorted_.back().copies;
    }
    std::ranges::sort(sorted_, {}, &Member::state);
    // A second turn lets a cluster of angles lie across the cut.
    for (std::size_t i = 0, count = angle_ ? sorted_.size() : 0; i < count; ++i) {
      sorted_.push_back({sorted_[i].state + two_pi, sorted_[i].weight, sorted_[i].copies});
    }
  }

  /// Eq. 19, in one pass over the sorted particles. Of equal clusters it takes the lowest.
  std::span<const Member> largest_cluster() const {
    const double radius = angle_ ? std::min(radius_, two_pi / 2) : radius_;
    std::span<const Member> largest;
    double most = 0;
    double weight = 0;
    auto first = sorted_.begin();
    auto end = first;
    for (const Member& centre : sorted_) {
      for (; end != sorted_.end() && end->state - centre.state < radius; ++end) weight += end->weight;
      for (; centre.state - first->state >= radius; ++first) weight -= first->weight;
      if (weight <= most + 1e-12) continue;
      most = weight;
      largest = {first, end};
    }
    return largest;
  }

  static void average(std::span<const Member> cluster, Estimate& estimate) {
    double sum = 0;
    double weight = 0;
    estimate.cluster.clear();
    for (const Member& member : cluster) {
      sum += member.weight * member.state;
      weight += member.weight;
      estimate.cluster.insert(estimate.cluster.end(), member.copies, member.state);
    }
    estimate.mean[0] = sum / weight;
  }

  double radius_;
  bool angle_;
  Sampled& model_;
  Random& random_;
  Block particles_;
  Weights weights_;
  Resampler resampler_;
  std::vector<Member> sorted_;
};

}  // namespace

void add_cluster_pf(Catalog& catalog) {
  catalog.add(filter_entry<ClusterFilter>({
      .name = "cluster-pf",
      .summary = "A bootstrap filter that reports the mean of its largest cluster (Nathan and Jafari 2018).",
      .needs = {Capability::sampled, Capability::one_state},
      .uses_particles = true,
      .step_cost = [](const Settings&, double particles, double) { return 1000 + 30 * particles; },
  }));
}

}  // namespace rhythmlab
