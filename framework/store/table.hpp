#pragma once

#include <deque>

#include "framework/store/hdf5/node.hpp"
#include "framework/store/layout.hpp"
#include "framework/store/results.hpp"
#include "framework/store/shelf.hpp"

namespace rhythmlab {

/// The trials of a layout, in order, with what the shelves hold of them.
class TrialTable {
 public:
  /// The rows refer to the layout.
  TrialTable(const FileLayout& layout, const Shelves& shelves);
  TrialTable(const TrialTable&) = delete;

  const std::vector<TrialRow>& rows() const { return rows_; }

 private:
  std::vector<TrialRow> rows_;
  std::vector<double> metrics_;
  std::deque<Failure> failures_{Failure{}};  ///< the first stands for none
};

/// Writes all of a results file but its series: the root's attributes, /trials and /index.
void write_table(const hdf5::Node& file, const FileLayout& layout, const Shelves& shelves);

/// Throws InputError if the file is not a results file, is damaged, or is of a later format.
FileLayout read_layout(const hdf5::Node& file, const std::string& path);

/// The dataset under /trials that holds a metric.
std::string metric_column(const FileLayout& layout, const std::string& metric);

}  // namespace rhythmlab
