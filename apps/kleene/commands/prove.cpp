#include "kleene/proof/prove.hpp"

#include <fmt/core.h>

#include "invocation.hpp"
#include "kleene/core/utf8.hpp"
#include "kleene/io/coq.hpp"
#include "kleene/solve/automaton.hpp"
#include "load.hpp"
#include "views/proof.hpp"
#include "views/refutation.hpp"
#include "watchdog.hpp"

namespace kleene::cli {
namespace {

ProveOptions prove_options(const Invocation& run) {
  ProveOptions options;
  const std::optional<std::string> axioms = run.value("--axioms");
  if (axioms == "left") options.axioms = Axioms::left;
  if (axioms == "both") options.axioms = Axioms::both;
  options.max_steps = run.number("--max-steps", 1, 1'000'000'000).value_or(default_max_steps);
  return options;
}

struct StatedClaim {
  Claim claim;
  std::string text;
};

// A proof must stand alone, so an automaton gives way to its solution, in the text too.
StatedClaim claim_to_prove(Invocation& run) {
  const Source source = run.text_argument("CLAIM");
  bool has_automaton = false;
  const auto file_side = [&](const std::string& path) {
    has_automaton = true;
    run.warnings().push_back(
        {fmt::format("the proof is about a term that solves {}, not about the file itself", cite(path))});
    return to_term(run.store(), load_automaton(run, path), Effort::normal, run.budget());
  };
  const Claim claim = parse_claim(run.store(), source, source.whole(), run.parse_options(), file_side);
  if (!has_automaton) return {claim, std::string(utf8::trim(source.text))};
  return {claim, to_string(run.store(), claim, {.notation = run.notation(), .exact_grouping = true})};
}

Exit explain_missing_proof(Invocation& run, const Claim& claim) {
  const CheckedClaim checked = check_and_explain(run, claim);
  // The file is for a proof, and may hold one already.
  run.out().divert_to_standard_output();
  run.out().write(checked.text);
  if (checked.status == Exit::fails) return Exit::fails;
  tell_user("kleene: no proof: only hypotheses of the form e = 0 can be used, and the goal needs more");
  return Exit::no_answer;
}

Exit run_prove(Invocation& run) {
  const ProveOptions options = prove_options(run);
  const StatedClaim stated = claim_to_prove(run);
  std::optional<Proof> proof = prove(run.store(), stated.claim, options, run.budget());
  run.show_warnings();
  if (!proof) return explain_missing_proof(run, stated.claim);

  const ProofFile file{stated.text, run.notation(), std::move(*proof)};
  const std::string text = run.format() == "coq" ? to_coq(run.store(), file, run.budget())
                                                 : to_proof_file(run.store(), file, run.budget());
  if (run.format() == "json") {
    run.out().write_line(proof_json(file, text));
  } else {
    run.out().write(text);
  }
  // The text names its axioms, but one who sends it to a file does not see that.
  if (run.has("--output")) tell_user(fmt::format("proved {}", proof_summary(file.proof)));
  return Exit::done;
}

}  // namespace

Command prove_command() {
  return {
      .name = "prove",
      .summary = "Derive a true claim from the axioms of Kleene algebra",
      .examples = {"kleene prove '(a + b)* = (a*b)*a*' --axioms left",
                   "kleene prove 'aa* <= a*' --format coq"},
      .formats = {"coq"},
      .options = with_reader_options(
          {{"CLAIM", "", "e = f, e <= f or e >= f, with any hypotheses of the form e = 0", {}, Occurs::once},
           {"--axioms",
            "WHICH",
            "The left-handed axioms alone, or the right-handed too; auto tries left first",
            {"auto", "left", "both"}},
           {"--max-steps", "N",
            fmt::format("Give up after this much work (default {})", default_max_steps)}}),
      .run = run_prove};
}

}  // namespace kleene::cli
