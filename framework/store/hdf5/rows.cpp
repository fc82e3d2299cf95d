// Datasets of doubles that are written and read by rows, and their dimension scales.
#include <hdf5.h>
#include <hdf5_hl.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "framework/signal/series.hpp"
#include "framework/store/hdf5/node.hpp"

namespace rhythmlab::hdf5 {

Node Node::create_rows(const std::string& name, const Shape& shape, const Shape& chunk) const {
  const Id properties = untimed(H5P_DATASET_CREATE);
  use_checksums(properties, chunk);
  check(H5Pset_fill_value(*properties, H5T_NATIVE_DOUBLE, &missing));
  return child(H5Dcreate2(*id_, name.c_str(), H5T_NATIVE_DOUBLE, *space(shape), H5P_DEFAULT, *properties, H5P_DEFAULT));
}

Node Node::create_repetition(const std::string& name, const Shape& shape, const std::string& source_path) const {
  const Shape source = open(source_path).shape();
  const Id properties = untimed(H5P_DATASET_CREATE);
  check(H5Pset_fill_value(*properties, H5T_NATIVE_DOUBLE, &missing));
  for (std::size_t first = 0; first < shape[0]; first += source[0]) {
    const std::size_t count = std::min(source[0], shape[0] - first);
    check(H5Pset_virtual(*properties, *rows_of(shape, first, count), ".", source_path.c_str(),
                         *rows_of(source, 0, count)));
  }
  return child(H5Dcreate2(*id_, name.c_str(), H5T_NATIVE_DOUBLE, *space(shape), H5P_DEFAULT, *properties, H5P_DEFAULT));
}

void Node::write_row(std::size_t row, std::span<const double> values) const {
  Shape sizes = shape();
  const Id selection = rows_of(sizes, row, 1);
  sizes[0] = 1;
  check(H5Dwrite(*id_, H5T_NATIVE_DOUBLE, *space(sizes), *selection, H5P_DEFAULT, values.data()));
}

void Node::write_chunk(std::size_t first_row, std::vector<double>& values) const {
  const std::uint32_t checksum = fletcher32(values);
  const std::size_t bytes = values.size() * sizeof(double) + sizeof checksum;
  std::memcpy(&values.emplace_back(), &checksum, sizeof checksum);
  const hsize_t start[] = {first_row, 0, 0};
  check(H5Dwrite_chunk(*id_, H5P_DEFAULT, 0, start, bytes, values.data()));
}

bool Node::adopt_row(std::size_t row, std::size_t values, std::size_t address) const {
  std::optional<std::size_t>& present = file_->destination->present_chunk;
  present = address;
  const hsize_t start[] = {row, 0, 0};
  check(H5Dwrite_chunk(*id_, H5P_DEFAULT, 0, start, values * sizeof(double) + sizeof(std::uint32_t), &present));
  return !std::exchange(present, std::nullopt);
}

void Node::read_row(std::size_t row, std::size_t offset, std::size_t length, std::span<double> values) const {
  const Id selection = own(H5Dget_space(*id_));
  const hsize_t start[] = {row, offset, 0};
  const hsize_t counts[] = {1, length, values.size() / length};
  const auto rank = check(H5Sget_simple_extent_ndims(*selection));
  if (rank != 2 && rank != 3) damaged("a series has the wrong number of dimensions");
  check(H5Sselect_hyperslab(*selection, H5S_SELECT_SET, start, nullptr, counts, nullptr));
  check(H5Dread(*id_, H5T_NATIVE_DOUBLE, *space({counts, counts + rank}), *selection, H5P_DEFAULT, values.data()));
}

void Node::make_scale(const std::string& name) const { check(H5DSset_scale(*id_, name.c_str())); }

void Node::attach_scale(unsigned dimension, const Node& scale) const {
  check(H5DSattach_scale(*id_, *scale.id_, dimension));
}

}  // namespace rhythmlab::hdf5
