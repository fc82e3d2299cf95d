#pragma once

#include <string>
#include <vector>

#include "framework/report/items/item.hpp"
#include "framework/report/items/small_print.hpp"
#include "framework/report/measure/parts.hpp"

// The kinds of panel that a figure is made of.
namespace rhythmlab::report {

/// A filter has one colour on the whole page. Other lines have one within their figure.
class Palette {
 public:
  explicit Palette(const Study& study);
  int of_filter(const std::string& label) const;
  int of_line(const std::string& label);

 private:
  Names filters_;
  Names lines_;
};

/// What one panel is drawn from.
struct Canvas {
  const Node& options;  ///< the panel's keys on top of the figure's
  const Selection& selection;
  Palette& palette;
  SmallPrint& small_print;
  Names& notes;
  Panel panel;
};

/// One curve to draw.
struct Line {
  Selection selection;
  Curve look;  ///< its label, colour and variant, with no points yet
  std::string style;
  std::string bare_label;  ///< without the swept values
};

/// The entries of `lines`, each split by filter and by the open keys, other than those that move `along` a curve.
std::vector<Line> lines_of(Canvas& canvas, const Selection& selection, const Names& along);

/// Adds the curves to the panel. Of lines that a swept key leaves the same, it keeps one.
void add_curves(Canvas& canvas, std::vector<Line> lines);

/// Adds the lines of a selection of series, against time or `x`.
void add_traces(Canvas& canvas, const Selection& selection, const std::string& default_style);

/// The number under that key, which must be above 0.
double positive_option(const Node& options, const char* key, double otherwise);

void draw_metric(Canvas& canvas);
void draw_distribution(Canvas& canvas);
void draw_series(Canvas& canvas);
void draw_cloud(Canvas& canvas);
void draw_spectrogram(Canvas& canvas);
void draw_bland_altman(Canvas& canvas);

/// Repeat 0 of the first point, unless the selection says otherwise. Empty if it failed or has not run.
std::optional<TrialView> single_trial(const Selection& selection);

}  // namespace rhythmlab::report
