#include "framework/recording/edf/records.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "framework/error.hpp"
#include "framework/recording/bytes.hpp"
#include "framework/recording/text/encoding.hpp"
#include "framework/recording/words.hpp"

namespace rhythmlab::edf {
namespace {

InputError corrupt_record(const Header& header, std::uint64_t record, std::string_view fault) {
  return InputError(fmt::format("{}: corrupt: record {} {}; copy or export it again", header.path, record + 1, fault));
}

/// In steps of 100 ns, so that 1.3 less 0.3 is 1.
double seconds_between(double earlier, double later) {
  return (std::round(later * 1e7) - std::round(earlier * 1e7)) / 1e7;
}

/// The bytes are lists that end with a zero: an onset, perhaps \x15 and a duration, then texts between \x14s.
/// Returns the start of the record, which is the onset of a first list whose first text is empty.
std::optional<double> add_annotations(const Header& header, std::uint64_t record, std::string_view bytes,
                                      std::vector<Annotation>& annotations) {
  std::optional<double> start;
  for (const std::string_view list : words::split(bytes, std::string_view("\0", 1))) {
    const std::optional<double> onset = words::number(list.substr(0, list.find_first_of("\x14\x15")));
    const std::size_t texts = list.find('\x14');
    if (!onset || std::abs(*onset) > 1e10 || texts == list.npos) {
      throw corrupt_record(header, record, "has an annotation without a time");
    }
    if (list.data() == bytes.data() && list.substr(texts).starts_with("\x14\x14")) start = onset;
    for (const std::string_view text : words::split(list.substr(texts), "\x14")) {
      annotations.push_back({*onset, "\"", text::decode_label(words::trimmed(text))});
    }
  }
  return start;
}

/// A stated start may be rounded, so a record that is only a little late or early continues the run.
void add_record(const Header& header, std::uint64_t record, std::optional<double> start, std::vector<Run>& runs) {
  constexpr double shortest_pause = 1e-3;  // seconds
  if (!start && header.interrupted) throw corrupt_record(header, record, "does not say when it starts");
  const double due = runs.back().start + static_cast<double>(runs.back().records) * header.record_seconds;
  const double delay = start.value_or(due) - due;
  if (delay < -header.record_seconds / 2) throw corrupt_record(header, record, "starts before the one before it ends");
  if (delay > shortest_pause) runs.push_back({*start, record});
  ++runs.back().records;
}

}  // namespace

void for_each_record(const Header& header, const Signal& signal, std::uint64_t first, std::uint64_t end,
                     const std::function<void(std::uint64_t, std::string_view)>& visit) {
  const std::uint64_t size = signal.per_record * header.sample_size;
  const std::uint64_t at_once = std::max<std::uint64_t>(1, (1 << 16) / header.record_size);
  for (; first < end; first += at_once) {
    const std::uint64_t count = std::min(at_once, end - first);
    const std::uint64_t wanted = (count - 1) * header.record_size + size;
    const std::string bytes = read_bytes(header.path, header.size + first * header.record_size + signal.offset, wanted);
    if (bytes.size() < wanted) throw InputError(header.path + ": it shrank while it was read; try again");
    for (std::uint64_t i = 0; i < count; ++i) {
      visit(first + i, std::string_view(bytes).substr(i * header.record_size, size));
    }
  }
}

Timeline read_timeline(const Header& header) {
  if (header.annotation_signals.empty()) {
    if (header.interrupted) throw corrupt_record(header, 0, "does not say when it starts");
    return {.runs = {{.records = header.records}}};
  }
  Timeline timeline{.runs = {{}}};
  double origin = 0;
  for (const Signal& signal : header.annotation_signals) {
    for_each_record(header, signal, 0, header.records, [&](std::uint64_t record, std::string_view bytes) {
      std::optional<double> start = add_annotations(header, record, bytes, timeline.annotations);
      if (&signal != &header.annotation_signals.front()) return;
      if (record == 0) origin = start.value_or(0);
      if (start) start = seconds_between(origin, *start);
      if (!header.signals.empty()) add_record(header, record, start, timeline.runs);
    });
  }
  for (Annotation& annotation : timeline.annotations) annotation.time = seconds_between(origin, annotation.time);
  if (header.annotation_signals.size() > 1) std::ranges::stable_sort(timeline.annotations, {}, &Annotation::time);
  return timeline;
}

}  // namespace rhythmlab::edf
