#pragma once

#include <atomic>
#include <map>

#include "framework/experiment/plan.hpp"

namespace rhythmlab {

/// Finds every particle count that the budget leaves open, and pins them all; does nothing if there is none. A count is
/// taken from `known`, by Plan::budget_key, or else found by pilot runs and reported on standard error. Returns false
/// if it was stopped. Throws InputError if the budget is too small for a filter.
bool pin_budget(Plan& plan, std::map<Key, std::size_t> known, const std::atomic<bool>& stop);

}  // namespace rhythmlab
