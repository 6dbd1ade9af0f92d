#include "fuzz/target.hpp"
#include "kleene/core/utf8.hpp"
#include "kleene/io/system_file.hpp"

namespace kleene::fuzz {
namespace {

void require_consistent(const SystemFile& file) {
  require(file.names.empty() || file.names.size() == file.size);
  for (const std::string& name : file.names) require(utf8::find_malformed(name) == std::string::npos);
  for (const auto& [from, to, coefficient] : file.edges)
    require(index(from) < file.size && index(to) < file.size);
  for (const auto& [state, coefficient] : file.exits) require(index(state) < file.size);
  for (const State state : file.initial) require(index(state) < file.size);
}

}  // namespace

// The readers of systems, and of the files that go beside one: `lab` and `rhs`.
void try_input(const Source& source) {
  TermStore store;
  std::vector<Diagnostic> warnings;
  const std::size_t variety = source.text.size();
  const ReadOptions options{.numerals_are_weights = variety % 2 == 0,
                            .labels = variety % 3 == 0 ? LabelReading::expression : LabelReading::usual,
                            .warnings = &warnings};
  if (source.name.ends_with(".lab")) {
    SystemFile chain = read_system(store, {"chain.tra", "dtmc\n0 4 1"});
    read_state_labels(chain, source);
    return require_consistent(chain);
  }
  if (source.name.ends_with(".rhs")) {
    const SystemFile system = read_system(store, {"system.eq", "X = Y\nY = X"});
    return require_consistent(read_constants(store, system, source, options));
  }
  const SystemFile file = read_system(store, source, options);
  require_consistent(file);
  if (file.kind == SystemKind::automaton || file.kind == SystemKind::equations)
    require(to_automaton(file).size() >= file.size);
}

}  // namespace kleene::fuzz
