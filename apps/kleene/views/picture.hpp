#pragma once

#include <string>
#include <string_view>

#include "invocation.hpp"
#include "kleene/io/drawing.hpp"

namespace kleene::cli {

[[nodiscard]] inline bool is_picture(std::string_view format) {
  return format == "dot" || format == "svg" || format == "tikz";
}

/// The drawing in the format that was asked for, which must be that of a picture.
[[nodiscard]] inline std::string picture(const Invocation& invocation, const Drawing& drawing) {
  const std::string format = invocation.format();
  if (format == "svg") return to_svg(drawing, invocation.budget());
  return format == "tikz" ? to_tikz(drawing) : to_dot(drawing);
}

}  // namespace kleene::cli
