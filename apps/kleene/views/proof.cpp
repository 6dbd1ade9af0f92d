#include "views/proof.hpp"

#include <fmt/core.h>

#include "json.hpp"
#include "kleene/core/utf8.hpp"
#include "views/counted.hpp"

namespace kleene::cli {
namespace {

// A proof file is not trusted, and must not move the cursor or turn the text round to hide its claim.
std::string with_visible_controls(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const auto [code, length] = utf8::decode(text);
    const bool controls_terminal = code < ' ' || (code >= 0x7F && code <= 0x9F);
    const bool controls_direction = (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    if (code == '\n' || code == '\t') {
      shown += ' ';
    } else if (controls_terminal || controls_direction) {
      shown += fmt::format("\\u{{{:x}}}", static_cast<std::uint32_t>(code));
    } else {
      shown += text.substr(0, length);
    }
    text.remove_prefix(length);
  }
  return shown;
}

}  // namespace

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
