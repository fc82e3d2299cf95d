#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "framework/store/hdf5/chunks.hpp"
#include "framework/store/hdf5/driver.hpp"

/// The little of HDF5 that the store uses. Every failure is an InputError that names the file.
namespace rhythmlab::hdf5 {

using Texts = std::vector<std::string>;

/// An open file, group or dataset. `Value` is double, std::int64_t, std::uint64_t or std::string.
class Node {
 public:
  /// Makes `file` an HDF5 file around its `occupied` bytes, and calls `fill` with the root, of which it must keep
  /// nothing.
  static void write_file(const OpenFile& file, std::size_t occupied, const std::function<void(const Node&)>& fill);
  static Node open_file(const std::string& path);

  bool has(const std::string& path) const;
  Node open(const std::string& path) const;
  /// The names in a group, in the order they were made.
  Texts children() const;
  Node create_group(const std::string& name) const;
  /// Gives `target` a further name in this group.
  void link(const std::string& name, const Node& target) const;

  bool has_attribute(const std::string& name) const;
  Texts attribute_names() const;
  template <class Value>
  void set(const std::string& name, const Value& value) const;
  /// An empty list is left out, and a missing attribute reads as an empty list.
  void set_list(const std::string& name, const Texts& values) const;
  template <class Value>
  std::vector<Value> get_list(const std::string& name) const;
  template <class Value>
  Value get(const std::string& name) const {
    const std::vector<Value> values = get_list<Value>(name);
    if (values.size() != 1) damaged("the attribute '" + name + "' is missing");
    return values[0];
  }

  /// A whole dataset at once; it has one dimension unless `shape` is given. Texts may also be `const char*`.
  template <class Value>
  Node write(const std::string& name, const std::vector<Value>& values, Shape shape = {}) const;
  /// The values in `count` rows of this dataset, or in as many as it has from `first` on.
  template <class Value>
  std::vector<Value> read(std::size_t first, std::size_t count) const;

  /// A dataset of doubles, to be written by rows. Chunks that are left out take no room, and read as NaN.
  Node create_rows(const std::string& name, const Shape& shape, const Shape& chunk) const;
  /// A virtual dataset that repeats the rows of the dataset at `source_path` until it has the given shape.
  Node create_repetition(const std::string& name, const Shape& shape, const std::string& source_path) const;
  Shape shape() const;
  void write_row(std::size_t row, std::span<const double> values) const;
  /// Faster, where a chunk is whole rows. It appends their checksum to `values`.
  void write_chunk(std::size_t first_row, std::vector<double>& values) const;
  /// Makes a row, which must be one chunk, of the values and checksum that the file holds already at `address`. False
  /// if HDF5 chose to reuse some free space instead, so that the row has still to be written.
  bool adopt_row(std::size_t row, std::size_t values, std::size_t address) const;
  /// Reads `length` entries of the second dimension, from `offset` on.
  void read_row(std::size_t row, std::size_t offset, std::size_t length, std::span<double> values) const;

  void make_scale(const std::string& name) const;
  void attach_scale(unsigned dimension, const Node& scale) const;

  /// Reads every chunk of numbers below this group, and says whether all are whole.
  bool checksums_hold() const;
  [[noreturn]] void damaged(const std::string& what) const;

 private:
  struct File {
    std::string name;
    Destination* destination = nullptr;  ///< null if it is being read
  };
  using Id = std::shared_ptr<const std::int64_t>;

  std::int64_t check(std::int64_t status) const;
  Id own(std::int64_t id) const;
  Node child(std::int64_t id) const;
  Id space(const Shape& shape) const;
  Id rows_of(const Shape& shape, std::size_t first, std::size_t count) const;
  Id untimed(std::int64_t property_class) const;
  Id file_access() const;
  void use_checksums(const Id& properties, const Shape& chunk) const;
  template <class Value>
  Id type() const;
  template <class Value, class Read>
  std::vector<Value> read_values(const Id& space, Read read) const;

  std::shared_ptr<const File> file_;
  Id id_;
};

}  // namespace rhythmlab::hdf5
