#include <fmt/core.h>

#include <charconv>
#include <string>
#include <string_view>
#include <vector>

#include "invocation.hpp"
#include "kleene/io/hasse.hpp"
#include "kleene/io/mace4.hpp"
#include "kleene/io/model_json.hpp"
#include "kleene/io/operation_tables.hpp"
#include "kleene/model/enumerate.hpp"

namespace kleene::cli {
namespace {

Shard parse_shard(std::string_view text) {
  Shard shard;
  const auto read = [](std::string_view digits, std::size_t& value) {
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return error == std::errc() && end == digits.data() + digits.size();
  };
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos || !read(text.substr(0, slash), shard.number) ||
      !read(text.substr(slash + 1), shard.count)) {
    throw InputError(fmt::format("--shard takes I/K, such as 3/8, not {}", cite(text)));
  }
  return shard;
}

std::vector<Claim> claims_of_option(Invocation& call, const std::string& option) {
  std::vector<Claim> claims;
  for (const std::string& text : call.values(option)) {
    const Source source{option, text};
    claims.push_back(parse_claim(call.store(), source, source.whole(), call.parse_options()));
  }
  return claims;
}

// The tables row by row, with one hexadecimal digit for an element.
std::string algebra_on_one_line(const OperationTables& tables) {
  const auto rows = [&](const std::vector<OperationTables::Element>& table) {
    std::string text;
    for (std::size_t at = 0; at < table.size(); ++at) {
      if (at % tables.size == 0) text += ' ';
      text += "0123456789abcdef"[table[at]];
    }
    return text;
  };
  return fmt::format("plus{}  times{}  star{}\n", rows(tables.plus), rows(tables.times), rows(tables.star));
}

std::string algebra_in_format(Invocation& call, const std::string& format, const TableAlgebra& algebra,
                              std::size_t number) {
  if (format == "text") return algebra_on_one_line(algebra.tables());
  const TableModel model{algebra, {}};
  if (format == "json") return to_json(model, call.store()) + '\n';
  if (format == "mace4") return to_mace4(model, call.store(), number);
  const std::string gap = number > 1 ? "\n" : "";
  if (format == "dot") return gap + to_dot(hasse_diagram(model, call.store()));
  if (format == "tikz") return gap + to_tikz(hasse_diagram(model, call.store()));
  return gap + operation_tables(model, call.store(), {}, call.print_options());
}

Exit run_algebras(Invocation& call) {
  const AlgebraQuery query{.order = call.number("N", 1, max_enumerated_order).value(),
                           .commutative = call.has("--commutative"),
                           .satisfying = claims_of_option(call, "--where"),
                           .refuting = claims_of_option(call, "--unless"),
                           .shard = parse_shard(call.value("--shard").value_or("1/1"))};
  const std::string format = call.format();
  call.show_warnings();
  if (call.has("--count")) {
    const std::uint64_t count = count_algebras(call.store(), query, call.budget());
    call.out().write_line(format == "json" ? fmt::format("{{\"count\":{}}}", count) : std::to_string(count));
    return Exit::done;
  }
  call.out().stream();
  std::size_t listed = 0;
  const auto list = [&](const TableAlgebra& algebra) {
    call.out().write(algebra_in_format(call, format, algebra, ++listed));
  };
  for_each_algebra(call.store(), query, list, call.budget());
  return Exit::done;
}

}  // namespace

Command algebras_command() {
  return {
      .name = "algebras",
      .summary = "List or count the Kleene algebras with N elements, up to isomorphism",
      .examples = {"kleene algebras 6 --count", "kleene algebras 4 --unless 'xy = yx' --format tables",
                   "kleene algebras 5 --where 'xx = x' --shard 1/2 --format json"},
      .formats = {"tables", "latex", "mace4", "dot", "tikz"},
      .options = {{"N", "", "The number of elements", {}, Occurs::once},
                  {"--count", "", "Print only how many there are"},
                  {"--commutative", "", "Only those in which xy = yx"},
                  {"--where", "CLAIM", "Only those in which the claim holds", {}, Occurs::repeatedly},
                  {"--unless", "CLAIM", "Only those in which the claim fails", {}, Occurs::repeatedly},
                  {"--shard", "I/K", "Only the I-th of K disjoint parts, counting from 1"}},
      .run = run_algebras,
  };
}

}  // namespace kleene::cli
