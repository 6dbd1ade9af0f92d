#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "kleene/io/proof_file.hpp"

namespace kleene::cli {

/// "in 12 steps from the left-handed axioms"
[[nodiscard]] std::string proof_summary(const Proof& proof);
/// The claim, and under it what was checked.
[[nodiscard]] std::string verified_text(const ProofFile& file);
/// With the text of the proof file, if that is given.
[[nodiscard]] std::string proof_json(const ProofFile& file,
                                     std::optional<std::string_view> text = std::nullopt);
[[nodiscard]] std::string rejection_json(const ProofRejected& rejection);

}  // namespace kleene::cli
