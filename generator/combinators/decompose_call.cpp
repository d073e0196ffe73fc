#include <algorithm>
#include <utility>

#include "combinators/decomposer.hpp"
#include "text/reversed.hpp"

namespace cocogen::combinators {
namespace {

using syntax::Kind;
using syntax::Term;
using typing::Former;
using typing::Refers;

// Gives each type variable of a standard signature the shape that stands in its place.
void instantiate(const typing::Type& signature, const Shape& actual,
                 std::map<std::string, Shape>& shapes) {
  if (signature.former == Former::Parameter) shapes.emplace(signature.name, actual);
  const std::vector<typing::TypePtr> parts = parts_of(signature);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    instantiate(*parts[i], actual.is(kind_of(signature)) ? actual.parts[i] : Shape{}, shapes);
  }
}

bool mentions(const typing::Type& type, const std::function<bool(const std::string&)>& wanted) {
  return (type.former == Former::Parameter && wanted(type.name)) ||
         std::ranges::any_of(type.args, [&](auto& inner) { return mentions(*inner, wanted); });
}

bool is_generic(const typing::Type& type) {
  return mentions(type, [](const std::string&) { return true; });
}

// The shape at which a standard lemma relates a type: around a variable, it is lifted even if all
// that it holds is data.
Shape lifted_shape(const typing::Type& signature, const std::map<std::string, Shape>& shapes) {
  if (signature.former == Former::Parameter) return shapes.at(signature.name);
  if (!is_generic(signature)) return {};
  Shape shape = former_of(signature);
  for (const typing::TypePtr& inner : parts_of(signature)) {
    shape.parts.push_back(lifted_shape(*inner, shapes));
  }
  return shape;
}

}  // namespace

Signature assumed_signature(const typing::Definition& definition,
                            const typing::StatedDemand& assumed) {
  Signature signature;
  typing::TypePtr type = definition.args[assumed.arg].type;
  for (; type->former == Former::Arrow; type = type->args[1]) {
    signature.arguments.push_back(shape_of(type->args[0], *definition.module));
  }
  signature.result = shape_of(type, *definition.module);
  return signature;
}

std::optional<Decomposer::Callee> Decomposer::callee(const Term& head) const {
  if (head.kind != Kind::Name) return std::nullopt;
  const typing::Reference& name = terms_.reference(head);
  if (name.standard != nullptr) return std::nullopt;
  Callee known;
  if (name.to == Refers::Constructor) {
    if (name.codata->source->inductive) return std::nullopt;
    const typing::Constructor& constructor = name.codata->constructors[name.position];
    known.call = {.to = Call::To::Constructor,
                  .name = constructor.name,
                  .result = {Shape::Kind::Leaf, name.codata}};
    known.skipped = head.at_sign ? name.codata->params.size() : 0;
    for (const typing::Binding& field : constructor.fields) {
      if (field.implicit && !head.at_sign) continue;
      known.arguments.push_back(field_shape(field, *name.codata));
    }
  } else if (name.to == Refers::Destructor) {
    const typing::Binding& field = name.codata->constructors.front().fields[name.position];
    known.call = {
        .to = Call::To::Destructor, .name = field.name, .result = field_shape(field, *name.codata)};
    known.skipped = head.at_sign ? name.codata->params.size() : 0;
    known.arguments = {{Shape::Kind::Leaf, name.codata}};
  } else if (name.to == Refers::Definition) {
    const typing::Definition& called = *name.definition;
    known.call = {.to = members_.contains(&called) ? Call::To::Member : Call::To::Definition,
                  .name = called.name,
                  .definition = &called,
                  .result = shape_of(called.result, *called.module)};
    known.skipped = head.at_sign ? called.params.size() : 0;
    for (const typing::Binding& arg : called.args) {
      const bool whole = wholes_.contains(source_of(arg));
      known.arguments.push_back(whole ? Shape{} : shape_of(arg.type, *called.module));
    }
  } else {
    const auto assumed = std::ranges::find_if(definition_.assumed, [&](const auto& demand) {
      return name.to == Refers::Variable && definition_.args[demand.arg].id == name.variable;
    });
    if (assumed == definition_.assumed.end()) return std::nullopt;
    Signature signature = assumed_signature(definition_, *assumed);
    known.call = {.to = Call::To::Assumed,
                  .name = head.text,
                  .assumed = &*assumed,
                  .result = std::move(signature.result)};
    known.arguments = std::move(signature.arguments);
  }
  return known;
}

