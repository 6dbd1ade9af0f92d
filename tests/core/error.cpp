#include "kleene/core/error.hpp"

#include "kleene/core/utf8.hpp"
#include "support/catch.hpp"

namespace kleene::test {

TEST_CASE("a diagnostic shows file, line, column in characters, and a caret") {
  const Source source{"f.eq", "first\nα + βγ!\nlast"};
  const Diagnostic diagnostic = Diagnostic::at(source, {source.text.find("β"), 4}, "odd");
  CHECK(diagnostic.render("error") == "f.eq:2:5: error: odd\n  α + βγ!\n      ^~");
}

TEST_CASE("a long line is cut around the place, and control characters never reach the terminal") {
  const Source source{"f", std::string(1000, 'a') + "\x1B[2J" + std::string(1000, 'b')};
  const std::string message = Diagnostic::at(source, {1000, 1}, "odd").render();
  CHECK_CONTAINS(message, "f:1:1001: odd");
  CHECK(message.size() < 300);
  CHECK_FALSE(contains(message + cite("\x1B"), "\x1B"));
}

TEST_CASE("UTF-8 round-trips, and malformed sequences are found") {
  for (const char32_t code : {U'a', U'ß', U'∅', U'𝔽'}) {
    std::string text;
    utf8::append(text, code);
    CHECK(utf8::decode(text).code == code);
    CHECK(utf8::decode(text).length == text.size());
  }
  for (const std::string bad : {"\x80", "\xC0\xAF", "\xE2\x88", "\xED\xA0\x80", "\xF4\x90\x80\x80"}) {
    CHECK(utf8::find_malformed("ten bytes " + bad) == 10);
  }
  CHECK(utf8::trim("\u00A0 a b\t\u202F") == "a b");
}

}  // namespace kleene::test
