#pragma once

#include <span>
#include <string>
#include <string_view>

#include "paper/example.hpp"

namespace kleene::paper {

struct Section {
  Example example;
  Result result;
};

[[nodiscard]] std::string_view name_of(Outcome outcome);

/// Aligned tables, and a last line that counts the outcomes.
[[nodiscard]] std::string text_report(std::span<const Section> sections);

/// Refers to each figure's files, NAME.tex and NAME.dot, and shows NAME.svg if there are `pictures`.
[[nodiscard]] std::string markdown_report(std::span<const Section> sections, bool pictures);

/// A LaTeX document that shows each figure's NAME.tex with its caption.
[[nodiscard]] std::string figures_document(std::span<const Section> sections);

}  // namespace kleene::paper
