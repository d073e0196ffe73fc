#include "syntax/parser.hpp"

#include <catch2/catch.hpp>
#include <string>

#include "reprinted.hpp"
#include "syntax/free_names.hpp"
#include "syntax/tree.hpp"

namespace cocogen::syntax {
namespace {

TermPtr parsed(const std::string& text) {
  Diagnostics diagnostics;
  TermPtr term = parse_term({text, {}, {}}, diagnostics);
  INFO(text);
  REQUIRE(term);
  return term;
}

std::string one_line(std::string text) {
  for (std::size_t at = text.find('\n'); at != std::string::npos; at = text.find('\n')) {
    text.replace(at, text.find_first_not_of(' ', at + 1) - at, " ");
  }
  return text;
}

std::string reprinted(const std::string& text) {
  return one_line(test::printed(parsed(text)));
}

// With every operation in parentheses.
std::string grouped(const TermPtr& term) {
  if (term->kind != Kind::Operator) return one_line(test::printed(term));
  const std::string last = grouped(term->children.back());
  if (term->children.size() == 1) return "(" + term->text + " " + last + ")";
  return "(" + grouped(term->children[0]) + " " + term->text + " " + last + ")";
}

// The id of the error, and the text that it marks.
std::string refusal(const std::string& text) {
  Diagnostics diagnostics;
  REQUIRE_FALSE(parse_term({text, {}, {}}, diagnostics));
  REQUIRE(diagnostics.all().size() == 1);
  const Diagnostic& error = diagnostics.all().front();
  return std::string(error.kind.id) + " " +
         text.substr(error.span.begin, error.span.end - error.span.begin);
}

std::string repeated(const std::string& text, std::size_t times) {
  std::string result;
  for (std::size_t i = 0; i < times; ++i) result += text;
  return result;
}

TEST_CASE("operators have Rocq's precedence") {
  CHECK(grouped(parsed("a + b * c - d")) == "((a + (b * c)) - d)");
  CHECK(grouped(parsed("a ^ b ^ c mod d")) == "((a ^ (b ^ c)) mod d)");
  CHECK(grouped(parsed("a :: b ++ c + d :: e")) == "(a :: (b ++ ((c + d) :: e)))");
  CHECK(grouped(parsed("a || b && c =? d")) == "((a || (b && c)) =? d)");
  CHECK(grouped(parsed("n =? m = true")) == "((n =? m) = true)");
  CHECK(grouped(parsed("- a ^ b * - c")) == "((- (a ^ b)) * (- c))");
  CHECK(grouped(parsed("f -1")) == "(f - 1)");
  CHECK(grouped(parsed("~ a = b /\\ c \\/ d -> e <-> f -> g")) ==
        "((((~ (a = b)) /\\ c) \\/ d) -> ((e <-> f) -> g))");
  CHECK(grouped(parsed("a + if b then c else d + e")) == "(a + if b then c else d + e)");
  CHECK(parsed("a <= b < c")->children.size() == 3);
}

TEST_CASE("abbreviations are written out") {
  CHECK(reprinted("fun x (y z : T) '(a, b) => x") == "fun x (y : T) (z : T) '(a, b) => x");
  CHECK(reprinted("let f x : T := x in f") == "let f := fun x => (x : T) in f");
  CHECK(reprinted("list {n : T | 0 < n}") == "list (Specif.sig (fun (n : T) => 0 < n))");
  CHECK(reprinted("(f x) y.(g)") == "f x (g y)");
  CHECK(reprinted("∀ n, n ≤ α₁ → ¬ (λ x, x) P") == "forall n, n <= α₁ -> ~ (fun x => x) P");
  CHECK(reprinted("a (* b (* \"*)\" *) *) c") == "a c");
  CHECK(reprinted("match a, b with A, B | C, D => e end") ==
        "match a, b with | A, B => e | C, D => e end");
}

TEST_CASE("as binds more tightly than cons, as in Rocq") {
  CHECK(reprinted("match l with a :: S b as r => a end") ==
        "match l with | a :: (S b as r) => a end");
}

TEST_CASE("other forms are printed as they were written") {
  const std::string text = GENERATE(
      "@f _ (A := nat) (@g) List.map", "[1; 0x1F; 1.5e-3; \"a\"\"b\"%string; []]", "(a, b, (c, d))",
      "let (a, b) := p in let '(Some c) := q in let d : T := r in a", "(a < b <= c)%Z",
      "match e as x in T i return P x with | (A | B) => 0 | [_; y] => y end",
      "{| a := 1; b := 2 |}", "exists (n : nat), (n | m)");
  CHECK(reprinted(text) == text);
}

TEST_CASE("a string keeps its lines under indentation") {
  CHECK(test::printed(parsed("\"a\n b\"")) == "\"a\n b\"");
}

TEST_CASE("spans are exact") {
  const TermPtr term =
      parse_term({"f (g  x) y", {nullptr, 100, 110}, {}}, *std::make_unique<Diagnostics>());
  CHECK(term->children[1]->span.begin == 103);
  CHECK(term->children[1]->span.end == 107);
  CHECK(term->span.end == 110);
}

TEST_CASE("a term holds no sentence, tactic or fixpoint") {
  CHECK(refusal("x. Axiom a : False") == "sentence-in-term .");
  CHECK(refusal("x *) y") == "stray-character-in-term *)");
  CHECK(refusal("f ltac:(exact 0)") == "forbidden-in-term ltac");
  CHECK(refusal("(ltac : (exact 0))") == "forbidden-in-term ltac");
  CHECK(refusal("fix f n := n") == "forbidden-in-term fix");
  CHECK(refusal("let cofix s := s in s") == "forbidden-in-term cofix");
  CHECK(refusal("f \"x") == "unclosed-comment-or-string \"");
}

TEST_CASE("errors mark their cause") {
  CHECK(refusal("f (g [x]") == "unclosed-bracket (");
  CHECK(refusal("match x with _ => 0") == "unclosed-bracket match");
  CHECK(refusal("x <- m") == "unknown-operator <-");
  CHECK(refusal("match a, b with _ => 0 end") == "unexpected-token =>");
  CHECK(refusal("fun a.b => 0") == "unexpected-token a.b");
  CHECK(refusal("") == "unexpected-token ");
}

TEST_CASE("size is limited, however it is reached") {
  CHECK(refusal(repeated("1 + ", 2 * kMaxDepth) + "1").starts_with("term-too-large"));
  CHECK(refusal("f" + repeated(" x", 2 * kMaxDepth)).starts_with("term-too-large"));
  CHECK(refusal(repeated("match a, b with A, A | B, B => ", 40) + "0" + repeated(" end", 40))
            .starts_with("term-too-large"));
}

TEST_CASE("only free names are replaced") {
  const auto change = [](const TermPtr& name) {
    return name->text == "f" ? make_apply(name, {make_name("k", {})}, {}) : name;
  };
  const TermPtr term = parsed("let f := f 1 in (f, fun g => match g with S f => f end)");
  CHECK(one_line(test::printed(map_free_names(term, {}, change))) ==
        "let f := f k 1 in (f, (fun g => match g with | S f => f end))");
}

}  // namespace
}  // namespace cocogen::syntax
