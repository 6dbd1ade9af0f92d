#include "views/refutation.hpp"

#include "views/verdict.hpp"

namespace kleene::cli {

CheckedClaim check_and_explain(Invocation& run, const Claim& claim) {
  const PrintOptions options{run.notation()};
  const Finding finding = answer({claim, to_string(run.store(), claim, options)}, run.store(), run.budget());
  return {
      exit_status(finding.verdict),
      write_finding(finding, run.store(), run.format() == "json" ? "json" : "text", options, run.budget())};
}

}  // namespace kleene::cli
