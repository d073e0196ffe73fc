#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <variant>
#include <vector>

// Explicit terms: Rocq's own, as it prints them under `Set Printing All`. They have no notation and
// no implicit argument, each binder has a type, and each match takes one constructor apart.
namespace cocogen::asking {

struct Term;
using TermPtr = std::shared_ptr<const Term>;

// Each binder has its own, so a variable is known by its address.
struct Variable {
  enum class Passed { Explicitly, Implicitly, ImplicitlyIfFollowed };  // `(x)`, `{x}` and `[x]`.

  std::string name;
  TermPtr type = nullptr;   // That of a pattern's variable is null until `type_rows` finds it.
  TermPtr value = nullptr;  // If a `let` binds it.
  Passed passed = Passed::Explicitly;
};
using VariablePtr = std::shared_ptr<Variable>;
using Variables = std::vector<VariablePtr>;

// One for each constant, whatever names it has, so a global is known by its address too.
struct Global {
  enum class Kind { Constant, Inductive, Constructor, SectionVariable };

  Kind kind = Kind::Constant;
  std::string path;  // In full, such as `Coq.Lists.Streams.hd`.
};

// A sort, a primitive value, or `_`.
struct Atom {
  std::string text;
};
// `S (S ... O)`
struct Number {
  std::size_t value = 0;
};
// The head is never an application.
struct Application {
  TermPtr head;
  std::vector<TermPtr> arguments;
};
struct Binding {
  enum class Kind { Fun, Forall, Let };

  Kind kind = Kind::Fun;
  VariablePtr variable;
  TermPtr body;
};
struct Match {
  struct Row {
    const Global* constructor = nullptr;
    Variables fields;
    TermPtr body;
  };

  TermPtr subject;
  VariablePtr as;
  const Global* family = nullptr;  // The subject's type, if there is an `in` clause.
  Variables indices;
  TermPtr returns;
  std::vector<Row> rows;
};
// A `fix` or a `cofix`.
struct Recursion {
  struct Function {
    VariablePtr self;
    Variables args;
    TermPtr result;
    TermPtr body;
    std::size_t decreasing = 0;
  };

  bool corecursive = false;
  std::vector<Function> functions;
  std::size_t chosen = 0;
};

struct Term {
  std::variant<VariablePtr, const Global*, Atom, Number, Application, Binding, Match, Recursion> is;
};

template <class Node>
TermPtr make(Node node) {
  return std::make_shared<const Term>(Term{std::move(node)});
}
template <class Node>
const Node* as(const TermPtr& term) {
  return term ? std::get_if<Node>(&term->is) : nullptr;
}
const Binding* as(Binding::Kind kind, const TermPtr& term);
// Null if the term is something else.
const Global* as_global(const TermPtr& term);
const Variable* as_variable(const TermPtr& term);
bool is_sort(const TermPtr& term);

TermPtr apply_to(const TermPtr& head, const std::vector<TermPtr>& arguments);
// A term that is no application is its own head, with no argument.
const TermPtr& head_of(const TermPtr& term);
const std::vector<TermPtr>& arguments_of(const TermPtr& term);
std::vector<TermPtr> uses_of(const Variables& variables);
// Binds each variable in turn. One that has a value is bound by a `let`.
TermPtr bind_all(Binding::Kind kind, const Variables& variables, TermPtr body);

// What follows the leading `forall`s, whose variables are added to `variables`.
TermPtr peeled(TermPtr statement, Variables& variables);

// Visits the term and all inside it, the types of its binders included.
void for_each_part(const TermPtr& term, const std::function<void(const TermPtr&)>& visit);
// Each comes after those that its type mentions.
Variables free_variables(const TermPtr& term);
bool mentions(const TermPtr& term, const Variable* variable);

// `Coq.Lists.Streams.hd` gives `hd`, and `Coq.Lists.Streams`.
std::string base_name(const Global& global);
std::string parent_path(const Global& global);
// Whether it is `name`, such as `Datatypes.list`, of the standard library of any version.
bool is_standard(const Global* global, std::string_view name);

}  // namespace cocogen::asking
