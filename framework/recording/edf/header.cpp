#include "framework/recording/edf/header.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "framework/error.hpp"
#include "framework/recording/bytes.hpp"
#include "framework/recording/text/encoding.hpp"
#include "framework/recording/words.hpp"

namespace rhythmlab::edf {
namespace {

constexpr std::size_t part_size = 256;  // of the general part of the header, and of each signal's
constexpr double highest_rate = 1e7;    // Hz
constexpr const char* remedy = "export it again, or mend it with EDFbrowser's header editor";

/// Text in fields of fixed widths. Each of the general fields stands once; each of the others for every signal in turn.
struct Fields {
  const std::string& path;
  std::string_view bytes;
  std::size_t signal = 0;
  std::size_t signals = 1;

  std::string text(std::size_t at, std::size_t width) const {
    const std::string_view field = bytes.substr(at * signals + width * signal, width);
    return text::decode_label(words::trimmed(field.substr(0, field.find('\0'))));
  }

  double number(std::size_t at, std::size_t width, std::string_view meaning, double least = -1e30,
                double most = 1e30) const {
    std::string field = text(at, width);
    std::ranges::replace(field, ',', '.');
    const std::optional<double> value = words::number(field);
    if (value && *value >= least && *value <= most) return *value;
    throw InputError(
        fmt::format("{}: not valid EDF or BDF: {} is not {}; {}", path, words::quoted(field), meaning, remedy));
  }

  std::uint64_t count(std::size_t at, std::size_t width, std::string_view meaning) const {
    return static_cast<std::uint64_t>(number(at, width, meaning, 1, std::pow(10.0, static_cast<double>(width))));
  }
};

std::string read_part(const std::string& path, std::size_t at, std::size_t size) {
  std::string bytes = read_bytes(path, at, size);
  if (bytes.size() < size) throw InputError(path + ": truncated inside its header; copy it again");
  return bytes;
}

Signal signal_in(const Fields& fields) {
  Signal signal{.name = fields.text(0, 16),
                .units = fields.text(96, 8),
                .per_record = fields.count(216, 8, "a number of samples")};
  const double physical_least = fields.number(104, 8, "a physical minimum");
  const double physical_most = fields.number(112, 8, "a physical maximum");
  const double stored_least = fields.number(120, 8, "a digital minimum");
  const double stored_most = fields.number(128, 8, "a digital maximum");
  signal.scale = (physical_most - physical_least) / (stored_most - stored_least);
  signal.shift = physical_most / signal.scale - stored_most;
  return signal;
}

/// A recorder claims -1 records until it is stopped, and some never go back to the header.
void count_records(Header& header, double claimed) {
  const std::uint64_t size = file_size(header.path);
  header.records = (size - header.size) / header.record_size;
  if (claimed <= 0) {
    header.notes.emplace_back("the header gives no length, so the samples run to the file's last whole record");
    return;
  }
  const double claimed_size = static_cast<double>(header.size) + claimed * static_cast<double>(header.record_size);
  if (static_cast<double>(size) == claimed_size) return;
  const bool truncated = static_cast<double>(size) < claimed_size;
  throw InputError(fmt::format("{}: {}: it has {} bytes, but claims {}; {}", header.path,
                               truncated ? "truncated" : "corrupt", size, claimed_size,
                               truncated ? "copy it again" : remedy));
}

}  // namespace

Header read_header(const std::string& path) {
  const std::string start = read_part(path, 0, part_size);
  const Fields general{path, start};
  const bool is_bdf = start[0] == '\xff';
  if (!is_bdf) general.number(0, 8, "the version, 0", 0, 0);
  const std::string kind = general.text(192, 44);
  const bool is_plus = kind.starts_with("EDF+") || kind.starts_with("BDF+");
  const std::size_t signals = general.count(252, 4, "a number of signals");
  Header header{.path = path,
                .format = std::string(is_bdf ? "BDF" : "EDF") + (is_plus ? "+" : ""),
                .interrupted = is_plus && kind[4] == 'D',
                .size = part_size * (signals + 1),
                .sample_size = is_bdf ? 3U : 2U};

  const std::string rest = read_part(path, part_size, part_size * signals);
  double shortest_record = 0;
  for (std::size_t i = 0; i < signals; ++i) {
    Signal signal = signal_in({path, rest, i, signals});
    signal.offset = header.record_size;
    header.record_size += signal.per_record * header.sample_size;
    const bool is_text = is_plus && words::is_one_of(signal.name, {"EDF Annotations", "BDF Annotations"});
    if (!is_text) shortest_record = std::max(shortest_record, static_cast<double>(signal.per_record) / highest_rate);
    (is_text ? header.annotation_signals : header.signals).push_back(std::move(signal));
  }
  header.record_seconds = general.number(244, 8, "the duration of a record", shortest_record, 1e8);
  count_records(header, general.number(236, 8, "a number of records", -1));
  return header;
}

}  // namespace rhythmlab::edf
