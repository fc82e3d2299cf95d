#pragma once

#include <string>
#include <vector>

#include "framework/store/hdf5/node.hpp"

namespace rhythmlab {

/// The entries of a dataset one after another, read a slice at a time. Running out of them means that it is damaged.
template <class Value>
class Entries {
 public:
  Entries(const hdf5::Node& group, const std::string& path) : dataset_(group.open(path)), path_(path) {}

  bool done() {
    if (next_ < slice_.size()) return false;
    slice_ = dataset_.read<Value>(slice_rows * slices_++, slice_rows);
    next_ = 0;
    return slice_.empty();
  }
  Value next() {
    if (done()) dataset_.damaged(path_ + " is too short");
    return std::move(slice_[next_++]);
  }

 private:
  static constexpr std::size_t slice_rows = 4096;

  hdf5::Node dataset_;
  std::string path_;
  std::vector<Value> slice_;
  std::size_t slices_ = 0;
  std::size_t next_ = 0;
};

}  // namespace rhythmlab
