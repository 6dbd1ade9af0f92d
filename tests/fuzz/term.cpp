#include "fuzz/target.hpp"
#include "kleene/term/claim.hpp"
#include "kleene/term/print.hpp"

// Whatever parses must print as text that parses back to the same claim.
void kleene::fuzz::try_input(const Source& source) {
  TermStore store;
  Notation notation;
  if (source.text.size() % 4 == 0) notation.declare("0 1 ab");
  const Claim claim = parse_claim(store, source, source.whole(), {notation});
  if (store.size() > 100'000) return;
  const std::string printed = to_string(store, claim, {.notation = notation, .exact_grouping = true});
  try {
    require(parse_claim(store, printed, {notation}) == claim);
  } catch (const InputError&) {
    require(false);
  }
  require(!to_string(store, claim, {.syntax = Syntax::latex}).empty());
}
