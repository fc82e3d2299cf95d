#pragma once

#include <memory>

#include "framework/model/catalog.hpp"
#include "framework/model/estimate.hpp"
#include "framework/model/state_space.hpp"
#include "framework/model/trajectory.hpp"

namespace rhythmlab {

/// What a filter is made from. The model and the generator must outlive it.
struct Setup {
  StateSpace& model;
  Random& random;
  std::size_t particles = 0;
  std::size_t steps = 0;  ///< how many are to come, if that is known, so that a smoother can reserve its memory
};

/// One trial's filter.
class Filter {
 public:
  virtual ~Filter() = default;
  /// Takes the steps in order, from step 0. Throws Divergence if it cannot go on.
  virtual void step(const Observation& y, Estimate& estimate) = 0;
  /// After the last step: a smoother revises the estimates here.
  virtual void finish(Trajectory& /*trajectory*/) {}
};

/// Completes an entry: `make` and `run` then use this function.
FilterEntry with_filter(FilterEntry entry, FilterEntry::Make make);

/// The catalog's entry for a Filter with the constructor (const Options&, Setup). `Options` is a member type, which
/// may have `declare(Parameters&)`. Give at least the entry's name, summary and needs.
template <class Kind>
FilterEntry filter_entry(FilterEntry entry) {
  static_assert(
      requires { typename Kind::Options; }, "the filter needs: struct Options");
  static_assert(!std::is_abstract_v<Kind>, "the filter needs: void step(const Observation& y, Estimate& estimate)");
  using Options = typename Kind::Options;
  static_assert(std::is_abstract_v<Kind> || std::is_constructible_v<Kind, const Options&, Setup>,
                "the filter needs a constructor (const Options&, Setup)");
  entry.parameters = declared_parameters<Options>();
  return with_filter(std::move(entry), [](const Settings& settings, Setup setup) -> std::unique_ptr<Filter> {
    return std::make_unique<Kind>(configured<Options>(settings), setup);
  });
}

}  // namespace rhythmlab
