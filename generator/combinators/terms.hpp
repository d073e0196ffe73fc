#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "typing/program.hpp"

namespace cocogen::combinators {

using typing::TermPtr;
using typing::VariableId;

// Calls `visit` on the subterms that are not patterns.
void for_each_child(const syntax::Term& term, const std::function<void(const TermPtr&)>& visit);

// A term as a head and its arguments. An operator is its own head, and so is a lone name.
struct Application {
  TermPtr head;
  std::vector<TermPtr> arguments;  // Without those given by name.
};
Application as_application(const TermPtr& term);

// The terms of one definition, with the convertible variants that decomposition makes of them.
// Variants are made once, so that their addresses identify them.
class Terms {
 public:
  struct Free {
    std::set<VariableId> variables;
    std::set<const typing::Definition*> definitions;
  };

  explicit Terms(const typing::Definition& definition);

  [[nodiscard]] const typing::Definition& definition() const { return *definition_; }
  [[nodiscard]] const typing::Facts& facts() const { return facts_; }
  [[nodiscard]] const typing::Fact& fact(const syntax::Term& term) const;
  [[nodiscard]] const typing::Reference& reference(const syntax::Term& term) const {
    return fact(term).reference;
  }

  const Free& free(const syntax::Term& term);
  // The variables that the term's own binders and patterns bind.
  [[nodiscard]] std::set<VariableId> bound_by(const syntax::Term& term) const;
  void collect_bound(const syntax::Term& pattern, std::set<VariableId>& bound) const;
  // Whether a copy of the term means the same anywhere in its scope.
  bool movable(const syntax::Term& term);

  // Whether inlining the body's `let`s would make it vastly larger. Rocq's conversion does inline
  // them, so such a body is stated with a combinator for `let`.
  [[nodiscard]] bool explodes() const { return explodes_; }

  // `fun x => term x`.
  TermPtr eta_expanded(const TermPtr& term);
  // For `f a b`, the same with `f a` as a term of its own.
  TermPtr regrouped(const TermPtr& application);
  // For `(fun x => body) a b`, `let x := a in body b`. `function` stands for the head.
  TermPtr reduced(const TermPtr& application, const TermPtr& function);

  // A name that the definition does not use, from `stem` and a number.
  [[nodiscard]] std::string fresh(const std::string& stem, std::size_t number) const;
  // `wanted`, with as many primes as it takes for the definition not to use it.
  [[nodiscard]] std::string unused(std::string wanted) const;

 private:
  TermPtr made(syntax::Term term, typing::Fact fact);
  TermPtr applied(const TermPtr& function, const std::vector<TermPtr>& arguments,
                  typing::TypePtr type, const Span& span);

  const typing::Definition* definition_;
  typing::Facts facts_;
  std::unordered_map<const syntax::Term*, Free> free_;
  std::unordered_set<std::string> names_;
  std::map<std::string, std::set<VariableId>> variables_named_;
  std::unordered_map<const syntax::Term*, TermPtr> expanded_, regrouped_;
  std::map<std::pair<const syntax::Term*, const syntax::Term*>, TermPtr> reduced_;
  VariableId next_variable_;
  bool explodes_ = false;
};

}  // namespace cocogen::combinators
