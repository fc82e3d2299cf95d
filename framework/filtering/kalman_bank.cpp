#include "framework/filtering/kalman_bank.hpp"

#include "framework/model/noise.hpp"
#include "framework/numeric/moments.hpp"

namespace rhythmlab {

KalmanBank::KalmanBank(Setup setup, double noise_memory)
    : layout_(setup.model.layout()),
      sampled_(setup.model.sampled()),
      model_(setup.model.conditionally_linear()),
      part_(model_.linear_part()),
      random_(setup.random),
      noise_memory_(noise_memory),
      size_(layout_.linear_states),
      observed_(part_.observation_noise.size()),
      mean_row_(layout_.nonlinear_states()),
      variance_row_(layout_.rows() + observed_),
      noise_row_(variance_row_ + observed_),
      covariance_row_(noise_row_ + observed_),
      kalman_(part_.transition, part_.process_noise),
      log_likelihood_(setup.particles),
      variances_(setup.particles) {}

void KalmanBank::start(Block& particles, Step step) {
  sampled_.advance(particles, random_, step);
  for (std::size_t p = 0; p < particles.packs(); ++p) {
    const std::span<Lanes> particle = particles.pack(p);
    for (std::size_t c = 0; c < observed_; ++c) particle[noise_row_ + c] = part_.observation_noise[c];
    for (std::size_t i = 0; i < size_; ++i) {
      particle[mean_row_ + i] = part_.initial_mean[i];
      for (std::size_t j = 0; j <= i; ++j) {
        particle[covariance_row_ + PackedKalman::packed_index(i, j)] = part_.initial_covariance(i, j);
      }
    }
  }
}

void KalmanBank::advance(Block& particles, Step step) {
  if (step.index == 0) return start(particles, step);
  const Block& coefficients = model_.advance_nonlinear(particles, random_, step);
  if (layout_.driven_state) drive(particles, coefficients);
  for (std::size_t p = 0; p < particles.packs(); ++p) {
    kalman_.predict(&particles.pack(p)[mean_row_], &particles.pack(p)[covariance_row_]);
  }
}

/// The driven state's step is drawn from its law given the particle's past, and then measures the linear part.
void KalmanBank::drive(Block& particles, const Block& coefficients) {
  for_each_pack(particles.packs(), {.normals = 1}, random_, [&](std::size_t p, Noise<Lanes>& noise) {
    Lanes* particle = particles.pack(p).data();
    const auto share = project(particle, coefficients.pack(p).data());
    const Lanes variance = max(share.variance + part_.drive_noise, Lanes(1e-200));
    const Lanes innovation = sqrt(variance) * noise.normal();
    particle[*layout_.driven_state] += share.mean + innovation;
    kalman_.correct(innovation, 1.0 / variance, particle + mean_row_, particle + covariance_row_);
  });
}

inline PackedKalman::Projection KalmanBank::project(const Lanes* particle, const Lanes* coefficients) {
  return kalman_.project(coefficients, particle + mean_row_, particle + covariance_row_);
}

/// The Kalman step of Kim 2015, for one channel.
void KalmanBank::update_channel(Block& particles, const Block& rows, std::size_t channel, double value) {
  const std::size_t channel_row = layout_.states.size() + channel;
  const bool angle = layout_.channels[channel].angle;
  // The floor keeps a long flat stretch, where the estimate of the noise only decays, from taking it to zero.
  const Lanes least_noise = 1e-12 * part_.observation_noise[channel];
  for (std::size_t p = 0; p < particles.packs(); ++p) {
    Lanes* particle = particles.pack(p).data();
    const Lanes* coefficients = &rows.pack(p)[channel * (size_ + 1)];
    const auto [share, uncertainty] = project(particle, coefficients);
    const Lanes expected = share + coefficients[size_];
    const Lanes innovation = angle ? wrap_angle(value - expected) : value - expected;
    Lanes noise = particle[noise_row_ + channel];
    if (noise_memory_ < 1) {
      noise = noise_memory_ * noise + (1 - noise_memory_) * max(square(innovation) - uncertainty, least_noise);
    }
    const Lanes variance = variances_.pack(p) = uncertainty + noise;
    const Lanes inverse = 1.0 / variance;
    if (channel == 0) particle[predicted_row()] = expected;
    particle[noise_row_ + channel] = noise;
    particle[channel_row] = expected + uncertainty * inverse * innovation;
    particle[variance_row_ + channel] = uncertainty * noise * inverse;
    log_likelihood_.pack(p) -= 0.5 * square(innovation) * inverse;
    kalman_.correct(innovation, inverse, particle + mean_row_, particle + covariance_row_);
  }
  for (std::size_t p = 0; p < particles.packs(); ++p) log_likelihood_.pack(p) -= 0.5 * log(two_pi * variances_.pack(p));
}

/// Writes each particle's mean of a channel to `row`, and its variance to the channel's own.
void KalmanBank::expect_channel(Block& particles, const Block& rows, std::size_t channel, std::size_t row) {
  for (std::size_t p = 0; p < particles.packs(); ++p) {
    Lanes* particle = particles.pack(p).data();
    const Lanes* coefficients = &rows.pack(p)[channel * (size_ + 1)];
    const auto [share, uncertainty] = project(particle, coefficients);
    particle[row] = share + coefficients[size_];
    particle[variance_row_ + channel] = uncertainty;
  }
}

const LaneArray& KalmanBank::update(Block& particles, const Observation& y) {
  if (observed_ == 0) return sampled_.log_likelihood(particles, y);
  const Block& rows = model_.observation_rows(particles, y.step);
  const auto present = [&](std::size_t channel) { return !std::isnan(y.values[channel]); };
  log_likelihood_.fill(0);
  // The first channel's update gives its prediction on the way, and the last one's its final mean.
  for (std::size_t c = present(0) ? 1 : 0; c < observed_; ++c) expect_channel(particles, rows, c, predicted_row() + c);
  for (std::size_t c = 0; c < observed_; ++c) {
    if (present(c)) update_channel(particles, rows, c, y.values[c]);
  }
  for (std::size_t c = 0; c < observed_ - (present(observed_ - 1) ? 1 : 0); ++c) {
    expect_channel(particles, rows, c, layout_.states.size() + c);
  }
  return log_likelihood_;
}

void KalmanBank::widen(const Block& particles, const Weights& weights, Estimate& estimate) const {
  const auto add = [&](double& sd, std::size_t row) {
    sd = std::sqrt(square(sd) + std::max(weighted_mean(particles, row, weights), 0.0));
  };
  for (std::size_t i = 0; i < size_; ++i) {
    add(estimate.sd[mean_row_ + i], covariance_row_ + PackedKalman::packed_index(i, i));
  }
  for (std::size_t c = 0; c < observed_; ++c) add(estimate.sd[layout_.states.size() + c], variance_row_ + c);
}

}  // namespace rhythmlab
