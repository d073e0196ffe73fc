#include <catch2/catch.hpp>
#include <random>
#include <string>

#include "reprinted.hpp"
#include "syntax/operators.hpp"
#include "syntax/parser.hpp"
#include "syntax/tree.hpp"

namespace cocogen::syntax {
namespace {

class RandomTerms {
 public:
  explicit RandomTerms(unsigned seed) : random_(seed) {}

  TermPtr term(int depth) {
    if (depth == 0) return leaf();
    const auto next = [&] { return term(depth - 1); };
    switch (below(12)) {
      case 0:
        return make_apply(next(), {next(), node(Kind::Named, {next()}, "A")}, {});
      case 1:
        return node(Kind::Tuple, {next(), next()});
      case 2:
        return node(Kind::List, {next(), next()});
      case 3:
        return make({.kind = Kind::Fun, .children = {next()}, .binders = {binder(depth - 1)}});
      case 4:
        return make({.kind = Kind::Forall,
                     .text = "forall",
                     .children = {next()},
                     .binders = {binder(depth - 1)}});
      case 5:
        return make(
            {.kind = Kind::Let, .children = {next(), next()}, .binders = {binder(depth - 1)}});
      case 6:
        return node(Kind::If, {next(), next(), next()});
      case 7:
        return make_match({next(), next()}, {row(depth - 1), row(depth - 1)}, {});
      case 8:
        return below(2) == 0 ? node(Kind::Ascribe, {next(), next()})
                             : node(Kind::Scoped, {next()}, "Z");
      default: {
        const Operator& used = operators()[below(operators().size())];
        std::vector<TermPtr> operands{next()};
        if (used.fixity != Fixity::Prefix) operands.push_back(next());
        return node(Kind::Operator, operands, std::string(used.symbol));
      }
    }
  }

 private:
  std::size_t below(std::size_t bound) { return random_() % bound; }

  static TermPtr node(Kind kind, std::vector<TermPtr> children, std::string text = {}) {
    return make({.kind = kind, .text = std::move(text), .children = std::move(children)});
  }

  TermPtr leaf() {
    if (below(4) == 0) return node(Kind::Literal, {}, "7");
    if (below(8) == 0) return make_hole({});
    return make(
        {.kind = Kind::Name, .text = below(2) == 0 ? "x'" : "M.β", .at_sign = below(8) == 0});
  }

  TermPtr pattern(int depth) {
    if (depth == 0) return leaf();
    const TermPtr first = pattern(depth - 1);
    switch (below(5)) {
      case 0:
        return make_apply(make_name("C", {}), {first}, {});
      case 1:
        return node(Kind::Alias, {first}, "whole");
      case 2:
        return node(Kind::Operator, {first, pattern(depth - 1)}, "::");
      default:
        return node(below(2) == 0 ? Kind::Or : Kind::Tuple, {first, pattern(depth - 1)});
    }
  }

  Binder binder(int depth) {
    const TermPtr type = below(2) == 0 ? term(depth) : nullptr;
    return below(3) == 0 ? Binder{pattern(depth), type, true} : Binder{make_name("v", {}), type};
  }

  Row row(int depth) { return {{pattern(depth), pattern(depth)}, term(depth)}; }

  std::mt19937 random_;
};

std::string structure(const Term& term) {
  std::string text =
      "(" + std::to_string(static_cast<int>(term.kind)) + (term.at_sign ? "@" : " ") + term.text;
  for (const Binder& binder : term.binders) text += binder.destructures ? "'" : "";
  for_each_part(term, [&](const TermPtr& part) { text += structure(*part); });
  return text + ")";
}

TEST_CASE("parsing a printed term gives the same tree") {
  constexpr unsigned kSeeds = 1000;
  for (unsigned seed = 0; seed < kSeeds; ++seed) {
    const TermPtr term = RandomTerms(seed).term(1 + static_cast<int>(seed % 3));
    const std::string text = test::printed(term);
    INFO(text);
    Diagnostics diagnostics;
    const TermPtr again = parse_term({text, {}, {}}, diagnostics);
    REQUIRE(again);
    REQUIRE(structure(*again) == structure(*term));
  }
}

}  // namespace
}  // namespace cocogen::syntax
