#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "kleene/term/detail/lexer.hpp"
#include "kleene/term/parse.hpp"

namespace kleene::detail {

/// Reads terms from a stream of tokens, with an explicit stack. Claims and equations are built on it.
class Parser {
 public:
  struct Summand {
    Term term;
    Span span;
  };

  Parser(TermStore& store, const Source& source, Span span, const ParseOptions& options,
         const Vocabulary& vocabulary);

  /// Reads a term, up to the first token that cannot continue it.
  Term term();
  /// The outermost summands of the term last read.
  [[nodiscard]] const std::vector<Summand>& summands() const { return summands_; }

  [[nodiscard]] const Token& peek() const { return token_; }
  Token advance();
  /// Requires the end of the input.
  void finish();
  /// Warns if all that was read has digits and no letter.
  void warn_if_letterless() const;
  [[noreturn]] void fail(Span span, std::string cause) const;

 private:
  // One level of brackets: `sum + product factor`, where postfix operators may still follow `factor`.
  struct Frame {
    Span opening{};
    std::optional<Term> sum{};
    std::optional<Term> product{};
    std::optional<Term> factor{};
  };

  [[nodiscard]] bool in_definition() const;
  [[noreturn]] void fail_without_operand() const;
  bool step();
  void begin_factor();
  void end_factor();
  void end_summand();
  Term operand();
  Term postfix(Term operand);
  Term power(Term base);
  void open_frame();
  void close_frame();

  TermStore* store_;
  const Source* source_;
  const ParseOptions* options_;
  const Vocabulary* vocabulary_;
  Span whole_;
  Lexer lexer_;
  Token previous_;
  Token token_;
  std::vector<Frame> frames_;
  std::vector<Summand> summands_;
  std::size_t summand_start_ = 0;
  std::vector<std::string> open_definitions_;
  std::map<std::string, Term> definitions_;
  std::size_t power_factors_ = 0;
  bool saw_letter_ = false;
  bool saw_digit_ = false;
};

}  // namespace kleene::detail
