#include <doctest/doctest.h>

#include <bit>
#include <random>

#include "framework/store/names.hpp"
#include "tests/framework/store/sample.hpp"

using namespace rhythmlab;

namespace {

/// A trial with whatever a model may produce: odd names, missing series, and timings of its own.
TrialRecord odd_trial(std::mt19937& random, bool ragged) {
  const auto pick = [&](unsigned count) { return static_cast<unsigned>(random() % count); };
  const auto vary = [&](unsigned count) { return ragged ? pick(count) : 0U; };
  TrialRecord trial{.metrics = {{"error", pick(1000)}}};
  if (pick(5) == 0) trial.failure = {"all weights are zero", pick(100)};
  unsigned kind = 0;
  for (const char* name : {"signal", "time", "a/b %2F", ".", "repeat", "time_2_start", "µ"}) {
    kind = (kind + 1) % 3;
    if (vary(6) == 1) continue;
    trial.estimates.push_back(
        sample::ramp(name, pick(1000), 5 + 7 * kind + vary(4), 10.0 * (kind + 1 + vary(2)), 0.37 * vary(3)));
    trial.estimates.back().values[pick(5)] = missing;
  }
  for (unsigned cloud = 0, count = 2 + vary(2); cloud < count; ++cloud) {
    const std::vector<double> values = sample::ramp("", pick(1000), 4 + vary(3)).values;
    trial.clouds.push_back({cloud + 0.01 * vary(3), {{"phase", "rad", values}, {"weight", "", values}}});
  }
  return trial;
}

}  // namespace

TEST_CASE("any trials read back the same from parts, from the joined file, and after it has been extended") {
  for (unsigned seed = 0; seed < 12; ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    const sample::Folder folder;
    std::vector<TrialRecord> trials;
    const auto check = [&] {
      const Results results(folder / "out.h5");
      REQUIRE(results.trials().size() - results.unfinished() == trials.size());
      for (std::size_t row = 0; row < trials.size(); ++row) CHECK(sample::holds(results, row, trials[row]));
    };
    for (const std::size_t repeats : {3, 7}) {
      Writer writer(folder / "out.h5", sample::layout({"a/b"}, repeats + seed % 3), false);
      while (trials.size() < repeats) {
        trials.push_back(odd_trial(random, seed % 2 == 1));
        writer.add(sample::key("a/b", trials.size() - 1), trials.back());
      }
      check();
      REQUIRE(writer.finish());
      check();
    }
  }
}

TEST_CASE("the layout reads back as it was given") {
  const sample::Folder folder;
  FileLayout layout = sample::layout({"one", "two"}, 2);
  layout.points.push_back(layout.points[0]);
  layout.swept_keys = {"particles", "data.file", "seed"};
  layout.points[0].values = {{"10", 10}, {"a/b.csv"}, {"1e3", 1000}};
  layout.points[1].values = {{"20", 20}, {"7", 7}, {"2", 2}};
  layout.points[1].filters[1].budget_key = key_of("budget");
  layout.points[1].kept_repeats = 1;
  layout.metrics = {{"status", "s", true}, {"seed", ""}, {"a/b", "mV"}};
  layout.inputs = {{"a b.csv", "12"}};
  layout.experiment = std::string(100'000, 'x');
  layout.shard = Shard{1, 3};
  Writer writer(folder / "out.h5", layout, false);
  CHECK(Results(folder / "out.h5").layout() == writer.layout());
  writer.finish();
  CHECK(Results(folder / "out.h5").layout() == writer.layout());
  CHECK(writer.layout().points[1] == layout.points[1]);
}

TEST_CASE("what repeats and points share takes room once") {
  const sample::Folder folder;
  const std::size_t repeats = 1100, length = 100'000;
  FileLayout layout = sample::layout({"filter"}, repeats);
  layout.points[0].data_keys.assign(repeats, key_of("recording"));
  layout.points.resize(3, layout.points[0]);
  Writer writer(folder / "out.h5", layout, false);
  const DataRecord data{.observed = {sample::ramp("ecg", 1, length)}, .notes = {"a note"}};
  writer.add(key_of("recording"), data);
  writer.finish();

  CHECK(std::filesystem::file_size(folder / "out.h5") < 4 * length * sizeof(double));
  const Results results(folder / "out.h5");
  for (const std::size_t repeat : {0, 31, 32, 1024, 1099}) {
    CHECK(results.observed(2, repeat).at(0).values == data.observed[0].values);
  }
  CHECK(results.notes(2) == data.notes);
}

TEST_CASE("a shard's file takes no room for the trials of other shards") {
  const sample::Folder folder;
  Writer writer(folder / "out.h5", sample::layout({"filter"}, 100), false);
  writer.add(sample::key("filter", 40), sample::trial(40, 10'000));
  writer.finish();
  CHECK(std::filesystem::file_size(folder / "out.h5") < 5 * 10'000 * sizeof(double));
  CHECK(sample::holds(Results(folder / "out.h5"), 40, sample::trial(40, 10'000)));
}

// HDF5 reads a row only if our checksum of it is its own.
TEST_CASE("long rows of any length and values stay where they were written, and HDF5 accepts their checksums") {
  std::mt19937_64 random(1);
  for (const std::size_t length : {1025, 2048, 4099, 70'001}) {
    CAPTURE(length);
    std::vector<TrialRecord> trials(4, sample::trial(0, length));
    for (std::size_t step = 0; step < length; ++step) {
      trials[1].estimates[0].values[step] = 0;
      trials[2].estimates[0].values[step] = std::bit_cast<double>(~std::uint64_t{0});
      trials[3].estimates[0].values[step] = std::bit_cast<double>(random());
    }
    const sample::Folder folder;
    Writer writer(folder / "out.h5", sample::layout({"filter"}, trials.size()), false);
    for (const std::size_t repeat : {2, 0, 3, 1}) writer.add(sample::key("filter", repeat), trials[repeat]);
    std::filesystem::create_hard_link(folder / "out.h5.parts/000000.part", folder / "part");
    writer.finish();
    CHECK(std::filesystem::equivalent(folder / "part", folder / "out.h5"));
    CHECK(std::filesystem::file_size(folder / "out.h5") < 10 * length * sizeof(double) + 30'000);
    const Results results(folder / "out.h5");
    for (std::size_t row = 0; row < trials.size(); ++row) CHECK(sample::holds(results, row, trials[row]));
  }
}

TEST_CASE("long rows that must be padded, or that are cut into chunks, take room once") {
  for (const std::size_t length : {20'000, 1'100'001}) {
    const sample::Folder folder;
    Writer writer(folder / "out.h5", sample::layout({"filter"}, 2), false);
    for (const std::size_t row : {0, 1}) writer.add(sample::key("filter", row), sample::trial(row, length + row));
    writer.finish();
    CHECK(std::filesystem::file_size(folder / "out.h5") < 6 * length * sizeof(double));
    const Results results(folder / "out.h5");
    for (const std::size_t row : {0, 1}) CHECK(sample::holds(results, row, sample::trial(row, length + row)));
  }
}

TEST_CASE("only the characters that HDF5 reserves are encoded") {
  CHECK(encode_name("heart rate (bpm)") == "heart rate (bpm)");
  CHECK(encode_name("a/b 5%") == "a%2Fb 5%25");
  CHECK(decode_name("a%2Fb 5%25") == "a/b 5%");
  CHECK(is_dimension("time_12_rate"));
  CHECK_FALSE(is_dimension("time_constant"));
}
