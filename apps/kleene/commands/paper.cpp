#include <fmt/core.h>

#include <filesystem>
#include <map>

#include "invocation.hpp"
#include "json.hpp"
#include "paper/report.hpp"

namespace kleene::cli {
namespace {

using PaperSections = std::vector<paper::Section>;

std::optional<Formula> chosen_chain(Invocation& run) {
  if (!run.has("--claim")) return std::nullopt;
  if (run.value("EXAMPLE").value_or("chain") != "chain")
    throw InputError("--claim goes with the example `chain`");
  const Source source = run.text_argument("--claim");
  const Claim claim = parse_claim(run.store(), source, source.whole(), run.parse_options());
  if (!claim.hypotheses.empty()) throw InputError(source, "the closing chain takes no hypotheses");
  return claim.goal;
}

std::string paper_json(const PaperSections& sections) {
  Json examples = Json::array();
  for (const auto& [example, result] : sections) {
    Json rows = Json::array();
    for (const auto& [subject, stated, computed, outcome] : result.rows) {
      rows.push_back(
          {{"subject", subject}, {"paper", stated}, {"computed", computed}, {"outcome", name_of(outcome)}});
    }
    examples.push_back({{"name", example.name},
                        {"title", example.title},
                        {"setting", result.setting},
                        {"rows", std::move(rows)}});
  }
  return json_text({{"examples", std::move(examples)}}) + '\n';
}

void write_paper_folder(Invocation& run, const std::filesystem::path& folder, const PaperSections& sections) {
  std::map<std::string, std::string> files;
  bool pictures = true;
  for (const paper::Section& section : sections) {
    for (const paper::Figure& figure : section.result.figures) {
      files[figure.name + ".tex"] = to_tikz(figure.drawing);
      files[figure.name + ".dot"] = to_dot(figure.drawing);
      try {
        if (pictures) files.emplace(figure.name + ".svg", to_svg(figure.drawing, run.budget()));
      } catch (const InputError& error) {
        run.warnings().push_back({fmt::format("the report has no pictures: {}", error.what())});
        pictures = false;
      }
    }
  }
  if (!files.empty()) files["figures.tex"] = paper::figures_document(sections);
  files["report.md"] = paper::markdown_report(sections, pictures);
  if (run.format() == "json") files["report.json"] = paper_json(sections);

  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error)
    throw OutputError(fmt::format("cannot make the directory {}: {}", folder.string(), error.message()));
  for (const auto& [name, text] : files) write_file(folder / name, text);
}

Exit run_paper(Invocation& run) {
  const std::optional<Formula> chosen = chosen_chain(run);
  PaperSections sections;
  bool all_as_expected = true;
  for (const paper::Example& example : paper::examples()) {
    if (run.value("EXAMPLE").value_or(std::string(example.name)) != example.name) continue;
    const bool is_chosen = chosen && example.name == "chain";
    TermStore store;
    const paper::Context context = is_chosen
                                       ? paper::Context{run.store(), run.budget(), chosen, run.notation()}
                                       : paper::Context{store, run.budget()};
    sections.push_back({example, example.run(context)});
    for (const paper::Row& row : sections.back().result.rows) {
      all_as_expected = all_as_expected && row.outcome != paper::Outcome::differs;
    }
  }
  if (const std::string folder = run.value("--output").value_or("-"); folder != "-") {
    write_paper_folder(run, folder, sections);
  } else {
    run.out().write(run.format() == "json" ? paper_json(sections) : paper::text_report(sections));
  }
  return all_as_expected ? Exit::done : Exit::fails;
}

}  // namespace

Command paper_command() {
  std::vector<std::string> names;
  for (const paper::Example& example : paper::examples()) names.emplace_back(example.name);
  return {.name = "paper",
          .summary = "Regenerate the paper's examples; -o DIR writes a report with pictures",
          .examples = {"kleene paper", "kleene paper chain --claim 'a*b* <= (a+b)*'"},
          .formats = {},
          .options = {{"EXAMPLE", "", "One example; all by default", std::move(names)},
                      {"--claim", "CLAIM",
                       "The pair for the closing chain: f <= e, or an equation for both ways"}},
          .run = run_paper};
}

}  // namespace kleene::cli
