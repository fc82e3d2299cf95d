#pragma once

#include <set>
#include <string>
#include <vector>

#include "framework/experiment/experiment.hpp"

namespace rhythmlab {

/// The points of a sweep, as changes to the document.
class Sweep {
 public:
  /// Reads the document's `sweep`, in which a pattern of files is replaced by the files that it matches.
  Sweep(Node& document, const Catalog& catalog);

  std::size_t size() const { return size_; }
  std::vector<SweptKey> keys() const;
  /// Gives the document the values of one point, and the point its `values`, `group` and `recording`.
  void apply(std::size_t index, Node& document, Point& point) const;

 private:
  struct Column {
    SweptKey key;
    Place place;
    std::set<std::string> paths;  ///< its name, and the keys that its cases set
    bool cases = false;
    std::vector<Node> values;  ///< a case is a map of dotted keys, under the case's name
  };

  void add_column(Node& entry, const Node& document, std::size_t axis);
  void add_zip(Node& zip, const Node& document);
  void refuse_shared_keys() const;
  void refuse_equal_points() const;
  void mark_recordings();

  const Catalog& catalog_;
  std::vector<Column> columns_;
  std::vector<std::size_t> lengths_;  ///< of the axes
  std::size_t size_ = 1;
};

}  // namespace rhythmlab
