#include "framework/model/catalog.hpp"

#include "models/harmonic/baselines.hpp"
#include "models/harmonic/front_end.hpp"
#include "models/harmonic/simulator.hpp"
#include "models/harmonic/truth.hpp"

namespace rhythmlab {
namespace {

using harmonic::Equations;

class Harmonic final : public Model {
 public:
  explicit Harmonic(const Settings& settings) : options_(configured<harmonic::Options>(settings)) {
    const Layout layout = options_.equations(options_.simulated_scale()).layout();
    if (layout.link) capabilities_.add(Capability::linkable);
    states_ = layout.states.size();
    quantities_ = {layout.states[Equations::frequency], layout.channels[0], {"heart_rate", "bpm"}};
    for (std::size_t i = 0; i < states_; ++i) {
      if (i != Equations::frequency) quantities_.push_back(layout.states[i]);
    }
  }

  Capabilities capabilities() const override { return capabilities_; }
  std::vector<Role> roles() const override {
    return {
        {"signal", {"signal", "mlii", "ii",   "ecg", "ekg", "mcl", "i",     "iii", "v",   "v1",    "v2",    "v3",  "v4",
                    "v5",     "v6",   "lead", "abp", "art", "bp",  "pleth", "ppg", "bvp", "pulse", "audio", "left"}},
        // Only if it is asked for: an ECG lead whose detected R peaks are the truth. No filter sees it.
        {"beats", {}, 0, 1}};
  }
  std::size_t state_count() const override { return states_; }
  std::vector<Quantity> quantities() const override { return quantities_; }

  std::size_t default_steps() const override { return 3000; }
  Simulation simulate(std::size_t steps, Random& random) const override {
    return harmonic::simulate(options_, steps, random);
  }
  std::vector<ChannelSize> simulated_channels(std::size_t steps) const override {
    return {{"signal", options_.simulated_scale().rate, steps}};
  }
  std::vector<Series> truth(const Recording& clean) const override { return harmonic::true_rates(clean); }

  std::unique_ptr<Problem> prepare(const std::vector<Series>& channels, bool simulated) const override {
    if (simulated) return harmonic::prepare_simulation(options_, channels.at(0));
    std::unique_ptr<Problem> problem = harmonic::prepare_recording(options_, channels.at(0));
    if (find_series(channels, "beats")) {
      problem->notes.emplace_back("the true rate is that of R peaks detected in the channel 'beats', not of labels");
    }
    return problem;
  }

 private:
  harmonic::Options options_;
  Capabilities capabilities_{Capability::sampled, Capability::gaussian, Capability::conditionally_linear};
  std::size_t states_ = 0;
  std::vector<Quantity> quantities_;
};

}  // namespace

void add_harmonic(Catalog& catalog) {
  const std::vector<std::string> columns = {"frequency",     "frequency_sd", "heart_rate",
                                            "heart_rate_sd", "signal",       "signal_sd"};
  catalog.add(ModelEntry{
      .name = "harmonic",
      .summary = "A periodic signal whose frequency and harmonics drift (Kim 2010, Kim 2015, Ashik 2023).",
      .parameters = declared_parameters<harmonic::Options>(),
      .make = [](const Settings& settings) { return std::make_unique<Harmonic>(settings); },
      .causal = Tracker{.filter = "reseeding", .particles = 300, .columns = columns},
      .offline = Tracker{.filter = "reseeding-smoother", .particles = 1000, .columns = columns},
  });
  harmonic::add_baselines(catalog);
}

}  // namespace rhythmlab
