#include "kleene/term/fold.hpp"

#include <absl/container/flat_hash_map.h>

namespace kleene {

Schedule schedule(const TermStore& store, std::span<const Term> roots) {
  Schedule plan;
  absl::flat_hash_map<Term, std::uint32_t> step_of;
  struct Visit {
    Term term;
    bool operands_done;
  };
  std::vector<Visit> pending;
  std::vector<std::uint32_t> finished;
  const auto use_finished = [&] {
    const std::uint32_t step = finished.back();
    finished.pop_back();
    ++plan.steps[step].uses;
    return step;
  };
  for (const Term root : roots) {
    for (pending.push_back({root, false}); !pending.empty();) {
      const auto [term, operands_done] = pending.back();
      pending.pop_back();
      const TermKind kind = store.kind(term);
      const bool binary = kind == TermKind::sum || kind == TermKind::product;
      if (operands_done) {
        Schedule::Step step{term};
        if (binary) step.right = use_finished();
        if (kind >= TermKind::sum) step.left = use_finished();
        finished.push_back(static_cast<std::uint32_t>(plan.steps.size()));
        step_of.emplace(term, finished.back());
        plan.steps.push_back(step);
      } else if (const auto known = step_of.find(term); known != step_of.end()) {
        finished.push_back(known->second);
      } else {
        pending.push_back({term, true});
        if (binary) pending.push_back({store.right(term), false});
        if (kind >= TermKind::sum) pending.push_back({store.left(term), false});
      }
    }
    plan.roots.push_back(use_finished());
  }
  return plan;
}

std::vector<Letter> letters_of(const TermStore& store, std::span<const Term> terms) {
  std::vector<Letter> letters;
  for (const Schedule::Step& step : schedule(store, terms).steps) {
    if (store.kind(step.term) == TermKind::letter) letters.push_back(store.letter_of(step.term));
  }
  return letters;
}

}  // namespace kleene
