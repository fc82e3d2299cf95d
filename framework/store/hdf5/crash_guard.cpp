#include "framework/store/hdf5/crash_guard.hpp"

#include <unistd.h>

namespace rhythmlab::hdf5 {
namespace {

thread_local const CrashGuard* guard_of_thread = nullptr;

}  // namespace

CrashGuard::CrashGuard(const std::string& path)
    : message_(path +
               ": damaged (HDF5 crashes on its texts); restore it, or remove it and run its experiment again\n") {
  guard_of_thread = this;
  struct sigaction action = {};
  action.sa_handler = on_crash;
  sigaction(SIGSEGV, &action, &earlier_);
}

CrashGuard::~CrashGuard() {
  sigaction(SIGSEGV, &earlier_, nullptr);
  guard_of_thread = nullptr;
}

void CrashGuard::on_crash(int number) {
  if (guard_of_thread == nullptr) {
    std::signal(number, SIG_DFL);  // another thread's fault, which now happens again and takes its course
    return;
  }
  const std::string& message = guard_of_thread->message_;
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, message.data(), message.size());
  _exit(2);
}

}  // namespace rhythmlab::hdf5
