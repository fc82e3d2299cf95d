#include <doctest/doctest.h>

#include <fstream>
#include <sstream>

#include "framework/error.hpp"
#include "framework/store/hdf5/driver.hpp"
#include "tests/framework/store/sample.hpp"

using namespace rhythmlab;
namespace fs = std::filesystem;

namespace {

void leave_parts(const std::string& path, std::size_t repeats) {
  Writer writer(path, sample::layout({"filter"}, repeats), false);
  for (std::size_t repeat = 0; repeat < repeats; ++repeat) {
    writer.add(sample::key("filter", repeat), sample::trial(repeat, 3));
  }
}

std::string read_bytes(const std::string& path) {
  std::ostringstream bytes;
  bytes << std::ifstream(path).rdbuf();
  return bytes.str();
}

/// How many trials are still there; each of them must be right.
std::size_t survivors(const std::string& path) {
  const Results results(path);
  for (const TrialRow& row : results.trials()) {
    if (row.status != Status::unfinished) CHECK(sample::holds(results, row.repeat, sample::trial(row.repeat, 3)));
  }
  return results.trials().size() - results.unfinished();
}

}  // namespace

TEST_CASE("a changed bit in a part costs one trial, a cut those after it, and neither gives a wrong one") {
  const sample::Folder folder;
  leave_parts(folder / "out.h5", 2);
  const std::string part = folder / "out.h5.parts/000000.part";
  const std::string whole = read_bytes(part);
  REQUIRE(survivors(folder / "out.h5") == 2);
  for (std::size_t at = hdf5::superblock_room; at < whole.size(); at += 3) {
    CAPTURE(at);
    std::string spoilt = whole;
    spoilt[at] = static_cast<char>(spoilt[at] ^ (1 << at % 8));
    std::ofstream(part) << spoilt;
    CHECK(survivors(folder / "out.h5") == 1);
    std::ofstream(part) << whole.substr(0, at);
    CHECK(survivors(folder / "out.h5") == (2 * at >= whole.size() + hdf5::superblock_room ? 1 : 0));
  }
}

TEST_CASE("trials outlive a damaged plan, and are still protected") {
  const sample::Folder folder;
  leave_parts(folder / "out.h5", 3);
  fs::resize_file(folder / "out.h5.parts/plan", 1000);
  CHECK_THROWS_AS(Results(folder / "out.h5"), InputError);
  CHECK_THROWS_AS(Writer(folder / "out.h5", sample::layout({"filter"}, 2), false), InputError);
  Writer(folder / "out.h5", sample::layout({"filter"}, 3), false).finish();
  CHECK(survivors(folder / "out.h5") == 3);
}

TEST_CASE("a join that is stopped leaves the parts, and no results file") {
  const sample::Folder folder;
  leave_parts(folder / "out.h5", 3);
  const std::atomic<bool> stop{true};
  CHECK_FALSE(Writer(folder / "out.h5", sample::layout({"filter"}, 3), false).finish(&stop));
  CHECK_FALSE(fs::exists(folder / "out.h5"));
  CHECK_FALSE(fs::exists(folder / "out.h5.parts/joining"));
  CHECK(survivors(folder / "out.h5") == 3);
}

TEST_CASE("a part that was to become the results file is as it was after that is stopped") {
  const sample::Folder folder;
  const std::string part = folder / "out.h5.parts/000000.part";
  const std::atomic<bool> stop{true};
  {
    Writer writer(folder / "out.h5", sample::layout({"filter"}, 1), false);
    writer.add(sample::key("filter", 0), sample::trial(0, 5000));
    const std::string before = read_bytes(part);
    CHECK_FALSE(writer.finish(&stop));
    CHECK(read_bytes(part).starts_with("\x89HDF"));
    CHECK((read_bytes(part).substr(hdf5::superblock_room) == before.substr(hdf5::superblock_room)));
  }
  CHECK(sample::holds(Results(folder / "out.h5"), 0, sample::trial(0, 5000)));
}

TEST_CASE("a link to an output shares its lock, and is written through") {
  const sample::Folder folder;
  fs::create_symlink("out.h5", folder / "link.h5");
  Writer writer(folder / "link.h5", sample::layout({"filter"}, 1), false);
  CHECK_THROWS_WITH_AS(Writer(folder / "out.h5", sample::layout({"filter"}, 1), true), doctest::Contains("another run"),
                       InputError);
  writer.finish();
  CHECK(fs::is_symlink(folder / "link.h5"));
  CHECK(fs::is_regular_file(folder / "out.h5"));
}
