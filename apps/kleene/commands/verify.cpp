#include <fmt/core.h>

#include "invocation.hpp"
#include "kleene/io/proof_file.hpp"
#include "views/proof.hpp"

namespace kleene::cli {
namespace {

// An alphabet changes what a claim means, so the file's is used only for text that has no meaning without it.
Claim required_claim(Invocation& run, const Notation& of_file) {
  const Source source = run.text_argument("--claim");
  try {
    return parse_claim(run.store(), source, source.whole(), run.parse_options());
  } catch (const InputError&) {
    if (run.has("--alphabet") || of_file.alphabet.empty()) throw;
    return parse_claim(run.store(), source, source.whole(), {of_file});
  }
}

void require_claim(Invocation& run, const Source& source, const ProofFile& file) {
  TermStore& store = run.store();
  const Claim required = required_claim(run, file.notation);
  const Claim& proved = file.proof.claim();
  if (equation_of(store, required.goal) == equation_of(store, proved.goal) &&
      hypotheses_of(store, required) == hypotheses_of(store, proved)) {
    return;
  }
  const bool alphabets_differ = file.notation.alphabet != run.notation().alphabet;
  throw ProofRejected(source,
                      fmt::format("the file proves {}{}, which is not the required claim", cite(file.claim),
                                  alphabets_differ ? " under another --alphabet" : ""));
}

Exit run_verify(Invocation& run) {
  const Source source = run.read(run.value("FILE").value());
  try {
    const ProofFile file = verify_proof(run.store(), source, run.budget());
    if (run.has("--claim")) require_claim(run, source, file);
    run.out().write_line(run.format() == "json" ? proof_json(file) : verified_text(file));
    return Exit::done;
  } catch (const ProofRejected& rejection) {
    run.show_error(rejection);
    run.out().write_line(run.format() == "json" ? rejection_json(rejection) : "rejected");
    return Exit::fails;
  }
}

}  // namespace

Command verify_command() {
  return {.name = "verify",
          .summary = "Replay a proof file through the kernel",
          .examples = {"kleene verify data/unfold.proof --claim 'aa* <= a*'"},
          .formats = {},
          .options = {{"FILE", "", "A proof, as `kleene prove` writes it", {}, Occurs::once},
                      {"--claim", "CLAIM", "Reject a proof of anything else"}},
          .run = run_verify};
}

}  // namespace kleene::cli
