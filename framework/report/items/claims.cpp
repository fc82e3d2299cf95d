#include "framework/report/items/claims.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "framework/report/items/item.hpp"
#include "framework/report/measure/parts.hpp"
#include "framework/report/output/rounding.hpp"
#include "framework/report/output/text.hpp"

namespace rhythmlab::report {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// The values for which a claim holds.
struct Test {
  double least = -infinity;
  double most = infinity;
  std::string words;
  Node rival;  ///< if set, the test is of the paired difference from it
};

double tolerance_of(const Node& claim, double value) {
  const Node* node = claim.find("tolerance");
  std::string text = node != nullptr ? node->text() : "15%";
  const bool is_share = text.ends_with('%');
  text.resize(text.find_last_not_of("% ") + 1);
  const double tolerance = number_in(text) * (is_share ? std::abs(value) / 100 : 1);
  if (!(tolerance > 0))
    (node != nullptr ? *node : claim).fail("this needs a 'tolerance' above 0: a number, or a share such as 15%");
  return tolerance;
}

Test bound(const Node& node, bool below, const Selection& selection) {
  const bool is_bound = node.is_scalar() && is_number(node.scalar) && !node.quoted;
  if (!is_bound && !selection.reference.is_null()) node.fail("with 'minus' or 'relative_to', this must be a number");
  Test test{.words = (below ? "below " : "above ") + reference_label(node)};
  // The bound itself fails, so that two equal filters are not one below the other.
  const double limit = is_bound ? node.number() : 0;
  (below ? test.most : test.least) = std::nextafter(limit, below ? -infinity : infinity);
  if (!is_bound) test.rival = node;
  return test;
}

std::vector<Test> tests_of(const Node& claim, const Selection& selection) {
  const Names names{"below", "above", "between", "equals"};
  const auto is_given = [&](const std::string& name) { return claim.find(name) != nullptr; };
  if (std::count_if(names.begin(), names.end(), is_given) != 1)
    claim.fail("a claim takes one of below, above, between and equals, or else not_run");
  const Node& node = claim.at(*std::find_if(names.begin(), names.end(), is_given));
  if (is_given("tolerance") && node.key != "equals") claim.at("tolerance").fail("only 'equals' takes a tolerance");
  if (node.key == "equals") {
    const double tolerance = tolerance_of(claim, node.number());
    return {{node.number() - tolerance, node.number() + tolerance, node.text()}};
  }
  if (node.key == "between") {
    const std::span<const Node> ends = node.items();
    if (ends.size() != 2 || ends[0].number() > ends[1].number())
      node.fail("'between' takes two rising numbers, as in [1.0, 1.2]");
    return {{ends[0].number(), ends[1].number(), ends[0].text() + " to " + ends[1].text()}};
  }
  std::vector<Test> tests;
  for (const Node& item : node.items()) tests.push_back(bound(item, node.key == "below", selection));
  if (tests.empty()) node.fail("this list is empty; name a filter or a number");
  return tests;
}

Verdict judge(Verdict verdict, const Selection& selection, const Test& test) {
  const Measurement measured = measure(selection);
  Estimate& e = verdict.measured = measured.estimate;
  if (measured.exact && e.n == 1) e.low = e.high = e.value;
  std::string reason = e.failed > 0 ? fmt::format("{} of {} trials failed", e.failed, measured.trials) : "";
  if (e.n == 0) {
    verdict.kind = e.failed > 0 ? Verdict::Kind::inconclusive : Verdict::Kind::not_run;
    reason = why_absent(selection);
  } else if (std::isnan(e.low + e.high)) {
    verdict.kind = Verdict::Kind::inconclusive;
    reason = join({reason, fmt::format("no interval from n = {}", e.n)}, "; ");
  } else if (20 * e.failed > measured.trials) {
    verdict.kind = Verdict::Kind::inconclusive;
  } else if (e.low >= test.least && e.high <= test.most) {
    verdict.kind = Verdict::Kind::reproduced;
  } else {
    verdict.kind = e.high < test.least || e.low > test.most ? Verdict::Kind::differs : Verdict::Kind::inconclusive;
  }
  verdict.data = join({verdict.data, reason}, "; ");
  return verdict;
}

/// One verdict on how many of these were reproduced. Its range is what the undecided ones leave open.
Verdict folded(Verdict whole, const std::vector<Verdict>& parts, const Node& at_least) {
  const auto count = [&](Verdict::Kind kind) {
    return static_cast<double>(
        std::count_if(parts.begin(), parts.end(), [&](const Verdict& part) { return part.kind == kind; }));
  };
  const auto all = static_cast<double>(parts.size());
  const double needed = at_least.text() == "all" ? all : static_cast<double>(at_least.count(1, 1'000'000));
  if (whole.paper_value.empty()) whole.paper_value = fmt::format("at least {} of {}", needed, all);
  if (count(Verdict::Kind::not_run) == all) {
    whole.data = parts.front().data;
    return whole;
  }
  whole.measured = {count(Verdict::Kind::reproduced), count(Verdict::Kind::reproduced),
                    all - count(Verdict::Kind::differs)};
  whole.kind = whole.measured.low >= needed   ? Verdict::Kind::reproduced
               : whole.measured.high < needed ? Verdict::Kind::differs
                                              : Verdict::Kind::inconclusive;
  whole.data += fmt::format("; a count of {} cases", all);
  return whole;
}

std::vector<Verdict> judge_claim(const Node& node, const Study& study) {
  node.allow_keys(
      item_keys({"claim", "item", "paper", "below", "above", "between", "equals", "tolerance", "at_least"}));
  const auto optional = [&](const char* key) { return node.find(key) != nullptr ? node.at(key).text() : ""; };
  Verdict common{optional("item"), node.at("claim").text(), optional("paper")};
  const Selection selection = refined(Selection(study), node);
  std::vector<Verdict> verdicts;
  if (node.find("not_run") != nullptr) {
    if (common.paper_value.empty()) common.paper_value = optional("equals");
    common.data = optional("not_run");
    verdicts.push_back(common);
  } else {
    const std::string other_data = stand_in(node, study);
    const bool simulated = selection.study->experiment.points.front().data.simulated();
    common.data = !other_data.empty() ? "stand-in: " + other_data : simulated ? "simulated" : "recorded";
    if (study.reduced()) common.data = "reduced run; " + common.data;
    for (const Test& test : tests_of(node, selection)) {
      for (Part& part : split(selection, each_and_open_keys(selection))) {
        if (!test.rival.is_null()) part.selection = refined(part.selection, map_of("minus", test.rival));
        const Node& rival = part.selection.reference;
        if (selection.filters.size() > 1 && rival.is_scalar() && part.selection.filters == Names{rival.scalar})
          continue;
        Verdict verdict = common;
        verdict.claim = with_units(common.claim, part.label());
        if (verdict.paper_value.empty()) verdict.paper_value = test.words;
        verdicts.push_back(judge(verdict, part.selection, test));
      }
    }
    if (const Node* at_least = node.find("at_least")) verdicts = {folded(common, verdicts, *at_least)};
  }
  verdicts.front().text = item_text(node, selection);
  return verdicts;
}

}  // namespace

