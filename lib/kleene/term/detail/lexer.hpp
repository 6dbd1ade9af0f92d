#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "kleene/core/error.hpp"
#include "kleene/term/notation.hpp"
#include "kleene/term/store.hpp"

namespace kleene::detail {

enum class TokenKind {
  end,
  letter,
  unknown,
  weight,
  zero,
  one,
  reference,  // $1
  plus,
  dot,
  star,
  question,
  caret_plus,
  power,
  open,
  close,
  open_definition,
  close_definition,
  equal,
  at_most,
  at_least,
  comma,
  turnstile,
  file,  // @path
};

struct Token {
  TokenKind kind = TokenKind::end;
  Span span{};
  std::string text{};  // A name, path, numeral or exponent, without quotes.
};

/// What a file of equations adds to the notation.
struct Vocabulary {
  std::map<std::string, Letter, std::less<>> unknowns;
  std::size_t longest_unknown = 0;
  /// If set, numerals are weights, and this gives the term that stands for one.
  std::function<Term(Span)> weight;
};

[[nodiscard]] constexpr bool means_one(char32_t code) { return code == U'ε' || code == U'ϵ' || code == U'λ'; }

class Lexer {
 public:
  Lexer(const Source& source, Span span, const Notation& notation, const Vocabulary& vocabulary);

  Token next();

 private:
  [[nodiscard]] std::string_view rest() const { return source_->view({at_, end_ - at_}); }
  [[nodiscard]] std::size_t digits_from(std::size_t offset) const;
  [[nodiscard]] std::size_t declared_length() const;
  [[nodiscard]] std::size_t unknown_length() const;
  [[nodiscard]] std::size_t weight_length() const;
  [[noreturn]] void fail(std::size_t length, std::string cause) const;

  void skip_space();
  Token take(TokenKind kind, std::size_t length);
  Token name();
  Token numeral();
  Token quoted(TokenKind kind, std::size_t skip);
  Token superscript();
  Token latex_command();
  Token file();

  const Source* source_;
  const Notation* notation_;
  const Vocabulary* vocabulary_;
  std::size_t at_;
  std::size_t end_;
  bool digit_letters_;
  std::size_t longest_declared_ = 0;
};

/// The advice for a digit that was probably meant as a letter.
inline constexpr std::string_view digit_hint =
    "to use digits as letters, give --alphabet 01 (in a file, the line `alphabet 0 1`)";

}  // namespace kleene::detail
