#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>

#include "views/finding.hpp"

namespace kleene::cli {

enum class WantedModel { any, word, canonical, relational, algebra };

struct Question {
  Claim claim;
  std::string text;
  /// The automata behind the letters that stand for sides written `@path`.
  std::map<Term, Automaton> automata{};
  WantedModel model = WantedModel::any;
  std::optional<std::size_t> max_size{};
};

/// Decides the claim or searches for a countermodel, and re-evaluates the model. Throws LimitError if the
/// budget ends before there is anything to tell.
[[nodiscard]] Finding answer(const Question& question, TermStore& store, const Budget& budget);

}  // namespace kleene::cli
