#include "models/ecg/beat_model.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "framework/signal/gaps.hpp"
#include "framework/signal/sliding.hpp"
#include "models/ecg/beat_classes.hpp"

namespace rhythmlab::ecg {
namespace {

constexpr int rounds = 8;
constexpr double no_information = 1e4;  // the noise variance of a missing sample
constexpr double overlap = 0.025;       // seconds on each side of a cut, over which one beat fades into the next
constexpr double usual_baseline_variance = 1e-3;
constexpr std::array<Pooling, band_count> within_a_beat{{{0.5, 2}, {0.05, 1}, {0.02, 2}}};

}  // namespace

BeatModel::BeatModel(std::span<const double> lead, std::vector<double> noise, double rate,
                     std::span<const double> peaks)
    : lead_(bridge_gaps(lead)), baseline_variance_(usual_baseline_variance) {
  for (const double peak : peaks) beats_.push_back({peak});
  means_.resize(classify(beats_, lead_, noise, rate));
  variabilities_.assign(means_.size(), Variability(Variability::Kind::shared_shape));
  model_ = {.rate = rate, .time_constants = time_constants, .noise = std::move(noise)};
  for (std::size_t t = 0; t < lead.size(); ++t) {
    if (!std::isfinite(lead[t])) model_.noise[t] = no_information;
  }
  local_factors_.fill(std::vector<double>(lead.size(), 1));
  add_beats_beyond_the_ends();
  draw_beats();
  set_variances();
  for (int round = 0; round < 2; ++round) fit_mean_beats(blur(model_.observed, 0.35 * rate));

  for (int round = 0; round < rounds; ++round) {
    const BandEstimate& estimate = smoother_.smooth(model_);
    move_beats(estimate);
    fit_variances(estimate);
    draw_beats();
    set_variances();
    fit_mean_beats(estimate.baseline);
  }
}

Denoised BeatModel::estimate(bool smooth) {
  const BandEstimate& estimate = smooth ? smoother_.smooth(model_) : smoother_.filter(model_);
  Denoised result{estimate.signal, estimate.variance, estimate.baseline};
  for (std::size_t t = 0; t < lead_.size(); ++t) result.signal[t] += drawn_[t];
  for (const Beat& beat : beats_) {
    if (beat.shape_class == no_class) continue;
    for (std::size_t t = beat.first; t < beat.end; ++t) {
      // An error in the mean beat counts as far as the estimate rests on the mean beat and not on the sample.
      const double reliance = std::max(1 - estimate.variance[t] / model_.noise[t], 0.0);
      result.variance[t] +=
          reliance * std::min(means_[beat.shape_class].variance_at(beat.lag(t, model_.rate)), model_.noise[t]);
    }
  }
  return result;
}

/// A recording may open on the T wave of a beat that it missed, and close on a P wave.
void BeatModel::add_beats_beyond_the_ends() {
  if (beats_.size() < 3) return;
  std::vector<double> intervals;
  for (std::size_t k = 1; k < beats_.size(); ++k) intervals.push_back(beats_[k].time - beats_[k - 1].time);
  intervals = moving_median(intervals, 1);
  const Beat before{beats_.front().time - intervals.front(), beats_.front().shape_class, true};
  const Beat after{beats_.back().time + intervals.back(), beats_.back().shape_class, true};
  if (before.time < 0) beats_.insert(beats_.begin(), before);
  if (after.time * model_.rate > static_cast<double>(lead_.size())) beats_.push_back(after);
}

Variability& BeatModel::variability_of(const Beat& beat) {
  return beat.shape_class == no_class ? without_class_ : variabilities_[beat.shape_class];
}

Modes BeatModel::mode_sds(const Beat& beat) {
  Modes sds = variability_of(beat).mode_sds();
  if (beat.unseen) sds[delay_mode] *= 4;
  return sds;
}

template <class Visit>
void BeatModel::for_each_sample(Visit visit) {
  std::size_t t = 0;
  for (const Beat& beat : beats_) {
    for (; t < beat.first; ++t) visit(t, without_beat_, 0);
    for (; t < beat.end; ++t) visit(t, variability_of(beat), Variability::cell_of(beat.lag(t, model_.rate)));
  }
  for (; t < lead_.size(); ++t) visit(t, without_beat_, 0);
}

void BeatModel::draw_beats() {
  share_out_samples(beats_, model_.rate, lead_.size());
  drawn_.assign(lead_.size(), 0);
  model_.loadings.assign(lead_.size(), {});
  model_.beat_starts.clear();
  for (const Beat& beat : beats_) {
    model_.beat_starts.push_back(std::min(beat.first, lead_.size() - 1));
    if (beat.shape_class != no_class && beat.end > beat.first) draw_beat(beat);
  }
  model_.observed = lead_;
  for (std::size_t t = 0; t < lead_.size(); ++t) model_.observed[t] -= drawn_[t];
}

void BeatModel::draw_beat(const Beat& beat) {
  const MeanBeat& mean = means_[beat.shape_class];
  const Modes sds = mode_sds(beat);
  const std::size_t fade = whole(overlap * model_.rate);
  const double first = beat.first == 0 ? -HUGE_VAL : static_cast<double>(beat.first) - 0.5;
  const double end = beat.end == lead_.size() ? HUGE_VAL : static_cast<double>(beat.end) - 0.5;
  for (std::size_t t = beat.first - std::min(beat.first, fade); t < std::min(beat.end + fade, lead_.size()); ++t) {
    const auto position = static_cast<double>(t);
    const double inside = std::min(std::min(position - first, end - position) / static_cast<double>(fade), 1.0);
    const double lag = beat.lag(t, model_.rate);
    const double value = mean.at(lag);
    drawn_[t] += (1 + inside) / 2 * value;
    if (inside < 0) continue;
    const Modes shapes = mode_shapes(lag, value, mean.slope_at(lag));
    for (std::size_t mode = 0; mode < mode_count; ++mode) model_.loadings[t][mode] = inside * sds[mode] * shapes[mode];
  }
}

void BeatModel::set_variances() {
  model_.variances = local_factors_;
  for_each_sample([&](std::size_t t, const Variability& variability, std::size_t cell) {
    model_.variances[0][t] *= baseline_variance_;
    for (std::size_t band = 1; band < band_count; ++band) model_.variances[band][t] *= variability.variance(band, cell);
  });
}

void BeatModel::fit_mean_beats(const std::vector<double>& baseline) {
  for (const Beat& beat : beats_) {
    if (beat.shape_class == no_class) continue;
    for (std::size_t t = beat.first; t < beat.end; ++t) {
      // In a mean, a band counts as white noise of the density that it has at 0 Hz. An odd beat so gets little weight.
      double variance = model_.noise[t];
      for (std::size_t band = 1; band < band_count; ++band) {
        variance += 4 * time_constants[band] * model_.rate * model_.variances[band][t];
      }
      means_[beat.shape_class].observe(beat.lag(t, model_.rate), model_.observed[t] - baseline[t], variance);
    }
  }
  for (MeanBeat& mean : means_) mean.refit();
  draw_beats();
}

void BeatModel::fit_variances(const BandEstimate& estimate) {
  for_each_sample([&](std::size_t t, Variability& variability, std::size_t cell) {
    variability.observe_sample(cell, estimate, t);
  });
  for (std::size_t k = 0; k < beats_.size(); ++k) variability_of(beats_[k]).observe_beat(estimate, k);
  for (Variability& variability : variabilities_) variability.refit();
  without_class_.refit();
  without_beat_.refit();

  const auto& [found, expected] = estimate.bands[0];
  baseline_variance_ = (baseline_variance_ * std::reduce(found.begin(), found.end()) + usual_baseline_variance) /
                       (std::reduce(expected.begin(), expected.end()) + 1);
  const std::vector<double> ones(lead_.size(), 1);
  for (std::size_t band = 0; band < band_count; ++band) {
    learn_variances(local_factors_[band], ones, estimate.bands[band], within_a_beat[band], model_.rate);
  }
}

/// A Gauss-Newton step, cut short where the slope of a QRS complex would no longer describe the move.
void BeatModel::move_beats(const BandEstimate& estimate) {
  constexpr double longest_move = 0.008;  // seconds
  for (std::size_t k = 0; k < beats_.size(); ++k) {
    const double delay = estimate.modes[k][delay_mode] * mode_sds(beats_[k])[delay_mode];
    beats_[k].time += std::clamp(delay, -longest_move, longest_move);
  }
}

}  // namespace rhythmlab::ecg
