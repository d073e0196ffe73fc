#include <algorithm>
#include <utility>

#include "combinators/decomposer.hpp"
#include "typing/print.hpp"

namespace cocogen::combinators {
namespace {

using syntax::Kind;
using syntax::Term;
using typing::Refers;

}  // namespace

Form decompose(Terms& terms, const Members& members, Wholes& wholes) {
  return Decomposer(terms, members, wholes).run();
}

NodePtr make_node(Node node) {
  return std::make_shared<const Node>(std::move(node));
}

Code combinator(const char* name, const std::vector<Code>& arguments) {
  return call(std::string("CHP.Certificate.Form.") + name, arguments);
}

Decomposer::Decomposer(Terms& terms, const Members& members, Wholes& wholes)
    : terms_(terms), definition_(terms.definition()), members_(members), wholes_(wholes) {}

Form Decomposer::run() {
  std::set<std::string> twins;
  for (const typing::Binding& arg : definition_.args) {
    Shape shape = shape_of(arg.type, *definition_.module);
    LocalPtr local;
    if (!shape.is_data() && !wholes_.contains(source_of(arg))) {
      std::string twin = terms_.unused(arg.name);
      while (!twins.insert(twin).second) twin = terms_.unused(twin + "'");
      local = std::make_shared<const Local>(
          Local{arg.name, twin, terms_.fresh("H", ++names_), std::move(shape), source_of(arg)});
      locals_[arg.id] = local;
    }
    form_.args.push_back(local);
  }
  form_.body = build(definition_.body, shape_of(definition_.result, *definition_.module));
  return std::move(form_);
}

NodePtr Decomposer::build(const TermPtr& term, const Shape& shape) {
  if (!varies(*term)) return make_node({shape, term->span, print(term), Fixed{}});
  if (shape.has_codata() || (shape.is_data() && is_read(term))) return by_structure(term, shape);
  return as_data(term, shape);
}

NodePtr Decomposer::by_structure(const TermPtr& term, const Shape& shape) {
  switch (term->kind) {
    case Kind::Name:
      if (const LocalPtr local = local_named(*term)) return use(term, local, shape);
      if (const TermPtr closure = closure_named(*term)) return build(closure, shape);
      return application(term, shape);
    case Kind::Apply:
    case Kind::Operator:
      return application(term, shape);
    case Kind::Tuple:
      return tuple(term, term->children, shape);
    case Kind::List:
      return elements(term, shape);
    case Kind::Fun:
      return lambda(term, shape);
    case Kind::Let:
      return let(term, shape, false);
    case Kind::If:
    case Kind::Match:
      return cases(term, shape);
    case Kind::Ascribe:
    case Kind::Scoped:
      return transparent(term, shape);
    default:
      return as_data(term, shape);
  }
}

NodePtr Decomposer::use(const TermPtr& term, const LocalPtr& local, const Shape& shape) {
  if (!includes(local->shape, shape)) return as_data(term, shape);
  return make_node({shape, term->span, print(term), Use{local}});
}

NodePtr Decomposer::transparent(const TermPtr& term, const Shape& shape) {
  const TermPtr& inner = term->children.front();
  Node node = *build(inner, shape);
  node.code = print(term, {{inner.get(), node.code}});
  return make_node(std::move(node));
}

NodePtr Decomposer::tuple(const TermPtr& term, const std::vector<TermPtr>& parts,
                          const Shape& shape) {
  if (!shape.is(Shape::Kind::Pair)) return as_data(term, shape);
  const Tuple pair{build(parts[0], shape.parts[0]), build(parts[1], shape.parts[1])};
  const Code code =
      print(term, {{parts[0].get(), pair.first->code}, {parts[1].get(), pair.second->code}});
  return make_node({shape, term->span, code, pair});
}

NodePtr Decomposer::elements(const TermPtr& term, const Shape& shape) {
  if (!shape.is(Shape::Kind::List)) return as_data(term, shape);
  Elements list;
  Replacements replacements;
  for (const TermPtr& item : term->children) {
    list.items.push_back(build(item, shape.parts.front()));
    replacements[item.get()] = list.items.back()->code;
  }
  return make_node({shape, term->span, print(term, replacements), std::move(list)});
}

NodePtr Decomposer::lambda(const TermPtr& term, const Shape& shape) {
  if (!shape.is_data() && !shape.is(Shape::Kind::Function)) return as_data(term, shape);
  form_.extensional = form_.extensional || shape.is_data();
  const syntax::Binder& binder = term->binders.front();
  bind(*binder.pattern, nullptr);
  const NodePtr body = build(term->children.front(), shape.is_data() ? shape : shape.parts.front());
  return make_node(
      {shape, term->span, function_code(binder, body->code), Lambda{binder.pattern->text, body}});
}

NodePtr Decomposer::let(const TermPtr& term, const Shape& shape, bool rename) {
  const syntax::Binder& binder = term->binders.front();
  const TermPtr& value_term = term->children[0];
  const typing::Reference& variable = terms_.reference(*binder.pattern);
  const bool is_named = variable.to == Refers::Variable;
  if (is_named && binds_closure(*term)) {
    closures_[variable.variable] = value_term;
    trapping_.clear();
    NodePtr body = build(term->children[1], shape);
    closures_.erase(variable.variable);
    return body;
  }

  const Source source{term.get(), 0};
  // Data is shared too, so that it is read only at the levels that use it.
  const bool shared = varies(*value_term) && !wholes_.contains(source);
  const NodePtr value = build(value_term, shared ? natural_shape(*value_term) : Shape{});
  const LocalPtr local = shared ? new_local(value->shape, source) : nullptr;
  bind(*binder.pattern, local);
  std::string name = is_named ? binder.pattern->text : "_";
  // An argument that became a `let` must not capture the names in the arguments after it.
  if (rename && is_named) name = renamed_[variable.variable] = terms_.fresh(name, ++names_);
  const NodePtr body = build(term->children[1], shape);
  if (is_named) renamed_.erase(variable.variable);

  const Code code = let_code(shared ? "clet" : "cread", binder, name, value->code, body->code);
  if (shared) return make_node({shape, term->span, code, Share{local, value, body}});
  return make_node({shape, term->span, code, Read{is_named ? name : "", value, body}});
}

Code Decomposer::let_code(const char* name, const syntax::Binder& binder, const Code& variable,
                          const Code& value, const Code& body) const {
  // The written type stays on a `let`, where it also chooses the scope of notations.
  const Code typed =
      binder.type ? Code{"(let it : ", print(binder.type), " := ", value, " in it)"} : value;
  return combinator(name, {typed, {"(fun ", variable, " =>\n", body, ")"}});
}

Code Decomposer::function_code(const syntax::Binder& binder, const Code& body) const {
  const Code name = binder.pattern->kind == Kind::Name ? Code(binder.pattern->text) : Code("_");
  return {"(fun ", binder.type ? parens({name, " : ", print(binder.type)}) : name, " => ", body,
          ")"};
}

// A local function on codata has no lemma that says how much it reads, so it is inlined.
bool Decomposer::binds_closure(const Term& let) const {
  const Term& value = *let.children.front();
  for (typing::TypePtr type = terms_.fact(value).type; type->former == typing::Former::Arrow;
       type = type->args[1]) {
    if (!shape_of(type->args[0], *definition_.module).is_data()) return terms_.movable(value);
  }
  return false;
}

bool Decomposer::varies(const Term& term) const {
  const Terms::Free& free = terms_.free(term);
  const auto is_varying = [&](VariableId variable) {
    const auto closure = closures_.find(variable);
    return closure != closures_.end() ? varies(*closure->second) : locals_.contains(variable);
  };
  return std::ranges::any_of(free.variables, is_varying) ||
         std::ranges::any_of(free.definitions, [&](auto* used) { return members_.contains(used); });
}

bool Decomposer::varies_as_codata(const Term& term) const {
  return varies(term) && !natural_shape(term).is_data();
}

Shape Decomposer::natural_shape(const Term& term) const {
  if (const LocalPtr local = local_named(term)) return local->shape;
  return shape_of(terms_.fact(term).type, *definition_.module);
}

LocalPtr Decomposer::local_named(const Term& term) const {
  const typing::Reference& name = terms_.reference(term);
  if (term.kind != Kind::Name || name.to != Refers::Variable) return nullptr;
  const auto found = locals_.find(name.variable);
  return found == locals_.end() ? nullptr : found->second;
}

TermPtr Decomposer::closure_named(const Term& term) const {
  const typing::Reference& name = terms_.reference(term);
  if (term.kind != Kind::Name || name.to != Refers::Variable) return nullptr;
  const auto found = closures_.find(name.variable);
  return found == closures_.end() ? nullptr : found->second;
}

LocalPtr Decomposer::new_local(Shape shape, const Source& source) {
  const std::size_t number = ++names_;
  return std::make_shared<const Local>(Local{terms_.fresh("v", number), terms_.fresh("w", number),
                                             terms_.fresh("H", number), std::move(shape), source});
}

void Decomposer::bind(const Term& name, const LocalPtr& local) {
  const typing::Reference& variable = terms_.reference(name);
  if (variable.to != Refers::Variable) return;
  trapping_.clear();
  if (local) {
    locals_[variable.variable] = local;
  } else {
    locals_.erase(variable.variable);
  }
}

std::optional<Code> Decomposer::substitute(const Term& term) const {
  if (const TermPtr closure = closure_named(term)) return print(closure);
  const typing::Reference& name = terms_.reference(term);
  if (term.kind != Kind::Name || name.to != Refers::Variable) return std::nullopt;
  const auto found = renamed_.find(name.variable);
  return found == renamed_.end() ? std::nullopt : std::optional<Code>(found->second);
}

Code Decomposer::print(const TermPtr& term, const Replacements& replacements) const {
  return typing::print_atom(term, terms_.facts(), [&](const Term& inner) {
    const auto found = replacements.find(&inner);
    if (found != replacements.end()) return std::optional(found->second);
    if (inner.kind != Kind::Let || !terms_.explodes()) return substitute(inner);
    const syntax::Binder& binder = inner.binders.front();
    return std::optional(
        let_code("cread", binder, binder.pattern->kind == Kind::Name ? binder.pattern->text : "_",
                 print(inner.children[0], replacements), print(inner.children[1], replacements)));
  });
}

}  // namespace cocogen::combinators
