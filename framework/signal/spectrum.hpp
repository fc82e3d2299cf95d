#pragma once

#include <complex>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "framework/signal/series.hpp"

namespace rhythmlab {

/// The discrete Fourier transform of real values at one size, which is quickest at a power of two. One a thread.
class Fourier {
 public:
  explicit Fourier(std::size_t size);
  Fourier(const Fourier&) = delete;
  Fourier& operator=(const Fourier&) = delete;
  ~Fourier();

  std::size_t size() const { return padded_.size(); }
  /// Bins 0 to size / 2 of at most size() values, padded with zeros. The next call overwrites them.
  std::span<const std::complex<double>> transform(std::span<const double> values);

 private:
  struct Plan;
  std::unique_ptr<Plan> plan_;
  std::vector<double> padded_;
  std::vector<std::complex<double>> bins_;
};

enum class Taper { rectangular, hann };

struct SpectrumOptions {
  Taper taper = Taper::hann;
  /// Hz. The values are padded to a power of two whose bins are at most this far apart; 0 takes the next one.
  double resolution = 0;
};

/// One-sided power density, in the signal's units squared per Hz, from 0 to half the sampling rate.
struct Spectrum {
  double resolution = 1;  ///< Hz between bins
  std::vector<double> power;

  double frequency(std::size_t bin) const { return static_cast<double>(bin) * resolution; }
  /// The first or the last bin, for a frequency beyond them.
  std::size_t nearest_bin(double hertz) const;
};

struct Spectrogram {
  double start = 0;  ///< the middle of the first window, in seconds from the start of the recording
  double step = 1;   ///< seconds between windows
  std::vector<Spectrum> windows;

  double time(std::size_t window) const { return start + static_cast<double>(window) * step; }
  /// The mean over the windows, which is Welch's estimate. It has no bins if there is no window.
  Spectrum mean() const;
};

/// Takes one spectrum after another, and keeps its tables while the length stays the same. One a thread.
class Periodogram {
 public:
  explicit Periodogram(const SpectrumOptions& options) : options_(options) {}
  /// Of the values less their mean. A missing value counts as the mean.
  Spectrum of(std::span<const double> values, double rate);

 private:
  SpectrumOptions options_;
  std::vector<double> taper_;
  std::unique_ptr<Fourier> fourier_;
};

/// A periodogram for each whole window of `window` seconds, one every `step` seconds.
Spectrogram spectrogram(const Series& series, double window, double step, const SpectrumOptions& options = {});

}  // namespace rhythmlab
