#include "kleene/term/notation.hpp"

#include "kleene/core/utf8.hpp"

namespace kleene {

void Notation::declare(std::string_view letters) {
  letters = utf8::trim(letters);
  const bool by_words = letters.find_first_of(" \t,") != std::string_view::npos;
  std::string word;
  const auto finish_word = [&] {
    const bool in_quotes = word.size() > 2 && word.front() == '\'' && word.back() == '\'';
    if (!word.empty()) alphabet.insert(in_quotes ? word.substr(1, word.size() - 2) : word);
    word.clear();
  };
  while (!letters.empty()) {
    const utf8::Character next = utf8::decode(letters);
    const bool separates =
        next.code == ',' || next.code == '{' || next.code == '}' || utf8::is_space(next.code);
    if (!separates) word += letters.substr(0, next.length);
    if (separates || !by_words) finish_word();
    letters.remove_prefix(next.length);
  }
  finish_word();
}

bool Notation::has_digit_letters() const {
  const auto first = alphabet.lower_bound("0");
  return first != alphabet.end() && utf8::is_digit(first->front());
}

}  // namespace kleene
