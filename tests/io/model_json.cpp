#include "kleene/io/model_json.hpp"

#include "kleene/io/input.hpp"
#include "kleene/term/parse.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

namespace kleene::test {
namespace {

Source stored_model(const std::string& name) {
  return read_source(source_path("tests/fixtures/models/" + name + ".json"));
}

std::string model_refusal(const std::string& text) {
  TermStore store;
  return refusal([&] { return read_model({"m.json", text}, store); });
}

}  // namespace

TEST_CASE("stored models are read, evaluated in, and written back byte for byte") {
  const std::vector<std::array<std::string, 4>> cases{
      {"relational", "ab + b", "{(0,2), (1,2)}", "[[0,2],[1,2]]"},
      {"powerset", "a + b", "{∅, {(0,1), (2,1)}}", "[[],[[0,1],[2,1]]]"},
      {"algebra", "a*", "1", "1"}};
  for (const auto& [name, term, text, json] : cases) {
    TermStore store;
    const Source source = stored_model(name);
    const Model model = read_model(source, store);
    CHECK(to_json(model, store) + '\n' == source.text);
    const ModelValue value = value_in(model, store, parse_term(store, term));
    CHECK(format_value(value) == text);
    CHECK(to_json(value) == json);
  }
}

TEST_CASE("a model may be inside a result, untidy, or out of a word processor") {
  TermStore store;
  const Model model = read_model(stored_model("relational"), store);
  CHECK((read_model(stored_model("check-result"), store) == model));
  const Source typed{
      "m", "{“kind”: “Relational”, “points”: 3,\n “letters”: {“b”: [[1, 2], [1, 2]], “a”: [[0, 1]]}}"};
  CHECK((read_model(typed, store) == model));
}

TEST_CASE("a model file may be a Mace4 interpretation") {
  TermStore store;
  const Source mace4{"m",
                     "interpretation(2, [], [function(+(_,_), [0,1,1,1]), function(*(_,_), [0,0,0,1]),"
                     " function(a, [0])])."};
  CHECK((read_model(mace4, store) == read_model(stored_model("algebra"), store)));
}

TEST_CASE("letters of any name come through a model file") {
  TermStore store;
  RelationalModel model{1};
  for (const char* name : {"\"", "a\\b", "<&%$>", "“α”", "x\ny", "interpretation("}) {
    model.letters[store.letter(name)] = {{0, 0}};
  }
  CHECK((read_model({"m", to_json(model, store)}, store) == Model(model)));
}

TEST_CASE("a bad model file is refused with the place and the cause") {
  const std::string points = R"({"kind": "relational", "points": 2, "letters": )";
  const std::string tables =
      R"({"kind": "algebra", "size": 2, "zero": 0, "one": 1, "plus": [[0, 1], [1, 1]], )";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "not valid JSON"},
      {"{\n\"kind\" 3}", "m.json:2:8"},
      {"[1e999]", "not valid JSON"},
      {"[]", "a model is a JSON object"},
      {std::string(100'000, '['), "nested at most 100"},
      {R"({"verdict": "holds"})", "has no model"},
      {R"({"kind": "monoid"})", "relational, powerset or algebra"},
      {R"({"kind": "powerset"})", "lacks the key `points`"},
      {R"({"kind": "powerset", "points": 10000000000000})", "from 0 to 4294967295"},
      {R"({"kind": "powerset", "points": -1})", "whole number"},
      {points + "[]}", "`letters` must be an object"},
      {points + R"({"a": [[0, 2]]}})", "letter `a`: `2` is not among the 2 points"},
      {points + R"({"a": [[0, 0.5]]}})", "`0.5` is not among"},
      {points + R"({"a": [0, 1]}})", "expected a pair"},
      {points + R"({"a": [], "a": []}})", "`a` is given twice"},
      {points + R"({"": []}})", "name is empty"},
      {R"({"kind": "algebra", "size": 10000000000000})", "from 1 to 1024"},
      {tables + R"("times": [[0, 0]]})", "`times` must list 2 rows"},
      {tables + R"("times": [[0, 0], [0, 2]]})", "row 1 of `times`"},
      {tables + R"("times": [[0, 0], [0, 1]], "letters": {"a": 2}})", "among the 2 elements"},
      {tables + R"("times": [[0, 0], [0, 1]], "star": [0, 1]})", "x*"},
  };
  for (const auto& [text, cause] : cases) {
    CHECK_CONTAINS(model_refusal(text), cause);
    CHECK_CONTAINS(model_refusal(text), "m.json");
  }
}

}  // namespace kleene::test
