#pragma once

#include <string>

#include "kleene/core/budget.hpp"
#include "kleene/core/error.hpp"
#include "kleene/proof/proof.hpp"
#include "kleene/term/notation.hpp"

namespace kleene {

/// A proof, with its claim as it was written. `claim`, read in `notation`, must be the claim of `proof`.
struct ProofFile {
  std::string claim;
  Notation notation;
  Proof proof;
};

/// A proof file that does not prove its claim. The message names the first wrong step or line.
class ProofRejected : public InputError {
 public:
  using InputError::InputError;
};

/// The text of the file, in the current version of the format. Throws InputError if it would not verify
/// because of its claim text or notation.
[[nodiscard]] std::string to_proof_file(TermStore& store, const ProofFile& file, const Budget& budget = {});

/// Replays a file through the kernel, in time and memory linear in its length. Throws ProofRejected, or a
/// plain InputError if the text is not a proof file of a known version.
[[nodiscard]] ProofFile verify_proof(TermStore& store, const Source& source, const Budget& budget = {});

}  // namespace kleene
