#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/type.hpp"
#include "diagnostics/source.hpp"

// The core language. Every name in it is resolved and every node has its type. Types and patterns
// are terms too.
namespace cocogen::core {

struct Definition;
struct Term;
using TermPtr = std::shared_ptr<const Term>;
using Terms = std::vector<TermPtr>;

// Identifies a variable or a node. No two in a run share one, and 0 is none.
using Id = std::size_t;

// Variables are told apart by identity. The printer changes a name that would capture another.
struct Variable {
  Id id = 0;
  std::string name = {};
};
Variable new_variable(std::string name);

// The standard constants whose meaning the analysis uses.
enum class Known {
  None,
  // On `nat`.
  Zero,
  Succ,
  Pred,
  Add,
  Sub,
  Mul,
  Div,
  Mod,
  Min,
  Max,
  // On lists.
  Nil,
  Cons,
  Append,
  Map,
  Reverse,
  Repeat,
  Sequence,
  Length,
  // On pairs.
  Pair,
  First,
  Second,
};

// The marks of a combinator form. `coq-lib/Certificate/Form.v` defines and explains them.
// `Delay` and `Search` stand for `later` of Fixpoint/Shared.v and `some_value` of
// Tactics/Inhabit.v.
enum class Combinator {
  Read,
  Share,
  Apply,
  Branch,
  Held,
  Unfold,
  Commute,
  RuledOut,
  Delay,
  Search
};

struct Global {
  // A host constant is one of the user's development that the engine knows only by name.
  enum class Kind { Host, Definition, Type, Constructor, Destructor, Combinator };

  Kind kind = Kind::Host;
  std::string name = {};                   // As it is printed.
  const Definition* definition = nullptr;  // Definition.
  const Codata* codata = nullptr;          // Type, Constructor, Destructor.
  // Of a constructor in its type, a standard one too, or of a destructor's field.
  std::size_t position = 0;
  const Standard* standard = nullptr;  // If the analysis may follow codata through it.
  Known known = Known::None;
  Combinator combinator = Combinator::Read;

  bool builds_data = false;  // It is a constructor of an inductive type.
  bool is_explicit = false;  // `@name`
  // It is explicit and is not given all its params, so its arguments cannot be told apart.
  bool lacks_parameters = false;
  // If present, this is printed for it: say a function that builds a record over a variant.
  TermPtr stands_for = {};
};

enum class Kind {
  Variable,
  Global,
  Apply,      // parts: the head, then the arguments.
  Fun,        // binder. parts: the body.
  Forall,     // binder. parts: the body.
  Let,        // binder. parts: the value, then the body.
  Match,      // parts: the subjects. rows, columns and returns.
  List,       // parts: the elements.
  Fix,        // functions, of which `chosen` is the value.
  Cofix,      // The same.
  Annotated,  // parts: a term with the same value, then what the notation needs.
  Alias,      // A pattern that also binds `variable`. parts: the pattern.
  // An argument that the analysis passes over: a param or an implicit field. parts: the argument.
  Parameter,
  Data,  // Anything else. The analysis sees only its parts, and its `number`.
};

// How the user wrote a node. It matters only to the printer.
enum class Notation {
  Plain,
  Explicit,      // Variable: `@x`.
  Operator,      // Apply: the head's name is the symbol, or two for `a <= b < c`. Forall: `->`.
  Tuple,         // Apply.
  Exists,        // Forall.
  If,            // Match.
  Positional,    // Match: `let (a, b) := ...`. Let likewise.
  Ascription,    // Annotated.
  Scope,         // Annotated. text: the key.
  Named,         // Parameter, or Data in a record. text: the name.
  Token,         // Data. text: a numeral, a string or `_`.
  Verbatim,      // Data. `verbatim` is the user's text for a whole term.
  Record,        // Data.
  Alternatives,  // Data: the pattern `(p | q)`.
};

struct Binder {
  TermPtr pattern = {};     // A variable or `_`. In a type or a check it may be any pattern.
  TermPtr annotation = {};  // The type as a term. May be null.
  bool implicit = false;
  bool destructures = false;  // `'pattern`
};

struct Row {
  Terms patterns;  // One for each subject. Empty in an `if`.
  TermPtr body;
};

// What a match says about one subject. Each may be null.
struct Column {
  TermPtr view = {};  // Applied to the subject before it is matched, as `observe` is.
  TermPtr as = {};
  TermPtr in = {};
};

// One function of a `fix` or `cofix`.
struct Function {
  TermPtr name;  // A variable.
  std::vector<Binder> parameters;
  TermPtr result;  // Its type. May be null.
  TermPtr body;
  std::size_t decreasing = 0;  // In a `fix`: the parameter that is structural.
};

struct Term {
  Kind kind = Kind::Data;
  TypePtr type = unknown_type();
  Span span = {};
  Terms parts = {};

