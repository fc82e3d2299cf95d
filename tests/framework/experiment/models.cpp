#include <doctest/doctest.h>

#include "filters/catalog.hpp"
#include "framework/error.hpp"
#include "framework/experiment/plan.hpp"
#include "framework/model/plain_model.hpp"
#include "models/catalog.hpp"

namespace rhythmlab {
namespace {

/// A random walk with a likelihood and no `observe`.
template <bool names_channel>
struct Unobserved {
  Layout layout() const {
    Layout layout{.states = {{"x"}}};
    if (names_channel) layout.channels = {{"y"}};
    return layout;
  }
  template <class Real>
  void start(State<Real> x, Noise<Real>& noise) const {
    x[0] = noise.normal();
  }
  template <class Real>
  void advance(State<Real> x, Noise<Real>& noise, Step /*step*/) const {
    x[0] += noise.normal();
  }
  template <class Real>
  Real log_likelihood(State<const Real> x, const Observation& y) const {
    return -abs(y.values[0] - x[0]);
  }
};

void plan_with(ModelEntry model) {
  Catalog catalog;
  add_filters(catalog);
  catalog.add(std::move(model));
  const Plan plan(parse_experiment("model: walk\nfilter: bootstrap\n", "test", {}, catalog));
}

TEST_CASE("a model that draws no observations is not simulated, and one with no channel is refused") {
  CHECK_THROWS_WITH_AS(plan_with(model_entry<Unobserved<true>>("walk", "")), doctest::Contains("'data.file'"),
                       InputError);
  CHECK_THROWS_WITH_AS(plan_with(model_entry<Unobserved<false>>("walk", "")), doctest::Contains("no channels"),
                       InputError);
}

TEST_CASE("a plan knows each model's simulated channels, and a model's capabilities are those of its equations") {
  Catalog catalog;
  add_filters(catalog);
  add_models(catalog);
  for (const ModelEntry& entry : catalog.models()) {
    INFO(entry.name);
    const Plan plan(parse_experiment("filter: bootstrap", "test", {"model=" + entry.name}, catalog));
    const Point& point = plan.point({});
    Random random({1, 2});
    const std::vector<Series> observed = point.model->simulate(point.data.steps, random).observed;
    const std::vector<ChannelOutline>& planned = plan.inputs(0).outline.channels;
    REQUIRE(planned.size() == observed.size());
    for (std::size_t c = 0; c < planned.size(); ++c) {
      CHECK(planned[c].name == observed[c].name);
      CHECK(planned[c].rate == observed[c].rate);
      CHECK(planned[c].samples == observed[c].values.size());
    }
    const auto problem = point.model->prepare(observed, true);
    CHECK(point.model->capabilities().names() == problem->state_space()->capabilities().names());
  }
}

}  // namespace
}  // namespace rhythmlab
