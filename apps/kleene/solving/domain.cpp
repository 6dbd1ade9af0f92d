#include "solving/domain.hpp"

#include <fmt/core.h>

namespace kleene::cli {
namespace {

struct MirroredTerms : VerbatimTerms {
  using VerbatimTerms::VerbatimTerms;
  [[nodiscard]] Term times(Term x, Term y) const { return VerbatimTerms::times(y, x); }
};

}  // namespace

Term TermDomain::oriented(Term term) const {
  TermStore& store = invocation_.store();
  if (!mirrored_) return store.normalize(term);
  const auto same_letter = [&](Letter letter) { return store.term(letter); };
  return store.normalize(fold(store, term, MirroredTerms(store), same_letter, invocation_.budget()));
}

std::optional<Coefficient> Weights::number_for(const SystemFile& file, const Coefficient& coefficient,
                                               Letter letter) const {
  if (const auto numeral = file.numerals.find(letter); numeral != file.numerals.end()) return numeral->second;
  if (const auto set = problem_.letter_values.find(letter); set != problem_.letter_values.end()) {
    return Coefficient{.weight = set->second};
  }
  if (coefficient.weight || file.weighted) return std::nullopt;
  const std::string& name = store_.name(letter);
  throw InputError(file.source, {coefficient.offset, 1},
                   fmt::format("the letter {} has no value; give it one with {}", cite(name),
                               cite("--set " + name + "=NUMBER")));
}

void Weights::refuse(const SystemFile& file, const Coefficient& coefficient, std::string_view semiring,
                     std::string_view carrier) {
  std::string entry;
  for (const SystemFile::Edge& edge : file.edges) {
    if (&edge.coefficient == &coefficient)
      entry = fmt::format(" of the entry ({}, {})", file.name(edge.from), file.name(edge.to));
  }
  throw InputError(file.source, {coefficient.offset, 1},
                   fmt::format("the weight {}{} is outside the {} semiring, which has {}",
                               cite(coefficient.weight->decimal_text()), entry, semiring, carrier));
}

void Weights::refuse_setting(Letter letter, std::string_view semiring, std::string_view carrier) const {
  throw InputError(fmt::format("--set gives {} the value {}, which is outside the {} semiring, which has {}",
                               cite(store_.name(letter)), problem_.letter_values.at(letter).decimal_text(),
                               semiring, carrier));
}

std::string RoundedDomain::format(const Number& value) {
  const Number large = Number::from_double(1e300);
  if (value == 0 || !value.is_finite() || (value < large && value * large > 1))
    return Real::format(value.to_double());
  // Outside the range of doubles, the exponent is kept apart.
  const Number step = *Number::parse("1e100");
  Number scaled = value;
  long exponent = 0;
  for (; scaled >= step; exponent += 100) scaled = scaled / step;
  for (; scaled < 1; exponent -= 100) scaled = scaled * step;
  for (; scaled >= 10; ++exponent) scaled = scaled / 10;
  return fmt::format("{}e{:+}", scaled.to_double(), exponent);
}

}  // namespace kleene::cli