bool Decomposer::has_varying_premise(const Callee& callee, const Application& parts) const {
  for (std::size_t i = 0; i < callee.arguments.size(); ++i) {
    const std::size_t given = callee.skipped + i;
    if (given < parts.arguments.size() && !callee.arguments[i].is_data() &&
        varies(*parts.arguments[given])) {
      return true;
    }
  }
  return callee.call.to == Call::To::Member;
}

NodePtr Decomposer::application(const TermPtr& term, const Shape& shape) {
  const Application parts = as_application(term);
  const TermPtr closure = closure_named(*parts.head);
  if (term->kind == Kind::Apply && (closure || parts.head->kind == Kind::Fun)) {
    return let(terms_.reduced(term, closure ? terms_.eta_expanded(closure) : parts.head), shape,
               true);
  }

  std::optional<Callee> known = callee(*parts.head);
  const typing::Standard* standard = terms_.reference(*parts.head).standard;
  if (parts.head->at_sign) standard = nullptr;
  if (!known && standard == nullptr) {
    const bool is_codata = term->kind == Kind::Apply && !natural_shape(*parts.head).is_data();
    return is_codata && varies(*parts.head) ? applied_to_data(term, shape) : as_data(term, shape);
  }

  const std::size_t arity =
      known ? known->skipped + known->arguments.size() : standard->args.size();
  if (parts.arguments.size() < arity) return lambda(terms_.eta_expanded(term), shape);
  if (parts.arguments.size() > arity) return applied_to_data(term, shape);
  if (known) return known_call(term, std::move(*known), shape);
  if (standard->name == "pair") return tuple(term, parts.arguments, shape);
  if (standard->name == "fst") return projection(term, Side::First, shape);
  if (standard->name == "snd") return projection(term, Side::Second, shape);
  return builtin(term, *standard, shape);
}

NodePtr Decomposer::known_call(const TermPtr& term, Callee callee, const Shape& shape) {
  const Application parts = as_application(term);
  Call& call = callee.call;
  const bool gives_data = call.result.is_data() && !shape.is_data();
  if (gives_data || !includes(call.result, shape) || !has_varying_premise(callee, parts)) {
    return as_data(term, shape);
  }

  Readings readings;
  Replacements replacements;
  for (std::size_t i = 0; i < callee.arguments.size(); ++i) {
    const TermPtr& argument = parts.arguments[callee.skipped + i];
    const Shape& expected = callee.arguments[i];
    const NodePtr node = expected.is_data() ? nullptr : build(argument, expected);
    replacements[argument.get()] = node ? node->code : hoist(argument, readings);
    call.arguments.push_back({argument, node});
  }
  if (call.definition != nullptr) {
    for (const typing::StatedDemand& assumed : call.definition->assumed) {
      const TermPtr& function = call.arguments[assumed.arg].term;
      call.witnesses.push_back(witness(function, assumed_signature(*call.definition, assumed),
                                       replacements[function.get()]));
    }
  }
  const Code code = print(term, replacements);
  return around(readings, make_node({shape, term->span, code, std::move(call)}));
}

// Replaces `code` by the function's own form, if the engine can follow what the function reads.
Witness Decomposer::witness(const TermPtr& function, const Signature& signature, Code& code) {
  const Source source{function.get(), 0};
  if (varies(*function) || wholes_.contains(source)) return {};
  Witness found;
  for (const Shape& shape : signature.arguments) {
    found.parameters.push_back(shape.is_data() ? nullptr : new_local(shape, source));
  }
  code = over_parameters(function, found.parameters, signature.result, found.body);
  return found;
}

