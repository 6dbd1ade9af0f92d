#include "views/refutation.hpp"

#include "views/verdict.hpp"

namespace kleene::cli {
namespace {

std::string as_text_or_json(Invocation& run, const Finding& finding) {
  return write_finding(finding, run.store(), run.format() == "json" ? "json" : "text", {run.notation()},
                       run.budget());
}

}  // namespace

std::string explain_refutation(Invocation& run, const Formula& formula, const Difference& difference) {
  const Claim claim{{}, formula};
  return as_text_or_json(run, {.text = to_string(run.store(), claim, {run.notation()}),
                               .claim = claim,
                               .verdict = Verdict::fails,
                               .difference = difference,
                               .refutation = refute_by_word(run.store(), claim, difference, run.budget())});
}

CheckedClaim check_and_explain(Invocation& run, const Claim& claim) {
  const Question question{claim, to_string(run.store(), claim, {run.notation()})};
  const Finding finding = answer(question, run.store(), run.budget());
  return {exit_status(finding.verdict), as_text_or_json(run, finding)};
}

}  // namespace kleene::cli
