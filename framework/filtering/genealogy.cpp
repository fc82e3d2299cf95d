#include "framework/filtering/genealogy.hpp"

namespace rhythmlab {

void Generation::keep(const Block& from, const std::vector<double>& sds) {
  if (particles.size() == 0) particles = Block(sds.size(), from.size());
  particles.copy_rows_of(from);
  inner_sds = sds;
  copied.clear();
}

Genealogy::Genealogy(std::size_t lag, Setup setup)
    : lag_(std::max<std::size_t>(lag, 1)),
      living_(setup.particles, 1 / static_cast<double>(setup.particles)),
      parent_shares_(setup.particles),
      logarithms_(setup.particles),
      weights_(setup.particles),
      estimate_(setup.model.layout()) {
  settled_.reserve(2 * estimate_.mean.size() * setup.steps);
}

Generation& Genealogy::add() {
  if (spare_.empty()) return generations_.emplace_back();
  generations_.push_back(std::move(spare_.back()));
  spare_.pop_back();
  return generations_.back();
}

void Genealogy::rewrite(std::vector<Generation>& fresh, const Weights& ending) {
  std::ranges::copy(ending.normalized().values(), living_.begin());
  settle_oldest(generations_.size());
  settled_.resize(settled_.size() - 2 * estimate_.mean.size() * fresh.size());
  for (Generation& generation : fresh) std::swap(add(), generation);
}

void Genealogy::settle(const Weights& living) {
  std::ranges::copy(living.normalized().values(), living_.begin());
  if (generations_.size() >= 2 * lag_) settle_oldest(generations_.size() - lag_);
}

void Genealogy::pass_to_parents(const Generation& parents) {
  if (parents.copied.empty()) return;
  std::ranges::fill(parent_shares_, 0.0);
  for (std::size_t i = 0; i < shares_.size(); ++i) parent_shares_[parents.copied[i]] += shares_[i];
  std::swap(shares_, parent_shares_);
}

void Genealogy::settle_oldest(std::size_t count) {
  const std::size_t rows = estimate_.mean.size();
  const std::size_t begin = settled_.size();
  settled_.resize(begin + 2 * rows * count);
  shares_ = living_;
  for (std::size_t index = generations_.size(); index-- > 0;) {
    const Generation& generation = generations_[index];
    pass_to_parents(generation);
    if (index >= count) continue;
    std::ranges::transform(shares_, logarithms_.values().begin(),
                           [](double share) { return share > 0 ? std::log(share) : -1e3; });
    weights_.reset();
    weights_.multiply(logarithms_);
    estimate_.record(generation.particles, weights_);
    const std::span<double> place = std::span(settled_).subspan(begin + 2 * rows * index);
    for (std::size_t row = 0; row < rows; ++row) {
      place[row] = estimate_.mean[row];
      place[rows + row] = std::hypot(estimate_.sd[row], generation.inner_sds[row]);
    }
  }
  for (std::size_t i = 0; i < count; ++i) {
    spare_.push_back(std::move(generations_.front()));
    generations_.pop_front();
  }
}

void Genealogy::revise(Trajectory& trajectory) {
  settle_oldest(generations_.size());
  const std::size_t rows = estimate_.mean.size();
  for (std::size_t index = 0; index < trajectory.steps(); ++index) {
    const std::span<const double> place = std::span(settled_).subspan(2 * rows * index, 2 * rows);
    std::ranges::copy(place.first(rows), estimate_.mean.begin());
    std::ranges::copy(place.last(rows), estimate_.sd.begin());
    trajectory.revise(index, estimate_);
  }
}

}  // namespace rhythmlab
