#include "framework/store/stock.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>

#include "framework/store/provenance.hpp"
#include "framework/store/table.hpp"
#include "framework/store/workspace.hpp"

namespace rhythmlab {

// The parts come first: should their run finish meanwhile, the file has all that they held.
Stock::Stock(const std::string& path)
    : path(path), plan(read_plan(path)), parts(std::make_shared<Parts>(parts_folder(path))), shelves{parts} {
  std::error_code error;
  const auto status = std::filesystem::status(path, error);
  if (!exists(status)) return;
  try {
    if (!is_regular_file(status)) throw InputError(path + ": not a file; name the results file itself");
    if (access(path.c_str(), R_OK) != 0) throw InputError(path + ": cannot be read; check its permissions");
    const hdf5::Node root = hdf5::Node::open_file(path);
    FileLayout layout = read_layout(root, path);
    file = std::make_shared<FileShelf>(root, layout);
    shelves.insert(shelves.begin(), file);
    finished = std::move(layout);
  } catch (const InputError& failure) {
    unreadable = failure.what();
  }
}

FileLayout& Stock::latest() {
  if (plan) return *plan;
  if (finished) return *finished;
  if (!unreadable.empty()) throw InputError(unreadable);
  if (!parts->empty()) throw InputError(path + ": unfinished, and its plan is damaged; run its experiment again");
  throw InputError(path + ": no such file; 'rhythmlab run' makes one");
}

std::size_t Stock::forget_damaged(const FileLayout& layout) const {
  return file ? file->forget_damaged(layout.sorted_keys()) : 0;
}

std::vector<std::string> point_notes(const FileLayout::Point& point, const Shelves& shelves) {
  std::vector<std::string> notes;
  const auto add = [&](const std::vector<Key>& keys) {
    const Shelved record = keys.empty() ? Shelved{} : find_record(shelves, keys[0]);
    if (!record) return;
    for (const std::string& note : record.notes()) {
      if (std::ranges::count(notes, note) == 0) notes.push_back(note);
    }
  };
  add(point.data_keys);
  for (const FileLayout::Filter& filter : point.filters) add(filter.keys);
  return notes;
}

void refuse_losses(const Stock& stock, const FileLayout& layout) {
  if (!stock.unreadable.empty()) {
    throw InputError(stock.unreadable +
                     "\nIt is left as it is: choose another output with -o, or replace it with --force");
  }
  const std::vector<Key> planned = layout.sorted_keys();
  std::vector<Key> lost;
  for (const auto& shelf : stock.shelves) {
    for (const Key key : shelf->trial_keys()) {
      if (!std::ranges::binary_search(planned, key)) lost.push_back(key);
    }
  }
  if (lost.empty()) return;
  std::ranges::sort(lost);
  lost.erase(std::unique(lost.begin(), lost.end()), lost.end());

  std::string reasons;
  const bool in_file =
      stock.file && std::ranges::any_of(lost, [&](Key key) { return stock.file->find(key).has_value(); });
  if (const std::optional<FileLayout>& earlier = in_file ? stock.finished : stock.plan) {
    for (const std::string& reason : what_differs(*earlier, layout)) reasons += "\n  " + reason;
  }
  throw InputError(
      fmt::format("{}: holds {} stored trial{} that this run would drop{}{}\n"
                  "Choose another output with -o, or add --force to keep the trials that match and replace the rest",
                  stock.path, lost.size(), lost.size() == 1 ? "" : "s", reasons.empty() ? "" : ", because", reasons));
}

}  // namespace rhythmlab
