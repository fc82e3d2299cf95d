#include "framework/store/stored.hpp"

#include <filesystem>

#include "framework/store/provenance.hpp"
#include "framework/store/stock.hpp"
#include "framework/store/table.hpp"
#include "framework/store/workspace.hpp"

namespace rhythmlab {
namespace {

std::vector<Key> keys_in(const Stock& stock, const FileLayout& layout) {
  std::vector<Key> keys = layout.sorted_keys();
  std::erase_if(keys, [&](Key key) { return !find_record(stock.shelves, key); });
  return keys;
}

}  // namespace

std::map<Key, std::size_t> stored_counts(const std::string& path) {
  std::map<Key, std::size_t> counts;
  const auto add = [&](const FileLayout& layout) {
    for (const FileLayout::Point& point : layout.points) {
      for (const FileLayout::Filter& filter : point.filters) {
        if (!filter.budget_key.empty()) counts.emplace(filter.budget_key, filter.particles);
      }
    }
  };
  try {
    if (const std::optional<FileLayout> plan = read_plan(path)) add(*plan);
    std::error_code error;
    if (std::filesystem::is_regular_file(path, error)) add(read_layout(hdf5::Node::open_file(path), path));
  } catch (const InputError&) {
    // The Writer says what is wrong with the file.
  }
  return counts;
}

bool nothing_stored(const std::string& path) {
  std::error_code error;
  return !std::filesystem::exists(path, error) && part_files(parts_folder(path)).empty();
}

std::vector<Key> stored_keys(const std::string& path, const FileLayout& layout, bool force) {
  const Stock stock(checked_output(path));
  if (force) {
    stock.forget_damaged(layout);
  } else {
    FileLayout described = layout;
    add_provenance(described);
    refuse_losses(stock, described);
  }
  return keys_in(stock, layout);
}

std::vector<Key> listed_keys(const std::string& path, const FileLayout& layout) {
  return keys_in(Stock(checked_output(path)), layout);
}

}  // namespace rhythmlab
