#include "views/verdict.hpp"

#include "kleene/model/countermodel.hpp"
#include "kleene/solve/automaton.hpp"
#include "views/explanation.hpp"

namespace kleene::cli {
namespace {

Finding decided_finding(const Question& question, TermStore& store, const Budget& budget) {
  const auto side = [&](Term term) {
    const auto file = question.automata.find(term);
    return file == question.automata.end() ? TermOrAutomaton(term) : TermOrAutomaton(file->second);
  };
  const Formula& goal = question.claim.goal;
  const BySide<TermOrAutomaton> sides{side(goal.left), side(goal.right)};
  Finding finding{question.text, question.claim};
  finding.difference = find_difference(store, sides.left, goal.comparison, sides.right, budget);
  finding.verdict = finding.difference ? Verdict::fails : Verdict::holds;
  if (!finding.difference) return finding;
  try {
    finding.refutation = question.model == WantedModel::canonical
                             ? refute_canonically(store, sides, *finding.difference, budget)
                             : refute_by_word(store, sides, *finding.difference, budget);
  } catch (const LimitError& error) {
    // The word settles the claim, even if its model cannot be checked in time.
    finding.stopped = error.what();
  }
  return finding;
}

// The searches work on terms, so an automaton gives way to its least solution.
Claim with_automata_solved(const Question& question, TermStore& store, const Budget& budget) {
  Claim claim = question.claim;
  const auto solve_sides = [&](Formula& formula) {
    for (Term* side : {&formula.left, &formula.right}) {
      const auto file = question.automata.find(*side);
      if (file != question.automata.end()) *side = to_term(store, file->second, Effort::normal, budget);
    }
  };
  for (Formula& hypothesis : claim.hypotheses) solve_sides(hypothesis);
  solve_sides(claim.goal);
  return claim;
}

std::string stop_phrase(Limit limit) {
  switch (limit) {
    case Limit::time: return "stopped at the time limit";
    case Limit::memory: return "stopped at the memory limit";
    case Limit::cancelled: return "was interrupted";
    case Limit::work: break;
  }
  return "stopped at its limit of work, which a timeout replaces";
}

// K_n may be too large for matrices, and is explained by its word.
Refutation checked_refutation(const HornResult& result, const Claim& claim, const TermStore& store,
                              const Budget& budget) {
  const auto* relations = std::get_if<RelationalModel>(&*result.model);
  if (relations && result.difference &&
      *relations == word_model(result.difference->word, letters_of(store, claim.sides()))) {
    return refute_by_word(store, claim, *result.difference, budget);
  }
  return refute_in(*result.model, store, claim, budget);
}

Finding searched_finding(const Question& question, TermStore& store, const Budget& budget) {
  const Claim claim = with_automata_solved(question, store, budget);
  const ModelKind kind = question.model == WantedModel::relational ? ModelKind::relational
                         : question.model == WantedModel::algebra  ? ModelKind::algebra
                                                                   : ModelKind::any;
  const HornResult result = check_horn(store, claim, {kind, question.max_size}, budget);
  Finding finding{question.text, question.claim};
  finding.verdict = result.verdict;
  if (result.verdict == Verdict::holds) return finding;
  finding.difference = result.difference;
  finding.search = {result.minimal, result.excluded_points, result.excluded_elements};
  if (result.stopped) finding.stopped = stop_phrase(*result.stopped);
  // A search that ran to the end of the budget still hands over its best model.
  if (result.model)
    finding.refutation = checked_refutation(result, claim, store, result.stopped ? Budget{} : budget);
  if (brief_term(store, claim.goal.left, {}) && brief_term(store, claim.goal.right, {})) {
    finding.labelled_sides = {claim.goal.left, claim.goal.right};
  }
  return finding;
}

}  // namespace

Finding answer(const Question& question, TermStore& store, const Budget& budget) {
  if (!question.claim.hypotheses.empty() && question.model == WantedModel::canonical) {
    throw InputError("K_e need not satisfy hypotheses; for a Horn claim use --model relational or algebra");
  }
  const bool needs_search = !question.claim.hypotheses.empty() || question.max_size ||
                            question.model == WantedModel::relational ||
                            question.model == WantedModel::algebra;
  return needs_search ? searched_finding(question, store, budget) : decided_finding(question, store, budget);
}

}  // namespace kleene::cli
