// What all commands share: usage, limits, signals and output.

#include <filesystem>

#include "support/catch.hpp"
#include "support/process.hpp"

namespace kleene::test {
namespace {

// Far more work and memory than any limit below allows.
std::string endless_solve(const Scratch& scratch) {
  constexpr int states = 3000;
  std::string text;
  for (int state = 0; state < states; ++state) {
    for (const int stride : {2, 3, 5, 7}) {
      text += std::to_string(state) + " " + std::to_string((stride * state + 1) % states) + " a" +
              std::to_string(stride) + "\n";
    }
  }
  return "kleene solve --method conway " + scratch.write("large.att", text + "0\n");
}

std::size_t files_in(const Scratch& scratch) {
  return static_cast<std::size_t>(std::distance(std::filesystem::directory_iterator(scratch.path()), {}));
}

}  // namespace

TEST_CASE("bad usage is exit 2, with the cause") {
  for (const auto& [arguments, cause] : std::vector<std::pair<std::string, std::string>>{
           {"", "a command is needed"},
           {"frobnicate", "frobnicate"},
           {"solve", "FILE is required"},
           {"solve data/even.eq --methd x", "--methd"},
           {"solve data/even.eq --method x", "--method takes auto, backhouse, conway"},
           {"solve data/even.eq --over tropicl", "--over takes terms"},
           {"solve data/even.eq --timeout 1,5", "--timeout takes"},
           {"solve data/even.eq --max-memory lots", "--max-memory takes"},
           {"solve data/even.eq --threads 0", "--threads must be"},
           {"solve data", "data: error: cannot read"}}) {
    const Outcome outcome = run_shell("kleene " + arguments);
    CHECK(outcome.status == 2);
    CHECK(outcome.out.empty());
    CHECK_CONTAINS(outcome.err, cause);
  }
}

TEST_CASE("-o replaces a file whole, or not at all") {
  const Scratch scratch;
  const std::string target = scratch.write("result", "old");
  std::filesystem::permissions(target, std::filesystem::perms::owner_all);
  std::filesystem::create_symlink(target, scratch.path("link"));
  CHECK(run_kleene({"solve", "-", "-o", target}, "X = (").status == 2);
  const Outcome too_large = run_shell("(ulimit -f 0; kleene solve data/even.eq -o " + target +
                                      ") 2>&1 | cat; exit ${PIPESTATUS[0]}");
  CHECK(too_large.status == 2);
  CHECK_CONTAINS(too_large.out, "cannot write");
  CHECK(read_file(target) == "old");
  CHECK(run_kleene({"solve", "-", "-o", scratch.path("link")}, "X = a").status == 0);
  CHECK(read_file(target) == "X = a\n");
  CHECK(std::filesystem::status(target).permissions() == std::filesystem::perms::owner_all);
  CHECK(files_in(scratch) == 2);
}

TEST_CASE("-o writes through a descriptor's name, and through a link to a new file") {
  const Scratch scratch;
  const std::string log = scratch.write("log", "old\n");
  CHECK(run_shell("kleene simplify a -o /dev/stderr 2>>" + log).status == 0);
  CHECK(read_file(log) == "old\na\n");
  std::filesystem::create_symlink("new", scratch.path("link"));
  CHECK(run_kleene({"simplify", "a", "-o", scratch.path("link")}).status == 0);
  CHECK(read_file(scratch.path("new")) == "a\n");
}

TEST_CASE("a false claim leaves the proof file alone") {
  const Scratch scratch;
  const std::string proof = scratch.write("proof", "old");
  const Outcome outcome = run_kleene({"prove", "a = b", "-o", proof});
  CHECK(outcome.status == 1);
  CHECK_CONTAINS(outcome.out, "fails: a = b");
  CHECK(read_file(proof) == "old");
}

TEST_CASE("a proof verifies after a word processor has curled its quotes") {
  CHECK(run_shell(R"sh(sed -E 's/"([^"]*)"/“\1”/g' data/unfold.proof | kleene verify -)sh").status == 0);
}

TEST_CASE("digits that were meant as letters get the hint beside a file, and in numbered unknowns") {
  CHECK_CONTAINS(run_kleene({"check", "(0+1)* <= @data/thirds.att"}).err, "--alphabet 01");
  CHECK_CONTAINS(run_kleene({"solve", "-"}, "q1 = q10 + q21 + ε\nq2 = q11").err, "--alphabet 01");
}

TEST_CASE("a claim that exhausts memory does not take the rest of its file along", "[slow]") {
  const Outcome outcome = run_shell(
      "ulimit -v 250000; printf 'a^1000000 b^1000000 (ab)^1000000 = 0\\na = b' | kleene check -f - --threads "
      "1");
  CHECK_CONTAINS(outcome.err, "line 1: ran out of memory");
  CHECK_CONTAINS(outcome.out, "fails: a = b");
}

TEST_CASE("a failed write is an error") {
  for (const std::string destination :
       {"> /dev/full", "-o /dev/full", "-o no/such/directory/file", "-o data"}) {
    const Outcome outcome = run_shell("kleene solve data/even.eq " + destination);
    CHECK(outcome.status == 2);
    CHECK_CONTAINS(outcome.err, "cannot write");
  }
}

TEST_CASE("limits and Ctrl-C stop work with exit 3, saying how far it got") {
  const Scratch scratch;
  const std::string command = endless_solve(scratch) + " -o " + scratch.path("result");
  for (const auto& [script, reason] : std::vector<std::pair<std::string, std::string>>{
           {command + " --timeout 0.2", "stopped at the time limit of 0.2 s while "},
           {command + " --max-memory 30M", "stopped at the memory limit of 30 MB while "},
           {"timeout --preserve-status -s INT 1 " + command, "interrupted while "}}) {
    const Outcome outcome = run_shell(script);
    CHECK(outcome.status == 3);
    CHECK_CONTAINS(outcome.err, reason);
    CHECK_FALSE(contains(outcome.err, "\r"));
    CHECK(files_in(scratch) == 1);
  }
}

// Sanitizers cannot start under a cap on address space, and they leave out what is slow.
TEST_CASE("running out of memory is exit 3", "[slow]") {
  const Scratch scratch;
  const Outcome outcome = run_shell("ulimit -v 300000; " + endless_solve(scratch));
  CHECK(outcome.status == 3);
  CHECK_CONTAINS(outcome.err, "out of memory");
}

TEST_CASE("progress shows on a terminal", "[slow]") {
  const Scratch scratch;
  if (!have_tool("script")) return;
  CHECK_CONTAINS(run_shell("script -qc '" + endless_solve(scratch) + " --timeout 2' /dev/null").out,
                 "] starring blocks: ");
}

}  // namespace kleene::test
