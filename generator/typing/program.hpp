#pragma once

#include <cstddef>
#include <deque>
#include <memory>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/type.hpp"
#include "diagnostics/diagnostic.hpp"
#include "spec/spec.hpp"
#include "syntax/term.hpp"

// Specs after parsing, name resolution and typing. They point into the `spec::Spec`s that they came
// from, which must outlive them.
namespace cocogen::typing {

using core::Former;
using core::Standard;
using core::Type;
using core::TypePtr;
using syntax::TermPtr;

// Unique in a run. Each binding occurrence has its own.
using VariableId = std::size_t;

struct Module;
class Scope;

// A param, an index, an arg or a field.
struct Binding {
  std::string name;
  Span span;
  TermPtr written;  // Its type, as written.
  TypePtr type;
  VariableId id = 0;
  bool implicit = false;
};

struct Constructor {
  std::string name;
  Span span;
  std::vector<Binding> fields;
  TermPtr builds;  // Null unless the type has indices.
};

struct Codata {
  const spec::Type* source = nullptr;
  const Module* module = nullptr;
  std::string name;
  std::vector<Binding> params;
  std::vector<Binding> indices;
  std::vector<Constructor> constructors;
  std::vector<const Codata*> group;  // The types that are mutual with it, itself included.
  bool existential = false;          // It reaches a field whose type depends on an earlier field.
};

struct Definition;

enum class Refers { Host, Variable, Definition, Constructor, Destructor, Standard };

struct Reference {
  Refers to = Refers::Host;
  VariableId variable = 0;                 // Variable: also on the name that binds it.
  const Definition* definition = nullptr;  // Definition.
  const Codata* codata = nullptr;          // Constructor, Destructor.
  std::size_t position = 0;                // Of the constructor, or of the destructor's field.
  const Standard* standard = nullptr;      // Standard: also on an Operator such as `::` or `++`.
};

struct Fact {
  TypePtr type;  // Never null. Instantiated: `shead x` is codata if `x` is a stream of streams.
  Reference reference = {};  // Of a Name, an Operator or an Alias.
};

// What is known of each term and pattern node. No node is shared between two places.
using Facts = std::unordered_map<const syntax::Term*, Fact>;

// `arg: expression`, over the args and `level`.
struct StatedDemand {
  std::size_t arg = 0;
  TermPtr expression;
};

struct Definition {
  const spec::Definition* source = nullptr;
  const Module* module = nullptr;
  std::string name;
  std::vector<Binding> params;
  std::vector<Binding> args;
  std::size_t lifted = 0;  // The last args that the spec has as parameters of a function type.
  TermPtr written_result;
  TypePtr result;
  // As written, but for two changes. A destructuring `fun` or `let` becomes a plain binder and a
  // Match. And patterns on a declared type are flattened: its constructors stand only at the top
  // of a column, and such a column has no named variable or alias at its top.
  TermPtr body;
  std::vector<StatedDemand> demands;
  std::vector<StatedDemand> assumed;
  std::vector<Binding> hypotheses;
  TermPtr domain, measure, until, bound, seed;  // Each may be null.
  const Binding* structural = nullptr;
  std::vector<const Definition*> calls;  // The definitions that the body names, each once.
  Facts facts;                           // For all the terms above.
  std::size_t group = 0;                 // Its position in `Module::groups`.
};

// A strongly connected component of the call graph.
struct Group {
  std::vector<const Definition*> members;
  bool recursive = false;
};

struct Module {
  const spec::Spec* source = nullptr;
  std::string name;
  std::vector<const Module*> imports;  // The direct ones.
  std::vector<std::unique_ptr<Codata>> types;
  std::vector<std::vector<const Codata*>> type_groups;  // Each after those that it uses.
  std::vector<std::unique_ptr<Definition>> definitions;
  std::vector<Group> groups;        // Each after those that it uses.
  std::deque<Standard> parametric;  // Layers' constructors and functors' maps, as bodies use them.
  std::vector<TermPtr> checks;
  Facts facts;  // For the checks, and the types of fields.
  std::unordered_map<std::string, const Codata*> types_in_scope;
  std::shared_ptr<const Scope> scope;  // The global names that its terms see.
};

struct Program {
  std::vector<std::unique_ptr<Module>> modules;  // Imports before their users.
};

// The result is complete only if no error was reported.
// In the specs at the positions `lifted`, `lift_parameters` spares no definition.
Program elaborate(const std::vector<spec::Spec>& specs, Diagnostics& diagnostics,
                  const std::set<std::size_t>& lifted = {});

}  // namespace cocogen::typing
