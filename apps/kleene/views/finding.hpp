#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "command.hpp"
#include "kleene/model/horn.hpp"
#include "kleene/model/refutation.hpp"
#include "kleene/term/print.hpp"

namespace kleene::cli {

using Verdict = HornResult::Verdict;

/// All that `check` has learned about one claim.
struct Finding {
  /// What a search for a smallest model has proved.
  struct Search {
    bool minimal = false;
    std::size_t excluded_points = 0;
    std::size_t excluded_elements = 0;
  };

  std::string text;      ///< The claim as it was written.
  Claim claim{};         ///< In which an automaton is a letter named for its file.
  std::size_t line = 0;  ///< In a file of claims.
  Verdict verdict = Verdict::unknown;
  std::optional<Difference> difference{};
  std::optional<Refutation> refutation{};
  std::optional<Search> search{};
  std::string stopped{};  ///< The limit that ended the work early, as a phrase.
  /// The sides of the goal, if they are terms short enough to label their values.
  std::vector<Term> labelled_sides{};
};

[[nodiscard]] Exit exit_status(Verdict verdict);
[[nodiscard]] std::string_view name_of(Verdict verdict);
[[nodiscard]] std::string_view name_of(Side side);

/// The verdict and the start of the claim, on one line.
[[nodiscard]] std::string headline(const Finding& finding);

/// In one of the formats of `check`. Ends with a newline.
[[nodiscard]] std::string write_finding(const Finding& finding, const TermStore& store,
                                        std::string_view format, const PrintOptions& options,
                                        const Budget& budget);

}  // namespace kleene::cli
