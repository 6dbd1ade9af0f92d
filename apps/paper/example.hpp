#pragma once

// The examples and figures of T. Kappé, "An Elementary Proof of the FMP for Kleene Algebra", regenerated
// through the library's public interface. What the paper says is written out here; everything else is
// computed.

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "kleene/core/budget.hpp"
#include "kleene/io/drawing.hpp"
#include "kleene/term/claim.hpp"

namespace kleene::paper {

enum class Outcome {
  agrees,
  misprint,  ///< Differs, where the paper is known to be wrong.
  differs,
};

struct Row {
  std::string subject;
  std::string paper;
  std::string computed;
  Outcome outcome;
};

struct Figure {
  std::string name;  ///< Of its files.
  std::string caption;
  std::string latex_caption;
  Drawing drawing;
};

struct Result {
  /// What is being computed, and from what.
  std::vector<std::string> setting{};
  std::vector<Row> rows{};
  std::vector<Figure> figures{};

  /// For values that are equal as text.
  void compare(std::string subject, std::string paper, std::string computed,
               Outcome otherwise = Outcome::differs);
  /// For values that are compared in some other way.
  void record(std::string subject, std::string paper, std::string computed, bool agree);
  /// For something that the paper says is true, or false.
  void confirm(std::string subject, bool computed, bool paper = true);
};

/// What the examples work with.
struct Context {
  TermStore& store;
  Budget budget{};
  /// The two terms of the closing chain, if the user has chosen them, and the notation they are in.
  std::optional<Formula> chosen{};
  Notation notation{};

  [[nodiscard]] Term term(std::string_view text) const;
  /// Each character is a letter.
  [[nodiscard]] Word word(std::string_view letters) const;
  [[nodiscard]] std::string show(Term term) const;
  [[nodiscard]] std::string show(std::span<const Letter> word) const;
};

struct Example {
  std::string_view name;
  std::string_view title;
  std::string_view section;  ///< Of the paper.
  Result (*run)(const Context&);
};

/// In the order of the paper.
[[nodiscard]] std::span<const Example> examples();

/// `{x, y}`, or `∅`.
[[nodiscard]] std::string set_of(const std::vector<std::string>& members);

Result kleene_laws(const Context& context);
Result integer_program(const Context& context);
Result word_models(const Context& context);
Result alternating_solutions(const Context& context);
Result alternating_transformations(const Context& context);
Result antimirov_automaton(const Context& context);
Result isomorphic_transformations(const Context& context);
Result powerset_is_needed(const Context& context);
Result canonical_values(const Context& context);
Result closing_chain(const Context& context);

}  // namespace kleene::paper
