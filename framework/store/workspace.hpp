#pragma once

#include <optional>
#include <string>

#include "framework/store/disk.hpp"
#include "framework/store/layout.hpp"

namespace rhythmlab {

/// Returns the path; throws InputError if it names anything but an ordinary file, which not even --force replaces.
const std::string& checked_output(const std::string& path);

/// `<output>.parts`, beside the file that a symbolic link leads to.
std::string parts_folder(const std::string& output);

/// The layout of the run that left parts for this output, unless there is none or it is damaged.
std::optional<FileLayout> read_plan(const std::string& output);

/// The parts folder of one output, locked against other runs. The lock ends with the process, however that ends.
class Workspace {
 public:
  /// Throws InputError if another run holds the lock, or if the folder cannot be made.
  explicit Workspace(const std::string& output);
  Workspace(const Workspace&) = delete;
  /// Removes the folder if nothing in it is worth keeping.
  ~Workspace();

  /// Keeps the layout, by which the parts can be read before they are joined.
  void write_plan(const FileLayout& layout);
  /// Where a new results file is made.
  std::string draft() const { return folder_ + "/joining"; }
  /// Moves a whole results file over the output.
  void publish(const std::string& joined) const;
  /// Removes the plan and the parts.
  void clear() const;

 private:
  std::string output_;
  std::string folder_;
  OpenFile lock_;
  bool plan_is_dispensable_ = false;
};

}  // namespace rhythmlab
