#pragma once

#include <csignal>
#include <string>

namespace rhythmlab::hdf5 {

/// HDF5 keeps texts in heaps that have no checksum, and crashes on some damage to them. While a guard lives, a crash of
/// its thread ends the program with status 2 and a message that names the file. For one thread at a time.
class CrashGuard {
 public:
  explicit CrashGuard(const std::string& path);
  CrashGuard(const CrashGuard&) = delete;
  ~CrashGuard();

 private:
  static void on_crash(int number);

  std::string message_;
  struct sigaction earlier_ = {};
};

}  // namespace rhythmlab::hdf5
