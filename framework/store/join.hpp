#pragma once

#include <atomic>
#include <optional>
#include <string>

#include "framework/store/stock.hpp"

namespace rhythmlab {

/// Writes a whole results file from what is in stock of the layout, and returns its path. That is the run's own part if
/// most of its bytes can stay where they are, and otherwise `draft`. Either way, every record in the parts stays whole.
/// Returns nothing if `stop` was set before it was done.
std::optional<std::string> join(const FileLayout& layout, const Stock& stock, const std::string& draft,
                                const std::atomic<bool>* stop);

}  // namespace rhythmlab
