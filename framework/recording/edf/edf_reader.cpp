#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "framework/recording/edf/records.hpp"
#include "framework/recording/reader.hpp"
#include "framework/recording/wfdb/packing.hpp"

namespace rhythmlab {
namespace {

class EdfReader : public Reader {
 public:
  explicit EdfReader(const std::string& path) : header_(edf::read_header(path)) {
    edf::Timeline timeline = edf::read_timeline(header_);
    runs_ = std::move(timeline.runs);
    annotations = std::move(timeline.annotations);
    outline = {.format = header_.format, .files = {path}, .notes = header_.notes};
    for (const edf::Signal& signal : header_.signals) {
      const std::size_t samples = first_sample(runs_.back(), signal) + runs_.back().records * signal.per_record;
      outline.channels.push_back({signal.name, signal.units, header_.rate(signal), 0, samples});
    }
    if (runs_.size() > 1) {
      outline.notes.push_back(fmt::format("samples are missing in {} interruption(s); the first ends at {:g} s",
                                          runs_.size() - 1, runs_[1].start));
    }
  }

  std::vector<double> read(std::size_t channel, std::size_t first, std::size_t count) override {
    const edf::Signal& signal = header_.signals[channel];
    if (!std::isnormal(signal.scale) || !std::isfinite(signal.shift)) {
      throw option_error("channels", fmt::format("{}: the minimum of '{}' equals its maximum, so its values are "
                                                 "unknown; choose other channels with {{}}",
                                                 header_.path, signal.name));
    }
    // WFDB's formats 16 and 24 are the same little-endian integers.
    const wfdb::Packing packing = *wfdb::find_packing(8 * static_cast<int>(header_.sample_size));
    std::vector<double> values(count, missing);
    for (const edf::Run& run : runs_) {
      const std::uint64_t start = first_sample(run, signal);
      const std::uint64_t begin = std::max<std::uint64_t>(first, start);
      const std::uint64_t end = std::min<std::uint64_t>(first + count, start + run.records * signal.per_record);
      if (begin >= end) continue;
      const auto record_of = [&](std::uint64_t at) { return run.first_record + (at - start) / signal.per_record; };
      const auto place = [&](std::uint64_t record, std::string_view bytes) {
        std::uint64_t at = start + (record - run.first_record) * signal.per_record;
        for (const std::int32_t stored : wfdb::unpack(packing, bytes)) {
          if (at >= begin && at < end) values[at - first] = signal.scale * (signal.shift + stored);
          ++at;
        }
      };
      edf::for_each_record(header_, signal, record_of(begin), record_of(end - 1) + 1, place);
    }
    return values;
  }

 private:
  std::uint64_t first_sample(const edf::Run& run, const edf::Signal& signal) const {
    return static_cast<std::uint64_t>(std::round(run.start * header_.rate(signal)));
  }

  edf::Header header_;
  std::vector<edf::Run> runs_;
};

}  // namespace

std::unique_ptr<Reader> open_edf(const std::string& path) { return std::make_unique<EdfReader>(path); }

}  // namespace rhythmlab
