#pragma once

#include <span>
#include <string>
#include <vector>

#include "framework/store/shelf.hpp"

namespace rhythmlab {

/// What the repeats of one group hold, and the datasets that fit them all. Repeats nearly always hold the same arrays,
/// so each different list of arrays, a form, is kept once.
struct Survey {
  struct Row {
    Key key;
    Shelved record;  ///< false if the repeat failed or has not run
    std::size_t form = 0;
  };
  /// Series share a time scale if their timings agree in every repeat.
  struct Scale {
    std::string name;
    Timing whole;
    std::vector<Timing> by_form;
    bool ragged = false;  ///< the repeats differ in their timing
  };
  struct Dataset {
    Array array;
    std::size_t scale = 0;
  };

  Survey(std::span<const Key> keys, Group group, const Shelves& shelves);

  /// The repeat's own array, if that is a whole row of the dataset as it is; or else null.
  const Array* whole_row(const Dataset& dataset, std::size_t row) const;
  /// Fills one row of a dataset, with NaN wherever that repeat has no value.
  void read(const Dataset& dataset, std::size_t row, std::span<double> values) const;

  std::vector<Row> rows;
  std::vector<std::vector<Array>> forms;
  std::vector<Scale> scales;
  std::vector<Dataset> datasets;
  bool unfinished = false;
};

}  // namespace rhythmlab
