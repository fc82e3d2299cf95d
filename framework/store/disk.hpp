#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "framework/error.hpp"

namespace rhythmlab {

/// Says why `path` could not be written, and that nothing stored is lost.
InputError write_error(const std::string& path, int error_number);

/// An open file descriptor.
class OpenFile {
 public:
  /// An empty file, to be written and read. Throws `write_error`.
  static OpenFile create(const std::string& path);
  /// `flags` are those of open(2). If it fails, the file is false and errno says why.
  OpenFile(std::string path, int flags);
  OpenFile(OpenFile&& other) noexcept;
  ~OpenFile();

  explicit operator bool() const { return descriptor_ >= 0; }
  int descriptor() const { return descriptor_; }
  const std::string& path() const { return path_; }
  std::size_t size() const;

  /// False if the file ends first, or cannot be read.
  bool read(std::size_t offset, void* data, std::size_t size) const;
  /// These three throw `write_error`.
  void write(std::size_t offset, std::span<const std::string_view> pieces) const;
  void resize(std::size_t size) const;
  void sync() const;

 private:
  std::string path_;
  int descriptor_;
};

/// Sets the disk to work on a file while it is being written, and frees the cache of what has arrived there. So a large
/// file passes through the same few pages of memory, and `sync` has little left to do.
class WriteBehind {
 public:
  /// Call it after writing so many bytes. Throws `write_error`.
  void add(const OpenFile& file, std::size_t bytes);

 private:
  std::size_t waiting_ = 0;
};

/// Renames a file over another so that, even after a power cut, the name holds one or the other whole. It takes
/// the other's permissions.
void replace_file(const std::string& from, const std::string& to);

}  // namespace rhythmlab
