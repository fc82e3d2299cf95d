#include <fmt/core.h>

#include <algorithm>

#include "framework/error.hpp"
#include "framework/recording/bytes.hpp"
#include "framework/report/items/claims.hpp"
#include "framework/report/output/markup.hpp"
#include "framework/report/output/text.hpp"
#include "framework/report/page.hpp"

namespace rhythmlab::report {
namespace {

namespace fs = std::filesystem;

/// The folders below this one that hold claims, by name, with "beyond" after the papers.
Names reports_below(const fs::path& folder) {
  Names reports;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    if (entry.is_directory() && fs::exists(entry.path() / "claims.csv"))
      reports.push_back(entry.path().lexically_relative(folder).string());
  }
  const auto rank = [](const std::string& name) { return std::pair(name.starts_with("beyond"), name); };
  std::sort(reports.begin(), reports.end(),
            [&](const std::string& a, const std::string& b) { return rank(a) < rank(b); });
  return reports;
}

Table read_claims(const fs::path& file, const Row& header) {
  Table table = from_csv(read_bytes(file));
  const auto is_whole = [&](const Row& row) { return row.size() == header.size() && contains(verdict_names, row[7]); };
  if (table.header != header || !std::all_of(table.rows.begin(), table.rows.end(), is_whole)) {
    throw InputError(file.string() +
                     ": not a table of claims as 'report' writes it; write that report again, or move the file");
  }
  return table;
}

}  // namespace

void gather_claims(const std::string& folder) {
  const Names reports = fs::is_directory(folder) ? reports_below(folder) : Names{};
  if (reports.empty())
    throw InputError(folder + ": no folder below it has a claims.csv; write reports there with 'report -o'");
  refuse_to_replace(folder);

  Table all = claim_records({}, "");
  Table counts{{"Report"}};
  counts.header.insert(counts.header.end(), verdict_names.begin(), verdict_names.end());
  std::vector<Table> tables;
  for (const std::string& name : reports) {
    const Table& table = tables.emplace_back(read_claims(fs::path(folder) / name / "claims.csv", all.header));
    all.rows.insert(all.rows.end(), table.rows.begin(), table.rows.end());
    Row& row = counts.rows.emplace_back(Row{name});
    for (const std::string& verdict : verdict_names) row.push_back(std::to_string(count_verdict(table, verdict)));
  }

  Markup markup("Verdicts");
  if (std::any_of(all.rows.begin(), all.rows.end(),
                  [](const Row& row) { return row.back().starts_with("reduced run"); })) {
    markup.warning("Reduced run (--quick): these verdicts mean nothing.");
  }
  markup.paragraphs(
      fmt::format("{} verdicts: {}. A claim is reproduced if the whole 95 % interval of what was measured passes its "
                  "test, and differs if none of it does. Where a claim orders two results, the measured value is "
                  "their paired difference. Each report's own page has its figures and explains the differences.",
                  all.rows.size(), count_verdicts(all)));
  markup.table(counts);
  markup.links({"claims.csv"});
  for (std::size_t i = 0; i < reports.size(); ++i) {
    markup.heading(reports[i], 2);
    markup.links({reports[i] + "/README.md"});
    markup.table(readable_claims(tables[i]));
  }
  write_file(fs::path(folder) / "claims.csv", to_csv(all));
  write_file(fs::path(folder) / "README.md", markup.markdown());
  fmt::print("{}", to_terminal(counts));
}

}  // namespace rhythmlab::report
