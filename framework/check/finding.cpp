#include "framework/check/finding.hpp"

#include <fmt/core.h>

#include <cmath>

namespace rhythmlab::check {

void Comparisons::add(const std::string& what, double found, double expected, double standard_error, double allowance) {
  ++count_;
  if (found == expected) return;
  const double share = std::abs(found - expected) / (5 * standard_error + allowance);
  if (share <= worst_) return;
  worst_ = std::isnan(share) ? INFINITY : share;
  worst_text_ = fmt::format("{} is {:.4g}, where {:.4g} is expected", what, found, expected);
}

Finding Comparisons::finding(std::string check) const {
  if (worst_ > 1) return {std::move(check), Finding::Verdict::failed, worst_text_};
  return {std::move(check), Finding::Verdict::passed, fmt::format("{} comparison{}", count_, count_ == 1 ? "" : "s")};
}

}  // namespace rhythmlab::check
