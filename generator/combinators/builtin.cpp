#include "combinators/builtin.hpp"

#include <algorithm>

namespace cocogen::combinators {
namespace {

using core::Former;

// Gives each type variable of a signature the shape that stands in its place, unless it has one.
void unify(const core::Type& signature, const Shape& actual, std::map<std::string, Shape>& shapes) {
  if (signature.former == Former::Parameter) shapes.emplace(signature.name, actual);
  const std::vector<core::TypePtr> parts = parts_of(signature);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    unify(*parts[i], actual.is(kind_of(signature)) ? actual.parts[i] : Shape{}, shapes);
  }
}

}  // namespace

Instance::Instance(const core::TermPtr& call, const core::Standard& function, const Shape& result,
                   const Environment& environment) {
  std::map<std::string, Shape> shapes;
  unify(*function.result, result, shapes);
  const std::map<std::string, Shape> of_result = shapes;
  const core::Terms arguments = core::as_application(call).arguments;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (function.args[i]->former == Former::Arrow) continue;
    const core::Term& given = *arguments[i];
    unify(*function.args[i], environment.varies(given) ? environment.natural_shape(given) : Shape{},
          shapes);
  }
  for (const std::string& name : function.variables) {
    const Source source{call->id, positions_[name] = variables_.size()};
    const bool is_whole = environment.whole_use(source) != nullptr;
    variables_.push_back({is_whole ? Shape{} : shapes[name], of_result.contains(name), source});
  }
}

Source Instance::source(const core::Type& type) const {
  const auto found = positions_.find(type.name);
  return found == positions_.end() ? Source{} : variables_[found->second].source;
}

bool Instance::in_result(const core::Type& type) const {
  if (type.former == Former::Parameter && variables_[positions_.at(type.name)].in_result)
    return true;
  return std::ranges::any_of(type.args, [&](const auto& inner) { return in_result(*inner); });
}

Shape Instance::shape(const core::Type& type) const {
  if (type.former == Former::Parameter) return variables_[positions_.at(type.name)].shape;
  if (!is_generic(type)) return {};
  Shape lifted = former_of(type);
  for (const core::TypePtr& inner : parts_of(type)) lifted.parts.push_back(shape(*inner));
  return lifted;
}

bool Instance::is_generic(const core::Type& type) {
  return type.former == Former::Parameter ||
         std::ranges::any_of(type.args, [](const auto& inner) { return is_generic(*inner); });
}

}  // namespace cocogen::combinators
