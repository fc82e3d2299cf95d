#include "framework/store/writer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdio>

#include "framework/store/join.hpp"
#include "framework/store/provenance.hpp"
#include "framework/store/stock.hpp"
#include "framework/store/workspace.hpp"

namespace rhythmlab {

struct Writer::State {
  State(const std::string& path, FileLayout planned)
      : layout(std::move(planned)), workspace(checked_output(path)), stock(path) {}

  void keep_cpus_of(const Stock& other) {
    const std::vector<Key> keys = layout.sorted_keys();
    if (std::ranges::none_of(keys, [&](Key key) { return bool(find_record(other.shelves, key)); })) return;
    if (other.finished) add_cpus(layout, *other.finished);
    if (other.plan) add_cpus(layout, *other.plan);
  }

  FileLayout layout;
  Workspace workspace;
  Stock stock;
  bool file_is_current = false;  ///< but for the parts
  bool found_damage = false;
};

Writer::Writer(const std::string& path, FileLayout layout, bool force) {
  add_provenance(layout);
  for (FileLayout::Point& point : layout.points) point.kept_repeats = point.kept(point.data_keys).size();
  state_ = std::make_unique<State>(path, std::move(layout));
  Stock& stock = state_->stock;
  if (!force) refuse_losses(stock, state_->layout);
  for (const std::string& part : stock.parts->damaged()) {
    fmt::print(stderr, "{}: damaged or cut short; what is missing from it is run again\n", part);
  }
  const bool lost_records = force && stock.forget_damaged(state_->layout) > 0;
  state_->keep_cpus_of(stock);
  const bool same_layout = stock.finished == state_->layout;
  state_->found_damage = lost_records || (force && same_layout && !stock.file->is_whole());
  if (state_->found_damage) fmt::print(stderr, "{}: damaged; what is missing from it is run again\n", path);
  state_->file_is_current = same_layout && !state_->found_damage;
  stock.finished.reset();
  stock.plan.reset();
  state_->workspace.write_plan(state_->layout);
}

Writer::~Writer() = default;

const FileLayout& Writer::layout() const { return state_->layout; }

bool Writer::found_damage() const { return state_->found_damage; }

bool Writer::has(Key key) const { return bool(find_record(state_->stock.shelves, key)); }

void Writer::add(Key key, const TrialRecord& trial) {
  if (!has(key)) state_->stock.parts->add(PackedRecord(key, trial));
}

void Writer::add(Key key, const DataRecord& data) {
  if (!has(key)) state_->stock.parts->add(PackedRecord(key, data));
}

void Writer::adopt(const std::string& other) {
  const Stock stock(other);
  state_->keep_cpus_of(stock);
  for (const auto& shelf : stock.shelves) {
    if (shelf != stock.parts || !stock.parts->empty()) state_->stock.shelves.push_back(shelf);
  }
  state_->file_is_current = false;
}

bool Writer::finish(const std::atomic<bool>* stop) {
  const Workspace& workspace = state_->workspace;
  if (!state_->file_is_current || !state_->stock.parts->empty()) {
    const std::optional<std::string> joined = join(state_->layout, state_->stock, workspace.draft(), stop);
    if (!joined) return false;
    workspace.publish(*joined);
  }
  workspace.clear();
  return true;
}

}  // namespace rhythmlab
