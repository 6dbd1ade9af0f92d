#include "views/proof.hpp"

#include <fmt/core.h>

#include "json.hpp"
#include "views/counted.hpp"
#include "views/visible.hpp"

namespace kleene::cli {

std::string proof_summary(const Proof& proof) {
  return fmt::format("in {} from the {} axioms", counted(proof.steps().size(), "step"),
                     proof.axioms() == Axioms::left ? "left-handed" : "left- and right-handed");
}

std::string verified_text(const ProofFile& file) {
  std::string text = with_visible_controls(file.claim) + '\n';
  if (!file.notation.alphabet.empty()) {
    text += "with the alphabet";
    for (const std::string& letter : file.notation.alphabet) text += ' ' + with_visible_controls(letter);
    text += '\n';
  }
  return text + "verified " + proof_summary(file.proof);
}

std::string proof_json(const ProofFile& file, std::optional<std::string_view> text) {
  Json json;
  if (text) json["verdict"] = "holds";
  json["claim"] = file.claim;
  if (!file.notation.alphabet.empty()) json["alphabet"] = file.notation.alphabet;
  json["axioms"] = name(file.proof.axioms());
  json["steps"] = file.proof.steps().size();
  if (text) json["proof"] = *text;
  return json_text(json);
}

std::string rejection_json(const ProofRejected& rejection) {
  Json json{{"rejected", rejection.diagnostic().cause}};
  if (rejection.diagnostic().line > 0) json["line"] = rejection.diagnostic().line;
  return json_text(json);
}

}  // namespace kleene::cli
