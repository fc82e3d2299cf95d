#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rhythmlab::text {

/// UTF-8 with no byte-order mark, and "\n" for each line end. The bytes may be UTF-8, UTF-16 or UTF-32, marked or not;
/// anything else is taken as Windows-1252, in which digits and separators are those of every legacy code page.
/// Throws InputError, naming `place`, if they are not text.
std::string decode(std::string bytes, const std::string& place);

/// A label from a binary file as valid UTF-8.
std::string decode_label(std::string_view bytes);

/// With ASCII in place of the full-width digits, signs, points and brackets that East Asian keyboards type.
std::string with_plain_numbers(std::string decoded);

/// Every line, the empty ones too.
std::vector<std::string_view> split_lines(std::string_view decoded);

}  // namespace rhythmlab::text
