#include "gallina/printer.hpp"

#include <catch2/catch.hpp>
#include <random>
#include <sstream>

#include "gallina/library.hpp"

namespace {

using namespace cocogen::gallina;  // NOLINT(google-build-using-namespace)

std::string text_of(const Sentences& all) {
  LibraryFiles used;
  return print(all, used).text;
}

Term plus(const Term& left, const Term& right) {
  return infix({"+", 50, Operator::Groups::Left}, left, right);
}

Term random_term(std::mt19937& random, int depth) {
  const auto part = [&] { return random_term(random, depth - 1); };
  if (depth == 0) return name(std::string(1 + random() % 30, 'x'));
  switch (random() % 6) {
    case 0:
      return plus(part(), part());
    case 1:
      return fun({binder(name("y"), part())}, part());
    case 2:
      return match({{part()}}, {{{name("A")}, part()}, {{name("B")}, part()}});
    case 3:
      return let(binder(name("z")), part(), part());
    case 4:
      return if_then_else(part(), part(), scoped(part(), "nat"));
    default:
      return name("f")(part(), part());
  }
}

}  // namespace

TEST_CASE("parentheses follow precedence") {
  const Term x = name("x");
  CHECK(to_string(name("f")(x)(name("g")(x), hole())) == "f x (g x) _");
  CHECK(to_string(plus(plus(x, x), plus(x, x))) == "x + x + (x + x)");
  CHECK(to_string(equals(explicitly(name("f"))(x), plus(x, x))) == "@f x = x + x");
  CHECK(to_string(name("f")(explicitly(name("g")))) == "f (@g)");
  CHECK(to_string(implies({implies({x}, x)}, x)) == "(x -> x) -> x");
  CHECK(to_string(fun({binder(x)}, fun({binder(x, name("T"))}, x))(x)) == "(fun x (x : T) => x) x");
  CHECK(to_string(scoped(scoped(plus(x, x), "Z"), "nat")) == "((x + x)%Z)%nat");
  CHECK(to_string(cases_pattern({{}, {x, x}})) == "[ | x x]");
}

TEST_CASE("empty parts are left out") {
  const Term x = name("x");
  CHECK(to_string(name("f")(Term(), Terms{}, x)) == "f x");
  CHECK(to_string(forall({}, implies({}, x))) == "x");
  CHECK(then({Tactic(), intros({})}).empty());
}

TEST_CASE("a proof is indented by its structure") {
  const Tactic leaf = exact(name(std::string(45, 'p')));
  const Tactic split = run(name("split"));
  const Tactic proof = then_each(split, {then_each(split, {leaf, leaf}), leaf});
  const std::string last = "exact " + std::string(45, 'p');
  CHECK(text_of({prove("Lemma", {"l", {}, name("P")}, {step(proof)})}) ==
        "Lemma l : P.\nProof.\n  split;\n  [ split;\n    [ " + last + "\n    | " + last +
            " ]\n  | " + last + " ].\nQed.\n");
}

TEST_CASE("the library's files and the declared names follow from the tree") {
  const Sentences all = {
      comment("CHP.Level.Space.force is only mentioned"),
      block("Section", "s", {define("Definition", {"d", {}, {}, chp::kRule["same"]})}),
      inductive("Variant", {{{"t"}, {{"c"}}}})};
  LibraryFiles used;
  print(all, used);
  CHECK(used.paths == std::set<std::string_view>{"CHP.Certificate.Rule"});
  CHECK(each_of(declared_names(all), [](const Declared& each) { return each.name; }) ==
        std::vector<std::string>{"d", "t", "c"});
}

TEST_CASE("a comment holds any text") {
  CHECK(text_of({comment("a *) \"b (* c")}) == "(* a * ) ''b ( * c *)\n");
  CHECK(text_of({doc_comment("100%  \n\n - item\n")}) == "(** 100%%\n\n     - item *)\n");
}

TEST_CASE("a mark covers the text of its term") {
  const cocogen::Span span{std::make_shared<const cocogen::SourceFile>(), 3, 4};
  LibraryFiles used;
  const auto printed = print({command("Check", {name("f")(name("long").at(span))})}, used, 2);
  REQUIRE(printed.origins.size() == 1);
  CHECK(printed.text.substr(printed.origins[0].begin, 4) == "long");
  CHECK(printed.origins[0].end == printed.origins[0].begin + 4);
}

TEST_CASE("lines fit 100 columns and end in no space") {
  std::mt19937 random(7);
  Term deep = name("x");
  for (int i = 0; i < 300; ++i) deep = name("f")(deep);
  Sentences all = {define("Definition", {"d", {}, {}, deep})};
  for (int i = 0; i < 40; ++i) all.push_back(command("Check", {random_term(random, 4)}));
  std::istringstream lines(text_of(all));
  for (std::string line; std::getline(lines, line);) {
    CAPTURE(line);
    REQUIRE(line.size() <= 100);
    REQUIRE_FALSE(line.ends_with(' '));
  }
}
