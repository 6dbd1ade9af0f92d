#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "solving/query.hpp"

namespace kleene::cli {

/// `--steps` is for systems that a person could follow.
inline constexpr std::size_t max_states_in_steps = 50;

/// The right side of an equation, with each value as text.
struct WrittenSum {
  struct Multiple {
    std::string coefficient;  ///< Empty for one.
    State unknown;

    friend bool operator==(const Multiple&, const Multiple&) = default;
  };
  std::vector<Multiple> multiples;
  std::string constant;  ///< Empty for zero, unless there is nothing else.

  friend bool operator==(const WrittenSum&, const WrittenSum&) = default;
};

/// Backhouse's elimination, in which unknown q goes when 0 to q are left.
struct Working {
  std::vector<std::vector<WrittenSum>> systems;  ///< Before each elimination, the largest first.
  std::vector<WrittenSum> solved;   ///< For each unknown, its equation with its loop starred away.
  std::vector<std::string> values;  ///< What substituting back gives.
};

struct Answer {
  std::optional<std::string> answer;
  std::optional<std::vector<std::string>> solution;
  std::optional<Working> working;
};

[[nodiscard]] Answer answer(Invocation& invocation, const Problem& problem, const Query& query);

}  // namespace kleene::cli
