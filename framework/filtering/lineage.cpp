#include "framework/filtering/lineage.hpp"

#include <utility>

#include "framework/error.hpp"

namespace rhythmlab {

Lineage::Lineage(std::size_t rows, Setup setup)
    : scores(setup.particles),
      rows_(rows),
      latest_(rows, setup.particles),
      latest_parents_(setup.particles, none),
      parents_(2 * setup.steps + 16 * setup.particles),
      values_(parents_.size() * rows),
      renumbered_(parents_.size()) {}

void Lineage::add_to_scores(const LaneArray& terms) {
  for (std::size_t p = 0; p < scores.packs(); ++p) scores.pack(p) += terms.pack(p);
}

void Lineage::record(const Block& particles, std::span<const std::uint32_t> predecessors, Estimate& estimate) {
  leader_ = scores.largest();
  const double best = scores[leader_];
  if (!std::isfinite(best)) throw Divergence("no path has a finite score");
  for (std::size_t p = 0; p < scores.packs(); ++p) scores.pack(p) -= best;
  particles.read(leader_, estimate.mean);
  if (estimate.cloud) {
    Weights weights(scores.size());
    scores.pad(0);
    weights.multiply(scores);
    estimate.record_cloud(particles, weights.normalized().values());
    estimate.cloud->columns.push_back({"score", "", {scores.values().begin(), scores.values().end()}});
  }

  if (std::exchange(started_, true)) keep_chosen(predecessors);
  latest_.copy_rows_of(particles);
}

/// Makes nodes of those of the last step's particles that are now predecessors.
void Lineage::keep_chosen(std::span<const std::uint32_t> predecessors) {
  const std::size_t size = predecessors.size();
  if (nodes_ + size > parents_.size()) drop_dead_ends();
  std::fill_n(renumbered_.begin(), size, 0);
  for (const std::uint32_t predecessor : predecessors) renumbered_[predecessor] = 1;
  // Each particle is written, and the next one overwrites it unless it was chosen: there is no branch to mispredict.
  for (std::size_t i = 0; i < size; ++i) {
    parents_[nodes_] = latest_parents_[i];
    latest_.read(i, std::span(values_).subspan(nodes_ * rows_, rows_));
    nodes_ += std::exchange(renumbered_[i], static_cast<std::uint32_t>(nodes_));
  }
  for (std::size_t i = 0; i < size; ++i) latest_parents_[i] = renumbered_[predecessors[i]];
}

void Lineage::drop_dead_ends() {
  std::fill_n(renumbered_.begin(), nodes_, none);
  for (std::uint32_t node : latest_parents_) {
    for (; node != none && renumbered_[node] == none; node = parents_[node]) renumbered_[node] = 0;
  }
  const auto moved = [&](std::uint32_t node) { return node == none ? none : renumbered_[node]; };
  std::uint32_t kept = 0;
  for (std::size_t node = 0; node < nodes_; ++node) {
    if (renumbered_[node] == none) continue;
    parents_[kept] = moved(parents_[node]);
    for (std::size_t row = 0; row < rows_; ++row) values_[kept * rows_ + row] = values_[node * rows_ + row];
    renumbered_[node] = kept++;
  }
  for (std::uint32_t& node : latest_parents_) node = moved(node);
  nodes_ = kept;

  if (2 * (nodes_ + latest_.size()) <= parents_.size()) return;
  if (nodes_ > none / 8) throw Divergence("the paths do not merge, and are too long to keep");
  parents_.resize(4 * (nodes_ + latest_.size()));
  values_.resize(parents_.size() * rows_);
  renumbered_.resize(parents_.size());
}

void Lineage::trace(Trajectory& trajectory) {
  for (std::size_t row = 0; row < rows_ && started_; ++row) {
    std::vector<double> path = {latest_.at(row, leader_)};
    for (std::uint32_t node = latest_parents_[leader_]; node != none; node = parents_[node]) {
      path.push_back(values_[node * rows_ + row]);
    }
    std::ranges::reverse(path);
    trajectory.add_path(row, std::move(path));
  }
}

}  // namespace rhythmlab
