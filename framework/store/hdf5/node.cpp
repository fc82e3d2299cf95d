#include "framework/store/hdf5/node.hpp"

#include <fmt/core.h>
#include <hdf5.h>
#include <hdf5_hl.h>

#include <cerrno>

#include "framework/error.hpp"
#include "framework/store/hdf5/crash_guard.hpp"

namespace rhythmlab::hdf5 {
namespace {

/// We report faults ourselves. The library would print its own account, unless each thread tells it not to.
void keep_quiet() { H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr); }

using Sizes = std::vector<hsize_t>;

template <class Info>
herr_t collect_name(hid_t, const char* name, const Info*, void* names) {
  static_cast<Texts*>(names)->emplace_back(name);
  return 0;
}

}  // namespace

void Node::damaged(const std::string& what) const {
  throw InputError(
      fmt::format("{}: damaged ({}); restore it, or run its experiment again with --force", file_->name, what));
}

std::int64_t Node::check(std::int64_t status) const {
  const Destination* destination = file_->destination;
  if (destination != nullptr && destination->failure) std::rethrow_exception(destination->failure);
  if (status >= 0) return status;
  if (destination != nullptr) throw write_error(file_->name, EIO);
  damaged("a checksum fails, or HDF5 cannot read it");
}

Node::Id Node::own(std::int64_t id) const {
  Id owner(new std::int64_t(id), [](const std::int64_t* owned) {
    if (*owned >= 0) H5Idec_ref(*owned);
    delete owned;
  });
  check(id);
  return owner;
}

Node Node::child(std::int64_t id) const {
  Node node = *this;
  node.id_ = own(id);
  return node;
}

Node::Id Node::space(const Shape& shape) const {
  const Sizes sizes(shape.begin(), shape.end());
  return own(H5Screate_simple(static_cast<int>(sizes.size()), sizes.data(), nullptr));
}

Node::Id Node::rows_of(const Shape& shape, std::size_t first, std::size_t count) const {
  Sizes start(shape.size()), counts(shape.begin(), shape.end());
  start[0] = first;
  counts[0] = count;
  Id selection = space(shape);
  check(H5Sselect_hyperslab(*selection, H5S_SELECT_SET, start.data(), nullptr, counts.data(), nullptr));
  return selection;
}

/// Without times of day in it, the same results make the same file.
Node::Id Node::untimed(std::int64_t property_class) const {
  Id properties = own(H5Pcreate(property_class));
  check(H5Pset_obj_track_times(*properties, false));
  return properties;
}

void Node::use_checksums(const Id& properties, const Shape& chunk) const {
  const Sizes sizes(chunk.begin(), chunk.end());
  check(H5Pset_chunk(*properties, static_cast<int>(sizes.size()), sizes.data()));
  check(H5Pset_fletcher32(*properties));
}

Node::Id Node::file_access() const {
  keep_quiet();
  Id access = own(H5Pcreate(H5P_FILE_ACCESS));
  // Many cluster file systems lack HDF5's lock, and a file that can be read is never written again.
  check(H5Pset_file_locking(*access, false, true));
  // Each open dataset keeps the last chunk that it read, if that is one that rows share.
  check(H5Pset_cache(*access, 0, 1, shared_chunk_values * sizeof(double), 1));
  return access;
}

void Node::write_file(const OpenFile& file, std::size_t occupied, const std::function<void(const Node&)>& fill) {
  Destination destination{file, occupied};
  Node node;
  node.file_ = std::make_shared<File>(File{file.path(), &destination});
  const Id access = node.file_access();
  node.check(use_driver(*access, destination));
  // In the format of HDF5 1.10, the headers, the groups and the indices of chunks all have checksums.
  node.check(H5Pset_libver_bounds(*access, H5F_LIBVER_V110, H5F_LIBVER_V110));
  {
    const Node root =
        node.child(H5Fcreate(file.path().c_str(), H5F_ACC_TRUNC, *node.untimed(H5P_FILE_CREATE), *access));
    fill(root);
    node.check(H5Fflush(*root.id_, H5F_SCOPE_LOCAL));
  }
  node.check(0);  // closing writes too
}

