#pragma once

#include <string>
#include <utility>

#include "arguments.hpp"
#include "choices.hpp"
#include "kleene/solve/options.hpp"

namespace kleene::cli {

inline constexpr auto effort_levels =
    std::to_array<Choice<Effort>>({{"low", Effort::low}, {"normal", Effort::normal}, {"high", Effort::high}});

[[nodiscard]] inline Option effort_option(std::string help) {
  return {"--effort", "LEVEL", std::move(help), names_of(effort_levels)};
}

[[nodiscard]] inline Effort effort_of(const Arguments& arguments) {
  return chosen(effort_levels, arguments.value("--effort")).value_or(Effort::normal);
}

}  // namespace kleene::cli
