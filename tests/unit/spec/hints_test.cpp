#include <catch2/catch.hpp>

#include "spec/parse.hpp"
#include "spec/reading.hpp"
#include "spec/rocq_file.hpp"

namespace cocogen::spec::test {
namespace {

Statement last_statement(const std::string& text) {
  Diagnostics diagnostics;
  const std::optional<Spec> spec = parse("A.v", text, diagnostics);
  REQUIRE(summary(diagnostics).empty());
  return spec.value().rocq->statements.back();
}

std::string mistakes(const std::string& text) {
  Diagnostics diagnostics;
  parse("A.v", text, diagnostics);
  return summary(diagnostics);
}

}  // namespace

TEST_CASE("a hint's keys may be laid out in any way, and keep their places") {
  const std::string hint = GENERATE(
      "(*cocogen {measure: n + 1, seed: s}*)", "(*cocogen measure: n + 1\n          seed: s *)",
      "(*cocogen measure: n + 1\r\n  seed: s *)", "(*cocogen\n  measure: n + 1\n  seed: s\n*)",
      "(*cocogen measure:\n     n + 1\n   seed: s *)",
      "(*cocogen measure: n + 1 *) (* note *) (*cocogen seed: s *)");
  const std::string text = "Check 0.\n" + hint + "\nCoFixpoint f n := g.";
  CAPTURE(text);
  const Definition read = last_statement(text).definitions.at(0);
  CHECK(read.name.value == "f");
  CHECK(read.measure.value().value == "n + 1");
  CHECK(read.measure.value().slice(2, 3).begin == text.find('+'));
  CHECK(read.seed.value().span.file->text == text);
}

TEST_CASE("a hint is for every member, unless its place or its name picks one") {
  const auto hinted = [](const std::string& before, const std::string& inside) {
    std::string names;
    const Statement statement = last_statement(before + "CoFixpoint f := match x with y => g end " +
                                               inside + "with g := f.");
    for (const Definition& definition : statement.definitions) names += definition.name.value;
    return names;
  };
  CHECK(hinted("(*cocogen*)", "") == "fg");
  CHECK(hinted("(*cocogen name: f *)", "") == "f");
  CHECK(hinted("", "(*cocogen measure: 0 *)") == "g");
  CHECK(hinted("(*cocogen's output*) (* cocogen *)", "").empty());
}

TEST_CASE("a hint on a type has a type's keys") {
  const Statement statement = last_statement("(*cocogen equality: sim *) CoInductive t := c : t.");
  CHECK(statement.types.at(0).equality.value().value == "sim");
}

TEST_CASE("a hint's mistakes are placed in the Rocq file") {
  CHECK(mistakes("Check 0.\n(*cocogen mesure: n *) CoFixpoint f := g.") == "unknown-key@2:11");
  CHECK(mistakes("(*cocogen\n seed: a :: b *) CoFixpoint f := g.") == "colon-in-plain-scalar@2:10");
  CHECK(mistakes("(*cocogen body: g *) CoFixpoint f := g.") == "key-not-hint@1:11");
  CHECK(mistakes("(*cocogen*) Check 0.") == "misplaced-hint@1:1");
  CHECK(mistakes("Check 0. (*cocogen*)") == "misplaced-hint@1:10");
  CHECK(mistakes("(*cocogen name: h *) CoFixpoint f := g.") == "misplaced-hint@1:17");
}

}  // namespace cocogen::spec::test
