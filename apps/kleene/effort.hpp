#pragma once

#include "arguments.hpp"
#include "kleene/solve/options.hpp"

namespace kleene::cli {

/// The value of `--effort`.
[[nodiscard]] inline Effort effort_of(const Arguments& arguments) {
  const std::string level = arguments.value("--effort").value_or("normal");
  return level == "low" ? Effort::low : level == "high" ? Effort::high : Effort::normal;
}

}  // namespace kleene::cli