  Variable variable = {};
  std::shared_ptr<const Global> global = {};
  Binder binder = {};
  std::vector<Row> rows = {};
  std::vector<Column> columns = {};  // Empty, or one for each subject.
  TermPtr returns = {};
  std::vector<Function> functions = {};
  std::size_t chosen = 0;
  std::optional<std::int64_t> number = {};  // Of a numeral.

  Notation notation = Notation::Plain;
  std::string text = {};
  std::shared_ptr<const Located> verbatim = {};

  // `make` sets these. A changed copy of a node keeps its `id`, as it stands for the same place.
  Id id = 0;
  std::vector<Id> free = {};                  // Sorted.
  std::vector<const Definition*> calls = {};  // The definitions that it names, each once.

  [[nodiscard]] bool is(Kind other) const { return kind == other; }
  [[nodiscard]] bool is_hole() const { return notation == Notation::Token && text == "_"; }
  [[nodiscard]] bool mentions(Id variable) const;
};

TermPtr make(Term term);
TermPtr make_variable(Variable variable, const TypePtr& type, const Span& span = {});
TermPtr make_global(Global global, const TypePtr& type = unknown_type(), const Span& span = {});
TermPtr make_hole(const TypePtr& type = unknown_type(), const Span& span = {});
TermPtr make_number(std::int64_t value);
TermPtr make_parameter(const TermPtr& argument);
TermPtr make_verbatim(const Located& text);
// Gives `head` itself if there is no argument, and extends a `head` that is a plain application.
TermPtr make_apply(const TermPtr& head, const Terms& arguments, const TypePtr& type,
                   const Span& span = {});
TermPtr make_fun(Binder binder, const TermPtr& body);
TermPtr make_let(Binder binder, const TermPtr& value, const TermPtr& body);

// A term as a head and the arguments that the analysis counts. Any other term is its own head.
struct Application {
  TermPtr head;
  Terms arguments;

  // The head, if it is a global. Otherwise a host constant of which nothing is known.
  [[nodiscard]] const Global& global() const;
};
Application as_application(const TermPtr& term);
// Without ascriptions, and without the scopes in which arithmetic and lists mean the usual.
const TermPtr& bare(const TermPtr& term);

// The direct subterms that are not patterns.
void for_each_part(const Term& term, const std::function<void(const TermPtr&)>& visit);
// The patterns of its binders, rows and functions.
void for_each_pattern(const Term& term, const std::function<void(const TermPtr&)>& visit);
// Every node that is not in a pattern, parents first.
void for_each_node(const TermPtr& term, const std::function<void(const TermPtr&)>& visit);
// The variables that the node's own patterns bind.
std::vector<Id> bound_by(const Term& term);

using Change = std::function<TermPtr(const TermPtr&)>;
// Gives `term` itself if nothing changes.
TermPtr map_parts(const TermPtr& term, const Change& change, const Change& change_pattern = {});

}  // namespace cocogen::core
