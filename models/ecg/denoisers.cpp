#include "models/ecg/denoisers.hpp"

#include <algorithm>
#include <numeric>

#include "framework/signal/band_pass.hpp"
#include "framework/signal/gaps.hpp"
#include "framework/signal/sliding.hpp"
#include "framework/signal/wavelet.hpp"
#include "models/ecg/beat_denoiser.hpp"
#include "models/ecg/problem.hpp"

namespace rhythmlab::ecg {
namespace {

using Estimates = std::vector<Series>;

template <bool smooth>
struct BeatDenoiser {
  DenoiserOptions options{.smooth = smooth};

  void declare(Parameters& p) {
    p.add("detail", options.detail,
          "share of the QRS height below which roughness is partly kept; 0 removes all it can")
        .range(0, 1);
  }
  Estimates run(const EcgProblem& problem) const {
    Denoised result = denoise(problem.lead.values, problem.lead.rate, problem.heartbeats.times, options);
    for (double& value : result.variance) value = std::sqrt(value);
    return {problem.like_lead("signal", std::move(result.signal)),
            problem.like_lead("signal_sd", std::move(result.variance)),
            problem.like_lead("baseline", std::move(result.baseline))};
  }
};

struct Template {
  Estimates run(const EcgProblem& problem) const {
    std::vector<double> values = problem.set_up.phases;
    for (double& value : values) value = sum_of_waves(problem.set_up.waves, value);
    Estimates estimates{problem.like_lead("signal", std::move(values))};
    problem.finish(estimates);
    return estimates;
  }
};

struct LowPass {
  Band band{.high = 30};

  void declare(Parameters& p) {
    p.add("high", band.high, "upper edge, 6 dB down").unit("Hz").positive();
    p.add("order", band.order, "of each edge, in each direction").range(1, 8);
  }
  Estimates run(const EcgProblem& problem) const {
    return {problem.like_lead("signal", band_pass_zero_phase(problem.lead.values, problem.lead.rate, band))};
  }
};

struct BandPass : LowPass {
  BandPass() { band = {.low = 0.5, .high = 40}; }

  void declare(Parameters& p) {
    p.add("low", band.low, "lower edge, 6 dB down").unit("Hz").positive();
    LowPass::declare(p);
  }
  /// The lead is filtered between two stretches of its mean, which is then put back. Otherwise the lost offset, or the
  /// slow answer to a noisy first sample, would be most of the error.
  Estimates run(const EcgProblem& problem) const {
    const Series& lead = problem.lead;
    const auto bridged = bridge_gaps(lead.values);
    const double mean = std::reduce(bridged.begin(), bridged.end()) / static_cast<double>(bridged.size());
    const std::size_t margin = std::min(whole(lead.rate / band.low), bridged.size()) + 1;
    std::vector<double> padded(bridged.size() + 2 * margin, mean);
    std::ranges::copy(lead.values, padded.data() + margin);
    padded = band_pass_zero_phase(padded, lead.rate, band);
    for (double& value : padded) value += mean;
    return {problem.like_lead("signal", {padded.data() + margin, padded.data() + margin + bridged.size()})};
  }
};

struct WaveletShrinkage {
  Shrinkage shrinkage;
  double keep_below = 2;

  void declare(Parameters& p) {
    p.add("wavelet", shrinkage.wavelet, {"haar", "db2", "sym4"}, "the family");
    p.add("rule", shrinkage.rule, {"hard", "soft", "garrote"}, "what becomes of a coefficient above the threshold");
    p.add("threshold", shrinkage.threshold, "in standard deviations of the noise").at_least(0);
    p.add("keep_below", keep_below, "what lies below about this is left alone").unit("Hz").at_least(0.1);
  }
  Estimates run(const EcgProblem& problem) const {
    Shrinkage scaled = shrinkage;
    scaled.levels = std::max(1, static_cast<int>(std::lround(std::log2(problem.lead.rate / 2 / keep_below))));
    return {problem.like_lead("signal", shrink_wavelets(problem.lead.values, scaled))};
  }
};

/// `cost` is the nanoseconds that a sample takes, roughly.
template <class Method>
FilterEntry entry_for(std::string name, std::string summary, double cost, bool causal = false) {
  const auto run = [](const Settings& settings, const Problem& problem, const RunOptions& /*options*/) {
    Outcome outcome;
    const double begin = thread_seconds();
    outcome.estimates = configured<Method>(settings).run(dynamic_cast<const EcgProblem&>(problem));
    outcome.cpu_seconds = thread_seconds() - begin;
    return outcome;
  };
  return {.name = std::move(name),
          .summary = std::move(summary),
          .parameters = declared_parameters<Method>(),
          .causal = causal,
          .only_model = "ecg",
          .step_cost = [cost](const Settings&, double, double) { return cost; },
          .run = run};
}

}  // namespace

void add_denoisers(Catalog& catalog) {
  catalog.add(entry_for<BeatDenoiser<true>>(
      "beat-smoother", "Free-form mean beats, one for each shape, and a Kalman smoother of what departs from them.",
      4000));
  catalog.add(entry_for<BeatDenoiser<false>>(
      "beat-filter", "The forward pass of beat-smoother. Its beats and variances are fitted to the whole recording.",
      4000, true));
  catalog.add(
      entry_for<Template>("template", "The five fitted waves, repeated at every beat on top of the baseline.", 50));
  catalog.add(entry_for<LowPass>("low-pass", "A Butterworth low-pass filter, forwards and backwards.", 20));
  catalog.add(
      entry_for<BandPass>("band-pass", "A Butterworth band-pass filter, forwards and backwards, plus the mean.", 40));
  catalog.add(entry_for<WaveletShrinkage>("wavelet",
                                          "Translation-invariant wavelet shrinkage (Coifman and Donoho 1995).", 200));
}

}  // namespace rhythmlab::ecg
