#include "typing/parametric.hpp"

#include <utility>

#include "typing/scope.hpp"

namespace cocogen::typing {
namespace {

using core::make_type;

TypePtr variable(const std::string& name) {
  return make_type({Former::Parameter, name});
}

// The layer's other params are data, so only `nested` stays a variable.
TypePtr over(const TypePtr& type, const std::string& nested) {
  if (type->former == Former::Parameter && type->name != nested) return make_type({});
  Type copy = *type;
  for (TypePtr& arg : copy.args) arg = over(arg, nested);
  return make_type(std::move(copy));
}

Standard constructor_of(const Codata& layer, const Constructor& constructor) {
  const std::string& nested = layer.params.back().name;
  Type result{Former::Functor, layer.name, {}, layer.name + "_spf"};
  for (const Binding& param : layer.params)
    result.args.push_back(over(variable(param.name), nested));
  // The name is qualified so as never to be taken for one of the standard library's.
  Standard function{layer.name + "." + constructor.name,
                    {nested},
                    {},
                    make_type(std::move(result)),
                    layer.name + "_spf",
                    constructor.name};
  for (const Binding& field : constructor.fields) {
    if (!field.implicit) function.args.push_back(over(field.type, nested));
  }
  return function;
}

Standard map_of(const spec::Functor& functor, const Type& result) {
  const auto holding = [&](const char* name) {
    Type type = result;
    for (TypePtr& arg : type.args) arg = make_type({});
    type.args.back() = variable(name);
    return make_type(std::move(type));
  };
  return {functor.name.value + "." + functor.map->value,
          {"A", "B"},
          {make_type({Former::Arrow, "", {variable("A"), variable("B")}}), holding("A")},
          holding("B"),
          functor.instance.value};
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
        reference.standard = &module.parametric.emplace_back(map_of(*functor, result));
      }
    }
  }
}

}  // namespace cocogen::typing
