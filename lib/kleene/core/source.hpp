#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace kleene {

/// A range of bytes in a Source.
struct Span {
  std::size_t offset = 0;
  std::size_t length = 0;

  [[nodiscard]] std::size_t end() const { return offset + length; }
};

/// UTF-8 text with LF line ends, and the name that messages give it.
struct Source {
  std::string name;
  std::string text;

  [[nodiscard]] Span whole() const { return {0, text.size()}; }
  [[nodiscard]] std::string_view view(Span span) const {
    return std::string_view(text).substr(span.offset, span.length);
  }
  /// The span of `part`, which must point into `text`.
  [[nodiscard]] Span span_of(std::string_view part) const {
    return {static_cast<std::size_t>(part.data() - text.data()), part.size()};
  }
};

}  // namespace kleene
