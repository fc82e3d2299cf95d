#pragma once

#include "framework/model/catalog.hpp"
#include "framework/model/equations.hpp"
#include "framework/model/estimate.hpp"

namespace rhythmlab {

/// A problem whose state space is these equations. A model with a `finish` of its own derives from it.
template <class Equations>
class ProblemOf : public Problem {
 public:
  ProblemOf(Equations given, std::vector<Series> channels) : equations(std::move(given)) {
    observations = std::move(channels);
  }
  std::unique_ptr<StateSpace> state_space() const override { return make_state_space(equations); }

  Equations equations;
};

/// A model that needs no preparation, and whose simulator is its own equations.
class PlainModel final : public Model {
 public:
  using MakeStateSpace = std::function<std::unique_ptr<StateSpace>()>;
  explicit PlainModel(MakeStateSpace make);

  Capabilities capabilities() const override { return capabilities_; }
  std::vector<Role> roles() const override;
  std::vector<Quantity> quantities() const override;
  std::size_t state_count() const override { return layout_.states.size(); }
  Simulation simulate(std::size_t steps, Random& random) const override;
  bool counts_steps() const override { return layout_.rate == 1; }
  std::unique_ptr<Problem> prepare(const std::vector<Series>& channels, bool simulated) const override;

 private:
  MakeStateSpace make_;
  Layout layout_;
  Capabilities capabilities_;
};

/// A truth for each row of the layout and an observation for each channel, with every value missing.
Simulation blank_simulation(const Layout& layout, std::size_t steps);

/// Draws states and observations from the state-space model itself. Without `observe`, the channels stay missing.
Simulation simulate(StateSpace& model, std::size_t steps, Random& random);

/// The catalog's entry for a model that is its equations and nothing else. They may have `declare(Parameters&)`,
/// and `prepare()`, which is called once the parameters are set, to check them or to work something out from them.
template <class Equations>
ModelEntry model_entry(std::string name, std::string summary) {
  const auto make = [](const Settings& settings) -> std::unique_ptr<Model> {
    auto equations = configured<Equations>(settings);
    if constexpr (requires { equations.prepare(); }) equations.prepare();
    return std::make_unique<PlainModel>([equations] { return make_state_space(equations); });
  };
  return {std::move(name), std::move(summary), declared_parameters<Equations>(), make};
}

}  // namespace rhythmlab
