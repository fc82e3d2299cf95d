#include "framework/report/items/small_print.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace rhythmlab::report {

void SmallPrint::add(const Selection& selection, const Estimate& estimate, bool over_recordings) {
  most_failed_ = std::max(most_failed_, estimate.failed);
  chosen_ = chosen_ || !selection.choose.empty();
  if (estimate.n == 0) return;
  constexpr std::array spreads{" with 95 % intervals", " ± one standard deviation", " with quartiles", ""};
  const char* centre = selection.statistic == Statistic::mean     ? "Means"
                       : selection.statistic == Statistic::median ? "Medians"
                                                                  : "Values";
  const Kind kind{centre + std::string(estimate.n > 1 ? spreads[static_cast<std::size_t>(selection.spread)] : ""),
                  estimate.n, estimate.n, over_recordings ? "recording" : "repeat"};
  if (selection.spread == Spread::none && !kinds_.empty()) return;
  for (Kind& known : kinds_) {
    if (known.words != kind.words || known.units != kind.units) continue;
    known.least = std::min(known.least, estimate.n);
    known.most = std::max(known.most, estimate.n);
    return;
  }
  kinds_.push_back(kind);
}

Names SmallPrint::sentences() const {
  Names sentences;
  for (const Kind& kind : kinds_) {
    const std::string count = kind.least == kind.most ? "" : fmt::format("{} to ", kind.least);
    sentences.push_back(kind.most == 1 ? "Single trials have no interval."
                                       : fmt::format("{}, over {}{} {}s.", kind.words, count, kind.most, kind.units));
  }
  if (chosen_)
    sentences.emplace_back("Cross-validated: each recording is scored at the settings that were best on the others.");
  if (most_failed_ > 0) {
    sentences.push_back(fmt::format("Failed trials, up to {} a value, are left out.", most_failed_));
  } else if (!kinds_.empty()) {
    sentences.emplace_back("No trial failed.");
  }
  return sentences;
}

}  // namespace rhythmlab::report
