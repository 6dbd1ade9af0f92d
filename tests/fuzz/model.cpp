#include "fuzz/target.hpp"
#include "kleene/io/model_json.hpp"

// Whatever reads as a model must be written as text that reads back the same, and must be safe to compute in.
void kleene::fuzz::try_input(const Source& source) {
  TermStore store;
  const Budget budget{Limits{.time = Seconds(1)}};
  const Model model = read_model(source, store, budget);
  try {
    require(read_model({"written", to_json(model, store)}, store) == model);
  } catch (const InputError&) {
    require(false);
  }
  const auto compute = [&](const auto& kind) {
    if constexpr (requires { kind.points; }) {
      if (kind.points > 100) return;
    }
    for (const auto& [letter, value] : kind.letters) {
      const Term term = store.term(letter);
      const Term unrolled =
          store.verbatim_sum(Term::one, store.verbatim_product(term, store.verbatim_star(term)));
      require(value_in(kind, store, unrolled, budget) ==
              value_in(kind, store, store.verbatim_star(term), budget));
    }
  };
  std::visit(compute, model);
}
