#include "views/working.hpp"

#include <fmt/core.h>

#include "kleene/core/utf8.hpp"
#include "kleene/term/escape.hpp"

namespace kleene::cli {
namespace {

using EquationList = std::vector<std::pair<std::string, std::string>>;

bool is_sum_at_top(std::string_view term) {
  int depth = 0;
  bool quoted = false;
  for (std::size_t at = 0; at < term.size(); ++at) {
    if (term[at] == '\\')
      ++at;
    else if (term[at] == '\'')
      quoted = !quoted;
    else if (!quoted && term[at] == '+' && depth == 0)
      return true;
    else if (!quoted)
      depth += term[at] == '(' ? 1 : term[at] == ')' ? -1 : 0;
  }
  return false;
}

class WorkingWriter {
 public:
  struct Step {
    std::string unknown;
    bool has_loop = false;
    EquationList solved;
    EquationList changed;  // The equations that the unknown was substituted into.
  };

  WorkingWriter(const Working& working, const Problem& problem, Syntax syntax)
      : working_(working), problem_(problem), syntax_(syntax) {}

  [[nodiscard]] EquationList system() const {
    EquationList equations;
    for (std::size_t row = 0; row < working_.solved.size(); ++row)
      equations.emplace_back(unknown(row), sum(working_.systems.front()[row]));
    return equations;
  }

  [[nodiscard]] std::vector<Step> steps() const {
    std::vector<Step> all;
    for (std::size_t done = 0; done < working_.systems.size(); ++done) {
      const std::vector<WrittenSum>& before = working_.systems[done];
      const std::size_t q = before.size() - 1;
      Step step{unknown(q), before[q] != working_.solved[q], {{unknown(q), sum(working_.solved[q])}}, {}};
      for (std::size_t row = 0; row < q; ++row) {
        const WrittenSum& after = working_.systems[done + 1][row];
        if (after != before[row]) step.changed.emplace_back(unknown(row), sum(after));
      }
      all.push_back(std::move(step));
    }
    return all;
  }

  [[nodiscard]] EquationList values() const {
    EquationList equations;
    for (std::size_t row = 0; row < working_.values.size(); ++row)
      equations.emplace_back(unknown(row), value(working_.values[row]));
    return equations;
  }

 private:
  // A bare number would read as a coefficient.
  [[nodiscard]] std::string unknown(std::size_t row) const {
    std::string name = problem_.file.name(handle<State>(row));
    if (name.empty() || utf8::is_digit(name.front())) name.insert(0, "X");
    return syntax_ == Syntax::latex ? latex_name(name) : name;
  }

  [[nodiscard]] std::string value(const std::string& text) const {
    return syntax_ == Syntax::latex ? latex_value(text, problem_) : text;
  }

  [[nodiscard]] std::string sum(const WrittenSum& written) const {
    std::string text;
    for (const auto& [coefficient, state] : written.multiples) {
      const std::string factor = is_sum_at_top(coefficient) ? "(" + coefficient + ")" : value(coefficient);
      const std::string name = unknown(index(state));
      if (!text.empty()) text += " + ";
      text += coefficient.empty()         ? name
              : problem_.file.left_linear ? fmt::format("{} {}", name, factor)
                                          : fmt::format("{} {}", factor, name);
    }
    return text + (text.empty() || written.constant.empty() ? "" : " + ") + value(written.constant);
  }

  const Working& working_;
  const Problem& problem_;
  Syntax syntax_;
};

}  // namespace

std::string equation_lines(const EquationList& equations, Syntax syntax, std::string_view indent) {
  std::string text;
  for (const auto& [left, right] : equations) {
    text += syntax == Syntax::latex ? fmt::format("  {} &=& {} \\\\\n", left, right)
                                    : fmt::format("{}{} = {}\n", indent, left, right);
  }
  return syntax == Syntax::latex ? "\\[\\begin{array}{rcl}\n" + text + "\\end{array}\\]\n" : text;
}

std::string latex_value(const std::string& value, const Problem& problem) {
  if (problem.over == Over::terms || value.empty()) return value;
  if (problem.over == Over::model) return fmt::format("\\mbox{{{}}}", latex_text(value));
  return value == "inf" ? "\\infty" : value == "-inf" ? "-\\infty" : value;
}

std::string working_text(const Working& working, const Problem& problem, Syntax syntax) {
  const WorkingWriter writer(working, problem, syntax);
  const auto lines = [syntax](const EquationList& equations) {
    return equation_lines(equations, syntax, "  ");
  };
  std::string text = "The system:\n" + lines(writer.system());
  for (const auto& [unknown, has_loop, solved, changed] : writer.steps()) {
    text +=
        fmt::format("\nEliminate {}. {}:\n{}", syntax == Syntax::latex ? "$" + unknown + "$" : unknown,
                    has_loop ? "By Arden's rule, its loop becomes a star" : "It has no loop", lines(solved));
    if (!changed.empty()) text += "Substituting it gives:\n" + lines(changed);
  }
  return text + "\nSubstituting back:\n" + lines(writer.values());
}

Json working_json(const Working& working, const Problem& problem) {
  Json steps = Json::array();
  for (const auto& [unknown, has_loop, solved, changed] :
       WorkingWriter(working, problem, Syntax::plain).steps()) {
    Json substituted = Json::object();
    for (const auto& [left, right] : changed) substituted[left] = right;
    steps.push_back(
        {{"eliminate", unknown}, {"solved", solved.front().second}, {"substituted", std::move(substituted)}});
  }
  return steps;
}

}  // namespace kleene::cli
