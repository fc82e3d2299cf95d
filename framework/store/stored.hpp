#pragma once

#include <map>
#include <string>
#include <vector>

#include "framework/store/layout.hpp"

// What an output holds already, finished or not. None of these locks or writes anything.
namespace rhythmlab {

/// The particle counts that budgets found, by FileLayout::Filter::budget_key. Empty if there is no such file, or if it
/// is not ours.
std::map<Key, std::size_t> stored_counts(const std::string& path);

/// Whether there is neither a results file nor an unfinished run.
bool nothing_stored(const std::string& path);

/// The keys of the layout that a Writer would find, sorted. Refuses what a Writer would.
std::vector<Key> stored_keys(const std::string& path, const FileLayout& layout, bool force);

/// The keys of the layout that the output lists as stored, sorted, whatever else it holds.
std::vector<Key> listed_keys(const std::string& path, const FileLayout& layout);

}  // namespace rhythmlab
