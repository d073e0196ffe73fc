#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include "diagnostics/json.hpp"
#include "diagnostics/render.hpp"
#include "diagnostics/suggest.hpp"
#include "diagnostics/utf8.hpp"

namespace cocogen {
namespace {

constexpr DiagnosticKind kError{"sample", Outcome::BadInput};
constexpr DiagnosticKind kWarning{"caution", Outcome::Done};

Span span_of(const std::string& text, const std::string& part) {
  const std::size_t begin = text.find(part);
  return {std::make_shared<SourceFile>(SourceFile{"a.yaml", text}), begin, begin + part.size()};
}

}  // namespace

TEST_CASE("a message has its place, its marked line, its notes and its help") {
  const std::string text = "first\nα\t漢 bad\nword\n";
  const Diagnostic error{kError,
                         span_of(text, "bad\nword"),
                         "cause",
                         "next\nstep",
                         {{span_of(text, "first"), "see"}, {{}, "also"}}};
  CHECK(render(error) ==
        "a.yaml:2:5: error: cause\n"
        "    2 | α    漢 bad\n"
        "      |         ^~~\n"
        "a.yaml:1:1: note: see\n"
        "    1 | first\n"
        "      | ^~~~~\n"
        "  note: also\n"
        "  help: next\n"
        "        step\n");
}

TEST_CASE("a message with no file comes from the program") {
  CHECK(render(Diagnostic{kError, {}, "cause", ""}) == "cocogen: error: cause\n");
  CHECK(render(Diagnostic{kWarning, {}, "cause", ""}, true) ==
        "\x1b[1mcocogen:\x1b[0m \x1b[1;33mwarning:\x1b[0m cause\n");
}

TEST_CASE("a user's text cannot steer the terminal") {
  CHECK(render(Diagnostic{kError, span_of("\x1b[2J x", "x"), "\x1b\xff", ""}) ==
        "a.yaml:1:6: error: ��\n    1 | �[2J x\n      |      ^\n");
}

TEST_CASE("a long line is cut around the span") {
  const std::string padding(5000, '-');
  CHECK(render(Diagnostic{kError, span_of(padding + "x" + padding, "x"), "cause", ""}) ==
        "a.yaml:1:5001: error: cause\n    1 | ..." + std::string(100, '-') + "x" +
            std::string(119, '-') + "...\n      | " + std::string(103, ' ') + "^\n");
}

TEST_CASE("JSON has the same facts, and is always UTF-8") {
  const Diagnostic error{kError, span_of("α bad\nword", "bad\nwo"), "\xff", "step", {{{}, "also"}}};
  CHECK(to_json(error) == nlohmann::json::parse(R"({
    "id": "sample", "severity": "error", "message": "�", "help": "step",
    "location": {"file": "a.yaml", "line": 1, "column": 3, "end_line": 2, "end_column": 3},
    "notes": [{"message": "also", "location": null}]})"));
}

TEST_CASE("only a near name is suggested") {
  const std::vector<std::string> names{"shead", "stail", "smap", "x", "definitions"};
  CHECK(nearest("stial", names) == "stail");
  CHECK(nearest("SMAP", names) == "smap");
  CHECK(nearest("defintion", names) == "definitions");
  CHECK_FALSE(nearest("y", names));
  CHECK_FALSE(nearest("filter", names));
  CHECK(did_you_mean("sheda", names) == "did you mean `shead`?");
  CHECK(did_you_mean("filter", names, "otherwise") == "otherwise");
}

TEST_CASE("UTF-8 is decoded strictly") {
  for (const char32_t code : {U'a', U'\x7F', U'\x80', U'\x7FF', U'\x800', U'\xFFFF', U'\x10FFFF'}) {
    const std::string bytes = utf8::encode(code);
    CHECK(static_cast<unsigned>(utf8::at(bytes, 0).code) == static_cast<unsigned>(code));
    CHECK(utf8::at(bytes, 0).size == bytes.size());
  }
  for (const char* bad : {"\x80", "\xC0\x80", "\xE2\x82", "\xED\xA0\x80", "\xF4\x90\x80\x80"}) {
    CHECK_FALSE(utf8::at(bad, 0).valid);
  }
}

}  // namespace cocogen
