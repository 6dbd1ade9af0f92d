#include <cerrno>
#include <string_view>

#include "fuzz/target.hpp"

// The program is called fuzz-NAME and its input gets the extension NAME, so one source serves all the readers
// that are chosen by extension.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view program = program_invocation_short_name;
  const std::string name = "input." + std::string(program.substr(program.find('-') + 1));
  try {
    kleene::fuzz::try_input(kleene::decode_source(name, std::string(data, data + size)));
  } catch (const kleene::InputError&) {
    return 0;
  } catch (const kleene::LimitError&) {
    return 0;
  }
  return 0;
}
