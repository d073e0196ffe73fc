#include "rocq/collisions.hpp"

#include <fmt/core.h>

#include <set>
#include <unordered_map>

#include "productivity/group.hpp"
#include "rocq/types/emit_types.hpp"
#include "syntax/tree.hpp"

namespace cocogen::rocq {
namespace {

constexpr DiagnosticKind kCollision{"generated-name-collision", Outcome::BadInput};
constexpr DiagnosticKind kHiddenName{"binder-hides-name", Outcome::BadInput};

struct Owner {
  const Located* name;
  const typing::Module* module;
};

class Names {
 public:
  Names(const typing::Module& module, const productivity::Analysis& analysis,
        Diagnostics& diagnostics)
      : module_(module), analysis_(analysis), diagnostics_(diagnostics) {}

  void add(const typing::Module& module) {
    if (!seen_.insert(&module).second) return;
    for (const typing::Module* imported : module.imports) add(*imported);
    for (const auto& type : module.types) {
      claim_written(*type->source, module);
      for (const std::string& name : generated_names(*type))
        claim(name, {&type->source->name, &module});
    }
    for (const auto& definition : module.definitions) {
      const Owner owner{&definition->source->name, &module};
      for (const char* suffix :
           {"", "_eq", "_productive", "_proper", "'form", "'bounded", "'applied"})
        claim(definition->name + suffix, owner);
      if (analysis_.group_of.at(definition.get())->rule !=
          productivity::GroupAnalysis::Rule::Ranked)
        continue;
      for (const char* suffix :
           {"F", "_fix", "_unique", "_candidates", "_equations", "'known", "'step", "'type", "'F",
            "'claim", "'advances", "'knot", "'solves", "'other"}) {
        claim(definition->name + suffix, owner);
      }
    }
  }

  // Lemmas about a definition are stated and proved under its binders.
  void check_binders(const typing::Definition& definition) {
    syntax::Names signature;
    syntax::collect_names(*definition.written_result, signature);
    for (const typing::Binding& arg : definition.args)
      syntax::collect_names(*arg.written, signature);
    for (const auto* bindings : {&definition.params, &definition.args, &definition.hypotheses}) {
      for (const typing::Binding& binding : *bindings) {
        const auto found = owners_.find(binding.name);
        if (found == owners_.end()) continue;
        const Located& owner = *found->second.name;
        const bool is_generated = owner.value != binding.name;
        const bool is_own_type =
            module_.types_in_scope.contains(binding.name) && signature.contains(binding.name);
        if (!is_generated && !is_own_type && binding.name != definition.name) continue;
        diagnostics_.report({kHiddenName,
                             binding.span,
                             fmt::format("`{}` hides a name that the lemmas of `{}` need",
                                         binding.name, definition.name),
                             "rename it",
                             {{owner.span, is_generated ? "the name is generated for this"
                                                        : "the name is defined here"}}});
      }
    }
  }

 private:
  void claim_written(const spec::Type& type, const typing::Module& module) {
    const std::size_t before = reported_.size();
    claim(type.name.value, {&type.name, &module});
    for (const spec::Constructor& constructor : type.constructors) {
      claim(constructor.name.value, {&constructor.name, &module});
      if (type.constructors.size() > 1) continue;
      for (const spec::Entry& field : constructor.fields)
        claim(field.name.value, {&field.name, &module});
    }
    // The names that are generated from these would only collide again.
    if (reported_.size() > before) reported_.insert(&type.name);
  }

  void claim(const std::string& name, const Owner& owner) {
    const auto [entry, is_new] = owners_.emplace(name, owner);
    const Owner& earlier = entry->second;
    if (is_new || earlier.name == owner.name || owner.module != &module_) return;
    // The one to rename is the one that the user wrote so.
    const bool is_earliers = earlier.name->value == name && earlier.module == &module_;
    const Located& blamed = is_earliers ? *earlier.name : *owner.name;
    const Located& other = is_earliers ? *owner.name : *earlier.name;
    if (!reported_.insert(&blamed).second) return;
    diagnostics_.report(
        {kCollision,
         blamed.span,
         blamed.value == other.value
             ? fmt::format("`{}` is already defined, in `{}`", name, earlier.module->name)
             : fmt::format("`{}` and `{}` both need the name `{}`", blamed.value, other.value,
                           name),
         fmt::format("rename `{}`", blamed.value),
         {{other.span, fmt::format("`{}` is defined here", other.value)}}});
  }

  const typing::Module& module_;
  const productivity::Analysis& analysis_;
  Diagnostics& diagnostics_;
  std::set<const typing::Module*> seen_;
  std::set<const Located*> reported_;
  std::unordered_map<std::string, Owner> owners_;
};

}  // namespace

void report_collisions(const typing::Module& module, const productivity::Analysis& analysis,
                       Diagnostics& diagnostics) {
  Names names(module, analysis, diagnostics);
  names.add(module);
  for (const auto& definition : module.definitions) names.check_binders(*definition);
}

}  // namespace cocogen::rocq
