#include "paper/report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "kleene/core/utf8.hpp"

namespace kleene::paper {
namespace {

using Cells = std::array<std::string, 4>;

std::vector<Cells> table_of(const Result& result) {
  std::vector<Cells> table{{"", "paper", "computed", ""}};
  for (const Row& row : result.rows) {
    table.push_back({row.subject, row.paper, row.computed, std::string(name_of(row.outcome))});
  }
  return table;
}

std::string aligned(const std::vector<Cells>& table) {
  std::array<std::size_t, 4> widths{};
  for (const Cells& cells : table) {
    for (std::size_t at = 0; at < cells.size(); ++at)
      widths[at] = std::max(widths[at], utf8::length(cells[at]));
  }
  std::string text;
  for (const Cells& cells : table) {
    for (std::size_t at = 0; at < cells.size(); ++at) {
      text.append("  ").append(cells[at]).append(widths[at] - utf8::length(cells[at]), ' ');
    }
    text.erase(text.find_last_not_of(' ') + 1).push_back('\n');
  }
  return text;
}

std::string markdown_text(std::string_view text) {
  std::string escaped;
  for (const char byte : text) {
    if (std::string_view("\\`*_[]<>|&$~#").find(byte) != std::string_view::npos) escaped += '\\';
    escaped += byte == '\n' ? ' ' : byte;
  }
  return escaped;
}

std::string tally(std::span<const Section> sections) {
  std::map<Outcome, std::size_t> counts;
  for (const Section& section : sections) {
    for (const Row& row : section.result.rows) ++counts[row.outcome];
  }
  return fmt::format("Values that agree with the paper: {}. Known misprints: {}. Other differences: {}.\n",
                     counts[Outcome::agrees], counts[Outcome::misprint], counts[Outcome::differs]);
}

}  // namespace

std::string_view name_of(Outcome outcome) {
  return outcome == Outcome::agrees ? "agrees" : outcome == Outcome::misprint ? "misprint" : "differs";
}

std::string text_report(std::span<const Section> sections) {
  std::string text;
  for (const auto& [example, result] : sections) {
    text += fmt::format("{}: {}\n\n", example.name, example.title);
    for (const std::string& line : result.setting) text += "  " + line + '\n';
    text += '\n' + aligned(table_of(result)) + '\n';
  }
  return text + tally(sections);
}

std::string markdown_report(std::span<const Section> sections, bool pictures) {
  std::string text =
      "# The paper's examples, regenerated\n\n"
      "T. Kappé, *An Elementary Proof of the FMP for Kleene Algebra*, Fundamenta Informaticae 195, "
      "doi:10.46298/fi.12445.\n\n" +
      tally(sections);
  for (const auto& [example, result] : sections) {
    text += fmt::format("\n## {}\n\nFrom the section “{}”; `kleene paper {}`.\n\n",
                        markdown_text(example.title), example.section, example.name);
    for (const std::string& line : result.setting) text += markdown_text(utf8::trim(line)) + "\n\n";
    const std::vector<Cells> table = table_of(result);
    for (const Cells& cells : table) {
      for (const std::string& cell : cells) text += fmt::format("| {} ", markdown_text(cell));
      text += &cells == &table.front() ? "|\n|---|---|---|---|\n" : "|\n";
    }
    for (const Figure& figure : result.figures) {
      const std::string caption = markdown_text(figure.caption);
      if (pictures) text += fmt::format("\n![{}]({}.svg)\n", caption, figure.name);
      text += fmt::format("\n{0} ([TikZ]({1}.tex), [DOT]({1}.dot)).\n", caption, figure.name);
    }
  }
  return text;
}

std::string figures_document(std::span<const Section> sections) {
  std::string text =
      "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n\\usepackage{tikz}\n\\begin{document}\n"
      "\\section*{The paper's figures, regenerated}\n";
  for (const Section& section : sections) {
    for (const Figure& figure : section.result.figures) {
      text += fmt::format(
          "\\begin{{figure}}[htp]\n\\centering\n\\input{{{}.tex}}\n\\caption{{{}}}\n\\end{{"
          "figure}}\n",
          figure.name, figure.latex_caption);
    }
  }
  return text + "\\end{document}\n";
}

}  // namespace kleene::paper
