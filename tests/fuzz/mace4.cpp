#include "kleene/io/mace4.hpp"

#include "fuzz/target.hpp"

// Whatever is read must be written as text that reads back to the same tables.
void kleene::fuzz::try_input(const Source& source) {
  TermStore store;
  TableModel model = read_mace4(source, store);
  require(looks_like_mace4(source));
  const Source written{"written", to_mace4(model, store)};
  try {
    TableModel again = read_mace4(written, store);
    require(again.letters.size() >= model.letters.size());
    again.letters.clear();
    model.letters.clear();
    require(to_mace4(again, store) == to_mace4(model, store));
  } catch (const InputError&) {
    require(false);
  }
}
