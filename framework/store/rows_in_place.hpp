#pragma once

#include <optional>
#include <set>
#include <vector>

#include "framework/store/layout.hpp"
#include "framework/store/parts.hpp"
#include "framework/store/survey.hpp"

namespace rhythmlab {

/// Finds the rows of a results file that lie ready in the run's own part. If the results file is built in that part,
/// they need no copying, and so are written to the disk only once.
class RowsInPlace {
 public:
  explicit RowsInPlace(const Parts& parts) : parts_(parts) {}

  /// Goes on to the next group. A record that an earlier row has taken is not offered again, since HDF5 does not expect
  /// two rows to be one chunk.
  void enter(const Survey& survey, Group group);
  /// Where a row of that group lies in the part, if it is there as the chunk that it has to be.
  std::optional<std::size_t> address(const Survey::Dataset& dataset, std::size_t row) const;

 private:
  const Parts& parts_;
  const Survey* survey_ = nullptr;
  std::vector<std::optional<std::size_t>> record_addresses_;
  std::set<std::pair<Slot, Group>> taken_;
};

/// Whether nearly all of the run's own part is such rows. The rest would be dead weight in the results file.
bool worth_joining_in_place(const FileLayout& layout, const Shelves& shelves, const Parts& parts);

}  // namespace rhythmlab
