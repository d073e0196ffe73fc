#pragma once

#include <memory>
#include <string>
#include <vector>

#include "diagnostics/source.hpp"

namespace cocogen::syntax {

struct Term;
using TermPtr = std::shared_ptr<const Term>;

// Types and patterns are terms too.
enum class Kind {
  Name,      // text: a name, perhaps qualified. `at_sign` for `@name`.
  Hole,      // `_`
  Literal,   // text: a number or a string, as written.
  Apply,     // children: the head, then the arguments. The head is never an Apply.
  Named,     // `(text := children[0])`, as an argument.
  Operator,  // text: the symbol, `->` included. children: one operand (prefix) or two.
             // `a <= b < c` has three, and the text `<= <`.
  Tuple,     // children: exactly two; `(a, b, c)` nests to the left.
  List,      // children: the elements.
  Fun,       // binders: exactly one. children: the body.
  Forall,    // text: `forall` or `exists`. binders: exactly one. children: the body.
  Let,       // binders: exactly one. children: the value, then the body.
  If,        // children: the condition and the two branches.
  Match,     // children: the scrutinees. rows. annotations.
  Ascribe,   // children: the term, then its type.
  Scoped,    // `children[0]%text`
  Alias,     // The pattern `children[0] as text`.
  Or,        // The pattern `(children[0] | children[1] | ...)`.
  Record,    // `{| ... |}`. children: a Named for each field.
};

struct Binder {
  TermPtr pattern;            // A Name or a Hole, unless `destructures`.
  TermPtr type;               // May be null.
  bool destructures = false;  // `'pattern`, or `let (a, b) :=`.
  bool implicit = false;
  bool positional = false;  // `let (a, b) :=`, which opens any type with one constructor.
};

struct Row {
  std::vector<TermPtr> patterns;  // One for each scrutinee.
  TermPtr body;
};

// `as` and `in` for each scrutinee, and `return`. Each may be null, and the lists may be empty.
struct Annotations {
  std::vector<TermPtr> as;
  std::vector<TermPtr> in;
  TermPtr returns;
};

struct Term {
  Kind kind = Kind::Hole;
  Span span = {};
  std::string text = {};
  std::vector<TermPtr> children = {};
  std::vector<Binder> binders = {};
  std::vector<Row> rows = {};
  Annotations annotations = {};
  bool at_sign = false;
  bool positional = false;  // A Match that is printed as `let (a, b) :=`.
};

}  // namespace cocogen::syntax
