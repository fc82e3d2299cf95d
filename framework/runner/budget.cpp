#include "framework/runner/budget.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdio>

#include "framework/runner/count_search.hpp"
#include "framework/runner/forecast.hpp"
#include "framework/runner/pilot.hpp"
#include "framework/runner/progress.hpp"

namespace rhythmlab {
namespace {

// A long trial is timed on its first steps, but on enough of them that setting up does not pass for their cost.
constexpr double pilot_seconds = 0.03;
constexpr double longest_pilot_seconds = 0.3;
constexpr double usual_pilot_steps = 200;
constexpr double fewest_pilot_steps = 20;
constexpr double shortest_timing = 0.002;  // seconds; a shorter trial is timed several times over
constexpr double steady_seconds = 1;       // a timing this long counts as several
constexpr double estimate_margin = 10;
constexpr double tolerance = 1.1;
constexpr std::size_t first_count = 32;

struct Sought {
  std::size_t filter;
  std::size_t most;  ///< the particles that fit in memory
  CountSearch search;
};

/// Times the open filters in turn with the one that they match, so that a slow spell of the machine slows both alike.
bool run_pilots(const Point& point, std::vector<Pilot>& pilots, std::vector<Sought>& sought,
                const std::atomic<bool>& stop) {
  const auto matched = std::ranges::find(point.filters, point.budget->match, &Contender::label);
  const auto target = [&](double share) {
    if (matched == point.filters.end()) return point.budget->seconds;
    Pilot& pilot = pilots[static_cast<std::size_t>(matched - point.filters.begin())];
    return pilot.trial_seconds(matched->particles, share, shortest_timing);
  };
  const auto steps = static_cast<double>(pilots[0].steps());
  const double whole = target(fewest_pilot_steps / steps);
  const double seconds_each = std::clamp(whole * usual_pilot_steps / steps, pilot_seconds, longest_pilot_seconds);
  const double share = std::max(fewest_pilot_steps / steps, seconds_each / whole);

  double before = target(share);
  for (bool open = true; open;) {
    open = false;
    for (auto& [filter, most, search] : sought) {
      if (search.done()) continue;
      open = true;
      const double seconds = pilots[filter].trial_seconds(search.count(), share, shortest_timing);
      const double after = target(share);
      if (stop) return false;
      const std::size_t count = search.count();
      for (int votes = seconds * std::min(share, 1.0) > steady_seconds ? 5 : 1; votes > 0; --votes) {
        if (search.count() == count && !search.done()) search.add(2 * seconds / (before + after));
      }
      before = after;
    }
  }
  return true;
}

[[noreturn]] void refuse_as_too_large(const Point& point, const Sought& sought) {
  point.budget->place.fail(fmt::format("the budget is too large for '{}': more than {} particles do not fit; lower it",
                                       point.filters[sought.filter].label, sought.most));
}

void announce(const Plan& plan, std::size_t index, const Sought& found) {
  const Point& point = plan.experiment().points[index];
  const std::string& label = point.filters[found.filter].label;
  const std::string target = point.budget->match.empty() ? duration_text(point.budget->seconds)
                                                         : fmt::format("the time of {}", point.budget->match);
  const std::string values = point_text(plan.experiment(), index);
  const std::string where = values.empty() ? "" : " at " + values;
  const double ratio = found.search.ratio();
  if (found.search.count() == 1 && ratio > tolerance) {
    point.budget->place.fail(fmt::format(
        "the budget is too small for '{}'{}: one particle takes {:.3g} times {}; raise it, or give that filter its "
        "own 'particles'",
        label, where, ratio, target));
  }
  if (ratio < 1 / tolerance && found.search.count() == found.most) refuse_as_too_large(point, found);
  fmt::print(stderr, "budget{}: {} gets {} particles ({:.2f} times {} in pilot runs{})\n", where, label,
             found.search.count(), ratio, target,
             ratio > tolerance || ratio < 1 / tolerance ? "; no count is nearer" : "");
}

}  // namespace

bool pin_budget(Plan& plan, std::map<Key, std::size_t> known, const std::atomic<bool>& stop) {
  const Experiment& experiment = plan.experiment();
  if (!experiment.unpinned()) return true;
  NoiseLibrary library;
  std::vector<std::vector<std::size_t>> counts;
  for (std::size_t index = 0; index < experiment.points.size(); ++index) {
    const Point& point = experiment.points[index];
    std::vector<Sought> sought;
    for (std::size_t filter = 0; filter < point.filters.size(); ++filter) {
      const Contender& contender = point.filters[filter];
      if (!contender.budgeted || contender.particles > 0) continue;
      if (!known.try_emplace(plan.budget_key({index, filter}), 0).second) continue;
      const std::size_t most = most_particles(plan, {index, filter});
      sought.push_back({filter, most, {std::min(first_count, most), most}});
      // Pilots with that many particles would take minutes to show what the fixed estimate shows at once.
      if (point.budget->seconds > estimate_margin * plan.cost({index, filter}, most)) {
        refuse_as_too_large(point, sought.back());
      }
    }
    if (!sought.empty()) {
      Lazy<Dataset> clean;
      std::vector<Pilot> pilots = make_pilots(plan, index, *make_dataset(plan, {index}, clean, library), &stop);
      if (!run_pilots(point, pilots, sought, stop)) return false;
    }
    for (const Sought& found : sought) {
      announce(plan, index, found);
      known[plan.budget_key({index, found.filter})] = found.search.count();
    }
    std::vector<std::size_t>& own = counts.emplace_back();
    for (std::size_t filter = 0; filter < point.filters.size(); ++filter) {
      const std::size_t pinned = point.filters[filter].particles;
      own.push_back(pinned > 0 ? pinned : known[plan.budget_key({index, filter})]);
    }
  }
  plan.pin(counts);
  return true;
}

}  // namespace rhythmlab
