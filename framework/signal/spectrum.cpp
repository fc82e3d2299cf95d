#include "framework/signal/spectrum.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>
#include <stdexcept>
#include <unsupported/Eigen/FFT>

namespace rhythmlab {

struct Fourier::Plan {
  Eigen::FFT<double> fft;
};

Fourier::Fourier(std::size_t size) : plan_(std::make_unique<Plan>()), padded_(size), bins_(size / 2 + 1) {
  if (size < 2) throw std::invalid_argument("a Fourier transform needs a size of 2 or more");
  plan_->fft.SetFlag(Eigen::FFT<double>::HalfSpectrum);
}

Fourier::~Fourier() = default;

std::span<const std::complex<double>> Fourier::transform(std::span<const double> values) {
  if (values.size() > size()) throw std::invalid_argument("more values than the Fourier transform's size");
  std::fill(std::copy(values.begin(), values.end(), padded_.begin()), padded_.end(), 0.0);
  plan_->fft.fwd(bins_.data(), padded_.data(), static_cast<Eigen::Index>(size()));
  return bins_;
}

namespace {

double mean_of_present(std::span<const double> values) {
  double sum = 0;
  double count = 0;
  for (const double value : values) {
    if (!std::isfinite(value)) continue;
    sum += value;
    ++count;
  }
  return count > 0 ? sum / count : 0;
}

std::vector<double> taper_of(std::size_t length, Taper taper) {
  std::vector<double> weights(length, 1.0);
  if (taper == Taper::rectangular) return weights;
  for (std::size_t i = 0; i < length; ++i) {
    weights[i] = 0.5 - 0.5 * std::cos(2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(length));
  }
  return weights;
}

}  // namespace

Spectrum Periodogram::of(std::span<const double> values, double rate) {
  const double wanted = options_.resolution > 0 ? std::ceil(rate / options_.resolution) : 0;
  const std::size_t size = std::bit_ceil(std::max({values.size(), static_cast<std::size_t>(wanted), std::size_t{2}}));
  if (!fourier_ || fourier_->size() != size) fourier_ = std::make_unique<Fourier>(size);
  if (taper_.size() != values.size()) taper_ = taper_of(values.size(), options_.taper);

  const double mean = mean_of_present(values);
  std::vector<double> tapered(values.size());
  double taper_energy = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    tapered[i] = std::isfinite(values[i]) ? taper_[i] * (values[i] - mean) : 0;
    taper_energy += taper_[i] * taper_[i];
  }
  const auto bins = fourier_->transform(tapered);
  const double scale = taper_energy > 0 ? 2 / (rate * taper_energy) : 0;
  Spectrum spectrum{rate / static_cast<double>(size), std::vector<double>(bins.size())};
  for (std::size_t bin = 0; bin < bins.size(); ++bin) spectrum.power[bin] = scale * std::norm(bins[bin]);
  // These two have no mirror image among the negative frequencies.
  spectrum.power.front() /= 2;
  spectrum.power.back() /= 2;
  return spectrum;
}

std::size_t Spectrum::nearest_bin(double hertz) const {
  const auto last = static_cast<double>(std::max(power.size(), std::size_t{1}) - 1);
  return static_cast<std::size_t>(std::clamp(std::round(hertz / resolution), 0.0, last));
}

Spectrum Spectrogram::mean() const {
  if (windows.empty()) return {};
  Spectrum mean{windows.front().resolution, std::vector<double>(windows.front().power.size())};
  for (const Spectrum& window : windows) {
    for (std::size_t bin = 0; bin < mean.power.size(); ++bin) mean.power[bin] += window.power[bin];
  }
  for (double& power : mean.power) power /= static_cast<double>(windows.size());
  return mean;
}

Spectrogram spectrogram(const Series& series, double window, double step, const SpectrumOptions& options) {
  if (!(window > 0) || !(step > 0)) throw std::invalid_argument("a spectrogram's window and step must be positive");
  Spectrogram result{series.start + window / 2, step, {}};
  const auto length = static_cast<std::size_t>(std::max(1.0, std::round(window * series.rate)));
  if (length > series.values.size()) return result;
  Periodogram periodogram(options);
  for (std::size_t first = 0; first + length <= series.values.size();) {
    result.windows.push_back(periodogram.of(std::span(series.values).subspan(first, length), series.rate));
    first = static_cast<std::size_t>(std::round(static_cast<double>(result.windows.size()) * step * series.rate));
  }
  return result;
}

}  // namespace rhythmlab
