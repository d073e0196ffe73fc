#include "source/outline.hpp"

#include <catch2/catch.hpp>

namespace cocogen::source {
namespace {

Sentence only(std::string_view text) {
  return sentences(text).at(0);
}

TEST_CASE("a corecursive definition has a body") {
  for (const char* text : {"CoFixpoint f := g.", "#[local] Let CoFixpoint f := g.",
                           "Definition f k := cofix p := c k p."}) {
    CHECK(role_of(only(text)) == Role::Corecursive);
  }
  CHECK(role_of(only("CoFixpoint f (x := 1) : t.")) == Role::Function);
  CHECK(role_of(only("Fail CoFixpoint f := f.")) == Role::Other);
  CHECK(role_of(only("cofix IH.")) == Role::Other);
}

TEST_CASE("a module stays open unless it has a body") {
  CHECK(role_of(only("Module F (X : S) <: T with Definition t := nat.")) == Role::Module);
  CHECK(role_of(only("Module Type T.")) == Role::Module);
  CHECK(role_of(only("Module M : T with Definition t := nat := F X.")) == Role::Other);
}

TEST_CASE("the clauses of `where` are found") {
  const std::string text =
      R"(CoFixpoint f := a where "!" := f : s and "?" := (g f) with g := b where "#" := g.)";
  std::string found;
  for (const Extent clause : notation_clauses(only(text))) {
    found += text.substr(clause.begin, clause.end - clause.begin) + "|";
  }
  CHECK(found == R"x("!" := f : s|"?" := (g f)|"#" := g|)x");
}

TEST_CASE("the guard's bypass is cut out of the attributes") {
  const auto without = [](std::string text) {
    const std::optional<Extent> bypass = guard_bypass(only(text));
    return bypass ? text.erase(bypass->begin, bypass->end - bypass->begin) : text;
  };
  CHECK(without("#[bypass_check(guard)] Let f.") == " Let f.");
  CHECK(without("#[bypass_check(guard=yes), local] Let f.") == "#[local] Let f.");
  CHECK(without("#[local, bypass_check(guard)] Let f.") == "#[local] Let f.");
  CHECK(without("#[bypass_check(guard=no)] Let f.") == "#[bypass_check(guard=no)] Let f.");
}

TEST_CASE("declared names include constructors and fields, and not the names in their types") {
  std::set<std::string, std::less<>> names;
  for (const Sentence& sentence :
       sentences("Lemma a : z. Variant b := c : z | d. Record e := { f : z; g : z }. Check z.")) {
    add_declared_names(sentence, names);
  }
  CHECK(names == decltype(names){"a", "b", "c", "d", "e", "f", "g"});
}

}  // namespace
}  // namespace cocogen::source
