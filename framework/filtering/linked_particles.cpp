#include "framework/filtering/linked_particles.hpp"

#include <numeric>

#include "framework/numeric/functions.hpp"
#include "framework/numeric/gather.hpp"

namespace rhythmlab {

void LinkedParticles::Options::declare(Parameters& parameters) {
  parameters
      .add("noise_memory", noise_memory,
           "how much of its estimate of the observation noise a particle keeps at each step (beta); 1 turns the "
           "adaptation off")
      .range(0.01, 1);
  parameters.add("search", search, {"envelope", "exhaustive"},
                 "how the best predecessors are found: in linear time, or over all pairs, with the same result");
}

LinkedParticles::LinkedParticles(const Options& options, Setup setup, bool inherit)
    : layout_(setup.model.layout()),
      sampled_(setup.model.sampled()),
      model_(setup.model.linkable()),
      search_(options.search),
      link_variance_(model_.link_variance()),
      bank_(setup, options.noise_memory),
      particles_(bank_.rows(), setup.particles),
      next_(particles_),
      lineage_(layout_.nonlinear_states(), setup),
      links_(setup.particles),
      values_(setup.particles),
      leader_(layout_.rows()) {
  for (std::size_t state = 0; state < layout_.nonlinear_states(); ++state) {
    if (!inherit || std::ranges::count(layout_.link->inherited, state) == 0) own_states_.push_back(state);
  }
  std::iota(links_.best.begin(), links_.best.end(), 0);
}

void LinkedParticles::propose(Step step, Estimate& estimate) {
  if (step.index > 0 && link_variance_ > 0) link_means_ = &model_.link_means(particles_, step);
  bank_.advance(particles_, step);
  particles_.read(lineage_.leader(), leader_);
  sampled_.expect(leader_, step);
  std::ranges::copy(std::span(leader_).last(estimate.predicted.size()), estimate.predicted.begin());
}

void LinkedParticles::observe(const Observation& y) { lineage_.add_to_scores(bank_.update(particles_, y)); }

void LinkedParticles::link() {
  if (!link_means_) return;
  particles_.read_row(layout_.link->state, values_);
  links_.find(values_, *link_means_, lineage_.scores, link_variance_, search_);
  std::swap(lineage_.scores, links_.best_scores);
  gather(particles_, links_.best, next_);
  for (const std::size_t state : own_states_) {
    for (std::size_t i = 0; i < next_.size(); ++i) next_.at(state, i) = particles_.at(state, links_.order[i]);
  }
  std::swap(particles_, next_);
}

void LinkedParticles::observe_and_link_every_pair(const Observation& y) {
  if (!link_means_) return observe(y);
  // Only for the order of the particles, so that this form draws the same noise as the other.
  particles_.read_row(layout_.link->state, values_);
  links_.find(values_, *link_means_, lineage_.scores, link_variance_, BestLinks::Search::envelope);

  for (std::size_t i = 0; i < particles_.size(); ++i) {
    pairs_ = particles_;
    for (const std::size_t state : own_states_) {
      for (std::size_t p = 0; p < pairs_.packs(); ++p) pairs_.pack(p)[state] = particles_.at(state, links_.order[i]);
    }
    const LaneArray& log_likelihood = bank_.update(pairs_, y);
    for (std::size_t p = 0; p < pairs_.packs(); ++p) {
      const Lanes gap = pairs_.pack(p)[layout_.link->state] - link_means_->pack(p);
      values_.pack(p) = lineage_.scores.pack(p) + log_likelihood.pack(p) - square(gap) * (0.5 / link_variance_);
    }
    const std::size_t best = values_.largest();
    links_.best[i] = static_cast<std::uint32_t>(best);
    links_.best_scores[i] = values_[best];
    for (std::size_t row = 0; row < next_.rows(); ++row) next_.at(row, i) = pairs_.at(row, best);
  }
  std::swap(lineage_.scores, links_.best_scores);
  std::swap(particles_, next_);
}

}  // namespace rhythmlab
