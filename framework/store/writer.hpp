#pragma once

#include <atomic>
#include <memory>
#include <string>

#include "framework/store/layout.hpp"
#include "framework/store/record.hpp"

namespace rhythmlab {

/// Writes one results file. What it is given goes at once to the folder `<path>.parts`, where it outlives a crash;
/// `finish` joins that with what an earlier file held. Failures, a full disk among them, are InputErrors.
class Writer {
 public:
  /// Locks the output and finds what is stored already. Unless `force` is set it refuses, and touches nothing, if the
  /// file is not a results file or holds trials that the layout does not. With it, the file's series are checked,
  /// and the trials that are damaged count as missing.
  Writer(const std::string& path, FileLayout layout, bool force);
  ~Writer();

  const FileLayout& layout() const;
  bool found_damage() const;
  /// Whether a trial, or a repeat's data, is stored. Ask for each: after damage, one can be there without the other.
  /// This and both `add`s may be called from any thread.
  bool has(Key key) const;
  /// A key that is stored already is ignored.
  void add(Key key, const TrialRecord& trial);
  void add(Key key, const DataRecord& data);
  /// Takes over whatever another results file holds of this layout.
  void adopt(const std::string& other);

  /// Replaces the results file in one step, and removes the parts. Trials that were never added are marked unfinished.
  /// Returns false, and keeps the parts, if `stop` is set meanwhile.
  bool finish(const std::atomic<bool>* stop = nullptr);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace rhythmlab
