#include "kleene/term/detail/spelling.hpp"

#include "kleene/core/utf8.hpp"
#include "kleene/term/detail/lexer.hpp"
#include "kleene/term/escape.hpp"

namespace kleene::detail {
namespace {

bool reads_back_bare(std::string_view name, const Notation& notation) {
  if (name.empty()) return false;
  const auto [code, length] = utf8::decode(name);
  const std::string_view rest = name.substr(length);
  // Written bare, it could join what follows it into a longer declared letter.
  const auto longer = notation.alphabet.upper_bound(name);
  if (longer != notation.alphabet.end() && longer->starts_with(name)) return false;
  if (utf8::is_digit(code)) return rest.empty() && notation.alphabet.contains(name);
  if (!utf8::is_alphabetic(code) || means_one(code)) return false;
  if (notation.has_digit_letters()) return rest.empty();
  return rest.find_first_not_of("0123456789") == std::string_view::npos;
}

std::string in_quotes(std::string_view name) {
  std::string text = "'";
  for (const char byte : name) {
    if (byte == '\'' || byte == '\\' || byte == '\n') text += '\\';
    text += byte == '\n' ? 'n' : byte;
  }
  return text + "'";
}

// Parentheses also keep a multi-byte character whole under a star in the C locale.
std::string ere_literal(std::string_view name) {
  if (name.find('\n') != std::string_view::npos) {
    throw InputError("a letter has a line break, which an expression for grep cannot hold");
  }
  std::string text;
  for (const char byte : name) {
    if (std::string_view(".[\\()*+?{|^$").find(byte) != std::string_view::npos) text += '\\';
    text += byte;
  }
  // A leading hyphen would be taken for an option.
  return name.size() == 1 && name != "-" ? text : "(" + text + ")";
}

}  // namespace

Spellings spellings(const PrintOptions& options) {
  const bool digits = options.notation.has_digit_letters();
  switch (options.syntax) {
    case Syntax::latex:
      return {digits ? "{\\emptyset}" : "0",
              digits ? "{\\varepsilon}" : "1",
              "\\varepsilon",
              " + ",
              "^{*}",
              " \\leq ",
              " \\geq ",
              " \\vdash "};
    // POSIX has no empty alternative, so one is a repetition zero times, and zero a start after a character.
    case Syntax::ere: return {"(.^)", "(.{0})", "(.{0})", "|", "*", " <= ", " >= ", " |- "};
    case Syntax::plain: break;
  }
  return {digits ? "∅" : "0", digits ? "ε" : "1", "ε", " + ", "*", " <= ", " >= ", " |- "};
}

std::string spell_letter(std::string_view name, const PrintOptions& options) {
  if (options.syntax == Syntax::latex) return latex_name(name);
  if (options.syntax == Syntax::ere) return ere_literal(name);
  return reads_back_bare(name, options.notation) ? std::string(name) : in_quotes(name);
}

}  // namespace kleene::detail
