#pragma once

#include <cmath>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "framework/model/trial.hpp"
#include "framework/store/key.hpp"
#include "framework/store/names.hpp"
#include "framework/store/slot_index.hpp"

namespace rhythmlab {

/// When the values of a series fall.
struct Timing {
  double rate = 1;
  double start = 0;
  std::size_t length = 0;

  bool operator==(const Timing&) const = default;
};

/// Where a row with its own timing begins in a dataset: at the column nearest its start.
inline std::size_t first_column(const Timing& row, const Timing& whole) {
  return static_cast<std::size_t>(std::llround((row.start - whole.start) * whole.rate));
}

/// A stored series without its values. A cloud's column is a series with one value a particle at each time.
struct Array {
  Group group = Group::observed;
  std::string name;
  std::string units;
  bool angle = false;
  Timing timing;
  std::size_t particles = 0;  ///< 0 for a plain series
  std::size_t position = 0;   ///< where its shelf finds it

  bool operator==(const Array&) const = default;
  std::size_t width() const { return particles == 0 ? 1 : particles; }
  std::size_t size() const { return timing.length * width(); }
};

/// The array among a trial's clouds that holds their times.
inline constexpr std::string_view cloud_times = "step_time";

/// What a record holds beside its arrays.
struct TrialScores {
  std::map<std::string, double> metrics;
  std::optional<Failure> failure;
};

/// Somewhere that records are kept, by key: a results file, or a folder of parts. Joining copies from shelves.
class Shelf {
 public:
  virtual ~Shelf() = default;
  virtual std::optional<Slot> find(Key key) const = 0;
  virtual std::vector<Key> trial_keys() const = 0;

  virtual TrialScores scores(Slot slot) const = 0;
  virtual std::vector<std::string> notes(Slot slot) const = 0;
  virtual std::vector<Array> arrays(Slot slot, Group group) const = 0;
  virtual void read(Slot slot, const Array& array, std::span<double> values) const = 0;
};

using Shelves = std::vector<std::shared_ptr<const Shelf>>;

/// A record on its shelf. It is false if there is none.
struct Shelved {
  const Shelf* shelf = nullptr;
  Slot slot = 0;

  explicit operator bool() const { return shelf != nullptr; }
  TrialScores scores() const { return shelf->scores(slot); }
  std::vector<std::string> notes() const { return shelf->notes(slot); }
  std::vector<Array> arrays(Group group) const { return shelf->arrays(slot, group); }
  void read(const Array& array, std::span<double> values) const { shelf->read(slot, array, values); }
};

/// Takes it from the first shelf that has it.
inline Shelved find_record(const Shelves& shelves, Key key) {
  for (const auto& shelf : shelves) {
    if (const std::optional<Slot> slot = shelf->find(key)) return {shelf.get(), *slot};
  }
  return {};
}

}  // namespace rhythmlab
