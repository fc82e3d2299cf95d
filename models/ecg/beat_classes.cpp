#include "models/ecg/beat_classes.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "framework/signal/sliding.hpp"
#include "models/ecg/small_vectors.hpp"

namespace rhythmlab::ecg {
namespace {

// Shapes are compared at every second point of this grid, and shifted by whole points.
constexpr double point_rate = 250;
constexpr int most_shift = 12;
constexpr std::size_t most_classes = 32;
constexpr std::size_t least_members = 3;
constexpr int shape_size = 44;     // points, which span 0.35 s
constexpr int points_before = 14;  // of them come before the R peak

using Shape = std::array<double, shape_size>;

/// One beat, cut out with room to shift.
struct Member {
  std::vector<Shape> shifted;  ///< each without its mean, which is the baseline's
  std::vector<double> energies;
  double noise = 0;  ///< variance of each point
  std::size_t shift = most_shift;
  int shape_class = 0;

  Member(std::span<const double> lead, double rate, double time) {
    std::vector<double> strip;
    for (int i = -most_shift; i < 2 * shape_size + most_shift; ++i) {
      strip.push_back(value_at(lead, (time + (i - 2 * points_before) / point_rate) * rate));
    }
    for (int start = 0; start <= 2 * most_shift; ++start) {
      Shape& shape = shifted.emplace_back();
      for (int i = 0; i < shape_size; ++i) shape[i] = strip[start + 2 * i];
      const double mean = std::reduce(shape.begin(), shape.end()) / shape_size;
      for (double& value : shape) value -= mean;
      energies.push_back(dot(shape, shape));
    }
  }
  const Shape& shape() const { return shifted[shift]; }
};

using Group = std::vector<Member*>;

Shape mean_of(const Group& group) {
  Shape mean{};
  for (const Member* member : group) add_scaled(mean, 1 / static_cast<double>(group.size()), member->shape());
  return mean;
}

double distance(Shape a, const Shape& b) {
  add_scaled(a, -1, b);
  return dot(a, a);
}

/// The direction in which the shapes differ most, by power iteration from the oddest one. Its length is arbitrary.
Shape principal_component(const Group& group, const Shape& mean) {
  Shape direction = std::ranges::max(group, {}, [&](const Member* m) { return distance(m->shape(), mean); })->shape();
  add_scaled(direction, -1, mean);
  for (int round = 0; round < 6; ++round) {
    Shape next{};
    const double centre = dot(mean, direction);
    const double length = std::sqrt(dot(direction, direction)) + 1e-100;
    for (const Member* member : group) {
      add_scaled(next, (dot(member->shape(), direction) - centre) / length, member->shape());
    }
    direction = next;
  }
  return direction;
}

/// Members with their distances from the mean along one direction.
using Projection = std::vector<std::pair<double, Member*>>;

/// How many of the sorted members to put below the cut, so that the least scatter is left.
std::size_t best_cut(const Projection& order) {
  std::size_t cut = 1;
  double sum = 0;
  double best = 0;
  for (std::size_t size = 1; size < order.size(); ++size) {
    sum += order[size - 1].first;
    const double removed = sum * sum / static_cast<double>(size * (order.size() - size));
    if (removed <= best) continue;
    best = removed;
    cut = size;
  }
  return cut;
}

/// A group cut in two along its principal component.
struct Split {
  Group low;
  Group high;
  double gain = 0;  ///< scatter removed; 0 if noise could explain it, or if the halves are alike

