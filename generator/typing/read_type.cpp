#include <fmt/core.h>

#include "syntax/parser.hpp"
#include "syntax/tree.hpp"
#include "typing/inference.hpp"

namespace cocogen::typing {
namespace {

using syntax::Kind;

constexpr DiagnosticKind kTypeArity{"type-arity", Outcome::BadInput};

}  // namespace

bool is_sort(const TermPtr& type) {
  if (!type) return false;
  if (type->kind == Kind::Forall || (type->kind == Kind::Operator && type->text == "->")) {
    return is_sort(type->children.back());
  }
  return type->kind == Kind::Name &&
         (type->text == "Type" || type->text == "Set" || type->text == "Prop");
}

TypeId Inference::annotation(const TermPtr& type) {
  infer(type);
  return read_type(type, true);
}

// Unless `complete`, the term may also be a value, or a former that lacks its arguments.
TypeId Inference::read_type(const TermPtr& type, bool complete) {
  const Terms& children = type->children;
  if (type->kind == Kind::Name || type->kind == Kind::Apply) return read_named_type(type, complete);
  if (type->kind == Kind::Ascribe || (type->kind == Kind::Scoped && type->text == "type")) {
    return read_type(children[0], complete);
  }
  if (type->kind == Kind::Operator && children.size() == 2) {
    Former former = Former::Unknown;
    if (type->text == "->") former = Former::Arrow;
    if (type->text == "*") former = Former::Pair;
    if (type->text == "+") former = Former::Sum;
    if (former == Former::Unknown) return types_.unknown();
    return types_.make(former,
                       {read_type(children[0], complete), read_type(children[1], complete)});
  }
  if (type->kind != Kind::Forall || type->text != "forall") return types_.unknown();
  const syntax::Binder& binder = type->binders[0];
  const TypeId domain = binder.type ? read_type(binder.type, complete) : types_.unknown();
  const std::size_t outer = bound_.size();
  // Each use may choose another type for the variable, so it is read as an unknown.
  push(binder.pattern->text, {{}, domain});
  const TypeId codomain = read_type(children[0], complete);
  pop_to(outer);
  return binder.implicit ? codomain : types_.make(Former::Arrow, {domain, codomain});
}

TypeId Inference::read_named_type(const TermPtr& type, bool complete) {
  const TermPtr& head = syntax::head_of(type);
  if (head->kind != Kind::Name) return types_.unknown();
  const Local* const variable = local(head->text);
  const bool is_variable = variable != nullptr;
  if (is_variable && !variable->is_type) return types_.unknown();
  if (const Codata* const codata = is_variable ? nullptr : scope_.type(head->text)) {
    return read_codata(type, *codata, complete);
  }
  const std::string_view bare = without_standard_qualifier(head->text);
  const bool holds_types = !is_variable && !scope_.redefines(head->text) &&
                           (bare == "list" || bare == "option" || bare == "prod" || bare == "sum");
  std::vector<TypeId> args;
  for (const TermPtr& argument : syntax::arguments_of(*type)) {
    args.push_back(read_type(argument, complete && holds_types));
  }
  if (is_variable) return types_.make(Former::Parameter, args, head->text);
  if (holds_types && args.size() == 1 && (bare == "list" || bare == "option")) {
    return types_.make(bare == "list" ? Former::List : Former::Option, args);
  }
  if (holds_types && args.size() == 2 && (bare == "prod" || bare == "sum")) {
    return types_.make(bare == "prod" ? Former::Pair : Former::Sum, args);
  }
  return read_host_type(head->text, args);
}

TypeId Inference::read_host_type(const std::string& name, const std::vector<TypeId>& args) {
  if (!args.empty()) {
    return types_.make(scope_.is_functor(name) ? Former::Functor : Former::Host, args, name);
  }
  const HostDeclaration* const declared = scope_.host(name);
  if (declared == nullptr || declared->alias.empty()) return types_.named(name);
  // An alias is expanded only to show the codata in it. Its entry stops a cycle.
  constexpr std::size_t kMaxAliases = 16;
  if (aliases_.size() >= kMaxAliases && !aliases_.contains(name)) return types_.named(name);
  if (aliases_.try_emplace(name, types_.named(name)).second) {
    Diagnostics ignored;
    if (const TermPtr meaning = syntax::parse_term({declared->alias, {}, {}}, ignored)) {
      const TypeId expanded = read_type(meaning, false);
      if (types_.has_codata(expanded)) aliases_[name] = expanded;
    }
  }
  return aliases_[name];
}

TypeId Inference::read_codata(const TermPtr& type, const Codata& codata, bool complete) {
  const Terms arguments = syntax::arguments_of(*type);
  const std::size_t arity = codata.params.size() + codata.indices.size();
  if (arguments.size() != arity) {
    if (complete) {
      environment_.diagnostics.report(
          {kTypeArity, type->span,
           fmt::format("the type `{}` takes {} argument{}, but has {} here", codata.name, arity,
                       arity == 1 ? "" : "s", arguments.size()),
           "give a type all its params and indices, each compound one in parentheses"});
    }
    return types_.unknown();
  }
  std::vector<TypeId> args;
  for (std::size_t i = 0; i < arity; ++i) {
    const TermPtr sort = i < codata.params.size() ? codata.params[i].written : nullptr;
    args.push_back(is_sort(sort) ? read_type(arguments[i], complete && sort->kind == Kind::Name)
                                 : types_.unknown());
  }
  return types_.make(codata.source->inductive ? Former::Functor : Former::Codata, args,
                     codata.name);
}

}  // namespace cocogen::typing
