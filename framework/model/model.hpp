#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "framework/model/capability.hpp"
#include "framework/recording/recording.hpp"
#include "framework/signal/series.hpp"

namespace rhythmlab {

class Random;
class StateSpace;

/// A model prepared for one recording. It holds no truth, never changes, and serves many trials at once.
class Problem {
 public:
  virtual ~Problem() = default;

  /// The equations, with scratch space of their own for one trial.
  virtual std::unique_ptr<StateSpace> state_space() const = 0;

  /// Turns a filter's estimates into the model's quantities: restores a scale, adds a derived one, drops another.
  virtual void finish(std::vector<Series>& /*estimates*/) const {}

  /// One series for each of the state space's channels, all with one value a step. They give the steps their times.
  std::vector<Series> observations;
  /// What the model took from the signal, or found wrong with it, in words for the user.
  std::vector<std::string> notes;
  /// The share of the preparation that a filter's `cpu_seconds` includes, such as the time spent on spectra.
  double charged_seconds = 0;
};

/// A kind of channel that a model reads from a recording.
struct Role {
  std::string name;                   ///< "ppg": the key under `data.channels`, and the ROLE of `--channel ROLE=NAME`
  std::vector<std::string> keywords;  ///< lower-case beginnings of the usual channel names, the likeliest first
  std::size_t least = 1;              ///< how many channels it needs
  std::size_t most = 1;               ///< how many it can use

  /// A model sees its channels under these names: "ecg" if the role takes one; "ppg1", "ppg2" if it takes more.
  std::string channel_name(std::size_t index) const { return most == 1 ? name : name + std::to_string(index + 1); }
};

struct Simulation {
  std::vector<Series> observed;  ///< named as the roles name them
  std::vector<Series> truth;     ///< named as the quantities
};

/// A simulated channel without its values.
struct ChannelSize {
  std::string name;
  double rate = 1;  ///< Hz
  std::size_t samples = 0;
};

/// What one finished trial is scored on. All are cut to the metric's range of time, except the annotations.
struct Scoring {
  const std::vector<Series>& observed;  ///< what the model was prepared from, added noise included
  const std::vector<Series>& truth;
  const std::vector<Series>& estimates;
  const std::vector<Annotation>& annotations;
};

/// A metric of the model's own, beside those that every quantity has. NaN means that it does not apply.
struct Metric {
  std::string name;
  std::string units;
  std::string meaning;
  std::function<double(const Scoring&)> score;
};

/// A model with its parameters set. It never changes, and all threads share it.
class Model {
 public:
  virtual ~Model() = default;

  virtual Capabilities capabilities() const = 0;
  virtual std::vector<Role> roles() const = 0;
  /// What filters estimate, after Problem::finish. The first is the headline, which tables and figures show first.
  virtual std::vector<Quantity> quantities() const = 0;
  /// The number of states, for estimates of time and memory.
  virtual std::size_t state_count() const = 0;
  virtual std::vector<Metric> metrics() const { return {}; }

  virtual std::size_t default_steps() const { return 1000; }
  virtual Simulation simulate(std::size_t steps, Random& random) const = 0;
  /// What `simulate` would observe. If this is empty, a short simulation at each point of a sweep finds it out.
  virtual std::vector<ChannelSize> simulated_channels(std::size_t /*steps*/) const { return {}; }
  /// Whether the model only counts steps, so that a file with no times can be read at a row a step.
  virtual bool counts_steps() const { return false; }

  /// The truth that a recording offers, from its labels and from its channels (named by role) before noise is added.
  virtual std::vector<Series> truth(const Recording& /*clean*/) const { return {}; }

  /// `simulated` says that the channels come from this model's simulator, so that its `auto` parameters are known
  /// and need not be fitted. Throws InputError if the channels cannot be used.
  virtual std::unique_ptr<Problem> prepare(const std::vector<Series>& channels, bool simulated) const = 0;
};

}  // namespace rhythmlab
