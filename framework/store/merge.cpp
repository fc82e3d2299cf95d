#include "framework/store/merge.hpp"

#include <fmt/core.h>
#include <sys/resource.h>

#include <algorithm>
#include <cstdio>
#include <set>

#include "framework/store/provenance.hpp"
#include "framework/store/stock.hpp"
#include "framework/store/stored.hpp"
#include "framework/store/workspace.hpp"
#include "framework/store/writer.hpp"

namespace rhythmlab {
namespace {

/// Every shard stays open while they are joined, and there may be thousands.
void allow_many_open_files() {
  rlimit limit{};
  if (getrlimit(RLIMIT_NOFILE, &limit) != 0) return;
  limit.rlim_cur = limit.rlim_max;
  setrlimit(RLIMIT_NOFILE, &limit);
}

/// What the shards hold between them.
class Census {
 public:
  void add(const std::string& path) {
    Stock stock(path);
    if (stock.plan) unfinished_.push_back(path);
    FileLayout& layout = stock.latest();
    if (first_path_.empty()) keys_ = layout.sorted_keys();
    if (layout.sorted_keys() != keys_) {
      std::string reasons;
      for (const std::string& reason : what_differs(layout_, layout)) reasons += "\n  " + reason;
      throw InputError(fmt::format("{}: belongs to another experiment than {}{}\nLeave it out, or run its shard again",
                                   path, first_path_, reasons));
    }
    for (const Key key : keys_) {
      if (find_record(stock.shelves, key)) done_.insert(key);
    }
    if (layout.shard) given_[layout.shard->count].insert(layout.shard->index);
    // Shards may differ in their titles and reports. The lowest has the say, so that their order does not matter.
    if (first_path_.empty() || layout.shard.value_or(Shard{}).index < layout_.shard.value_or(Shard{}).index) {
      layout_ = std::move(layout);
      first_path_ = path;
    }
  }

  void count(const std::vector<Key>& keys) { done_.insert(keys.begin(), keys.end()); }
  const FileLayout& layout() const { return layout_; }
  bool complete() const { return done_.size() == keys_.size(); }

  std::size_t stored() const {
    std::size_t count = 0;
    for (const FileLayout::Point& point : layout_.points) {
      for (const FileLayout::Filter& filter : point.filters) {
        count += std::ranges::count_if(filter.keys, [&](Key key) { return done_.contains(key); });
      }
    }
    return count;
  }

  std::string what_is_missing() const {
    std::string text;
    for (const auto& [count, indices] : given_) {
      std::vector<std::size_t> absent;
      for (std::size_t index = 0; index < count && absent.size() < 100'000; ++index) {
        if (!indices.contains(index)) absent.push_back(index);
      }
      if (absent.size() > 12) text += fmt::format("\n  missing shards of {}: {}", count, ranges_text(absent));
      for (std::size_t at = 0; absent.size() <= 12 && at < absent.size(); ++at) {
        text += fmt::format("\n  shard {}/{} is missing", absent[at], count);
      }
    }
    for (const std::string& path : unfinished_) text += fmt::format("\n  {} is unfinished", path);
    return text;
  }

 private:
  FileLayout layout_;
  std::string first_path_;
  std::vector<Key> keys_;
  std::set<Key> done_;
  std::map<std::size_t, std::set<std::size_t>> given_;  ///< the indices, by the number of shards
  std::vector<std::string> unfinished_;
};

}  // namespace

Merged merge_shards(const std::vector<std::string>& shards, const std::string& output, const MergeOptions& options) {
  allow_many_open_files();
  Census census;
  for (const std::string& path : shards) census.add(path);
  FileLayout layout = census.layout();
  layout.shard.reset();
  census.count(stored_keys(output, layout, options.force));

  Merged merged{census.stored(), layout.trial_count()};
  if (!census.complete() && !options.partial) {
    throw InputError(
        fmt::format("{}: not written, since the files given hold {} of {} trials{}{}\n"
                    "Run those shards and merge again, or add --partial to join what there is",
                    output, merged.stored, merged.planned,
                    merged.stored < merged.planned ? "" : ", but not all their data", census.what_is_missing()));
  }
  Writer writer(output, std::move(layout), options.force);
  for (const std::string& path : shards) writer.adopt(path);
  merged.stopped = !writer.finish(options.stop);
  return merged;
}

std::vector<std::string> results_named(std::vector<std::string> paths) {
  for (std::string& path : paths) {
    for (const std::string_view ending : {".parts", ".parts/"}) {
      if (path.ends_with(ending)) path.resize(path.size() - ending.size());
    }
  }
  std::sort(paths.begin(), paths.end());
  paths.erase(std::unique(paths.begin(), paths.end()), paths.end());
  return paths;
}

void remove_results(const std::string& path) {
  const Workspace workspace(path);
  workspace.clear();
  std::remove(path.c_str());
}

std::string ranges_text(const std::vector<std::size_t>& numbers) {
  std::string text;
  for (std::size_t first = 0, last = 0; first < numbers.size(); first = ++last) {
    while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1) ++last;
    text += fmt::format("{}{}", first > 0 ? "," : "", numbers[first]);
    if (last > first) text += fmt::format("-{}", numbers[last]);
  }
  return text;
}

}  // namespace rhythmlab
