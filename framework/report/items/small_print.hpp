#pragma once

#include <string>
#include <vector>

#include "framework/report/measure/selection.hpp"

namespace rhythmlab::report {

/// Says below a table or figure what its numbers are: "Means with 95 % intervals, over 20 repeats. No trial failed."
class SmallPrint {
 public:
  void add(const Selection& selection, const Estimate& estimate, bool over_recordings);
  Names sentences() const;

 private:
  struct Kind {
    std::string words;
    std::size_t least = 0;
    std::size_t most = 0;
    std::string units;
  };
  std::vector<Kind> kinds_;
  std::size_t most_failed_ = 0;
  bool chosen_ = false;
};

}  // namespace rhythmlab::report
