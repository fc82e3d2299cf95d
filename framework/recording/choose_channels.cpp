#include <fmt/core.h>

#include <algorithm>

#include "framework/model/model.hpp"
#include "framework/model/nearest.hpp"
#include "framework/recording/reader.hpp"
#include "framework/recording/words.hpp"

namespace rhythmlab {
namespace {

using Indices = std::vector<std::size_t>;

std::vector<std::string> channel_names(const Outline& outline) {
  std::vector<std::string> names;
  for (const ChannelOutline& channel : outline.channels) names.push_back(channel.name);
  return names;
}

/// A keyword begins the name or one of its words. One of a letter or two, such as the lead "i", must be a whole word.
bool matches(const std::string& name, const std::string& keyword) {
  if (keyword.size() > 2 && words::lower(name).starts_with(keyword)) return true;
  if (words::lower(name) == words::lower(keyword)) return true;
  const std::vector<std::string> parts = words::of_name(name);
  return std::any_of(parts.begin(), parts.end(), [&](const std::string& word) {
    return keyword.size() > 2 ? word.starts_with(keyword) : word == keyword;
  });
}

class Chooser {
 public:
  Chooser(const Outline& outline, const std::vector<Role>& roles)
      : outline_(outline), roles_(roles), chosen_(roles.size()), taken_(outline.channels.size()) {}

  void grant(std::size_t role, const std::vector<std::string>& names) {
    const Role& wanted = roles_[role];
    if (names != std::vector<std::string>{"none"}) {
      for (const std::string& name : names) take(role, find_channel(outline_, name));
    }
    if (chosen_[role].size() < wanted.least || chosen_[role].size() > wanted.most) {
      const std::string range = wanted.least == wanted.most ? std::to_string(wanted.most)
                                                            : fmt::format("{} to {}", wanted.least, wanted.most);
      throw option_error("channels", fmt::format("'{}' takes {} channel(s), but {} are named; change {{}}", wanted.name,
                                                 range, chosen_[role].size()));
    }
  }

  void take_by_keyword(std::size_t role) {
    for (const std::string& keyword : roles_[role].keywords) {
      for (const std::size_t index : unused()) {
        if (chosen_[role].size() < roles_[role].most && matches(outline_.channels[index].name, keyword))
          take(role, index);
      }
    }
  }

  /// A role that knows no names but its own suits any channel, and takes the first. Any other takes unrecognized
  /// channels only if there is no choice among them.
  void take_the_rest(std::size_t role) {
    const Role& wanted = roles_[role];
    const Indices rest = unused();
    const std::size_t lacking = std::max<std::size_t>(wanted.least, 1) - chosen_[role].size();
    const bool suits_any = wanted.keywords.empty() || wanted.keywords == std::vector{wanted.name};
    if (rest.size() < lacking || (rest.size() > lacking && !suits_any)) throw undecided(role);
    for (std::size_t i = 0; i < lacking; ++i) take(role, rest[i]);
  }

  const Indices& chosen(std::size_t role) const { return chosen_[role]; }
  bool nothing_chosen() const { return unused().size() == taken_.size(); }

  ChannelChoice choice() const {
    ChannelChoice result;
    for (std::size_t role = 0; role < roles_.size(); ++role) {
      for (std::size_t i = 0; i < chosen_[role].size(); ++i) {
        const ChannelOutline& channel = outline_.channels[chosen_[role][i]];
        result.indices.push_back(chosen_[role][i]);
        result.names.push_back(roles_[role].channel_name(i));
        result.notes.push_back(
            fmt::format("{}: channel '{}' ({:g} Hz)", result.names.back(), channel.name, channel.rate));
      }
    }
    std::vector<std::string> others;
    for (const std::size_t index : unused()) others.push_back(outline_.channels[index].name);
    if (!others.empty()) result.notes.push_back("not used: " + words::joined(others));
    return result;
  }

 private:
  void take(std::size_t role, std::size_t index) {
    chosen_[role].push_back(index);
    taken_[index] = true;
  }

  Indices unused() const {
    Indices indices;
    for (std::size_t i = 0; i < taken_.size(); ++i) {
      if (!taken_[i]) indices.push_back(i);
    }
    return indices;
  }

  SettingError undecided(std::size_t role) const {
    return option_error(
        "channels",
        fmt::format("{}: cannot tell which of its channels ({}) to use as '{}'; give {}=NAME "
                    "with {{}}",
                    outline_.name, words::joined(channel_names(outline_)), roles_[role].name, roles_[role].name));
  }

  const Outline& outline_;
  const std::vector<Role>& roles_;
  std::vector<Indices> chosen_;
  std::vector<bool> taken_;
};

}  // namespace

std::size_t find_channel(const Outline& outline, const std::string& name) {
  const std::vector<std::string> names = channel_names(outline);
  auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) {
    found = std::find_if(names.begin(), names.end(),
                         [&](const std::string& own) { return words::lower(own) == words::lower(name); });
  }
  if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
  for (std::size_t i = 0; i < names.size(); ++i) {
    // A column may also be asked for by its whole heading.
    const std::string& units = outline.channels[i].units;
    const bool heading = !units.empty() && words::of_name(name) == words::of_name(names[i] + " " + units) &&
                         words::lower(name).starts_with(words::lower(names[i]));
    if (heading || name == std::to_string(i)) return i;
  }
  throw SettingError("channels", fmt::format("{}: it has no channel '{}'; its channels are {}", outline.name, name,
                                             names.empty() ? "none" : words::joined(names)));
}

ChannelChoice choose_channels(const Outline& outline, const std::vector<Role>& roles, const ChannelRequests& requests) {
  if (outline.channels.empty())
    throw InputError(outline.name + ": it holds annotations only; name a file with signals");
  std::vector<std::string> role_names;
  for (const Role& role : roles) role_names.push_back(role.name);
  Chooser chooser(outline, roles);
  for (const auto& [name, channels] : requests) {
    const auto role = std::find(role_names.begin(), role_names.end(), name);
    if (role == role_names.end()) {
      throw SettingError("channels", fmt::format("the model has no role '{}'; {}", name, suggest(name, role_names)));
    }
    chooser.grant(static_cast<std::size_t>(role - role_names.begin()), channels);
  }

  Indices open;
  for (std::size_t role = 0; role < roles.size(); ++role) {
    if (requests.contains(roles[role].name)) continue;
    open.push_back(role);
    chooser.take_by_keyword(role);
  }
  for (const std::size_t role : open) {
    if (chooser.chosen(role).size() < roles[role].least) chooser.take_the_rest(role);
  }
  // A model whose roles are all optional still needs something to read.
  if (chooser.nothing_chosen() && !open.empty()) chooser.take_the_rest(open[0]);
  return chooser.choice();
}

}  // namespace rhythmlab
