#include "framework/runner/interrupt.hpp"

#include <fmt/core.h>

#include <chrono>
#include <csignal>
#include <cstdio>

namespace rhythmlab {
namespace {

std::atomic<bool> stop{false};
std::atomic<int> received{SIGINT};
std::atomic<std::chrono::steady_clock::time_point> first_signal;

/// `timeout` and other wrappers pass one Ctrl-C on twice, so a second counts only after a pause.
void on_signal(int number) {
  const auto now = std::chrono::steady_clock::now();
  received = number;
  if (!stop) first_signal = now;
  if (stop.exchange(true) && number == SIGINT && now - first_signal.load() > std::chrono::milliseconds(250)) {
    std::signal(SIGINT, SIG_DFL);
    std::raise(SIGINT);
  }
}

}  // namespace

const std::atomic<bool>& catch_interrupts() {
  std::signal(SIGINT, on_signal);
  std::signal(SIGTERM, on_signal);
  if (std::signal(SIGHUP, on_signal) == SIG_IGN) std::signal(SIGHUP, SIG_IGN);  // under nohup
  std::signal(SIGXFSZ, SIG_IGN);
  return stop;
}

int report_interruption(const std::string& output, std::size_t stored, std::size_t planned) {
  fmt::print(stderr, "{}: interrupted with {} of {} trials stored; run the same command again to resume\n", output,
             stored, planned);
  return 128 + received;
}

int report_early_interruption(const std::string& output) {
  fmt::print(stderr, "{}: interrupted before any trial began, and nothing is lost; run the same command again\n",
             output);
  return 128 + received;
}

}  // namespace rhythmlab
