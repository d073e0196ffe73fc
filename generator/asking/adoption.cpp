#include "asking/adoption.hpp"

#include <algorithm>

#include "asking/codata_reader.hpp"
#include "asking/translation.hpp"

namespace cocogen::asking {
namespace {

class Adopter {
 public:
  Adopter(Translation& translation, const core::Module& module, const std::string& library)
      : translation_(translation),
        environment_(translation.environment),
        catalogue_(translation.catalogue),
        inside_(library + "." + module.name + ".") {}

  void add(const core::Codata& type) {
    const Global* const global = find(type.name, type.existing, type.reference);
    if (global == nullptr) return;
    const auto known = std::make_shared<KnownType>(KnownType{&type});
    std::vector<const Global*> constructors;
    if (type.existing) {
      if (global->kind != Global::Kind::Inductive) return;
      constructors = existing_constructors(*global, *known);
      if (constructors.size() != type.constructors.size()) return;
    } else {
      for (const core::Constructor& each : type.constructors) {
        constructors.push_back(environment_.find(inside_ + each.name));
        const Global* const pattern =
            type.inductive ? constructors.back() : environment_.find(inside_ + each.name + "_view");
        known->patterns.push_back(pattern != nullptr ? pattern->path : "");
      }
      if (!type.inductive)
        give(environment_.find(inside_ + type.name + "_view"), {Role::Kind::View, known});
    }
    give(global, {Role::Kind::Type, known});
    if (!known->wrapper.empty())
      return catalogue_.add(known->wrapper, {Role::Kind::Wrapper, known});
    for (std::size_t i = 0; i < constructors.size(); ++i) {
      give(constructors[i], {Role::Kind::Constructor, known, i});
    }
    if (constructors.size() != 1) return;
    const core::Constructor& only = type.constructors.front();
    for (std::size_t i = 0; i < only.fields.size(); ++i) {
      if (!only.fields[i].projection) continue;
      give(find(only.fields[i].name(), type.existing,
                only.projections.empty() ? nullptr : only.projections[i]),
           {Role::Kind::Destructor, known, i});
    }
  }

  void add(const core::Definition& definition) {
    const Global* const global =
        find(definition.name, definition.existing && !definition.defined_as, definition.reference);
    Role role{.kind = Role::Kind::Definition, .definition = &definition};
    role.is_alias = definition.result.type->is_sort();
    role.is_parameter.resize(definition.params.size() + definition.args.size());
    std::fill_n(role.is_parameter.begin(), definition.params.size(), true);
    if (global == nullptr || (definition.existing && !takes_params_first(*global, definition)))
      return;
    give(global, std::move(role));
  }

 private:
  void give(const Global* global, Role role) {
    if (global != nullptr) catalogue_.add(global->path, std::move(role));
  }

  const Global* find(const std::string& name, bool is_existing, const core::TermPtr& reference) {
    if (!is_existing) return environment_.find(inside_ + name);
    return environment_.find(reference && reference->global ? reference->global->name : name);
  }

  // A description may list the params before an argument that the function takes earlier.
  bool takes_params_first(const Global& function, const core::Definition& definition) {
    Typer& typer = translation_.typer;
    const Variables variables = typer.open(environment_.type_of(function)).variables;
    for (std::size_t i = 0; i < definition.params.size(); ++i) {
      if (i >= variables.size() || (definition.params[i].type->is_sort() &&
                                    !is_sort(typer.open(variables[i]->type).conclusion))) {
        return false;
      }
    }
    return true;
  }

  // Rocq's constructors, in the order of the core's. A described one may be a notation.
  std::vector<const Global*> existing_constructors(const Global& type, KnownType& known) {
    const core::Codata& codata = *known.codata;
    const std::vector<const Global*>& own = environment_.inductive(type).constructors;
    const Global* const variant = wrapped_variant(translation_, type);
    const bool is_found = !codata.constructors.empty() && codata.constructors.front().applied;
    const bool is_flattened =
        variant != nullptr &&
        (is_found || environment_.find(codata.constructors.front().name) != own.front());
    if (is_flattened) known.wrapper = own.front()->path;
    const std::vector<const Global*>& candidates =
        is_flattened ? environment_.inductive(*variant).constructors : own;
    std::vector<const Global*> ordered = candidates;
    for (std::size_t i = 0; !is_found && i < std::min(ordered.size(), codata.constructors.size());
         ++i) {
      const std::vector<const Global*> named = environment_.globals_in(codata.constructors[i].name);
      const auto found = std::ranges::find_first_of(named, candidates);
      if (found == named.end()) return {};
      ordered[i] = *found;
    }
    for (const Global* const each : ordered) known.patterns.push_back(each->path);
    return ordered;
  }

  Translation& translation_;
  Environment& environment_;
  Catalogue& catalogue_;
  std::string inside_;
};

}  // namespace

void adopt(Translation& translation, const core::Module& module, const std::string& library) {
  Adopter adopter(translation, module, library);
  for (const core::Codata& type : module.types) adopter.add(type);
  for (const core::Definition& definition : module.definitions) adopter.add(definition);
}

}  // namespace cocogen::asking
