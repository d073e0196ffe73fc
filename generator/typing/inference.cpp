#include "typing/inference.hpp"

#include <fmt/core.h>

#include "syntax/operators.hpp"
#include "syntax/tree.hpp"

namespace cocogen::typing {
namespace {

using syntax::Kind;

constexpr DiagnosticKind kTypeClash{"type-clash", Outcome::BadInput};

}  // namespace

void Inference::declare(Binding& binding) {
  binding.type = check_type(binding.written);
  binding.id = environment_.next_variable++;
  enter(binding);
}

void Inference::enter(const Binding& binding) {
  push(binding.name, {{.to = Refers::Variable, .variable = binding.id},
                      types_.instantiate(binding.type),
                      is_sort(binding.written)});
}

void Inference::enter_params(const std::vector<Binding>& params) {
  for (const Binding& param : params) {
    enter(param);
    types_.fix(param.name);
  }
}

void Inference::reserve(const std::string& name) {
  push(name, {{}, types_.named("nat")});
}

TypePtr Inference::check_type(const TermPtr& type) {
  environment_.current = type->span;
  return types_.resolve(annotation(type));
}

void Inference::check(const TermPtr& term, const TypePtr& expected) {
  environment_.current = term->span;
  check_term(term, expected ? types_.instantiate(expected) : types_.unknown());
}

void Inference::finish(Facts& facts) {
  for (const auto& [term, known] : pending_) {
    facts[term] = {types_.resolve(known.type), known.reference};
  }
}

const Inference::Local* Inference::local(const std::string& name) const {
  const auto found = locals_.find(name);
  return found == locals_.end() || found->second.empty() ? nullptr : &found->second.back();
}

void Inference::push(const std::string& name, const Local& entry) {
  locals_[name].push_back(entry);
  bound_.push_back(name);
}

void Inference::pop_to(std::size_t size) {
  for (; bound_.size() > size; bound_.pop_back()) locals_[bound_.back()].pop_back();
}

void Inference::note(const TermPtr& term, TypeId type, const Reference& reference) {
  pending_[term.get()] = {type, reference};
}

void Inference::expect(const TermPtr& term, TypeId actual, TypeId expected) {
  if (types_.unify(actual, expected) != Fit::Clashes) return;
  const auto describe = [&](TypeId type) {
    return types_[type].literal ? std::string("a literal")
                                : fmt::format("of type `{}`", types_.show(type));
  };
  const bool is_function = types_[actual].former == Former::Arrow;
  environment_.diagnostics.report(
      {kTypeClash, term->span,
       fmt::format("this is {}, but what stands here must be {}", describe(actual),
                   describe(expected)),
       is_function && types_[expected].former != Former::Arrow
           ? "it may lack an argument"
           : "check the order of the arguments, and the types that the spec states"});
}

TypeId Inference::infer(const TermPtr& term) {
  const TypeId type = types_.unknown();
  check_term(term, type);
  return type;
}

void Inference::check_term(const TermPtr& term, TypeId expected) {
  const Terms& children = term->children;
  note(term, expected);
  switch (term->kind) {
    case Kind::Name:
    case Kind::Apply:
      return check_call(term, expected);
    case Kind::Hole:
      return;
    case Kind::Literal:
      return expect(term, types_.literal(), expected);
    case Kind::Operator:
      if (term->text == "::" || term->text == "++") return check_call(term, expected);
      return expect(term, infer_operator(term), expected);
    case Kind::Tuple:
    case Kind::List:
      return check_parts(term, expected, false);
    case Kind::Fun:
      return check_function(term, expected);
    case Kind::Forall:
      return check_function(term, types_.unknown());
    case Kind::Let:
      return check_let(term, expected);
    case Kind::If:
      infer(children[0]);
      check_term(children[1], expected);
      return check_term(children[2], expected);
    case Kind::Match:
      return check_match(term, expected);
    case Kind::Ascribe: {
      const TypeId stated = annotation(children[1]);
      expect(term, stated, expected);
      return check_term(children[0], stated);
    }
    case Kind::Scoped:
    case Kind::Named:
      return check_term(children[0], expected);
    case Kind::Alias:
    case Kind::Or:
    case Kind::Record:
      for (const TermPtr& child : children) infer(child);
      return;
  }
}

void Inference::check_parts(const TermPtr& term, TypeId expected, bool in_pattern) {
  const bool is_list = term->kind == Kind::List;
  const TypeId first = types_.unknown();
  const TypeId others = is_list ? first : types_.unknown();
  const TypeId whole =
      is_list ? types_.make(Former::List, {first}) : types_.make(Former::Pair, {first, others});
  expect(term, whole, expected);
  note(term, whole);
  for (std::size_t i = 0; i < term->children.size(); ++i) {
    const TypeId type = i == 0 ? first : others;
    in_pattern ? check_pattern(term->children[i], type) : check_term(term->children[i], type);
  }
}

TypeId Inference::binder_type(const syntax::Binder& binder) {
  return binder.type ? annotation(binder.type) : types_.unknown();
}

void Inference::check_function(const TermPtr& term, TypeId expected) {
  const syntax::Binder& binder = term->binders[0];
  const TypeId domain = binder_type(binder);
  const TypeId codomain = binder.implicit ? expected : types_.unknown();
  if (!binder.implicit) {
    const TypeId whole = types_.make(Former::Arrow, {domain, codomain});
    expect(term, whole, expected);
    if (term->kind == Kind::Fun) note(term, whole);
  }
  const std::size_t outer = bound_.size();
  bind(binder, domain);
  check_term(term->children[0], codomain);
  pop_to(outer);
}

void Inference::check_let(const TermPtr& term, TypeId expected) {
  const TypeId value = binder_type(term->binders[0]);
  check_term(term->children[0], value);
  const std::size_t outer = bound_.size();
  bind(term->binders[0], value);
  check_term(term->children[1], expected);
  pop_to(outer);
}

void Inference::check_match(const TermPtr& term, TypeId expected) {
  std::vector<TypeId> columns;
  columns.reserve(term->children.size());
  for (const TermPtr& scrutinee : term->children) columns.push_back(infer(scrutinee));

  // A `return` clause is read anew for each branch, whose types it may refine.
  const std::size_t outer = bound_.size();
  const syntax::Annotations& notes = term->annotations;
  for (std::size_t i = 0; i < notes.as.size(); ++i) {
    if (notes.as[i]) bind({notes.as[i], nullptr}, columns[i]);
  }
  for (const TermPtr& family : notes.in) {
    if (family) check_pattern(family, types_.unknown());
  }
  std::vector<TypeId> results(term->rows.size(), expected);
  if (notes.returns) {
    expect(term, annotation(notes.returns), expected);
    for (TypeId& result : results) result = read_type(notes.returns, false);
  }
  pop_to(outer);

  for (std::size_t i = 0; i < term->rows.size(); ++i) {
    const syntax::Row& row = term->rows[i];
    term->positional ? bind_positional(row.patterns[0], columns[0])
                     : check_patterns(row.patterns, columns);
    check_term(row.body, results[i]);
    pop_to(outer);
  }
}

TypeId Inference::infer_operator(const TermPtr& term) {
  const std::string& symbol = term->text;
  const TypeId first = infer(term->children[0]);
  if (symbol == "=" || symbol == "<>") {
    check_term(term->children[1], first);
    return types_.named("Prop");
  }
  bool on_codata = types_.has_codata(first);
  for (std::size_t i = 1; i < term->children.size(); ++i) {
    on_codata = types_.has_codata(infer(term->children[i])) || on_codata;
  }
  // The host may have given the symbol any meaning on its own codata.
  if (on_codata) return types_.unknown();
  if (syntax::is_logical(symbol)) return types_.named("Prop");
  if (symbol == "?=") return types_.named("comparison");
  if (symbol.ends_with('?') || symbol == "&&" || symbol == "||") return types_.named("bool");
  const Unifier::Node& left = types_[first];
  const bool is_number = left.literal || (left.former == Former::Host && is_base_type(left.name));
  return is_number && symbol != "->" && symbol != "#" ? first : types_.unknown();
}

}  // namespace cocogen::typing
