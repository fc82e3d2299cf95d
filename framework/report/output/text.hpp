#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace rhythmlab::report {

// Each of these makes its format show the text as typed, and interpret none of it.
std::string html_text(std::string_view text);
std::string markdown_text(std::string_view text);
std::string latex_text(std::string_view text);
/// These three add the quotes. A field that a spreadsheet would take for a formula gets a leading apostrophe.
std::string csv_field(std::string_view text);
std::string json_string(std::string_view text);
std::string gnuplot_string(std::string_view text);

/// The decimal number that is all of the text, or else NaN.
double number_in(std::string_view text);
bool is_number(std::string_view text);
/// The number of characters of UTF-8 text.
std::size_t text_width(std::string_view text);
/// Leaves out the parts that are empty.
std::string join(const std::vector<std::string>& parts, std::string_view separator);
/// "error (Hz)", or "error" if there are no units.
std::string with_units(const std::string& label, const std::string& units);

/// Throws InputError if the file cannot be written.
void write_file(const std::filesystem::path& path, std::string_view text);

}  // namespace rhythmlab::report
