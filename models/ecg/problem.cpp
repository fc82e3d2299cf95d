#include "models/ecg/problem.hpp"

#include <fmt/core.h>

#include "framework/error.hpp"
#include "framework/signal/sliding.hpp"
#include "models/ecg/mains_hum.hpp"

namespace rhythmlab::ecg {
namespace {

constexpr double least_rate = 50;  // Hz

/// Strong mains hum would hide the beats, or time them by its own phase.
Heartbeats heartbeats_of(const Series& lead) {
  auto values = mains_hum(lead.values, lead.rate, {});
  for (std::size_t t = 0; t < values.size(); ++t) values[t] = lead.values[t] - values[t];
  return find_r_peaks(values, lead.rate);
}

std::string absence_note(const Series& lead, const std::vector<Absence>& absences) {
  constexpr std::size_t most_listed = 12;
  std::string note = "no heartbeat was found";
  for (std::size_t i = 0; i < std::min(absences.size(), most_listed); ++i) {
    note += fmt::format("{} from {:.1f} to {:.1f} s", i > 0 ? "," : "", lead.start + absences[i].from,
                        lead.start + absences[i].to);
  }
  if (absences.size() > most_listed) note += fmt::format(" and in {} more stretches", absences.size() - most_listed);
  return note + "; no beats are drawn there";
}

}  // namespace

EcgProblem::EcgProblem(const Series& channel, const Options& options) : lead(channel) {
  if (lead.rate < least_rate) {
    throw InputError(
        fmt::format("the ECG is sampled at {:g} Hz, too slowly to show a QRS complex; the model needs {:g} Hz "
                    "or more, so check the rate",
                    lead.rate, least_rate));
  }
  for (double& value : lead.values) value = std::isfinite(value) ? value : missing;
  heartbeats = heartbeats_of(lead);
  if (heartbeats.times.empty()) {
    throw InputError(
        fmt::format("no heartbeat was found from {:.1f} to {:.1f} s: the model needs three or more beats that "
                    "stand out from the noise; check that the channel is an ECG and that its rate is {:g} Hz",
                    lead.start, lead.time(lead.values.size()), lead.rate));
  }
  set_up = ecg::set_up(lead.values, lead.rate, heartbeats.times, options);

  observations = {{"phase_channel", "rad", lead.rate, lead.start, set_up.phases, true},
                  {"signal_channel", "", lead.rate, lead.start, lead.values}};
  for (std::size_t t = 0; t < lead.values.size(); ++t) {
    observations[1].values[t] = (lead.values[t] - set_up.baseline[t]) / set_up.scale;
  }
  for (const Absence& absence : heartbeats.absent) {
    const std::size_t end = std::min(whole(absence.to * lead.rate), lead.values.size());
    for (std::size_t t = whole(absence.from * lead.rate); t < end; ++t) observations[1].values[t] = missing;
  }
  notes.push_back(fmt::format("found {} beats, at about {:.0f} a minute", heartbeats.times.size(),
                              60 * set_up.equations.speed / two_pi));
  if (!heartbeats.absent.empty()) notes.push_back(absence_note(lead, heartbeats.absent));
}

Series EcgProblem::like_lead(std::string name, std::vector<double> values) const {
  return {std::move(name), lead.units, lead.rate, lead.start, std::move(values)};
}

void EcgProblem::finish(std::vector<Series>& estimates) const {
  std::erase_if(estimates, [](const Series& series) { return series.name.find("_channel") != std::string::npos; });
  for (Series& series : estimates) {
    if (series.name.starts_with("signal") || series.name.find("_amplitude") != std::string::npos) {
      series.units = lead.units;
      for (double& value : series.values) value *= set_up.scale;
    }
    if (series.name == "signal" || series.name == "signal_path") {
      for (std::size_t t = 0; t < series.values.size(); ++t) series.values[t] += set_up.baseline[t];
    }
    if (series.name.ends_with("_centre")) {
      for (double& value : series.values) value += set_up.centre_advance;
    }
    if (series.name == "ess") continue;
    // The equations always draw beats, so where there are none the lead is passed through and nothing is estimated.
    for (const Absence& absence : heartbeats.absent) {
      const std::size_t end = std::min(whole(absence.to * lead.rate), series.values.size());
      for (std::size_t t = whole(absence.from * lead.rate); t < end; ++t) {
        series.values[t] = series.name == "signal" ? lead.values[t] : missing;
      }
    }
  }
  const double* baseline = set_up.baseline.data();
  estimates.push_back(like_lead("baseline", {baseline, baseline + estimates.front().values.size()}));
}

}  // namespace rhythmlab::ecg
