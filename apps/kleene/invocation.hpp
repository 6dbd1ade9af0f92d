#pragma once

#include <string>
#include <vector>

#include "arguments.hpp"
#include "command.hpp"
#include "kleene/term/parse.hpp"
#include "kleene/term/print.hpp"
#include "output.hpp"

namespace kleene::cli {

/// One run of a command: its options, budget, terms and output.
class Invocation : public Arguments {
 public:
  explicit Invocation(Arguments arguments);

  [[nodiscard]] const Budget& budget() const { return budget_; }
  [[nodiscard]] TermStore& store() { return store_; }
  [[nodiscard]] Output& out() { return output_; }
  /// The value of `--format`.
  [[nodiscard]] std::string format() const { return value("--format").value_or("text"); }

  /// Starts as `--alphabet` says; a file's `alphabet` line adds to it.
  [[nodiscard]] Notation& notation() { return notation_; }
  [[nodiscard]] ParseOptions parse_options() { return {notation_, &warnings_}; }
  /// LaTeX for `--format latex`, ERE for `--format ere`, and otherwise plain.
  [[nodiscard]] PrintOptions print_options() const;
  [[nodiscard]] std::string text_of(Term term) const {
    return to_string(store_, term, print_options(), budget_);
  }

  /// The text of an argument that is itself the input; `-` is standard input.
  [[nodiscard]] Source text_argument(const std::string& name);
  /// The text of a file; `-` is standard input.
  [[nodiscard]] Source read(const std::string& path);

  /// Warnings added here are shown before the result or the error.
  [[nodiscard]] std::vector<Diagnostic>& warnings() { return warnings_; }
  void show_warnings();
  /// Shows an error that does not end the command.
  void show_error(const InputError& error);

 private:
  Budget budget_;
  TermStore store_;
  Notation notation_;
  Output output_;
  std::vector<Diagnostic> warnings_;
};

}  // namespace kleene::cli