  explicit Split(const Group& group) {
    if (group.size() < 2) return;
    const auto count = static_cast<double>(group.size());
    const Shape mean = mean_of(group);
    const Shape direction = principal_component(group, mean);
    Projection order;
    for (Member* member : group) order.emplace_back(dot(member->shape(), direction) - dot(mean, direction), member);
    std::ranges::stable_sort(order, {}, &Projection::value_type::first);
    const std::size_t cut = best_cut(order);
    double noise = 0;
    for (std::size_t i = 0; i < order.size(); ++i) {
      (i < cut ? low : high).push_back(order[i].second);
      noise += order[i].second->noise / count;
    }
    const double apart = distance(mean_of(low), mean_of(high));
    const double removed = apart * static_cast<double>(low.size() * high.size()) / count;
    // The largest scatter that white noise has along any direction (Marchenko and Pastur 1967).
    const double by_chance = noise * std::pow(std::sqrt(count) + std::sqrt(shape_size), 2);
    // A small difference is left to the modes, unless both halves have enough beats for a good mean.
    const double least_apart = std::min(low.size(), high.size()) >= 15 ? 0.02 : 0.3;
    if (removed > 2.2 * by_chance && apart > least_apart * dot(mean, mean)) gain = removed;
  }
};

/// Starts from one group, and makes the most gainful split while there is one.
std::vector<Group> split_into_groups(std::vector<Member>& members) {
  std::vector<Group> groups(1);
  for (Member& member : members) groups[0].push_back(&member);
  std::vector<Split> splits{Split(groups[0])};
  for (std::size_t cuts = 1; cuts < most_classes; ++cuts) {
    const auto best = std::ranges::max_element(splits, {}, &Split::gain) - splits.begin();
    if (splits[best].gain == 0) break;
    groups[best] = splits[best].low;
    groups.push_back(splits[best].high);
    splits[best] = Split(groups[best]);
    splits.emplace_back(groups.back());
  }
  return groups;
}

/// Gives each beat the class and the shift that fit it best. A class fits if, beyond the noise, it misses under
/// 40 % of the beat's energy.
void reassign(std::vector<Member>& members, std::vector<Group>& groups) {
  std::erase_if(groups, [](const Group& group) { return group.size() < least_members; });
  std::vector<Shape> means;
  for (Group& group : groups) {
    means.push_back(mean_of(group));
    group.clear();
  }
  for (Member& member : members) {
    double least = HUGE_VAL;
    member.shape_class = no_class;
    for (std::size_t c = 0; c < means.size(); ++c) {
      const double energy = dot(means[c], means[c]);
      for (std::size_t shift = 0; shift < member.shifted.size(); ++shift) {
        const double moved = (static_cast<double>(shift) - most_shift) / 3;  // R peaks are good to 3 points
        const double misfit = member.energies[shift] - 2 * dot(member.shifted[shift], means[c]) + energy;
        const double cost = misfit + member.noise * moved * moved;
        const double noise = member.noise * (shape_size + 4 * std::sqrt(2 * shape_size));
        if (cost >= least || misfit > noise + 0.4 * (member.energies[shift] - member.noise * shape_size)) continue;
        least = cost;
        member.shift = shift;
        member.shape_class = static_cast<int>(c);
      }
    }
    if (member.shape_class != no_class) groups[member.shape_class].push_back(&member);
  }
}

}  // namespace

std::size_t classify(std::vector<Beat>& beats, std::span<const double> lead, std::span<const double> noise,
                     double rate) {
  // A Gaussian of this width passes as much white noise as sampling at half the grid's rate would.
  const double width = rate > 0.75 * point_rate ? 0.282 * rate / (point_rate / 2) : 0;
  const auto smooth = blur(lead, width);
  std::vector<Member> members;
  for (const Beat& beat : beats) {
    const double variance = noise[std::min(whole(beat.time * rate), noise.size() - 1)];
    members.emplace_back(smooth, rate, beat.time).noise = variance * std::min(1.0, point_rate / 2 / rate);
  }
  std::vector<Group> groups = split_into_groups(members);
  for (int round = 0; round < 3; ++round) reassign(members, groups);
  std::erase_if(groups, [](const Group& group) { return group.size() < least_members; });
  for (std::size_t c = 0; c < groups.size(); ++c) {
    for (const Member* member : groups[c]) {
      Beat& beat = beats[member - members.data()];
      beat.shape_class = static_cast<int>(c);
      beat.time += (static_cast<double>(member->shift) - most_shift) / point_rate;
    }
  }
  return groups.size();
}

}  // namespace rhythmlab::ecg
