#include "kleene/term/parse.hpp"

#include "kleene/term/detail/parser.hpp"

namespace kleene {

Term parse_term(TermStore& store, const Source& source, Span span, const ParseOptions& options) {
  const detail::Vocabulary plain;
  detail::Parser parser(store, source, span, options, plain);
  const Term term = parser.term();
  parser.finish();
  parser.warn_if_letterless();
  return term;
}

Term parse_term(TermStore& store, std::string_view text, const ParseOptions& options) {
  const Source source{"<term>", std::string(text)};
  return parse_term(store, source, source.whole(), options);
}

}  // namespace kleene
