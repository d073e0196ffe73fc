#include <fmt/core.h>

#include <algorithm>

#include "diagnostics/suggest.hpp"
#include "syntax/tree.hpp"
#include "typing/inference.hpp"

namespace cocogen::typing {
namespace {

using syntax::Kind;

constexpr DiagnosticKind kNotAPattern{"not-a-pattern", Outcome::BadInput};
constexpr DiagnosticKind kPatternArity{"pattern-arity", Outcome::BadInput};
constexpr DiagnosticKind kUnknownConstructor{"unknown-constructor", Outcome::BadInput};
constexpr DiagnosticKind kRepeatedVariable{"repeated-variable", Outcome::BadInput};

bool is_constructor(const Reference& reference) {
  return reference.to == Refers::Constructor ||
         (reference.to == Refers::Standard && standard_family(reference.standard->name) != nullptr);
}

// An unknown name may still be a host constructor. It is printed unchanged, so Rocq decides.
bool is_variable(const syntax::Term& name, const Scope& scope) {
  return !name.at_sign && name.text.find('.') == std::string::npos &&
         !is_constructor(scope.value(name.text)) && scope.host_family(name.text) == nullptr;
}

Diagnostic wrong_arity(const Span& span, const std::string& name, std::size_t fields,
                       std::size_t given) {
  return {kPatternArity, span,
          fmt::format("`{}` has {} field{}, but this pattern has {}", name, fields,
                      fields == 1 ? "" : "s", given),
          "give a pattern or `_` for each field, and none for params and implicit fields"};
}

}  // namespace

void Inference::bind_variable(const TermPtr& name, TypeId type, bool is_type) {
  if (name->kind == Kind::Hole) return note(name, type);
  const Reference reference{.to = Refers::Variable, .variable = environment_.next_variable++};
  note(name, type, reference);
  push(name->text, {reference, type, is_type});
}

void Inference::bind(const syntax::Binder& binder, TypeId type) {
  if (binder.positional) return bind_positional(binder.pattern, type);
  if (binder.destructures) return check_patterns({binder.pattern}, {type});
  bind_variable(binder.pattern, type, is_sort(binder.type));
}

void Inference::bind_positional(const TermPtr& pattern, TypeId type) {
  const Terms names = syntax::components_of(pattern);
  for (TermPtr pair = pattern; pair->kind == Kind::Tuple; pair = pair->children[0]) {
    note(pair, pair == pattern ? type : types_.unknown());
  }
  std::vector<TypeId> fields;
  const Codata* const codata =
      types_[type].former == Former::Codata ? scope_.type(types_[type].name) : nullptr;
  if (codata != nullptr) {
    const Instance instance = instantiate({.to = Refers::Constructor, .codata = codata});
    types_.unify(instance.result, type);
    for (std::size_t i = codata->params.size(); i < instance.slots.size(); ++i) {
      fields.push_back(instance.slots[i].type);
    }
    if (fields.size() != names.size()) {
      environment_.diagnostics.report(
          wrong_arity(pattern->span, codata->constructors[0].name, fields.size(), names.size()));
    }
  } else if (names.size() == 2) {
    fields = {types_.unknown(), types_.unknown()};
    types_.unify(types_.make(Former::Pair, fields), type);
  }
  for (std::size_t i = 0; i < names.size(); ++i) {
    bind_variable(names[i], i < fields.size() ? fields[i] : types_.unknown(), false);
  }
}

void Inference::check_patterns(const Terms& patterns, const std::vector<TypeId>& types) {
  const std::size_t outer = bound_.size();
  for (std::size_t i = 0; i < patterns.size(); ++i) check_pattern(patterns[i], types[i]);
  syntax::Names seen;
  for (std::size_t i = outer; i < bound_.size(); ++i) {
    // A capital suggests a constructor of a library that was not scanned.
    const std::string& name = bound_[i];
    if (seen.insert(name).second || name[0] < 'a' || name[0] > 'z') continue;
    const bool on_host_data = !types_.has_codata(local(name)->type);
    if (on_host_data && !types_.is_certain(local(name)->type)) continue;
    const Span& first = patterns.front()->span;
    environment_.diagnostics.report({kRepeatedVariable,
                                     {first.file, first.begin, patterns.back()->span.end},
                                     fmt::format("this pattern binds `{}` twice", name),
                                     "give each variable its own name"});
  }
}

void Inference::check_pattern(const TermPtr& pattern, TypeId type) {
  const Terms& children = pattern->children;
  note(pattern, type);
  switch (pattern->kind) {
    case Kind::Hole:
      return;
    case Kind::Literal:
      return expect(pattern, types_.literal(), type);
    case Kind::Name:
      if (is_variable(*pattern, scope_)) return bind_variable(pattern, type, false);
      return check_constructor(pattern, type);
    case Kind::Apply:
    case Kind::Operator:
      return check_constructor(pattern, type);
    case Kind::Tuple:
    case Kind::List:
      return check_parts(pattern, type, true);
    case Kind::Alias:
      check_pattern(children[0], type);
      return bind_variable(pattern, type, false);
    case Kind::Or:
      return check_alternatives(pattern, type);
    case Kind::Ascribe:
      expect(pattern, annotation(children[1]), type);
      return check_pattern(children[0], type);
    case Kind::Scoped:
    case Kind::Named:
      return check_pattern(children[0], type);
    default:
      refuse_on_codata(pattern, type);
      for (const TermPtr& child : children) check_pattern(child, types_.unknown());
  }
}

// The alternatives bind the same variables, which get the ids of the first.
void Inference::check_alternatives(const TermPtr& pattern, TypeId type) {
  const std::size_t outer = bound_.size();
  check_pattern(pattern->children[0], type);
  const std::size_t first_end = bound_.size();
  const syntax::Names shared(bound_.begin() + static_cast<std::ptrdiff_t>(outer), bound_.end());
  for (std::size_t i = 1; i < pattern->children.size(); ++i) {
    check_pattern(pattern->children[i], type);
    pop_to(first_end);
    syntax::for_each_node(*pattern->children[i], [&](const syntax::Term& node) {
      Pending& known = pending_[&node];
      if (known.reference.to != Refers::Variable || !shared.contains(node.text)) return;
      known.reference = local(node.text)->reference;
      types_.unify(known.type, local(node.text)->type);
    });
  }
}

void Inference::refuse_on_codata(const TermPtr& head, TypeId type) {
  if (types_[type].former != Former::Codata) return;
  const Codata* const codata = scope_.type(types_[type].name);
  if (codata == nullptr) return;
  std::vector<std::string> names;
  std::string listed;
  for (const Constructor& constructor : codata->constructors) {
    names.push_back(constructor.name);
    listed += fmt::format("{}`{}`", listed.empty() ? "" : ", ", constructor.name);
  }
  environment_.diagnostics.report(
      {kUnknownConstructor, head->span,
       fmt::format("{} is not a constructor of `{}`",
                   head->text.empty() ? "this" : "`" + head->text + "`", codata->name),
       did_you_mean(head->text, names, "its constructors are " + listed)});
}

void Inference::check_constructor(const TermPtr& pattern, TypeId type) {
  const bool is_operator = pattern->kind == Kind::Operator;
  const TermPtr& head = syntax::head_of(pattern);
  const Terms fields = is_operator ? pattern->children : syntax::arguments_of(*pattern);
  Reference reference;
  if (head->kind == Kind::Name) reference = scope_.value(head->text);
  if (is_operator && pattern->text == "::") reference = scope_.value("Datatypes.cons");

  std::vector<TypeId> domains;
  domains.reserve(fields.size());
  for (std::size_t i = 0; i < fields.size(); ++i) domains.push_back(types_.unknown());
  TypeId used = type;
  for (std::size_t i = fields.size(); i-- > 0;)
    used = types_.make(Former::Arrow, {domains[i], used});

  if (reference.to == Refers::Constructor) {
    const Instance instance = instantiate(reference);
    const auto is_given = [&](const Slot& slot) { return head->at_sign || !slot.implicit; };
    const auto arity = static_cast<std::size_t>(
        std::count_if(instance.slots.begin(), instance.slots.end(), is_given));
    expect(pattern, instance.result, type);
    if (arity == fields.size()) {
      types_.unify(curried(instance, head->at_sign), used);
    } else {
      environment_.diagnostics.report(wrong_arity(pattern->span, head->text, arity, fields.size()));
    }
  } else if (reference.to == Refers::Definition || reference.to == Refers::Destructor ||
             (head->kind != Kind::Name && !is_operator)) {
    environment_.diagnostics.report({kNotAPattern, head->span,
                                     "only a constructor can be applied in a pattern",
                                     "bind a variable here, and test it in the branch"});
    syntax::for_each_part(*head,
                          [&](const TermPtr& part) { check_pattern(part, types_.unknown()); });
    reference = {};
  } else {
    refuse_on_codata(head, type);
    const TypeId function = is_constructor(reference)
                                ? curried(instantiate(reference), head->at_sign)
                                : host_type(head->text);
    if (!types_.unify_all({{function, used}}) || !is_constructor(reference)) reference = {};
  }
  note(head, head == pattern ? type : used, reference);
  for (std::size_t i = 0; i < fields.size(); ++i) check_pattern(fields[i], domains[i]);
}

}  // namespace cocogen::typing
