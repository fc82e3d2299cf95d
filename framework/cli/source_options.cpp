#include "framework/cli/source_options.hpp"

#include "framework/error.hpp"
#include "framework/recording/bytes.hpp"
#include "framework/recording/public/sets.hpp"
#include "framework/recording/words.hpp"

namespace rhythmlab {

std::vector<Argument> SourceOptions::arguments() {
  return {
      {"FILE", &source_.file, "A WFDB, MAT, EDF, WAV or text file, or a public record such as mitdb/100", "", true},
      {"--rate", &source_.rate, "The sampling rate, in place of any that the file gives", "HZ"},
      {"--from", &source_.from, "Start at this time", "SECONDS"},
      {"--to", &source_.to, "End before this time", "SECONDS"},
      {"--variable", &source_.variables, "MAT: a variable that holds samples; may be repeated", "NAME"},
      {"--rows", &rows_, "Names for all the channels, in the file's order", "A,B,..."},
      {"--time-column", &source_.time_column, "Text and MAT: the column or variable with the time, or none", "NAME"},
      {"--time-unit", &source_.time_unit, "Its unit: s, ms, us, ns, min or samples", "UNIT"},
      {"--decimal", &source_.decimal, "Text: the decimal mark, '.' or ','", "MARK"},
      {"--annotator", &source_.annotator, "WFDB: the extension of the file of labels (default atr), or none", "NAME"},
  };
}

Source SourceOptions::source(const std::vector<std::string>& channels_wanted) const {
  Source source = source_;
  if (source.file.empty()) throw InputError("FILE is empty; name a recording");
  for (const std::string_view name : words::split(rows_, ",")) source.rows.emplace_back(words::trimmed(name));
  const bool on_disk = is_file(source.file) || is_file(source.file + ".hea");
  if (!on_disk && source.file.find('/') != std::string::npos && public_data::find_set(source.file) != nullptr) {
    std::swap(source.file, source.record);
  }
  if (channels_wanted.empty() || !source.variables.empty() || !words::lower(source.file).ends_with(".mat"))
    return source;
  try {
    outline_recording(source);
  } catch (const SettingError& error) {
    if (error.key() == "variables") source.variables = channels_wanted;
  }
  return source;
}

}  // namespace rhythmlab
