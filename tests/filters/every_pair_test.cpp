#include <algorithm>
#include <set>

#include "tests/filters/scene.hpp"

using namespace rhythmlab;

TEST_CASE("every filter runs on every model that it accepts, repeatably, with gaps, one particle and an odd count") {
  std::set<std::string> filters_run;
  for (const ModelEntry& entry : whole_catalog().models()) {
    Scene scene(entry, {}, entry.make({})->default_steps());
    for (Series& channel : scene.data.observed) {
      channel.values[3] = missing;
      std::fill_n(&channel.values[channel.values.size() / 2], channel.values.size() / 50, missing);
    }
    const auto problem = scene.model->prepare(scene.data.observed, true);
    const std::string headline = scene.model->quantities()[0].name;

    for (const FilterEntry& filter : whole_catalog().filters()) {
      if (mismatch(filter, entry.name, *scene.model) || !filter.make) continue;
      filters_run.insert(filter.name);
      for (const std::size_t particles : {1, 37}) {
        if (particles > 1 && !filter.uses_particles) continue;
        INFO(filter.name, " on ", entry.name, " with ", particles);
        const RunOptions options{.particles = particles, .key = {1, 2}};
        const Outcome outcome = filter.run({}, *problem, options);
        REQUIRE_MESSAGE(!outcome.failure, outcome.failure.value_or(Failure()).reason);
        const NumberList& estimate = values_of(outcome, headline);
        CHECK(estimate.size() == problem->observations[0].values.size());
        CHECK(std::ranges::all_of(estimate, [](double x) { return std::isfinite(x); }));
        CHECK(estimate == values_of(filter.run({}, *problem, options), headline));
        if (const Series* ess = find_series(outcome.estimates, "ess"); ess && filter.uses_particles) {
          CHECK(std::ranges::min(ess->values) >= 1 - 1e-9);
          CHECK(std::ranges::max(ess->values) <= static_cast<double>(particles) + 1e-9);
        }
      }
    }
  }
  for (const FilterEntry& filter : whole_catalog().filters()) {
    if (filter.make) CHECK_MESSAGE(filters_run.contains(filter.name), filter.name);
  }
}

TEST_CASE("a pair that does not match is refused with what is missing") {
  const auto reason = [](const char* filter, const char* model) {
    const Catalog& catalog = whole_catalog();
    return mismatch(*catalog.find_filter(filter), model, *catalog.find_model(model)->make({})).value_or("");
  };
  CHECK(reason("map-pf", "harmonic").find("'transition density'") != std::string::npos);
  CHECK(reason("fast-mam", "growth").find("'conditionally linear' and 'linkable'") != std::string::npos);
}
