#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "diagnostics/source.hpp"
#include "gallina/list.hpp"

// Rocq's terms as trees. They hold no parentheses and no layout: the printer adds both.
namespace cocogen::gallina {

struct TermNode;
class Tactic;

// Immutable, and cheap to copy. The default is the empty term, which stands for an absent part.
// Patterns and the arguments of tactics are terms too.
class Term {
 public:
  Term() = default;
  explicit Term(TermNode node);

  [[nodiscard]] bool empty() const { return node_ == nullptr; }
  [[nodiscard]] const TermNode& node() const { return *node_; }
  // Rocq's errors inside the result are reported at `span`.
  [[nodiscard]] Term at(const Span& span) const;

  // Application. Each argument is a term or a list of terms, and empty terms are left out.
  template <class... Arguments>
  Term operator()(const Arguments&... arguments) const {
    return applied_to(list_of<Term>(arguments...));
  }

 private:
  [[nodiscard]] Term applied_to(std::vector<Term> arguments) const;

  std::shared_ptr<const TermNode> node_;
};
using Terms = std::vector<Term>;

template <class... Parts>
Terms terms(const Parts&... parts) {
  return list_of<Term>(parts...);
}

// A file of cocogen's library. A module requires exactly the files whose names it uses.
struct LibraryFile {
  std::string_view path;  // Such as `CHP.Certificate.Rule`. It must be a literal.

  // The name in full, which nothing that the user defines can hide.
  Term operator[](std::string_view member) const;
};

struct Binder {
  enum class Mode { Explicit, Implicit, Pattern };  // `(x : T)`, `{x : T}` and `'(x, y)`.

  Terms names = {};
  Term type = {};
  Mode mode = Mode::Explicit;

  [[nodiscard]] bool empty() const { return names.empty(); }
};
using Binders = std::vector<Binder>;

template <class... Parts>
Binders binders(const Parts&... parts) {
  return list_of<Binder>(parts...);
}

Binder binder(const Term& name, const Term& type = {});
Binder binder(Terms names, const Term& type = {});
Binder implicit(Binder binder);
Binders implicit(Binders binders);
Terms names_of(const Binders& binders);

// A variable, or a global that is written as given.
Term name(std::string text);
// `@name`, for a name or a library name.
Term explicitly(const Term& name);
Term hole();
Terms holes(std::size_t count);
// A `nat` in any scope.
Term number(long long value);
// One token, such as a user's numeral or string, or `as` in a tactic.
Term token(std::string text);
// The user's own text for a term, unparsed.
Term verbatim(const Located& text);

// Rocq's levels. A lower one binds more tightly.
enum Level { kAtom = 0, kApplication = 10, kRelation = 70, kArrow = 99, kTop = 200 };

struct Operator {
  enum class Groups { Left, Right, Neither };

  std::string symbol;
  int level = kRelation;
  Groups groups = Groups::Neither;
};
Term prefix(const Operator& used, const Term& operand);
Term infix(const Operator& used, const Term& left, const Term& right);
// `a <= b < c`: a symbol between each two operands.
Term chain(std::vector<std::string> symbols, Terms operands);
Term equals(const Term& left, const Term& right);
Term conjunction(const Term& left, const Term& right);

// Each of these is its last part alone if the others are empty.
Term fun(const Binders& bound, const Term& body);
Term forall(const Binders& bound, const Term& body);
Term exists(const Binders& bound, const Term& body);
Term implies(const Terms& premises, const Term& conclusion);

Term let(const Binder& bound, const Term& value, const Term& body);
Term if_then_else(const Term& condition, const Term& yes, const Term& no);

struct Subject {
  Term value;
  Term as = {};
  Term in = {};
};
struct Row {
  Terms patterns;
  Term body;
};
Term match(std::vector<Subject> subjects, std::vector<Row> rows, const Term& returns = {});

// One function of a `fix`, or one name of a definition or lemma. Only the name is required.
struct Clause {
  std::string name;
  Binders binders = {};
  Term type = {};
  Term value = {};
  Term decreasing = {};  // `{struct x}`
  Span span = {};        // What the name is generated for.
};
// `chosen` names the function that the term stands for, if there are several.
Term fix(std::vector<Clause> functions, std::string chosen = "");
Term cofix(std::vector<Clause> functions, std::string chosen = "");

// `open item separator item close`. The separator ends its line if the items do not fit on one.
Term bracketed(std::string_view open, std::string_view separator, std::string_view close,
               Terms items);
Term tuple(Terms items);
Term ascribed(const Term& term, const Term& type);
Term scoped(const Term& term, std::string key);
// `field := value`, which stands in brackets as a named argument or in a record.
Term assignment(std::string field, const Term& value);
// `pattern as name`, in parentheses.
Term alias(const Term& pattern, const Term& name);
// An introduction pattern, `[a b | c]`.
Term cases_pattern(const std::vector<Terms>& constructors);

// `ltac:(tactic)`
Term by_tactic(const Tactic& tactic);
// `uconstr:(term)`, which passes a term to a tactic before it is typed.
Term untyped(const Term& term);

}  // namespace cocogen::gallina
