#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "framework/store/key.hpp"

namespace rhythmlab {

struct SweptValue {
  std::string text;              ///< as it would be written in the experiment file
  std::optional<double> number;  ///< set if it is one

  bool operator==(const SweptValue&) const = default;
};

/// One of N shares of an experiment's trials.
struct Shard {
  std::size_t index = 0;
  std::size_t count = 1;

  bool operator==(const Shard&) const = default;
};

/// Every trial that an experiment plans, and what its results file says of where they came from.
struct FileLayout {
  struct Filter {
    std::string label;
    std::size_t particles = 0;  ///< 0 for a filter that has none
    std::vector<Key> keys;      ///< the trial key of each repeat
    Key budget_key;             ///< if a budget found `particles`: a hash of all that the search depended on

    bool operator==(const Filter&) const = default;
  };
  struct Point {
    std::vector<SweptValue> values;  ///< one for each swept key
    std::vector<Key> data_keys;      ///< of each repeat's observed and truth series; all equal if they share them
    std::vector<Filter> filters;
    /// Series and clouds are kept for this many repeats, the first ones. Metrics are kept for all.
    std::size_t kept_repeats = std::numeric_limits<std::size_t>::max();

    bool operator==(const Point&) const = default;
    std::span<const Key> kept(std::span<const Key> keys) const {
      return keys.first(std::min(kept_repeats, keys.size()));
    }
  };
  struct Metric {
    std::string name;
    std::string units;
    bool timing = false;  ///< it depends on the clock, so no two runs agree on it

    bool operator==(const Metric&) const = default;
  };

  std::string experiment;                     ///< as resolved: YAML that parses again
  std::string experiment_file;                ///< the absolute path that it was read from
  std::map<std::string, std::string> inputs;  ///< the checksum of each input file, by its name
  /// Further attributes of the root. The writer adds program_version, program_commit, program_identity, compiler,
  /// compiler_flags, libraries and cpu, unless they are given.
  std::map<std::string, std::string> attributes;
  std::vector<std::string> swept_keys;
  std::vector<Metric> metrics;
  std::vector<Point> points;
  /// A shard's layout lists the trials of all shards; those of the others stay unfinished.
  std::optional<Shard> shard;

  bool operator==(const FileLayout&) const = default;
  std::size_t trial_count() const;
  /// The keys of its trials and of its data, each once.
  std::vector<Key> sorted_keys() const;
  /// Empty if there is none.
  std::string attribute(const std::string& name) const;
};

}  // namespace rhythmlab
