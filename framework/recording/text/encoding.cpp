#include "framework/recording/text/encoding.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

#include "framework/error.hpp"

namespace rhythmlab::text {
namespace {

std::optional<std::string> convert(std::string_view bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string result(3 * bytes.size(), '\0');
  char* in = const_cast<char*>(bytes.data());
  char* out = result.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = result.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  if (in_left > 0) return std::nullopt;
  result.resize(result.size() - out_left);
  return result;
}

/// The name of the encoding if it is UTF-16 or UTF-32. Without a mark, the zero bytes beside the digits show it.
const char* wide_encoding(std::string_view bytes) {
  if (bytes.starts_with(std::string_view("\xff\xfe\0\0", 4))) return "UTF-32LE";
  if (bytes.starts_with(std::string_view("\0\0\xfe\xff", 4))) return "UTF-32BE";
  if (bytes.starts_with("\xff\xfe")) return "UTF-16LE";
  if (bytes.starts_with("\xfe\xff")) return "UTF-16BE";
  const std::size_t length = std::min<std::size_t>(bytes.size(), 4096);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < length; ++i) zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
  if (4 * zeros[1] > length && 8 * zeros[0] < zeros[1]) return "UTF-16LE";
  if (4 * zeros[0] > length && 8 * zeros[1] < zeros[0]) return "UTF-16BE";
  return nullptr;
}

bool is_ascii(std::string_view bytes) {
  return std::all_of(bytes.begin(), bytes.end(), [](char c) { return (c & 0x80) == 0; });
}

/// "\r\r\n" is one line end: it is what a program on Windows writes when it translates "\r\n" again.
void unify_line_ends(std::string& text) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool carriage_return = text[i] == '\r';
    if (carriage_return && (text.compare(i + 1, 1, "\n") == 0 || text.compare(i + 1, 2, "\r\n") == 0)) continue;
    text[kept++] = carriage_return ? '\n' : text[i];
  }
  text.resize(kept);
}

}  // namespace

std::string decode_label(std::string_view bytes) {
  if (is_ascii(bytes)) return std::string(bytes);
  for (const char* encoding : {"UTF-8", "WINDOWS-1252", "ISO-8859-1"}) {
    if (std::optional<std::string> text = convert(bytes, encoding)) return std::move(*text);
  }
  throw InputError("the C library cannot convert from ISO-8859-1; save the file as UTF-8");
}

std::string decode(std::string bytes, const std::string& place) {
  if (const char* encoding = wide_encoding(bytes)) {
    std::optional<std::string> text = convert(bytes, encoding);
    if (!text) throw InputError(fmt::format("{}: not valid {} text; it is cut off, or not text", place, encoding));
    bytes = std::move(*text);
  }
  while (bytes.starts_with("\xef\xbb\xbf")) bytes.erase(0, 3);
  if (!is_ascii(bytes)) bytes = decode_label(bytes);
  constexpr std::string_view padding("\0\x1a", 2);  // a logger's, and DOS's end-of-file mark
  bytes.erase(bytes.find_last_not_of(padding) + 1);
  unify_line_ends(bytes);
  if (const std::size_t zero = bytes.find('\0'); zero != std::string::npos) {
    const auto line = std::count(bytes.begin(), bytes.begin() + static_cast<std::ptrdiff_t>(zero), '\n') + 1;
    throw InputError(fmt::format(
        "{}:{}: binary data where text should be; the file is damaged, or is not WFDB, MAT, EDF, WAV or text", place,
        line));
  }
  return bytes;
}

std::string with_plain_numbers(std::string decoded) {
  constexpr std::string_view wide = "\xef\xbc";  // with a third byte 0x60 above the ASCII character's
  constexpr std::string_view wanted = "0123456789.+-()";
  std::size_t kept = std::min(decoded.find(wide), decoded.size());
  for (std::size_t i = kept; i < decoded.size();) {
    const char plain =
        std::string_view(decoded).substr(i).starts_with(wide) ? static_cast<char>(decoded[i + 2] - 0x60) : '\0';
    const bool is_wanted = wanted.find(plain) != std::string_view::npos;
    decoded[kept++] = is_wanted ? plain : decoded[i];
    i += is_wanted ? 3 : 1;
  }
  decoded.resize(kept);
  return decoded;
}

std::vector<std::string_view> split_lines(std::string_view decoded) {
  std::vector<std::string_view> lines;
  for (std::size_t at = 0; at < decoded.size();) {
    const std::size_t end = std::min(decoded.find('\n', at), decoded.size());
    lines.push_back(decoded.substr(at, end - at));
    at = end + 1;
  }
  return lines;
}

}  // namespace rhythmlab::text
