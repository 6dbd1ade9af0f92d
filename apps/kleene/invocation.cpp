#include "invocation.hpp"

#include "kleene/io/input.hpp"
#include "memory.hpp"
#include "watchdog.hpp"

namespace kleene::cli {
namespace {

Limits with_memory_limit(Limits limits) {
  if (!limits.memory) limits.memory = default_memory_limit();
  return limits;
}

}  // namespace

Invocation::Invocation(Arguments arguments)
    : Arguments(std::move(arguments)), budget_(with_memory_limit(limits())), output_(value("--output")) {
  notation_.declare(value("--alphabet").value_or(""));
}

PrintOptions Invocation::print_options() const {
  const std::string chosen = format();
  return {.notation = notation_,
          .syntax = chosen == "latex" ? Syntax::latex
                    : chosen == "ere" ? Syntax::ere
                                      : Syntax::plain,
          .sharing = has("--expand") ? Sharing::never : Sharing::when_wide};
}

Source Invocation::text_argument(const std::string& name) {
  std::string text = value(name).value();
  return text == "-" ? read(text) : decode_source("<argument>", std::move(text), &warnings_);
}

Source Invocation::read(const std::string& path) { return read_source(path, &warnings_); }

void Invocation::show_warnings() {
  for (const Diagnostic& warning : warnings_) tell_user(warning.render("warning"));
  warnings_.clear();
}

void Invocation::show_error(const InputError& error) {
  show_warnings();
  tell_user(error.diagnostic().render("error"));
}

}  // namespace kleene::cli
