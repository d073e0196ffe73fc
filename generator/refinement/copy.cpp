#include "refinement/copy.hpp"

#include <utility>

namespace cocogen::refinement {

using core::Definition;
using core::TermPtr;
using productivity::Auxiliary;

namespace {

void renew_args(Definition& copy, const Definition& original) {
  for (core::Binding& arg : copy.args) arg.variable = core::new_variable(arg.name());
  const core::Substitution renaming = to_copy(original, copy);
  const auto rename = [&](TermPtr& term) {
    if (term) term = core::substitute(term, renaming);
  };
  for (auto* const bindings : {&copy.args, &copy.hypotheses}) {
    for (core::Binding& binding : *bindings) {
      rename(binding.term);
      rename(binding.written);
    }
  }
  for (auto* const demands : {&copy.demands, &copy.assumed}) {
    for (core::StatedDemand& demand : *demands) rename(demand.expression);
  }
  for (TermPtr* const term : {&copy.result.term, &copy.result.written, &copy.body, &copy.domain,
                              &copy.measure, &copy.until, &copy.bound, &copy.seed}) {
    rename(*term);
  }
}

}  // namespace

std::string auxiliary_name(const Definition& owner, const std::string& role) {
  std::string wanted = owner.name + "'" + role;
  while (owner.module->primed_names.contains(wanted)) wanted += "'";
  return wanted;
}

TermPtr explicit_use(const Definition& definition) {
  if (definition.reference) return definition.reference;
  return core::make_global({.kind = core::Global::Kind::Definition,
                            .name = definition.name,
                            .definition = &definition,
                            .is_explicit = true});
}

core::Substitution to_copy(const Definition& original, const Definition& copy) {
  core::Substitution renaming;
  for (std::size_t i = 0; i < original.args.size(); ++i) {
    const core::Binding& arg = original.args[i];
    renaming[arg.variable.id] = core::make_variable(copy.args[i].variable, arg.type, arg.span);
  }
  return renaming;
}

core::Group group_of(const Auxiliary& auxiliary, bool recursive) {
  core::Group group{{}, recursive};
  for (const Definition& each : auxiliary.definitions) group.members.push_back(&each);
  return group;
}

TermPtr with_globals(const TermPtr& term, const std::function<bool(core::Global&)>& change) {
  if (!term->global) {
    return core::map_parts(term, [&](const TermPtr& part) { return with_globals(part, change); });
  }
  core::Global global = *term->global;
  if (!change(global)) return term;
  core::Term copy = *term;
  copy.global = std::make_shared<const core::Global>(std::move(global));
  return core::make(std::move(copy));
}

std::shared_ptr<Auxiliary> copy_of(const productivity::GroupAnalysis& group, const NewName& name) {
  auto copies = std::make_shared<Auxiliary>();
  for (const productivity::Member& member : group.members) {
    const Definition& original = *member.definition;
    Definition& copy = copies->definitions.emplace_back(original);
    copy.name = name();
    copy.reference = explicit_use(original);
    copy.measure = member.measure;
    copy.seed = member.seed;
    copy.written_body = copy.defined_as = nullptr;
    copy.lemmas.reset();
    copy.doc.reset();
    renew_args(copy, original);
    Auxiliary::Origin& origin = copies->origins.emplace_back(Auxiliary::Origin{&original});
    for (const auto* const bindings : {&copy.params, &copy.args}) {
      for (const core::Binding& each : *bindings) origin.arguments.push_back(each.use());
    }
  }
  for (Definition& copy : copies->definitions) {
    copy.body = with_globals(copy.body, [&](core::Global& global) {
      const auto found = group.positions.find(global.definition);
      if (found != group.positions.end()) global.definition = &copies->definitions[found->second];
      return found != group.positions.end();
    });
  }
  return copies;
}

}  // namespace cocogen::refinement
