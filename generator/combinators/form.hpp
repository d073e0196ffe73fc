#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <variant>
#include <vector>

#include "combinators/shape.hpp"
#include "core/program.hpp"

// A body in combinator form. A certificate compares the body in two environments, which differ in
// the codata arguments and in the recursive calls. What depends on those is said to vary, and only
// that is decomposed: the rest stays as written.
namespace cocogen::combinators {

// What binds a varying value: a variable, or a node together with a position in it.
struct Source {
  core::Id id = 0;
  std::size_t position = 0;

  bool operator==(const Source&) const = default;
  bool operator<(const Source& other) const {
    return id != other.id ? id < other.id : position < other.position;
  }
};

inline Source source_of(const core::Binding& arg) {
  return {arg.variable.id};
}

// A place where any amount of a value may be read.
struct WholeUse {
  Span span;
  core::TermPtr reader = {};  // The host function that gets the value, if that is the reason.
};

// A value that is needed whole does not vary: like data, it is the same in both environments.
using NeededWhole = std::map<Source, WholeUse>;

// A varying variable, or a position in a varying value that a pattern reaches.
struct Local {
  std::size_t number = 0;  // Unique in its form.
  Shape shape;
  Source source;
  std::optional<std::size_t> arg = {};  // If it is one of the definition's args.
};
using LocalPtr = std::shared_ptr<const Local>;

struct Node;
using NodePtr = std::shared_ptr<const Node>;

struct Fixed {};

struct Use {
  LocalPtr local;
};

// Binds data, or anything else that is equal in the two environments.
struct Read {
  core::Variable variable;
  NodePtr value;
  NodePtr body;
};

struct Share {
  LocalPtr local;
  NodePtr value;
  NodePtr body;
};

// A function given for an arg with an assumed demand, applied to variables.
struct Witness {
  std::vector<LocalPtr> parameters;  // Null for data.
  NodePtr body;                      // Null if the demand is left as an obligation.
};

struct Call {
  enum class To { Constructor, Destructor, Definition, Member, Assumed };
  struct Argument {
    core::TermPtr term;
    NodePtr node;  // Null unless the callee's lemma has a premise for it.
  };

  To to = To::Definition;
  core::TermPtr head;
  const core::Definition* definition = nullptr;  // Definition, Member.
  const core::StatedDemand* assumed = nullptr;   // Assumed.
  std::vector<Argument> arguments = {};
  std::vector<Witness> witnesses = {};  // For each of the callee's assumed demands.
  Shape result = {};
};

// A standard function. The type variables of its result are read to one depth, the others to
// another.
struct Builtin {
  struct Variable {
    Shape shape;
    bool in_result = false;
    Source source;
  };
  struct Parameter {
    LocalPtr local;  // Null for data.
    bool in_result = false;
  };
  struct Premise {
    std::vector<Parameter> parameters;  // If the argument is a function.
    NodePtr node;                       // The argument, or that function's body.
    bool in_result = false;
  };

  const core::Standard* function = nullptr;
  std::vector<Variable> variables = {};
  std::vector<Premise> premises = {};
  Shape result = {};
};

struct Elements {
  std::vector<NodePtr> items;
};

struct Tuple {
  NodePtr first;
  NodePtr second;
};

struct Project {
  Side side;
  NodePtr pair;
};

struct Lambda {
  core::Variable variable;
  NodePtr body;
};

struct Apply {
  NodePtr function;
};

// A varying value that patterns reach.
struct Position {
  LocalPtr local;
  bool inspected = false;
  // If inspected: for each constructor, its fields. The data fields of codata have no local.
  std::vector<std::vector<Position>> fields = {};
};

struct Cases {
  struct Subject {
    LocalPtr variable;  // The one matched. The position may have a local of its own.
    Position position;
  };

  // The `match` or `if`. For a long chain of `if`s: one with all the tests and all the branches.
  core::TermPtr term;
  std::vector<Subject> subjects = {};
  std::vector<NodePtr> rows = {};

  [[nodiscard]] bool is_chain() const {
    return term->notation == core::Notation::If && rows.size() > 2;
  }
};

// A term that refinement has replaced by an equal one.
struct Replaced {
  core::Combinator reason;  // `Unfold` or `Commute`.
  NodePtr by;
};

// A branch that the hypotheses must rule out.
struct RuledOut {
  const core::Codata* subject = nullptr;  // The type that is matched on.
};

struct Node {
  Shape shape;  // As its place requires.
  Span span;
  core::TermPtr form;  // The term, with a combinator wherever the certificate needs a name.
  std::variant<Fixed, Use, Read, Share, Call, Builtin, Elements, Tuple, Project, Lambda, Apply,
               Cases, Replaced, RuledOut>
      is;
};

struct Form {
  std::vector<LocalPtr> args;  // Null for data, and for codata that is needed whole.
  NodePtr body;
  std::vector<WholeUse> whole_calls;  // Recursive calls whose result is needed whole.
  // The body with its combinators. It converts to the body.
  core::TermPtr term;
  // Inlining the body's `let`s would make it vastly larger. Rocq's conversion does inline them, so
  // `term` has a combinator for each, and is what the equation is stated with.
  bool explodes = false;
};

// For visiting a variant with one lambda for each alternative.
template <class... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace cocogen::combinators
