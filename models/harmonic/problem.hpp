#pragma once

#include "framework/model/model.hpp"
#include "models/harmonic/equations.hpp"

namespace rhythmlab::harmonic {

/// The way back from what filters see to a recording's own units: baseline + scale * value.
struct Restoration {
  std::string units;
  std::vector<double> baseline;  ///< one a step
  double scale = 1;
  bool heart = false;  ///< whether the rhythm is slow enough to be given as `heart_rate` too
};

/// The equations with a scout for filters that re-seed, and the signal as filters see it.
class HarmonicProblem final : public Problem {
 public:
  /// `frequency` is the typical fundamental, in Hz.
  HarmonicProblem(Equations equations, double frequency, Series signal, std::optional<Restoration> restoration = {});

  std::unique_ptr<StateSpace> state_space() const override;
  void finish(std::vector<Series>& estimates) const override;
  const Equations& equations() const { return equations_; }

 private:
  Equations equations_;
  double frequency_;
  std::optional<Restoration> restoration_;
};

}  // namespace rhythmlab::harmonic
