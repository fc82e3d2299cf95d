#include "framework/report/output/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <initializer_list>

#include "framework/error.hpp"
#include "framework/recording/words.hpp"
#include "framework/signal/series.hpp"

namespace rhythmlab::report {
namespace {

using Replacements = std::initializer_list<std::pair<std::string_view, std::string_view>>;

/// Characters that pdfLaTeX stops at or sets badly, each followed by its mathematics.
constexpr std::string_view latex_symbols =
    R"(± \pm − - ² ^2 ≤ \le ≥ \ge ≈ \approx ≠ \ne √ \surd ∞ \infty ₀ _0 ₁ _1 ₂ _2 )"
    R"(α \alpha β \beta γ \gamma δ \delta ε \varepsilon ζ \zeta η \eta θ \theta ι \iota κ \kappa λ \lambda μ \mu ν \nu )"
    R"(ξ \xi π \pi ρ \rho σ \sigma τ \tau υ \upsilon φ \varphi ϕ \phi χ \chi ψ \psi ω \omega )"
    R"(Γ \Gamma Δ \Delta Θ \Theta Λ \Lambda Ξ \Xi Π \Pi Σ \Sigma Φ \Phi Ψ \Psi Ω \Omega)";

bool is_control(char letter) { return static_cast<unsigned char>(letter) < 0x20; }

/// A control character that is not listed becomes a space.
std::string replaced(std::string_view text, Replacements replacements) {
  std::string result;
  while (!text.empty()) {
    const auto* match = std::find_if(replacements.begin(), replacements.end(),
                                     [&](const auto& replacement) { return text.starts_with(replacement.first); });
    if (match == replacements.end()) {
      result += is_control(text[0]) ? ' ' : text[0];
      text.remove_prefix(1);
    } else {
      result += match->second;
      text.remove_prefix(match->first.size());
    }
  }
  return result;
}

}  // namespace

std::string html_text(std::string_view text) {
  return replaced(text, {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}});
}

std::string markdown_text(std::string_view text) {
  const auto in_word = [&](std::size_t i) { return i < text.size() && std::isalnum(text[i] & 0xff) != 0; };
  const std::size_t first = text.find_first_not_of("0123456789");
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char letter = text[i];
    const bool opens_list = i == first && !in_word(i + 1) && std::strchr(i == 0 ? "-+" : ".)", letter) != nullptr;
    const bool emphasizes = letter == '_' && !(in_word(i - 1) && in_word(i + 1));
    const bool is_markup = std::strchr("\\`*[]<>|#&~$", letter) != nullptr;
    if (!is_control(letter) && (opens_list || emphasizes || is_markup)) result += '\\';
    result += is_control(letter) ? ' ' : letter;
  }
  return result;
}

std::string latex_text(std::string_view text) {
  // Brackets and stars are braced, since at the start of a row they would be arguments of the \\ before it.
  std::string result = replaced(text, {{"\\", "\\textbackslash{}"},
                                       {"{", "\\{"},
                                       {"}", "\\}"},
                                       {"$", "\\$"},
                                       {"&", "\\&"},
                                       {"#", "\\#"},
                                       {"_", "\\_"},
                                       {"%", "\\%"},
                                       {"^", "\\textasciicircum{}"},
                                       {"~", "\\textasciitilde{}"},
                                       {"<", "\\textless{}"},
                                       {">", "\\textgreater{}"},
                                       {"|", "\\textbar{}"},
                                       {"`", "\\textasciigrave{}"},
                                       {"'", "\\textquotesingle{}"},
                                       {"\"", "\\texttt{\\char34}"},
                                       {"[", "{[}"},
                                       {"]", "{]}"},
                                       {"*", "{*}"},
                                       {"--", "-{}-{}"}});
  const std::vector<std::string_view> symbols = words::split(latex_symbols);
  for (std::size_t i = 0; i < symbols.size(); i += 2) {
    for (std::size_t at = 0; (at = result.find(symbols[i], at)) != std::string::npos;) {
      result.replace(at, symbols[i].size(), fmt::format("${}$", symbols[i + 1]));
    }
  }
  return result;
}

std::string csv_field(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  const bool is_formula = first != text.npos && std::strchr("=+-@", text[first]) != nullptr && !is_number(text);
  const std::string field = (is_formula ? "'" : "") + replaced(text, {{"\"", "\"\""}});
  return field.find_first_of(",;\"") == field.npos ? field : '"' + field + '"';
}

std::string json_string(std::string_view text) {
  return '"' + replaced(text, {{"\\", "\\\\"}, {"\"", "\\\""}, {"\n", "\\n"}, {"\t", "\\t"}}) + '"';
}

std::string gnuplot_string(std::string_view text) {
  // gnuplot runs `commands`, expands @macros and matches the braces of blocks before it reads octal escapes.
  return '"' +
         replaced(text, {{"\\", "\\134"},
                         {"`", "\\140"},
                         {"@", "\\100"},
                         {"{", "\\173"},
                         {"}", "\\175"},
                         {"\"", "\\\""},
                         {"\n", "\\n"}}) +
         '"';
}

double number_in(std::string_view text) {
  return text.starts_with('+') ? missing : words::number(text).value_or(missing);
}

bool is_number(std::string_view text) { return !std::isnan(number_in(text)); }

std::size_t text_width(std::string_view text) {
  return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xc0) != 0x80; });
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string result;
  for (const std::string& part : parts) {
    if (!result.empty() && !part.empty()) result += separator;
    result += part;
  }
  return result;
}

std::string with_units(const std::string& label, const std::string& units) {
  return units.empty() || units == "1" ? label : label + " (" + units + ")";
}

void write_file(const std::filesystem::path& path, std::string_view text) {
  std::FILE* file = std::fopen(path.c_str(), "wb");
  const bool written = file != nullptr && std::fwrite(text.data(), 1, text.size(), file) == text.size();
  if (file == nullptr || std::fclose(file) != 0 || !written) {
    throw InputError(
        fmt::format("{}: cannot write it ({}); choose another place", path.string(), std::strerror(errno)));
  }
}

}  // namespace rhythmlab::report
