#include "framework/store/hdf5/driver.hpp"

#include <hdf5.h>

#include <algorithm>
#include <cstring>
#include <limits>
#include <utility>

namespace rhythmlab::hdf5 {
namespace {

struct Driven : H5FD_t {
  Destination* destination = nullptr;
  haddr_t end = 0;  ///< of the space that has been given out
  WriteBehind write_behind;
};

Driven& driven(H5FD_t* file) { return *static_cast<Driven*>(file); }

template <class Action>
herr_t attempt(H5FD_t* file, Action action) {
  Destination& destination = *driven(file).destination;
  try {
    if (!destination.failure) action(destination.file);
  } catch (...) {
    destination.failure = std::current_exception();
  }
  return 0;
}

haddr_t allocate(H5FD_t* file, H5FD_mem_t type, hid_t, hsize_t size) {
  Destination& destination = *driven(file).destination;
  if (type == H5FD_MEM_DRAW && destination.present_chunk) return *std::exchange(destination.present_chunk, {});
  haddr_t& end = driven(file).end;
  return std::exchange(end, std::max<haddr_t>(end + size, destination.occupied));
}

herr_t read_bytes(H5FD_t* file, H5FD_mem_t, hid_t, haddr_t address, std::size_t size, void* data) {
  std::memset(data, 0, size);  // for what lies past the file's end
  driven(file).destination->file.read(address, data, size);
  return 0;
}

herr_t write_bytes(H5FD_t* file, H5FD_mem_t, hid_t, haddr_t address, std::size_t size, const void* data) {
  if (data == &driven(file).destination->present_chunk) return 0;
  return attempt(file, [&](const OpenFile& output) {
    output.write(address, {{{static_cast<const char*>(data), size}}});
    driven(file).write_behind.add(output, size);
  });
}

H5FD_class_t describe_driver() {
  H5FD_class_t driver{.fl_map = H5FD_FLMAP_DICHOTOMY};
#ifdef H5FD_CLASS_VERSION
  driver.version = H5FD_CLASS_VERSION;
  driver.value = H5_VFD_RESERVED;
#endif
  driver.name = "rhythmlab";
  driver.maxaddr = std::numeric_limits<std::int64_t>::max();
  driver.fc_degree = H5F_CLOSE_WEAK;
  driver.fapl_size = sizeof(void*);
  driver.open = [](const char*, unsigned, hid_t access, haddr_t) -> H5FD_t* {
    return new Driven{{}, *static_cast<Destination* const*>(H5Pget_driver_info(access))};
  };
  driver.close = [](H5FD_t* file) {
    delete &driven(file);
    return 0;
  };
  driver.get_eoa = [](const H5FD_t* file, H5FD_mem_t) { return static_cast<const Driven*>(file)->end; };
  driver.get_eof = driver.get_eoa;
  driver.set_eoa = [](H5FD_t* file, H5FD_mem_t, haddr_t end) {
    driven(file).end = end;
    return 0;
  };
  driver.truncate = [](H5FD_t* file, hid_t, hbool_t) {
    return attempt(file, [&](const OpenFile& output) { output.resize(driven(file).end); });
  };
  driver.alloc = allocate;
  driver.read = read_bytes;
  driver.write = write_bytes;
  return driver;
}

}  // namespace

int use_driver(std::int64_t access, Destination& destination) {
  static const H5FD_class_t description = describe_driver();
  static const hid_t driver = H5FDregister(&description);
  const Destination* address = &destination;
  return H5Pset_driver(access, driver, &address);
}

}  // namespace rhythmlab::hdf5
