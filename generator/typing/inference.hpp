#pragma once

#include <cstddef>
#include <string>
#include <unordered_map>
#include <vector>

#include "typing/program.hpp"
#include "typing/scope.hpp"
#include "typing/unifier.hpp"

namespace cocogen::typing {

// What all the terms of one spec are typed in.
struct Environment {
  const Scope& scope;
  VariableId& next_variable;
  Diagnostics& diagnostics;
  Span& current;  // The term that is being typed, to blame if `TypesTooLarge` is thrown.
};

// True of `Type`, `Set` and `Prop`, and of functions into them.
bool is_sort(const TermPtr& type);

// Resolves the names of terms, and infers enough of their types to find the codata in them. A host
// name may have any type at each use. Only certain errors are reported; Rocq finds the others.
class Inference {
 public:
  explicit Inference(const Environment& environment)
      : environment_(environment), scope_(environment.scope), types_(environment.scope) {}

  // Gives the binding its type and its id, and brings it into scope.
  void declare(Binding& binding);
  // Brings a declared binding into scope.
  void enter(const Binding& binding);
  void enter_params(const std::vector<Binding>& params);
  // Makes the name the host's, whatever else it means here.
  void reserve(const std::string& name);
  TypePtr check_type(const TermPtr& type);
  // `expected` may be null.
  void check(const TermPtr& term, const TypePtr& expected);
  // Call it last, when no more can be learnt of the types.
  void finish(Facts& facts);

 private:
  struct Local {
    Reference reference;
    TypeId type = 0;
    bool is_type = false;
  };
  struct Pending {
    TypeId type = 0;
    Reference reference = {};
  };
  // An argument that `@name` or `(name := ...)` gives, or that is always given.
  struct Slot {
    std::string name;
    TypeId type = 0;
    bool implicit = false;
    bool is_type = false;
  };
  // A global name's type, with new unknowns for its parameters.
  struct Instance {
    std::vector<Slot> slots = {};
    TypeId result = 0;
    Unifier::Substitution substitution = {};
  };
  using Terms = std::vector<TermPtr>;

  // inference.cpp
  [[nodiscard]] const Local* local(const std::string& name) const;
  void push(const std::string& name, const Local& entry);
  void pop_to(std::size_t size);
  void note(const TermPtr& term, TypeId type, const Reference& reference = {});
  void expect(const TermPtr& term, TypeId actual, TypeId expected);
  TypeId infer(const TermPtr& term);
  void check_term(const TermPtr& term, TypeId expected);
  void check_function(const TermPtr& term, TypeId expected);
  void check_let(const TermPtr& term, TypeId expected);
  void check_match(const TermPtr& term, TypeId expected);
  void check_parts(const TermPtr& term, TypeId expected, bool in_pattern);
  TypeId infer_operator(const TermPtr& term);
  TypeId binder_type(const syntax::Binder& binder);

  // infer_calls.cpp
  void add_slots(Instance& instance, const std::vector<Binding>& bindings, bool implicit);
  TypeId applied(const Codata& codata, Instance& instance);
  Instance instantiate(const Reference& reference);
  TypeId curried(const Instance& instance, bool at_sign);
  TypeId host_type(const std::string& name);
  void give_types(Instance& instance, const syntax::Term& head, const Terms& arguments);
  void check_call(const TermPtr& term, TypeId expected);
  void check_arguments(const TermPtr& term, TypeId function, TypeId expected);
  Pending check_standard(Reference reference, TypeId function, const Terms& arguments,
                         TypeId expected, const std::string& hidden = "");

  // infer_patterns.cpp
  void bind_variable(const TermPtr& name, TypeId type, bool is_type);
  void bind(const syntax::Binder& binder, TypeId type);
  void bind_positional(const TermPtr& pattern, TypeId type);
  void check_patterns(const Terms& patterns, const std::vector<TypeId>& types);
  void check_pattern(const TermPtr& pattern, TypeId type);
  void check_alternatives(const TermPtr& pattern, TypeId type);
  void check_constructor(const TermPtr& pattern, TypeId type);
  void refuse_on_codata(const TermPtr& head, TypeId type);

  // read_type.cpp
  TypeId annotation(const TermPtr& type);
  TypeId read_type(const TermPtr& type, bool complete);
  TypeId read_named_type(const TermPtr& type, bool complete);
  TypeId read_codata(const TermPtr& type, const Codata& codata, bool complete);
  TypeId read_host_type(const std::string& name, const std::vector<TypeId>& args);

  Environment environment_;
  const Scope& scope_;
  Unifier types_;
  std::unordered_map<std::string, std::vector<Local>> locals_;
  std::vector<std::string> bound_;  // The locals, innermost last.
  std::unordered_map<const syntax::Term*, Pending> pending_;
  std::unordered_map<std::string, TypeId> aliases_;
};

}  // namespace cocogen::typing
