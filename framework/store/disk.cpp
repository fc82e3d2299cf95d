#include "framework/store/disk.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <utility>
#include <vector>

namespace rhythmlab {

InputError write_error(const std::string& path, int error_number) {
  const bool full = error_number == ENOSPC || error_number == EDQUOT || error_number == EFBIG;
  const char* remedy = full ? "the finished trials are kept, so make room and run the same command again"
                            : "nothing stored is lost; choose an output in a folder that you can write to, with -o";
  return InputError(fmt::format("{}: cannot be written ({}); {}", path, std::strerror(error_number), remedy));
}

OpenFile OpenFile::create(const std::string& path) {
  OpenFile file(path, O_RDWR | O_CREAT | O_TRUNC);
  if (!file) throw write_error(path, errno);
  return file;
}

OpenFile::OpenFile(std::string path, int flags)
    : path_(std::move(path)), descriptor_(open(path_.c_str(), flags | O_CLOEXEC, 0666)) {}

OpenFile::OpenFile(OpenFile&& other) noexcept
    : path_(std::move(other.path_)), descriptor_(std::exchange(other.descriptor_, -1)) {}

OpenFile::~OpenFile() {
  if (descriptor_ >= 0) close(descriptor_);
}

std::size_t OpenFile::size() const {
  struct stat status {};
  return fstat(descriptor_, &status) == 0 ? status.st_size : 0;
}

bool OpenFile::read(std::size_t offset, void* data, std::size_t size) const {
  for (std::size_t done = 0; done < size;) {
    const ssize_t count = pread(descriptor_, static_cast<char*>(data) + done, size - done, offset + done);
    if (count <= 0) return false;
    done += count;
  }
  return true;
}

void OpenFile::write(std::size_t offset, std::span<const std::string_view> pieces) const {
  std::vector<iovec> rest;
  for (const std::string_view piece : pieces) {
    if (!piece.empty()) rest.push_back({const_cast<char*>(piece.data()), piece.size()});
  }
  for (std::size_t next = 0; next < rest.size();) {
    const auto count = static_cast<int>(std::min<std::size_t>(rest.size() - next, IOV_MAX));
    const ssize_t written = pwritev(descriptor_, &rest[next], count, static_cast<off_t>(offset));
    if (written < 0 && errno == EINTR) continue;
    if (written < 0) throw write_error(path_, errno);
    offset += written;
    for (std::size_t left = written; left > 0;) {
      const std::size_t taken = std::min(left, rest[next].iov_len);
      rest[next] = {static_cast<char*>(rest[next].iov_base) + taken, rest[next].iov_len - taken};
      left -= taken;
      if (rest[next].iov_len == 0) ++next;
    }
  }
}

void OpenFile::resize(std::size_t size) const {
  if (ftruncate(descriptor_, static_cast<off_t>(size)) != 0) throw write_error(path_, errno);
}

void OpenFile::sync() const {
  if (fsync(descriptor_) != 0 && errno != EINVAL) throw write_error(path_, errno);
}

void WriteBehind::add(const OpenFile& file, std::size_t bytes) {
  constexpr std::size_t batch_bytes = 16 << 20;
  waiting_ += bytes;
  if (waiting_ < batch_bytes) return;
  waiting_ = 0;
  const int status = sync_file_range(file.descriptor(), 0, 0, SYNC_FILE_RANGE_WAIT_BEFORE | SYNC_FILE_RANGE_WRITE);
  if (status != 0 && (errno == EIO || errno == ENOSPC || errno == EDQUOT)) throw write_error(file.path(), errno);
  posix_fadvise(file.descriptor(), 0, 0, POSIX_FADV_DONTNEED);
}

void replace_file(const std::string& from, const std::string& to) {
  const OpenFile file(from, O_WRONLY);
  if (!file) throw write_error(from, errno);
  file.sync();
  struct stat earlier = {};
  const bool replaces = stat(to.c_str(), &earlier) == 0;
  if (std::rename(from.c_str(), to.c_str()) != 0) throw write_error(to, errno);
  if (replaces) fchmod(file.descriptor(), earlier.st_mode & ACCESSPERMS);
  if (const OpenFile folder{std::filesystem::absolute(to).parent_path(), O_RDONLY}) folder.sync();
}

}  // namespace rhythmlab
