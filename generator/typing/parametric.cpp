#include "typing/parametric.hpp"

#include <utility>

#include "core/parametric.hpp"
#include "typing/scope.hpp"

namespace cocogen::typing {
namespace {

Standard constructor_of(const Codata& layer, const Constructor& constructor) {
  std::vector<std::string> params;
  params.reserve(layer.params.size());
  for (const Binding& param : layer.params) params.push_back(param.name);
  std::vector<TypePtr> fields;
  for (const Binding& field : constructor.fields) {
    if (!field.implicit) fields.push_back(field.type);
  }
  return core::layer_constructor(layer.name, params, constructor.name, fields);
}

const Type& last_codomain(const Type& type) {
  return type.former == Former::Arrow ? last_codomain(*type.args[1]) : type;
}

}  // namespace

void mark_parametric(Module& module) {
  for (const auto& definition : module.definitions) {
    for (auto& [node, fact] : definition->facts) {
      Reference& reference = fact.reference;
      if (node->kind != syntax::Kind::Name || reference.to == Refers::Variable) continue;
      const Type& result = last_codomain(*fact.type);
      if (result.former != Former::Functor || result.args.empty()) continue;
      const spec::Functor* const functor = module.scope->functor_mapped_by(node->text);
      if (reference.to == Refers::Constructor && reference.codata->source->inductive) {
        const Codata& layer = *reference.codata;
        reference.standard = &module.parametric.emplace_back(
            constructor_of(layer, layer.constructors[reference.position]));
      } else if (functor != nullptr && functor->name.value == result.name &&
                 reference.definition != definition.get()) {
        reference.standard =
            &module.parametric.emplace_back(core::functor_map(functor->map->value, result));
      }
    }
  }
}

}  // namespace cocogen::typing