Node Node::open_file(const std::string& path) {
  Node node;
  node.file_ = std::make_shared<File>(File{path});
  const Id access = node.file_access();
  if (H5Fis_hdf5(path.c_str()) <= 0) throw InputError(path + ": not a rhythmlab results file");
  return node.child(H5Fopen(path.c_str(), H5F_ACC_RDONLY, *access));
}

bool Node::has(const std::string& path) const {
  keep_quiet();
  return check(H5LTpath_valid(*id_, path.c_str(), true)) > 0;
}

Node Node::open(const std::string& path) const {
  keep_quiet();
  std::optional<CrashGuard> guard;  // a virtual dataset's mapping is among the texts
  if (file_->destination == nullptr) guard.emplace(file_->name);
  const hid_t id = H5Oopen(*id_, path.c_str(), H5P_DEFAULT);
  if (id < 0 && file_->destination == nullptr) damaged("'" + path + "' cannot be opened");
  return child(id);
}

Texts Node::children() const {
  Texts names;
  if (H5Literate(*id_, H5_INDEX_CRT_ORDER, H5_ITER_INC, nullptr, collect_name<H5L_info_t>, &names) < 0) {
    // A copy that another tool made may have lost the order.
    check(H5Literate(*id_, H5_INDEX_NAME, H5_ITER_INC, nullptr, collect_name<H5L_info_t>, &names));
  }
  return names;
}

Node Node::create_group(const std::string& name) const {
  const Id properties = untimed(H5P_GROUP_CREATE);
  check(H5Pset_link_creation_order(*properties, H5P_CRT_ORDER_TRACKED | H5P_CRT_ORDER_INDEXED));
  return child(H5Gcreate2(*id_, name.c_str(), H5P_DEFAULT, *properties, H5P_DEFAULT));
}

void Node::link(const std::string& name, const Node& target) const {
  check(H5Olink(*target.id_, *id_, name.c_str(), H5P_DEFAULT, H5P_DEFAULT));
}

bool Node::has_attribute(const std::string& name) const { return check(H5Aexists(*id_, name.c_str())) > 0; }

Texts Node::attribute_names() const {
  Texts names;
  check(H5Aiterate2(*id_, H5_INDEX_NAME, H5_ITER_INC, nullptr, collect_name<H5A_info_t>, &names));
  return names;
}

Shape Node::shape() const {
  const Id extent = own(H5Dget_space(*id_));
  Sizes sizes(check(H5Sget_simple_extent_ndims(*extent)));
  check(H5Sget_simple_extent_dims(*extent, sizes.data(), nullptr));
  return {sizes.begin(), sizes.end()};
}

bool Node::checksums_hold() const try {
  Texts paths;
  check(H5Lvisit(*id_, H5_INDEX_NAME, H5_ITER_INC, collect_name<H5L_info_t>, &paths));
  for (const std::string& path : paths) {
    const Node node = open(path);
    if (H5Iget_type(*node.id_) != H5I_DATASET) continue;
    const Id properties = own(H5Dget_create_plist(*node.id_));
    const H5T_class_t kind = H5Tget_class(*own(H5Dget_type(*node.id_)));
    if (H5Pget_layout(*properties) != H5D_CHUNKED || (kind != H5T_INTEGER && kind != H5T_FLOAT)) continue;
    hsize_t chunk_rows = 0;
    check(H5Pget_chunk(*properties, 1, &chunk_rows));
    const std::size_t rows = node.shape()[0];
    for (std::size_t first = 0; first < rows; first += chunk_rows) node.read<double>(first, chunk_rows);
  }
  return true;
} catch (const InputError&) {
  return false;
}

}  // namespace rhythmlab::hdf5
