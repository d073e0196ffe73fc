#include "core/parametric.hpp"

namespace cocogen::core {
namespace {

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

}  // namespace

Standard layer_constructor(const std::string& layer, const std::vector<std::string>& params,
                           const std::string& constructor, const std::vector<TypePtr>& fields) {
  const std::string& nested = params.back();
  Type result{Former::Functor, layer, {}, layer + "_spf"};
  for (const std::string& param : params) result.args.push_back(over(variable(param), nested));
  // The name is qualified so as never to be taken for one of the standard library's.
  Standard function{layer + "." + constructor,    {nested},       {},
                    make_type(std::move(result)), layer + "_spf", constructor};
  for (const TypePtr& field : fields) function.args.push_back(over(field, nested));
  return function;
}

Standard functor_map(const std::string& map, const Type& result) {
  const auto holding = [&](const char* name) {
    Type type = result;
    for (TypePtr& arg : type.args) arg = make_type({});
    type.args.back() = variable(name);
    return make_type(std::move(type));
  };
  return {result.name + "." + map,
          {"A", "B"},
          {arrow(variable("A"), variable("B")), holding("A")},
          holding("B"),
          result.instance};
}

}  // namespace cocogen::core
