#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "command.hpp"
#include "kleene/core/budget.hpp"

namespace kleene::cli {

/// The options of one command, by name. Asking for one that it does not have is a bug, and throws.
class Arguments {
 public:
  explicit Arguments(std::map<std::string, std::vector<std::string>> given) : given_(std::move(given)) {}

  [[nodiscard]] bool has(const std::string& name) const { return !values(name).empty(); }
  [[nodiscard]] const std::vector<std::string>& values(const std::string& name) const {
    return given_.at(name);
  }
  [[nodiscard]] std::optional<std::string> value(const std::string& name) const;
  /// Throws InputError unless the value is a whole number from `least` to `most`.
  [[nodiscard]] std::optional<std::size_t> number(const std::string& name, std::size_t least,
                                                  std::size_t most) const;
  /// From `--timeout`, `--max-memory` and `--threads`.
  [[nodiscard]] Limits limits() const;

 private:
  std::map<std::string, std::vector<std::string>> given_;
};

struct Request {
  const Command* command;
  Arguments arguments;
};

/// The request, or the text that answers `--help` or `--version`. Throws InputError for bad usage.
[[nodiscard]] std::variant<Request, std::string> parse_command_line(const std::vector<Command>& commands,
                                                                    std::span<char*> words);

}  // namespace kleene::cli