std::vector<Verdict> judge_claims(const Study& study) {
  std::vector<Verdict> verdicts;
  for (const Node& node : study.experiment.claims.items()) {
    for (Verdict& verdict : judge_claim(node, study)) verdicts.push_back(std::move(verdict));
  }
  return verdicts;
}

Table claim_records(const std::vector<Verdict>& verdicts, const std::string& paper) {
  Table table{{"paper", "item", "claim", "paper_value", "measured", "ci_low", "ci_high", "verdict", "data"}};
  for (const Verdict& v : verdicts) {
    table.rows.push_back({paper, v.item, v.claim, v.paper_value, exact(v.measured.value), exact(v.measured.low),
                          exact(v.measured.high), verdict_names[static_cast<std::size_t>(v.kind)], v.data});
  }
  return table;
}

Table readable_claims(const Table& records) {
  Table table{{"Item", "Claim", "Claimed", "Measured", "Verdict", "Data"}};
  for (const Row& row : records.rows) {
    const Estimate measured{number_in(row[4]), number_in(row[5]), number_in(row[6])};
    const Spread spread = measured.low == measured.high ? Spread::none : Spread::interval;
    const bool is_count = row[8].ends_with(" cases") && spread != Spread::none;
    table.rows.push_back(
        {row[1], row[2], row[3], is_count ? row[5] + " to " + row[6] : rounded(measured, spread), row[7], row[8]});
  }
  return table;
}

std::size_t count_verdict(const Table& records, const std::string& verdict) {
  return std::count_if(records.rows.begin(), records.rows.end(), [&](const Row& row) { return row[7] == verdict; });
}

std::string count_verdicts(const Table& records) {
  Names counts;
  for (const std::string& name : verdict_names) {
    const std::size_t count = count_verdict(records, name);
    if (count > 0) counts.push_back(fmt::format("{} {}", count, name == "differs" && count > 1 ? "differ" : name));
  }
  return join(counts, ", ");
}

}  // namespace rhythmlab::report
