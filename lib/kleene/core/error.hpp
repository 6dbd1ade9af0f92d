#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

#include "kleene/core/source.hpp"

namespace kleene {

/// A remark about input, with its place where it has one.
struct Diagnostic {
  std::string cause;
  std::string file{};
  std::size_t line = 0;    ///< From 1; 0 when the remark is about no line.
  std::size_t column = 0;  ///< From 1, in characters.
  std::string excerpt{};   ///< The line, and under it a caret.

  /// Takes time linear in the offset, so keep spans and locate only what is reported.
  [[nodiscard]] static Diagnostic at(const Source& source, Span span, std::string cause);

  /// `file:line:column: severity: cause`, then the excerpt.
  [[nodiscard]] std::string render(std::string_view severity = {}) const;
};

/// The base of all that the library throws on purpose.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Input that is malformed, unsuited to the request, or past a stated limit of size.
class InputError : public Error {
 public:
  explicit InputError(Diagnostic diagnostic);
  explicit InputError(std::string cause);
  InputError(const Source& source, std::string cause);
  InputError(const Source& source, Span span, std::string cause);

  [[nodiscard]] const Diagnostic& diagnostic() const { return diagnostic_; }

 private:
  Diagnostic diagnostic_;
};

enum class Limit { time, memory, cancelled, work };

/// Work that stopped before it had an answer. The message says how far it got.
class LimitError : public Error {
 public:
  LimitError(Limit limit, const std::string& message) : Error(message), limit_(limit) {}

  [[nodiscard]] Limit limit() const { return limit_; }

 private:
  Limit limit_;
};

/// Users' text for a message: in backticks, cut short if long, with control characters made visible.
[[nodiscard]] std::string cite(std::string_view text);

}  // namespace kleene
