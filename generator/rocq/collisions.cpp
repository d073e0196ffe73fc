#include "rocq/collisions.hpp"

#include <fmt/core.h>

#include <set>
#include <unordered_map>

#include "productivity/group.hpp"
#include "rocq/types/emit_types.hpp"

namespace cocogen::rocq {
namespace {

constexpr DiagnosticKind kCollision{"generated-name-collision", Outcome::BadInput};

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
      for (const std::string& name : generated_names(*type))
        claim(name, {&type->source->name, &module});
    }
    for (const auto& definition : module.definitions) {
      const Owner owner{&definition->source->name, &module};
      for (const char* suffix : {"", "_eq", "_productive", "_proper", "'form", "'bounded"})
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

 private:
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
         fmt::format("`{}` and `{}` both need the name `{}`", blamed.value, other.value, name),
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
  Names(module, analysis, diagnostics).add(module);
}

}  // namespace cocogen::rocq
