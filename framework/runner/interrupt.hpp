#pragma once

#include <atomic>
#include <string>

namespace rhythmlab {

/// From now on Ctrl-C, SIGTERM and SIGHUP set the flag that this returns, for RunOptions::stop. A second Ctrl-C ends
/// the program at once. A file that outgrows `ulimit -f` becomes an error like a full disk.
const std::atomic<bool>& catch_interrupts();

/// Says on standard error what was kept and how to go on, and returns the exit status: 128 plus the signal's number.
int report_interruption(const std::string& output, std::size_t stored, std::size_t planned);
/// The same for a command that was stopped before it came to its trials.
int report_early_interruption(const std::string& output);

}  // namespace rhythmlab
