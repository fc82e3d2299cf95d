#include "models/heart_rate/metrics.hpp"

#include <algorithm>

namespace rhythmlab::heart_rate {
namespace {

struct Matches {
  double both = missing;
  double labelled = 0;
  double detected = 0;
};

/// A detection matches at most one label, within the 150 ms that ANSI/AAMI EC57 allows.
Matches match_beats(const Scoring& scoring) {
  const Series* marks = find_series(scoring.estimates, "beat");
  if (!marks) return {};
  std::vector<double> labels = labelled_beats(scoring.annotations);
  std::erase_if(labels, [&](double time) { return time < marks->start || time >= marks->time(marks->values.size()); });
  if (labels.empty()) return {};

  constexpr double tolerance = 0.15;
  Matches matches{0, static_cast<double>(labels.size()), 0};
  auto label = labels.begin();
  for (std::size_t i = 0; i < marks->values.size(); ++i) {
    if (marks->values[i] != 1) continue;
    ++matches.detected;
    label = std::lower_bound(label, labels.end(), marks->time(i) - tolerance);
    if (label == labels.end() || *label > marks->time(i) + tolerance) continue;
    ++matches.both;
    ++label;
  }
  return matches;
}

}  // namespace

std::vector<Metric> beat_metrics() {
  const auto share_of = [](double Matches::*whole) {
    return [whole](const Scoring& scoring) {
      const Matches matches = match_beats(scoring);
      return 100 * matches.both / std::max(matches.*whole, 1.0);
    };
  };
  return {
      {"beat_sensitivity", "%", "labelled beats that a baseline with mark_beats found", share_of(&Matches::labelled)},
      {"beat_precision", "%", "its detections that are labelled beats", share_of(&Matches::detected)}};
}

}  // namespace rhythmlab::heart_rate
