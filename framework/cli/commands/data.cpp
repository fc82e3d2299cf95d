#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "framework/cli/command.hpp"
#include "framework/error.hpp"
#include "framework/model/nearest.hpp"
#include "framework/recording/public/fetch.hpp"
#include "framework/recording/public/locate.hpp"
#include "framework/recording/words.hpp"
#include "framework/report/output/table.hpp"

namespace rhythmlab {
namespace {

using public_data::PublicRecord;
using Records = std::vector<PublicRecord>;

std::size_t size_of(const Records& records) {
  std::size_t bytes = 0;
  for (const PublicRecord& record : records) {
    for (const public_data::PublicFile& file : record.files) bytes += file.size;
  }
  return bytes;
}

std::string megabytes(std::size_t bytes) { return fmt::format("{:.1f} MB", static_cast<double>(bytes) / 1e6); }

Records records_named(const std::string& name) {
  Records records = public_data::public_records(name);
  if (!records.empty() && !name.empty()) return records;
  std::vector<std::string> known;
  if (const public_data::DataSet* set = public_data::find_set(name)) {
    for (const PublicRecord& record : public_data::public_records(set->name)) known.push_back(record.name);
  } else {
    for (const public_data::DataSet& other : public_data::data_sets()) known.emplace_back(other.name);
  }
  throw InputError(fmt::format("there is no data set or record '{}'; {}", name, suggest(name, known)));
}

Records lacking(Records records) {
  std::erase_if(records, public_data::is_present);
  return records;
}

/// On standard error, if that is a terminal. It is wiped when it goes.
class DownloadBar {
 public:
  explicit DownloadBar(std::size_t total) : total_(total) {}
  ~DownloadBar() {
    if (shown_) std::fputs("\r\x1b[K", stderr);
  }

  void draw(std::size_t done, const std::string& name) const {
    constexpr std::size_t width = 24;
    const std::string filled(width * done / total_, '#');
    if (shown_)
      fmt::print(stderr, "\r\x1b[K[{:<{}}] {} of {}  {:.28}", filled, width, megabytes(done), megabytes(total_), name);
  }

 private:
  std::size_t total_;
  bool shown_ = isatty(STDERR_FILENO) != 0;
};

void fetch_records(const Records& records) {
  const DownloadBar bar(size_of(records));
  std::size_t done = 0;
  for (const PublicRecord& record : records) {
    public_data::fetch(record, [&](std::size_t part) { bar.draw(done + part, record.name); });
    done += size_of({record});
  }
}

class DataCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {
        {"ACTION", &action_, "List the sets, or fetch what this machine lacks of them", "", true, {"list", "fetch"}},
        {"SET", &names_, "Sets or single records, such as mitdb or mitdb/103 (default: all)"},
        {"--format", &format_, "How to print the list", "FORMAT", false, {"table", "csv", "json"}}};
  }

  int run(const Catalog& /*catalog*/) override {
    const bool all = names_.empty();
    for (const std::string& name : names_) records_named(name);
    for (const public_data::DataSet& set : public_data::data_sets()) {
      if (all) names_.emplace_back(set.name);
    }
    if (action_ == "fetch") {
      for (const std::string& name : names_) fetch(name);
    } else if (format_ == "table") {
      for (const std::string& name : names_) describe(name, !all);
      fmt::print("Records are looked for in {}.\n", words::joined(data_folders(), ", then in "));
    } else {
      tabulate();
    }
    return 0;
  }

 private:
  static void fetch(const std::string& name) {
    const Records records = lacking(records_named(name));
    if (records.empty()) return fmt::print(stderr, "{}: already here\n", name);
    fetch_records(records);
    const public_data::DataSet& set = *public_data::find_set(name);
    fmt::print(stderr, "{}: fetched {} into {}\n  terms: {}\n  cite:  {}\n", name, megabytes(size_of(records)),
               cache_folder(), set.terms, set.citation);
  }

  static void describe(const std::string& name, bool with_records) {
    const Records records = records_named(name);
    const std::size_t absent = lacking(records).size();
    const std::string state = absent == 0 ? "here" : fmt::format("{} missing: rhythmlab data fetch {}", absent, name);
    const public_data::DataSet& set = *public_data::find_set(name);
    fmt::print("{}  ({}, {} record{}; {})\n  {}\n  terms: {}\n  cite:  {}\n", name, megabytes(size_of(records)),
               records.size(), records.size() == 1 ? "" : "s", state, set.contents, set.terms, set.citation);
    for (const PublicRecord& record : with_records ? records : Records()) fmt::print("    {}\n", record.name);
    fmt::print("\n");
  }

  void tabulate() const {
    report::Table table{{"name", "bytes", "records", "missing", "contents", "terms", "citation"}, {}};
    for (const std::string& name : names_) {
      const Records records = records_named(name);
      const public_data::DataSet& set = *public_data::find_set(name);
      table.rows.push_back({name, std::to_string(size_of(records)), std::to_string(records.size()),
                            std::to_string(lacking(records).size()), std::string(set.contents), std::string(set.terms),
                            std::string(set.citation)});
    }
    fmt::print("{}", format_ == "csv" ? report::to_csv(table) : report::to_json(table));
  }

  std::string action_;
  std::vector<std::string> names_;
  std::string format_ = "table";
};

}  // namespace

void add_data(Commands& commands) {
  commands.push_back({"data", "List the public data sets, or fetch them into the cache", "data fetch mitdb nstdb/em",
                      std::make_unique<DataCommand>()});
}

}  // namespace rhythmlab
