#include <doctest/doctest.h>

#include "framework/model/model.hpp"
#include "framework/recording/read.hpp"

using namespace rhythmlab;

TEST_CASE("a role finds the channel of its own name, whatever the capitals and the order") {
  const Outline outline{.channels = {{"Y"}, {"x"}}};
  const ChannelChoice choice = choose_channels(outline, {{"X", {"X"}}, {"Y", {"Y"}}}, {});
  CHECK(choice.names == std::vector<std::string>{"X", "Y"});
  CHECK(choice.indices == std::vector<std::size_t>{1, 0});
}
