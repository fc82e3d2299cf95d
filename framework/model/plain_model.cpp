#include "framework/model/plain_model.hpp"

#include <fmt/core.h>

#include "framework/error.hpp"

namespace rhythmlab {
namespace {

class PlainProblem final : public Problem {
 public:
  explicit PlainProblem(PlainModel::MakeStateSpace make) : make_(std::move(make)) {}
  std::unique_ptr<StateSpace> state_space() const override { return make_(); }

  void finish(std::vector<Series>& estimates) const override {
    for (const std::string& name : unestimated) {
      for (const char* suffix : {"", "_sd", "_predicted", "_path"}) {
        std::erase_if(estimates, [&](const Series& series) { return series.name == name + suffix; });
      }
    }
  }

  std::vector<std::string> unestimated;  ///< the channels, if there is no `observe` to fill their rows

 private:
  PlainModel::MakeStateSpace make_;
};

void check_layout(const Layout& layout) {
  if (layout.states.empty() || !(layout.rate > 0))
    throw InputError("the model's layout needs a state, and a rate above 0");
  if (layout.channels.empty()) {
    throw InputError("the model's layout has no channels; name what it observes, as in .channels = {{\"y\"}}");
  }
  for (std::size_t row = 0; row < layout.rows(); ++row) {
    for (std::size_t earlier = 0; earlier < row; ++earlier) {
      if (layout.row(earlier).name != layout.row(row).name) continue;
      throw InputError(fmt::format("the model's layout has '{}' twice; rename one", layout.row(row).name));
    }
  }
}

}  // namespace

PlainModel::PlainModel(MakeStateSpace make) : make_(std::move(make)) {
  const auto model = make_();
  layout_ = model->layout();
  check_layout(layout_);
  capabilities_ = model->capabilities();
}

std::vector<Role> PlainModel::roles() const {
  std::vector<Role> roles;
  for (const Quantity& channel : layout_.channels) roles.push_back({channel.name, {channel.name}});
  return roles;
}

std::vector<Quantity> PlainModel::quantities() const {
  std::vector<Quantity> quantities = layout_.states;
  if (!capabilities_.has(Capability::gaussian)) return quantities;
  quantities.insert(quantities.end(), layout_.channels.begin(), layout_.channels.end());
  return quantities;
}

Simulation PlainModel::simulate(std::size_t steps, Random& random) const {
  return rhythmlab::simulate(*make_(), steps, random);
}

std::unique_ptr<Problem> PlainModel::prepare(const std::vector<Series>& channels, bool /*simulated*/) const {
  const bool observes = capabilities_.has(Capability::gaussian);
  auto problem = std::make_unique<PlainProblem>(make_);
  for (const Quantity& wanted : layout_.channels) {
    const Series* channel = find_series(channels, wanted.name);
    if (!channel) throw InputError(fmt::format("the model reads a channel '{}', which the data lacks", wanted.name));
    problem->observations.push_back(*channel);
    if (!observes) problem->unestimated.push_back(wanted.name);
    const Series& first = problem->observations.front();
    if (channel->rate != first.rate || channel->values.size() != first.values.size()) {
      throw InputError(fmt::format("the channels '{}' and '{}' differ in rate or length; set data.resample", first.name,
                                   channel->name));
    }
  }
  const double rate = problem->observations.front().rate;
  if (layout_.rate != 1 && std::abs(rate / layout_.rate - 1) > 0.01) {
    problem->notes.push_back(fmt::format(
        "the model takes {0:g} steps a second, but the data has {1:g}; set data.resample={0:g}", layout_.rate, rate));
  }
  return problem;
}

Simulation blank_simulation(const Layout& layout, std::size_t steps) {
  Simulation simulation;
  for (std::size_t row = 0; row < layout.rows(); ++row) {
    const Quantity& quantity = layout.row(row);
    simulation.truth.push_back(
        {quantity.name, quantity.units, layout.rate, 0, NumberList(steps, missing), quantity.angle});
    if (row >= layout.states.size()) simulation.observed.push_back(simulation.truth.back());
  }
  return simulation;
}

Simulation simulate(StateSpace& model, std::size_t steps, Random& random) {
  const Layout& layout = model.layout();
  const std::size_t states = layout.states.size();
  const std::size_t rows = model.capabilities().has(Capability::gaussian) ? layout.rows() : states;
  Simulation simulation = blank_simulation(layout, steps);
  Sampled& sampled = model.sampled();
  Block world(layout.rows(), 1);
  const auto keep = [&](Series& series, std::size_t row, std::size_t index) {
    series.values[index] = series.angle ? wrap_angle(world.at(row, 0)) : world.at(row, 0);
  };
  for (std::size_t index = 0; index < steps; ++index) {
    const Step step{index, static_cast<double>(index) / layout.rate};
    sampled.advance(world, random, step);
    sampled.expect(world, step);
    for (std::size_t row = 0; row < rows; ++row) keep(simulation.truth[row], row, index);
    sampled.draw_observation(world, random, step);
    for (std::size_t row = states; row < rows; ++row) keep(simulation.observed[row - states], row, index);
  }
  return simulation;
}

}  // namespace rhythmlab
