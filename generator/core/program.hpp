#pragma once

#include <cstddef>
#include <deque>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <variant>
#include <vector>

#include "core/term.hpp"

// Declarations over core terms. Whatever the input was, the later stages see only these.
namespace cocogen::core {

struct Module;

// A param, an index, an arg, a field or a hypothesis.
struct Binding {
  Variable variable;
  Span span;
  TypePtr type;
  TermPtr term;          // Its type as a term, in which no alias hides codata.
  TermPtr written = {};  // The same as the user wrote it, if that differs.
  bool implicit = false;
  TermPtr projection = {};  // Of a field: the global that reads it, if there is one.

  [[nodiscard]] const std::string& name() const { return variable.name; }
  [[nodiscard]] const TermPtr& shown() const { return written ? written : term; }
  [[nodiscard]] TermPtr use() const { return make_variable(variable, type, span); }
};

struct Constructor {
  std::string name;
  Span span;
  std::vector<Binding> fields;
  TermPtr builds = {};  // The type with its indices. Null unless it has some.
  // The value that it builds, over the params and the fields. Null if only its name is known.
  TermPtr applied = {};
  // With `applied`: one for each field, or none. Each takes the params, the indices and the value.
  Terms projections = {};
};

// A coinductive type, or an inductive layer inside one.
struct Codata {
  std::string name;
  Span span;
  const Module* module = nullptr;
  std::optional<std::string> doc = {};
  std::vector<Binding> params = {};
  std::vector<Binding> indices = {};
  std::vector<Constructor> constructors = {};
  std::vector<const Codata*> group = {};  // The types that are mutual with it, itself included.
  bool existing = false;                  // The user's development defines it.
  bool inductive = false;
  bool existential = false;  // It reaches a field whose type depends on an earlier field.
  bool polymorphic = false;  // In its universes.
  // Existing types. Each may be null.
  TermPtr reference = {};       // Takes the params and the indices, where `name` would not.
  TermPtr equality = {};        // The relation of their equations.
  TermPtr equality_lemma = {};  // Links `equality` with plain bisimilarity.
  TermPtr extensionality = {};  // Turns `equality` into `=`.
};

// How many layers of an arg suffice, over the args and the definition's `level`.
struct StatedDemand {
  std::size_t arg = 0;
  TermPtr expression;
};

struct Definition {
  std::string name;
  Span span;
  const Module* module = nullptr;
  std::optional<std::string> doc = {};
  std::vector<Binding> params = {};  // Implicit. A call has them as `Parameter`s, if at all.
  std::vector<Binding> args = {};
  std::size_t lifted = 0;  // The last args, which the user wrote as parameters of a function type.
  Binding result = {};     // Only its type.
  // Patterns on a declared type are flat: its constructors stand only at the top of a column, and
  // such a column has no named variable or alias at its top.
  TermPtr body = {};
  TermPtr written_body = {};  // As the user wrote it, if that differs. It converts to `body`.

  Variable level = new_variable("level");  // In `demands` and `assumed`.
  Variable steps = new_variable("steps");  // In `until`.
  std::vector<StatedDemand> demands = {};
  std::vector<StatedDemand> assumed = {};
  std::vector<Binding> hypotheses = {};
  TermPtr domain = {}, measure = {}, until = {}, bound = {}, seed = {};  // Each may be null.
  std::optional<std::size_t> structural = {};                            // An arg.

  TermPtr demand_lemma = {};           // Proves `demands` by hand. May be null.
  std::optional<Located> lemmas = {};  // Sentences that stand before its certificates.
  std::optional<Located> proof = {};   // For the obligations that automation leaves.

  bool existing = false;  // The user's development defines it.
  // Existing functions. Each may be null.
  TermPtr reference = {};   // Takes the params and the args, where `@name` would not.
  TermPtr equation = {};    // The lemma that proves the equation.
  TermPtr defined_as = {};  // If the development has no name for it: the term to give `name` to.

  [[nodiscard]] const TermPtr& shown_body() const { return written_body ? written_body : body; }
};

struct TypeGroup {
  std::vector<const Codata*> members;
};

// A strongly connected component of the call graph.
struct Group {
  std::vector<const Definition*> members;
  bool recursive = false;
};

using Declaration = std::variant<TypeGroup, Group>;

struct Module {
  std::string name;
  Span span;
  std::string source_name;  // The input's file name.
  std::optional<std::string> doc = {};
  std::vector<const Module*> imports = {};  // The direct ones.
  std::vector<Located> libraries = {};      // To require and export, after the imports.
  // To export once more after the libraries, which would hide their `map` or `filter`.
  std::vector<const Module*> exported_again = {};
  std::optional<Located> preamble = {};
  std::optional<Located> postamble = {};
  // The standard types, such as `N`, whose names mean something else here.
  std::vector<std::string> redefined_types = {};

  std::deque<Codata> types = {};
  std::deque<Definition> definitions = {};
  std::deque<Standard> parametric = {};        // Layers' constructors and functors' maps.
  std::vector<Declaration> declarations = {};  // Each after those that it uses.
  Terms checks = {};
  // The user's names with an apostrophe, and a section's variables. Generated names give way.
  std::set<std::string> primed_names = {};
};

struct Program {
  std::vector<std::unique_ptr<Module>> modules;  // Imports before their users.
};

// The terms of a definition other than its body: its types, its hints and its seed.
Terms terms_outside_body(const Definition& definition);

// Groups the module's types and definitions, and fills its `declarations`. The types' own `group`s
// must be set. Gives a type that needs a definition that needs the type, if there is one.
const Codata* order_declarations(Module& module);

}  // namespace cocogen::core
