#include "framework/store/workspace.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>

#include "framework/store/parts.hpp"
#include "framework/store/table.hpp"

namespace rhythmlab {
namespace {

namespace fs = std::filesystem;

std::string followed(fs::path path) {
  std::error_code error;
  for (int hops = 0; hops < 40 && fs::is_symlink(path, error); ++hops)
    path = path.parent_path() / fs::read_symlink(path);
  return path;
}

/// Of the file's first `size` bytes.
std::uint64_t file_checksum(const OpenFile& file, std::size_t size) {
  std::uint64_t checksum = 0;
  std::string piece;
  for (std::size_t offset = 0; offset < size; offset += piece.size()) {
    piece.resize(std::min<std::size_t>(size - offset, 1 << 16));
    file.read(offset, piece.data(), piece.size());
    checksum = add_to_checksum(checksum, piece);
  }
  return checksum;
}

bool still_named(const OpenFile& file) {
  struct stat opened = {}, named = {};
  return fstat(file.descriptor(), &opened) == 0 && stat(file.path().c_str(), &named) == 0 &&
         opened.st_ino == named.st_ino;
}

OpenFile lock_folder(const std::string& folder, const std::string& output) {
  // A run that was just killed holds its lock until the system has cleared it away, so wait half a second.
  for (int attempt = 0; attempt < 50; ++attempt) {
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) throw write_error(folder, error.value());
    OpenFile lock(folder + "/lock", O_RDWR | O_CREAT);
    if (!lock && errno != ENOENT) throw write_error(folder, errno);
    // Some cluster file systems have no locks at all. A run that ends removes the file that it locked.
    if (lock && (flock(lock.descriptor(), LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) && still_named(lock)) {
      return lock;
    }
    usleep(10'000);
  }
  throw InputError(output + ": another run is writing it; wait for that one, or choose another output with -o");
}

}  // namespace

const std::string& checked_output(const std::string& path) {
  std::error_code error;
  const auto status = fs::status(path, error);
  if (path.empty() || path.ends_with('/') || (exists(status) && !is_regular_file(status))) {
    throw InputError("'" + path + "' is not the name of a file; give the results file's own name with -o");
  }
  return path;
}

std::string parts_folder(const std::string& output) { return followed(output) + ".parts"; }

// A plan is a results file with no trial done and no series, followed by its checksum.
std::optional<FileLayout> read_plan(const std::string& output) {
  const OpenFile file(parts_folder(output) + "/plan", O_RDONLY);
  std::uint64_t checksum = 0;
  const std::size_t size = std::max(file.size(), sizeof checksum) - sizeof checksum;
  if (size == 0 || !file.read(size, &checksum, sizeof checksum) || checksum != file_checksum(file, size))
    return std::nullopt;
  try {
    return read_layout(hdf5::Node::open_file(file.path()), file.path());
  } catch (const InputError&) {
    if (still_named(file)) throw;
    return std::nullopt;  // its run has just finished
  }
}

Workspace::Workspace(const std::string& output)
    : output_(followed(output)), folder_(parts_folder(output)), lock_(lock_folder(folder_, output)) {}

Workspace::~Workspace() {
  unlink(draft().c_str());
  if (plan_is_dispensable_ && part_files(folder_).empty()) clear();
  unlink(lock_.path().c_str());
  rmdir(folder_.c_str());
}

void Workspace::write_plan(const FileLayout& layout) {
  const OpenFile file = OpenFile::create(draft());
  hdf5::Node::write_file(file, 0, [&](const hdf5::Node& root) { write_table(root, layout, {}); });
  const std::uint64_t checksum = file_checksum(file, file.size());
  file.write(file.size(), {{bytes_of<std::uint64_t>({&checksum, 1})}});
  if (rename(draft().c_str(), (folder_ + "/plan").c_str()) != 0) throw write_error(folder_, errno);

  plan_is_dispensable_ = true;
  for (const FileLayout::Point& point : layout.points) {
    for (const FileLayout::Filter& filter : point.filters) plan_is_dispensable_ &= filter.budget_key.empty();
  }
}

void Workspace::publish(const std::string& joined) const { replace_file(joined, output_); }

void Workspace::clear() const {
  for (const std::string& part : part_files(folder_)) unlink(part.c_str());
  unlink((folder_ + "/plan").c_str());
}

}  // namespace rhythmlab
