#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "framework/store/layout.hpp"
#include "framework/store/record.hpp"

namespace rhythmlab {

enum class Status { ok, failed, unfinished };

std::string_view to_text(Status status);

/// One row of the trials table. There may be millions, so it only refers to what its Results hold.
struct TrialRow {
  std::size_t point = 0;
  const std::string& filter;  ///< its label
  std::size_t repeat = 0;
  std::size_t particles = 0;
  Status status = Status::unfinished;
  const Failure& failure;           ///< empty unless it failed
  std::span<const double> metrics;  ///< one for each of FileLayout::metrics; NaN where there is none
};

/// Reads a results file, together with the parts of a run on it that is unfinished or still going. For one thread.
class Results {
 public:
  /// Throws InputError if there is neither a results file nor parts of one.
  explicit Results(const std::string& path);
  Results(Results&&) noexcept;
  ~Results();

  const std::string& path() const;
  /// The experiment, its provenance, its points and filters, and the names of its metrics.
  const FileLayout& layout() const;
  /// Ordered by point, filter and repeat.
  const std::vector<TrialRow>& trials() const;
  /// How many trials have not run. A shard counts those of the other shards.
  std::size_t unfinished() const;
  /// An index into TrialRow::metrics.
  std::optional<std::size_t> find_metric(std::string_view name) const;

  /// These read from the disk: all the series in their order, or only the one called `name`. They are empty for a
  /// trial that failed or has not run, for what was not kept, and for an unknown label.
  std::vector<Series> observed(std::size_t point, std::size_t repeat, std::string_view name = {}) const;
  std::vector<Series> truth(std::size_t point, std::size_t repeat, std::string_view name = {}) const;
  std::vector<Series> estimates(std::size_t point, std::string_view label, std::size_t repeat,
                                std::string_view name = {}) const;
  std::vector<Cloud> clouds(std::size_t point, std::string_view label, std::size_t repeat) const;
  /// What the model said of the data of the point's first repeat.
  std::vector<std::string> notes(std::size_t point) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace rhythmlab
