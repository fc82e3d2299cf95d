#pragma once

#include <deque>
#include <map>
#include <optional>
#include <set>

#include "framework/store/hdf5/node.hpp"
#include "framework/store/layout.hpp"
#include "framework/store/shelf.hpp"

namespace rhythmlab {

/// The records in a finished results file.
class FileShelf final : public Shelf {
 public:
  /// `layout` is the file's own.
  FileShelf(hdf5::Node file, const FileLayout& layout);

  /// Reads the records of these keys through. Those that cannot be read are found no more; returns how many they are.
  std::size_t forget_damaged(const std::vector<Key>& sorted_keys);
  /// Also reads what no record needs: the scales, and the further rows of a trial that several repeats share.
  bool is_whole() const { return file_.checksums_hold(); }

  std::optional<Slot> find(Key key) const override;
  std::vector<Key> trial_keys() const override;
  TrialScores scores(Slot slot) const override;
  std::vector<std::string> notes(Slot slot) const override;
  std::vector<Array> arrays(Slot slot, Group group) const override;
  void read(Slot slot, const Array& array, std::span<double> values) const override;

 private:
  /// The repeats of one filter at one point, or of that point's data.
  struct Owner {
    std::size_t point = 0;
    std::optional<std::string> label;
  };
  struct Place {
    std::uint32_t owner = 0;
    std::uint32_t repeat = 0;
  };
  struct Dataset {
    std::string path;
    Array array;  ///< with the timing of the whole dataset
    std::size_t rows = 0;
    std::vector<Timing> timings;  ///< of each row, if they differ
  };

  /// As the latest owner's. False if the key is known already.
  bool remember(Key key, std::size_t repeat);
  void find_trials(const FileLayout& layout);
  void find_data(const FileLayout& layout);
  const std::vector<Dataset>& datasets(std::size_t owner, Group group) const;

  hdf5::Node file_;
  std::vector<Owner> owners_;
  SlotIndex slots_;
  std::size_t trial_count_ = 0;  ///< trials have the first slots, and data the rest
  std::deque<Place> places_;
  std::set<Slot> forgotten_;
  std::vector<std::string> metric_names_;
  std::deque<double> metrics_;  ///< [slot][name]
  std::map<Slot, Failure> failures_;
  mutable std::map<std::pair<std::size_t, Group>, std::vector<Dataset>> datasets_;
  mutable std::map<const Dataset*, hdf5::Node> open_;
};

}  // namespace rhythmlab
