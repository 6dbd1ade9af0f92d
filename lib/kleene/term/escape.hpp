#pragma once

#include <string>
#include <string_view>

namespace kleene {

/// Text that LaTeX sets as it is, in text mode. It needs no package; a character that pdfLaTeX's default
/// fonts lack is shown as its code point.
[[nodiscard]] std::string latex_text(std::string_view text);

/// A letter or state for math mode: `q_{0}`, `{\alpha}`, `\mbox{\texttt{send}}`.
[[nodiscard]] std::string latex_name(std::string_view name);

}  // namespace kleene
