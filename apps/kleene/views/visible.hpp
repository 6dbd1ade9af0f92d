#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <string>
#include <string_view>

#include "kleene/core/utf8.hpp"

namespace kleene::cli {

/// On one line. A claim from a file must not move the cursor or turn the text round to hide itself.
[[nodiscard]] inline std::string with_visible_controls(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const auto [code, length] = utf8::decode(text);
    if (code == '\n' || code == '\t') {
      shown += ' ';
    } else if (utf8::is_control(code)) {
      shown += fmt::format("\\u{{{:x}}}", static_cast<std::uint32_t>(code));
    } else {
      shown += text.substr(0, length);
    }
    text.remove_prefix(length);
  }
  return shown;
}

}  // namespace kleene::cli
