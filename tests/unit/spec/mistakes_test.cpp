// The wording of each message is in tests/diagnostics. These are further ways to reach them.
#include <catch2/catch.hpp>

#include "spec/limits.hpp"
#include "spec/reading.hpp"

namespace cocogen::spec::test {
namespace {

// The lines follow `  - name: f`, which is line 3.
std::string definition(const std::string& lines) {
  return "module: M\ndefinitions:\n  - name: f\n" + lines + "\n";
}

std::string with(const std::string& keys) {
  return definition("    type: t\n    body: b\n    " + replace_all(keys, "\n", "\n    "));
}

}  // namespace

TEST_CASE("tabs are named wherever they indent") {
  CHECK(errors_of("module: M\nimports:\n\t- a.yaml\n") == "tab-indentation@3:1");
  CHECK(errors_of(definition("  \ttype: t")) == "tab-indentation@4:3");
  CHECK(errors_of(definition("    body: |\n\t\tx")) == "tab-indentation@5:1");
  CHECK(errors_of("module: M\nchecks:\n  -\ta\n") == "tab-indentation@3:4");
}

TEST_CASE("no connective loses its backslash in silence") {
  const auto check = [](const std::string& term) {
    return errors_of("module: M\nchecks:\n- \"" + term + "\"\n");
  };
  for (const char* term : {"P\\/Q", "P\\/ Q", "P\\/\n  Q"})
    CHECK(check(term) == "lost-backslash@3:5");
  for (const char* term : {"P/\\\n  Q", "P/\\ Q", "P/\\P", "P/\\n = 0", "P/\\0 = n", "P/\\\tQ"}) {
    CHECK(check(term).starts_with("lost-backslash@3:6"));
  }
  CHECK(check("P /\\\\ Q \\\\/ R").empty());
  CHECK(errors_of(R"({module: M, checks: ["P \/ Q"]})") == "lost-backslash@1:25");
  CHECK(errors_of(R"({"module": "M", "checks": ["P \/ 4 / 2 = 2"]})") == "lost-backslash@1:31");
  CHECK(errors_of(R"({"module": "M", "checks": ["P \/ Q"]})") == "escaped-slash@1:31");
}

TEST_CASE("a non-breaking space is named wherever it stands") {
  CHECK(errors_of("module:\u00A0M\n") == "unusual-space@1:8");
  CHECK(errors_of("module:\u00A0M\ndoc: d\n") == "unusual-space@1:8");
  CHECK(errors_of("doc: d\nmodule:\u00A0M\nchecks: []\n") == "unusual-space@2:8");
  CHECK(errors_of("module: M\u00A0\n") == "unusual-space@1:10");
  CHECK(errors_of("module\u00A0: M\n") == "unusual-space@1:7");
  CHECK(errors_of("module: M\nchecks:\n  -\u00A0a\n") == "unusual-space@3:4");
  CHECK(errors_of(with("args: [n:\u00A0nat]")) == "unusual-space@6:14");
  CHECK(errors_of("module: M\npreamble: Check\u00A00.\n") == "unusual-space@2:16");
  CHECK(errors_of("module: M\u200B\n") == "unusual-space@1:10");
  CHECK(errors_of("<spec\u00A0module='M'/>") == "unusual-space@1:6");
  CHECK(errors_of("<spec module='M'>\n\u00A0<doc/></spec>") == "unusual-space@2:1");
}

TEST_CASE("typographic quotes are named wherever they stand") {
  CHECK(errors_of("module: “M”\n") == "typographic-quote@1:9");
  CHECK(errors_of("{“module”: “M”}") == "typographic-quote@1:2");
  CHECK(errors_of(with("measure: n’")) == "typographic-quote@6:15");
  CHECK(errors_of(with("measure: “length (n :: l)”")) == "typographic-quote@6:14");
  CHECK(errors_of(with("existing: ‘true’")) == "typographic-quote@6:15");
}

TEST_CASE("a colon in an unquoted term is named") {
  CHECK(errors_of(with("seed: fun (n : nat) => n")) == "colon-in-plain-scalar@6:18");
  CHECK(errors_of(with("seed: a\n  b :: c")) == "colon-in-plain-scalar@7:9");
  CHECK(errors_of(with("seed:\n  a :: c")) == "colon-in-plain-scalar@7:9");
  CHECK(errors_of(with("hypotheses: [h: l = a :: b]")) == "colon-in-plain-scalar@6:27");
  CHECK(errors_of("doc: “Quoted” prose.\nchecks:\n - a :: b :: c\n") ==
        "colon-in-plain-scalar@3:11");
  CHECK(errors_of("module: M\ndoc: Streams: an example\n") == "colon-in-plain-scalar@2:13");
}

TEST_CASE("a term that starts with one of YAML's marks is named") {
  CHECK(errors_of(with("seed: @nil nat")) == "unquoted-term@6:11");
  CHECK(errors_of(with("seed: [1] ++ l")) == "unquoted-term@6:11");
  CHECK(errors_of(with("seed: \"a\" ++ s")) == "unquoted-term@6:11");
  CHECK(errors_of(with("seed: []")) == "wrong-shape@6:11");
  CHECK(errors_of(with("domain: \"a \\/ b\"")) == "lost-backslash@6:16");
}

TEST_CASE("XML mistakes are found at their place") {
  CHECK(errors_of("<spec module='M' module='N'/>") == "repeated-key@1:18");
  CHECK(errors_of("<spec module='M'><doc/><doc/></spec>") == "repeated-key@1:25");
  CHECK(errors_of("<spec Module='M'/>") == "key-in-wrong-case@1:7");
  CHECK(errors_of("<spec module='M'><check>a < b</check></spec>") == "bare-less-than@1:27");
  CHECK(errors_of("<spec module='M'><check>a <b</check></spec>") == "bare-less-than@1:27");
  CHECK(errors_of("<spec module='M'><doc>&#0;</doc></spec>") == "unknown-entity@1:23");
  CHECK(errors_of("<spec module='M'><doc>&#27;</doc></spec>") == "escaped-control-character@1:23");
  CHECK(errors_of("<spec module='M'/><spec module='N'/>") == "wrong-root@1:20");
  CHECK(errors_of("<spec module=''/>") == "empty-value@1:7");
  CHECK(errors_of("<!-- nothing -->") == "empty-spec@1:1");
}

TEST_CASE("keys that make no sense together are refused") {
  CHECK(errors_of(with("bound: n")) == "key-needs-another@6:5");
  CHECK(errors_of(with("existing: false\nequation: e")) == "key-needs-another@7:5");
  CHECK(errors_of(with("domain: d\nuntil: u\nmeasure: m")) == "conflicting-keys@7:5");
  CHECK(errors_of(with("args: [n: nat]\nstruct: n\nseed: s")) == "conflicting-keys@8:5");
  CHECK(errors_of(with("struct: n")) == "not-an-argument@6:13");
  const std::string type = "module: M\ntypes:\n  - name: t\n    constructors: [c]\n    ";
  CHECK(errors_of(type + "equality: e") == "key-needs-another@5:5");
  CHECK(errors_of(type + "existing: true\n    equality_lemma: l") == "key-needs-another@6:5");
}

TEST_CASE("one run reports the independent errors, in the order of the file") {
  CHECK(errors_of("checks: [[]]\ndefinitions:\n  - {name: 1f, typ: t, body: b}\n"
                  "  - {name: g, type: t}\nmodule: M\nmodule: N\n") ==
        "wrong-shape@1:10 not-a-name@3:12 unknown-key@3:16 missing-key@4:12 repeated-key@6:1");
}

TEST_CASE("an error under an anchor is reported once") {
  CHECK(errors_of("module: M\nrequires: [&r 1, *r, *r]\n") == "not-a-name@2:15");
}

TEST_CASE("a file at the size limit is read") {
  const std::string head = "module: M\ndoc: ";
  const std::string file = head + std::string(limits::kFileBytes - head.size(), 'a');
  CHECK(accepted(file).doc->value.size() == limits::kFileBytes - head.size());
  CHECK(errors_of(file + "a") == "file-too-large@1:1");
}

TEST_CASE("deep nesting does not overflow the stack") {
  constexpr std::size_t kDepth = 200'000;
  CHECK(errors_of(repeat("[", kDepth)) == "nested-too-deeply@1:34");
  CHECK(errors_of(repeat("- ", kDepth)) == "nested-too-deeply@1:67");
  CHECK(errors_of("<spec module='M'>" + repeat("<a>", kDepth) + repeat("</a>", kDepth) +
                  "</spec>") == "unknown-key@1:19");
  CHECK(errors_of("<!DOCTYPE spec [<!ENTITY a '&a;'>]><spec module='&a;'/>") ==
        "nested-too-deeply@1:50");
  std::string chain = "- &a0 x\n";
  for (int i = 0; i < 40; ++i) {
    chain += "- &a" + std::to_string(i + 1) + " [*a" + std::to_string(i) + "]\n";
  }
  CHECK(errors_of(chain) == "nested-too-deeply@33:9");
  CHECK(errors_of("&a [*a]") == "unknown-anchor@1:5");
}

TEST_CASE("tag directives are limited") {
  CHECK(errors_of("%TAG !a! b\n---\nmodule: M\n").empty());
  CHECK(errors_of(repeat("%TAG !a! b\n", 2000)) == "yaml-tag@1001:1");
}

TEST_CASE("a long text cannot be multiplied") {
  const std::string text(limits::kFileBytes / 4, 'a');
  CHECK(errors_of("- &a " + text + "\n" + repeat("- *a\n", 9)) == "expands-too-far@5:3");
  CHECK(errors_of("<!DOCTYPE spec [<!ENTITY a '" + text + "'>]>\n<spec module='" +
                  repeat("&a;", 9) + "'/>") == "expands-too-far@2:21");
}

}  // namespace cocogen::spec::test
