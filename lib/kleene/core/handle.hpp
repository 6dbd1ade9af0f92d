#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace kleene {

/// A strong index: `enum class Name : std::uint32_t {}` compares, orders and hashes, and converts to nothing.
template <class H>
concept Handle = std::is_enum_v<H> && std::same_as<std::underlying_type_t<H>, std::uint32_t>;

template <Handle H>
[[nodiscard]] constexpr std::uint32_t index(H handle) {
  return static_cast<std::uint32_t>(handle);
}

template <Handle H>
[[nodiscard]] constexpr H handle(std::size_t index) {
  return static_cast<H>(index);
}

}  // namespace kleene
