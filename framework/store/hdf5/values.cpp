// Attributes, and datasets that are written whole.
#include <hdf5.h>

#include <algorithm>
#include <type_traits>

#include "framework/store/hdf5/crash_guard.hpp"
#include "framework/store/hdf5/node.hpp"

namespace rhythmlab::hdf5 {
namespace {

constexpr std::size_t most_compact_texts = 4000;  // an object's header holds 64 kB, and refers to a text in 16 bytes

template <class Value>
constexpr bool is_text = std::is_convertible_v<Value, std::string>;

/// Calls `write` with the values as the C library wants them.
template <class Value, class Write>
herr_t write_values(std::span<const Value> values, Write write) {
  if (values.empty()) return 0;
  if constexpr (std::is_same_v<Value, std::string>) {
    std::vector<const char*> pointers;
    for (const std::string& text : values) pointers.push_back(text.c_str());
    return write(pointers.data());
  } else {
    return write(values.data());
  }
}

}  // namespace

template <class Value>
Node::Id Node::type() const {
  if constexpr (std::is_same_v<Value, double>) return own(H5Tcopy(H5T_NATIVE_DOUBLE));
  if constexpr (std::is_same_v<Value, std::int64_t>) return own(H5Tcopy(H5T_NATIVE_INT64));
  if constexpr (std::is_same_v<Value, std::uint64_t>) return own(H5Tcopy(H5T_NATIVE_UINT64));
  Id text = own(H5Tcopy(H5T_C_S1));
  check(H5Tset_size(*text, H5T_VARIABLE));
  check(H5Tset_cset(*text, H5T_CSET_UTF8));
  return text;
}

template <class Value, class Read>
std::vector<Value> Node::read_values(const Id& space, Read read) const {
  std::vector<std::conditional_t<is_text<Value>, char*, Value>> raw(check(H5Sget_simple_extent_npoints(*space)));
  const CrashGuard guard(file_->name);
  if (!raw.empty()) check(read(*type<Value>(), raw.data()));
  if constexpr (is_text<Value>) {
    Texts texts;
    for (char* text : raw) {
      texts.emplace_back(text != nullptr ? text : "");
      H5free_memory(text);
    }
    return texts;
  } else {
    return raw;
  }
}

template <class Value>
void Node::set(const std::string& name, const Value& value) const {
  const Id attribute = own(H5Acreate2(*id_, name.c_str(), *type<Value>(), *space({}), H5P_DEFAULT, H5P_DEFAULT));
  check(write_values<Value>({&value, 1}, [&](const void* data) { return H5Awrite(*attribute, *type<Value>(), data); }));
}

void Node::set_list(const std::string& name, const Texts& values) const {
  if (values.empty()) return;
  const Id text = type<std::string>();
  const Id attribute = own(H5Acreate2(*id_, name.c_str(), *text, *space({values.size()}), H5P_DEFAULT, H5P_DEFAULT));
  check(write_values<std::string>(values, [&](const void* data) { return H5Awrite(*attribute, *text, data); }));
}

template <class Value>
std::vector<Value> Node::get_list(const std::string& name) const {
  if (!has_attribute(name)) return {};
  const Id attribute = own(H5Aopen(*id_, name.c_str(), H5P_DEFAULT));
  if (is_text<Value> && H5Tis_variable_str(*own(H5Aget_type(*attribute))) <= 0) return {};
  return read_values<Value>(own(H5Aget_space(*attribute)),
                            [&](hid_t type, void* data) { return H5Aread(*attribute, type, data); });
}

template <class Value>
Node Node::write(const std::string& name, const std::vector<Value>& values, Shape shape) const {
  if (shape.empty()) shape = {values.size()};
  const Id properties = untimed(H5P_DATASET_CREATE);
  // HDF5 allows texts no checksum, but that of the header covers the references to them if they fit there.
  if (is_text<Value> && values.size() <= most_compact_texts) check(H5Pset_layout(*properties, H5D_COMPACT));
  if (!is_text<Value> && !values.empty()) use_checksums(properties, chunk_shape(shape, false));
  const Node dataset =
      child(H5Dcreate2(*id_, name.c_str(), *type<Value>(), *space(shape), H5P_DEFAULT, *properties, H5P_DEFAULT));
  check(write_values<Value>(values, [&](const void* data) {
    return H5Dwrite(*dataset.id_, *type<Value>(), H5S_ALL, H5S_ALL, H5P_DEFAULT, data);
  }));
  return dataset;
}

template <class Value>
std::vector<Value> Node::read(std::size_t first, std::size_t count) const {
  Shape sizes = shape();
  if (sizes.empty() || first >= sizes[0]) return {};
  count = std::min(count, sizes[0] - first);
  const Id selection = rows_of(sizes, first, count);
  sizes[0] = count;
  const Id in_memory = space(sizes);
  return read_values<Value>(in_memory, [&](hid_t type, void* data) {
    return H5Dread(*id_, type, *in_memory, *selection, H5P_DEFAULT, data);
  });
}

#define RHYTHMLAB_FOR_VALUE(Value)                                                       \
  template void Node::set(const std::string&, const Value&) const;                       \
  template std::vector<Value> Node::get_list(const std::string&) const;                  \
  template Node Node::write(const std::string&, const std::vector<Value>&, Shape) const; \
  template std::vector<Value> Node::read(std::size_t, std::size_t) const;
RHYTHMLAB_FOR_VALUE(double)
RHYTHMLAB_FOR_VALUE(std::int64_t)
RHYTHMLAB_FOR_VALUE(std::uint64_t)
RHYTHMLAB_FOR_VALUE(std::string)
template Node Node::write(const std::string&, const std::vector<const char*>&, Shape) const;

}  // namespace rhythmlab::hdf5
