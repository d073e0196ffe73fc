#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "combinators/shape.hpp"
#include "text/code.hpp"
#include "typing/program.hpp"

// A body in combinator form. A certificate compares the body in two environments, which differ in
// the codata arguments and in the recursive calls. What depends on those is said to vary, and only
// that is decomposed: the rest stays as written.
namespace cocogen::combinators {

// What binds a varying variable: an arg, or a term together with a position in it.
using Source = std::pair<const void*, std::size_t>;

// The sources whose values are needed whole, each with the place that needs it. They do not vary:
// like data, they are the same in both environments.
using Wholes = std::map<Source, Span>;

inline Source source_of(const typing::Binding& arg) {
  return {&arg, 0};
}

// A varying variable, or a position in a varying value that a pattern reaches.
struct Local {
  std::string left;  // Its name in the first environment.
  std::string right;
  std::string related;  // The name of the hypothesis that relates the two.
  Shape shape;
  Source source;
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
  std::string name;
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
    typing::TermPtr term;
    NodePtr node;  // Null unless the callee's lemma has a premise for it.
  };

  To to = To::Definition;
  std::string name;
  const typing::Definition* definition = nullptr;  // Definition, Member.
  const typing::StatedDemand* assumed = nullptr;   // Assumed.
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

  const typing::Standard* function = nullptr;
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
  std::string name;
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

  typing::TermPtr term;  // The `match` or `if`.
  std::vector<Subject> subjects = {};
  std::vector<NodePtr> rows = {};
};

struct Node {
  Shape shape;  // As its place requires.
  Span span;
  Code code;  // The form, in Rocq. Atomic.
  std::variant<Fixed, Use, Read, Share, Call, Builtin, Elements, Tuple, Project, Lambda, Apply,
               Cases>
      is;
};

struct Form {
  std::vector<LocalPtr> args;  // Null for data, and for codata that is needed whole.
  NodePtr body;
  std::vector<Span> whole_calls;  // Recursive calls whose result is needed whole.
  bool extensional = false;       // Some rule needs functional extensionality.
};

// For visiting a variant with one lambda for each alternative.
template <class... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace cocogen::combinators
