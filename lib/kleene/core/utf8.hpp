#pragma once

#include <cstddef>
#include <string>
#include <string_view>

/// The little of Unicode that the notation needs. Nothing here depends on the locale.
namespace kleene::utf8 {

inline constexpr char32_t replacement = 0xFFFD;

struct Character {
  char32_t code;
  std::size_t length;  ///< In bytes.
};

/// The first character of non-empty text. A malformed byte is `replacement`, with length 1.
[[nodiscard]] Character decode(std::string_view text);
void append(std::string& text, char32_t code);

/// The offset of the first malformed byte, or `npos`.
[[nodiscard]] std::size_t find_malformed(std::string_view text);
/// The number of characters.
[[nodiscard]] std::size_t length(std::string_view text);

[[nodiscard]] constexpr bool is_continuation(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}
[[nodiscard]] constexpr bool is_digit(char32_t code) { return code >= '0' && code <= '9'; }
[[nodiscard]] constexpr bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
[[nodiscard]] bool is_alphabetic(char32_t code);
/// Includes the marks that change the direction of text.
[[nodiscard]] bool is_control(char32_t code);
/// Includes no-break and zero-width spaces.
[[nodiscard]] bool is_space(char32_t code);

[[nodiscard]] std::string_view trim(std::string_view text);
/// Lowers A to Z only.
[[nodiscard]] std::string lower(std::string_view text);

}  // namespace kleene::utf8
