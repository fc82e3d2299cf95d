#pragma once

#include <memory>
#include <optional>
#include <string>

#include "framework/store/file_shelf.hpp"
#include "framework/store/layout.hpp"
#include "framework/store/parts.hpp"

namespace rhythmlab {

/// All that is stored for one output: in its results file, and in the parts of a run that has not finished.
struct Stock {
  explicit Stock(const std::string& path);

  /// The layout of the latest run. Throws InputError if there is none.
  FileLayout& latest();
  /// Reads all that the results file holds of this layout, and forgets the records that are damaged. Returns how many.
  std::size_t forget_damaged(const FileLayout& layout) const;

  std::string path;
  std::optional<FileLayout> plan;
  std::shared_ptr<Parts> parts;
  std::shared_ptr<FileShelf> file;     ///< the results file, if there is one
  std::optional<FileLayout> finished;  ///< its layout
  std::string unreadable;              ///< why a file that is there is of no use
  Shelves shelves;
};

/// What the model said of the point's first repeat, each note once.
std::vector<std::string> point_notes(const FileLayout::Point& point, const Shelves& shelves);

/// Throws InputError, with the reason, if writing this layout would lose anything that is in stock.
void refuse_losses(const Stock& stock, const FileLayout& layout);

}  // namespace rhythmlab