Code Decomposer::over_parameters(TermPtr function, const std::vector<LocalPtr>& parameters,
                                 const Shape& result, NodePtr& body) {
  std::vector<const syntax::Binder*> binders;
  for (const LocalPtr& parameter : parameters) {
    const TermPtr expanded = terms_.eta_expanded(function);
    binders.push_back(&expanded->binders.front());
    bind(*binders.back()->pattern, parameter);
    function = expanded->children.front();
  }
  body = build(function, result);
  Code code = body->code;
  for (const auto* binder : Reversed(binders)) code = function_code(*binder, code);
  return code;
}

NodePtr Decomposer::applied_to_data(const TermPtr& term, const Shape& shape) {
  const TermPtr grouped = terms_.regrouped(term);
  const TermPtr& head = grouped->children[0];
  const TermPtr& argument = grouped->children[1];
  Readings readings;
  const Code data = hoist(argument, readings);
  const NodePtr function = build(head, {Shape::Kind::Function, nullptr, {shape}});
  const Code code = combinator("capply", {call(function->code, {data})});
  return around(readings, make_node({shape, term->span, code, Apply{function}}));
}

NodePtr Decomposer::projection(const TermPtr& term, Side side, const Shape& shape) {
  const TermPtr argument = as_application(term).arguments.front();
  Shape whole = natural_shape(*argument);
  if (!whole.is(Shape::Kind::Pair)) whole = {Shape::Kind::Pair, nullptr, {{}, {}}};
  if (part(whole, side).is_data() && !shape.is_data()) return as_data(term, shape);
  whole.parts[side == Side::First ? 0 : 1] = shape;
  const NodePtr pair = build(argument, whole);
  return make_node(
      {shape, term->span, print(term, {{argument.get(), pair->code}}), Project{side, pair}});
}

NodePtr Decomposer::builtin(const TermPtr& term, const typing::Standard& function,
                            const Shape& shape) {
  const std::vector<TermPtr> arguments = as_application(term).arguments;
  std::map<std::string, Shape> shapes;
  instantiate(*function.result, shape, shapes);
  const std::map<std::string, Shape> of_result = shapes;
  const auto in_result = [&](const typing::Type& type) {
    return mentions(type, [&](const std::string& name) { return of_result.contains(name); });
  };
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (function.args[i]->former == Former::Arrow) continue;
    instantiate(*function.args[i], varies(*arguments[i]) ? natural_shape(*arguments[i]) : Shape{},
                shapes);
  }

  Builtin result{&function};
  std::map<std::string, Source> sources;
  for (const std::string& name : function.variables) {
    const Source source = sources[name] = {term.get(), result.variables.size()};
    if (wholes_.contains(source)) shapes[name] = {};
    result.variables.push_back({shapes[name], of_result.contains(name), source});
  }
  result.result = lifted_shape(*function.result, shapes);
  if (shape.has_codata() && (!result.result.has_codata() || !includes(result.result, shape))) {
    return as_data(term, shape);
  }

  Readings readings;
  Replacements replacements;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    typing::TypePtr type = function.args[i];
    Code& code = replacements[arguments[i].get()];
    if (!is_generic(*type)) {
      code = hoist(arguments[i], readings);
      continue;
    }
    Builtin::Premise premise;
    std::vector<LocalPtr> locals;
    for (; type->former == Former::Arrow; type = type->args[1]) {
      const typing::Type& domain = *type->args[0];
      Shape parameter = lifted_shape(domain, shapes);
      locals.push_back(parameter.is_data() ? nullptr
                                           : new_local(std::move(parameter), sources[domain.name]));
      premise.parameters.push_back({locals.back(), in_result(domain)});
    }
    premise.in_result = in_result(*type);
    code = over_parameters(arguments[i], locals, lifted_shape(*type, shapes), premise.node);
    result.premises.push_back(std::move(premise));
  }
  const Code code = print(term, replacements);
  return around(readings, make_node({shape, term->span, code, std::move(result)}));
}

}  // namespace cocogen::combinators
