#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace kleene::test {

struct Outcome {
  int status = 0;  ///< 128 plus the signal, if one ended it.
  std::string out;
  std::string err;
};

/// Runs a program from the root of the repository, with no shell. The status is 127 if it is absent.
Outcome run_program(const std::vector<std::string>& words, std::string_view input = {});
Outcome run_kleene(std::vector<std::string> arguments, std::string_view input = {});
/// Runs a bash script, with the program under test on its PATH.
Outcome run_shell(const std::string& script);

/// Whether an outside checker is installed. If not, warns; in CI, fails.
bool have_tool(const std::string& name);

/// A fresh directory that goes away with this object.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  [[nodiscard]] std::string path(std::string_view name = {}) const { return root_ / name; }
  /// Returns the file's path.
  std::string write(std::string_view name, std::string_view text) const;

 private:
  std::filesystem::path root_;
};

std::string read_file(const std::string& path);
/// A path in the repository.
std::string source_path(std::string_view relative);
/// A path under the folder that KLEENE_CORPUS names.
std::string corpus_path(std::string_view relative);

std::vector<std::string> split(std::string_view text, char separator);
/// The rows of a tab-separated file, without its header, each as long as the header.
std::vector<std::vector<std::string>> read_table(const std::string& path);

}  // namespace kleene::test
