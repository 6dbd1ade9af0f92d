#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kleene::cli {

/// One value of an option. A table of them serves both the help and the look-up.
template <class Value>
struct Choice {
  std::string_view name;
  Value value;
};

template <class Value, std::size_t N>
[[nodiscard]] std::vector<std::string> names_of(const std::array<Choice<Value>, N>& choices) {
  std::vector<std::string> names;
  names.reserve(N);
  for (const Choice<Value>& choice : choices) names.emplace_back(choice.name);
  return names;
}

template <class Value, std::size_t N>
[[nodiscard]] std::optional<Value> chosen(const std::array<Choice<Value>, N>& choices,
                                          const std::optional<std::string>& name) {
  for (const Choice<Value>& choice : choices) {
    if (name == choice.name) return choice.value;
  }
  return std::nullopt;
}

}  // namespace kleene::cli
