#include "rocq/paper/translation.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "text/reversed.hpp"

namespace cocogen::rocq::paper {
namespace {

using core::Kind;
using core::Known;
using core::TermPtr;
using Is = Arrow::Kind;
using Role = core::Global::Kind;

// A proof by the principles repeats the form under each node, so its size is quadratic.
constexpr std::size_t kMostSteps = 2000;

bool is_operation(const core::Global& global) {
  return global.kind == Role::Definition || global.kind == Role::Constructor ||
         global.kind == Role::Destructor;
}

bool is_standard(const core::Global& global, std::string_view name) {
  return global.standard != nullptr && global.standard->instance.empty() &&
         global.standard->name == name;
}

bool is_map(const core::Global& global) {
  return global.known == Known::Map || is_standard(global, "option_map");
}

bool has_codata(const core::TypePtr& type) {
  const std::optional<Ctt> ctt = ctt_of(type);
  return !ctt || !ctt->is_data();
}

std::optional<std::size_t> position_in(const Input& input, core::Id variable) {
  const auto found = std::ranges::find(input.entries, variable, &Input::Entry::variable);
  if (found == input.entries.end()) return std::nullopt;
  return static_cast<std::size_t>(found - input.entries.begin());
}

core::Id variable_of(const core::Binder& binder, const Span& span) {
  if (!binder.pattern->parts.empty()) throw Inexpressible{"a pattern in a binder", span};
  // No term mentions the variable of `_`.
  return binder.pattern->is(Kind::Variable) ? binder.pattern->variable.id
                                            : core::new_variable("_").id;
}

// The tree of the term's type. One with no codata keeps its outer former, to be built part by part.
Ctt by_type(const TermPtr& term) {
  const std::optional<Ctt> ctt = ctt_of(term->type);
  if (!ctt) throw Inexpressible{"codata under a named functor or an inductive layer", term->span};
  if (!ctt->is_data()) return *ctt;
  if (term->is(Kind::Fun)) return function_ctt(nullptr, data_ctt());
  const core::Global& head = core::as_application(term).global();
  if (!is_map(head)) return *ctt;
  return former_ctt(head.known == Known::Map ? Ctt::Kind::List : Ctt::Kind::Option, {data_ctt()});
}

bool is_flat(const Ctt& ctt) {
  return !ctt.is(Ctt::Kind::Leaf) && std::ranges::all_of(ctt.parts, is_flat);
}

TermPtr scoped(const TermPtr& term, const std::string& key) {
  core::Term wrapped{.kind = Kind::Annotated, .type = term->type, .span = term->span};
  wrapped.parts = {term};
  wrapped.notation = core::Notation::Scope;
  wrapped.text = key;
  return core::make(std::move(wrapped));
}

// A constructor's field is read in the scope of its type, which the tuple of its fields loses.
TermPtr in_scope_of(const core::Type& field, const TermPtr& value) {
  static const std::set<std::string, std::less<>> kKeys = {"nat",      "bool", "Z", "N",
                                                           "positive", "Q",    "R", "string"};
  const bool is_notation = value->notation == core::Notation::Operator ||
                           value->notation == core::Notation::Token || value->is(Kind::Match);
  const bool has_scope = field.former == core::Former::Host && kKeys.contains(field.name);
  return has_scope && is_notation ? scoped(value, field.name) : value;
}

// The first value is outermost, as `given` expects.
Arrow before(std::vector<Arrow> values, Arrow rest) {
  while (!values.empty()) {
    rest = pair(std::move(values.back()), std::move(rest));
    values.pop_back();
  }
  return rest;
}

// Rocq compiles a match on a variable otherwise than one on a term, and the two do not convert.
TermPtr with_held_subjects(const core::Term& original, core::Term changed) {
  const TermPtr held =
      core::make_global({.kind = Role::Combinator, .combinator = core::Combinator::Held});
  for (std::size_t i = 0; i < changed.parts.size(); ++i) {
    TermPtr& subject = changed.parts[i];
    if (subject->is(Kind::Variable) && !original.parts[i]->is(Kind::Variable)) {
      subject = core::make_apply(held, {subject}, subject->type);
    }
  }
  return core::make(std::move(changed));
}

std::string construct_of(const TermPtr& term) {
  if (term->is(Kind::Match)) return "this `match`";
  if (term->is(Kind::Fix) || term->is(Kind::Cofix)) return "a local `fix` or `cofix`";
  const TermPtr head = core::as_application(term).head;
  if (head->global) return "codata under `" + head->global->name + "`";
  return head->is(Kind::Variable) ? "codata under `" + head->variable.name + "`" : "this term";
}

}  // namespace

Input Input::with(core::Id variable, Ctt ctt) const {
  Input extended = *this;
  extended.entries.push_back({variable, std::move(ctt)});
  return extended;
}

Translation::Translation(Recursion recursion, ReadsInPart reads_in_part, FreshName fresh)
    : recursion_(std::move(recursion)),
      reads_in_part_(std::move(reads_in_part)),
      fresh_(std::move(fresh)) {}

Arrow Translation::translate(const TermPtr& term, const Input& input, const Ctt& result) {
  return any(term, input, outline(result)).arrow;
}

bool Translation::is_member(const core::Definition* definition) const {
  return std::ranges::find(recursion_.members, definition) != recursion_.members.end();
}

bool Translation::is_recursive(const core::Term& term) const {
  return std::ranges::any_of(term.calls, [&](const auto* called) { return is_member(called); });
}

bool Translation::varies(const core::Term& term, const Input& input) const {
  return is_recursive(term) || std::ranges::any_of(input.entries, [&](const Input::Entry& entry) {
           return term.mentions(entry.variable);
         });
}

bool Translation::consumes(const core::Application& call, const Input& input) {
  const core::Global& head = call.global();
  if (is_member(head.definition)) return true;
  const auto is_carrier = [&](const TermPtr& part) { return carries(part, input); };
  return is_carrier(call.head) || std::ranges::any_of(call.arguments, is_carrier) ||
         (head.kind != Role::Constructor && is_operation(head) && takes_built(call, input));
}

bool Translation::takes_built(const core::Application& call, const Input& input) {
  const core::Definition* const callee = call.global().definition;
  for (std::size_t arg = 0; arg < call.arguments.size(); ++arg) {
    const bool is_input =
        callee == nullptr || (arg < callee->args.size() && reads_in_part_(*callee, arg));
    if (is_input && builds(call.arguments[arg], input)) return true;
  }
  return false;
}

bool Translation::builds(const TermPtr& term, const Input& input) {
  if (!varies(*term, input) || term->is(Kind::Variable) || !has_codata(term->type)) return false;
  if (term->is(Kind::Annotated)) return builds(term->parts.front(), input);
  if (!term->is(Kind::Apply)) return true;
  const core::Application call = core::as_application(term);
  const core::Global& head = call.global();
  if (head.kind == Role::Constructor || head.known == Known::Pair) return true;
  return (is_operation(head) || head.standard != nullptr) && takes_built(call, input);
}

bool Translation::carries(const TermPtr& term, const Input& input) {
  if (!varies(*term, input)) return false;
  if (term->is(Kind::Variable)) {
    return !input.entries[position_in(input, term->variable.id).value_or(0)].ctt.is_data();
  }
  if (const auto found = carries_.find(term->id); found != carries_.end()) return found->second;
  const core::Application call = core::as_application(term);
  const core::Global& head = call.global();
  bool result = term->type->former == core::Former::Unknown || has_codata(term->type);
  if (result && head.kind == Role::Destructor) {
    const core::Binding& field = head.codata->constructors.front().fields[head.position];
    const std::optional<Ctt> ctt = field_ctt(field, *head.codata);
    result = !ctt || !ctt->is_data();
  } else if (result && head.definition != nullptr) {
    result = has_codata(head.definition->result.type);
  }
  if (result && !is_member(head.definition)) {
    result = false;
    core::for_each_part(*term,
                        [&](const TermPtr& part) { result = result || carries(part, input); });
  }
  return carries_[term->id] = result;
}

Translation::Typed Translation::any(const TermPtr& term, const Input& input,
                                    const Expected& expected) {
  if (++steps_ > kMostSteps) throw Inexpressible{"a body of this size", term->span};
  const bool is_data = expected && expected->is_data();
  if (!carries(term, input) && (is_data || !builds(term, input))) {
    if (std::optional<Typed> data = as_data(term, input, expected)) return std::move(*data);
  }
  Typed found = by_structure(term, input, expected);
  if (!expected || found.ctt.matches(*expected)) return found;
  if (!expected->is_data() || !is_flat(found.ctt)) {
    throw Inexpressible{"a value that is codata in one place and data in another", term->span};
  }
  return {compose({.kind = Is::Flatten, .ctt = found.ctt}, std::move(found.arrow)), data_ctt()};
}

std::optional<Translation::Typed> Translation::as_data(const TermPtr& term, const Input& input,
                                                       const Expected& expected) {
  Reads reads;
  const TermPtr rest = without_reads(term, input, {}, reads);
  if (!rest) return std::nullopt;
  const Ctt result = expected.value_or(data_ctt());
  const std::optional<Ctt> note = expected ? std::nullopt : std::optional(result);
  if (reads.empty())
    return Typed{{.kind = Is::Constant, .term = in_scope(rest), .ctt = note}, result};
  if (result.is_data() && core::bare(rest) == reads.front().variable) {
    return Typed{std::move(reads.front().value), result};
  }

  const std::size_t arity = result.is_data() && reads.size() > 1 ? 2 : 1;
  Arrow function{.kind = Is::Data, .term = in_scope(rest), .arity = arity};
  function.gives_data = result.is_data();
  std::vector<Arrow> values;
  for (std::size_t i = reads.size(); i-- > 0;) {
    if (i + arity >= reads.size()) {
      function.term = core::make_fun({reads[i].variable}, function.term);
    } else {
      function = {.kind = Is::Uncurry, .parts = {function}, .binder = {reads[i].variable}};
    }
    if (i + 1 < reads.size()) values.insert(values.begin(), std::move(reads[i].value));
  }
  return Typed{compose(std::move(function), before(std::move(values), reads.back().value)), result};
}

TermPtr Translation::read(const TermPtr& term, const Input& input, Reads& reads) {
  Typed value = by_structure(term, input, std::nullopt);
  if (!is_flat(value.ctt)) return nullptr;
  if (!value.ctt.is_data()) {
    value.arrow = compose({.kind = Is::Flatten, .ctt = value.ctt}, std::move(value.arrow));
  }
  TermPtr variable = core::make_variable(core::new_variable(fresh_("r")), term->type);
  reads.push_back({variable, std::move(value.arrow)});
  return variable;
}

// Null if some codata of the input is left, or a read needs one of the `bound` variables.
TermPtr Translation::without_reads(const TermPtr& term, const Input& input,
                                   std::vector<core::Id> bound, Reads& reads) {
  if (!varies(*term, input)) return term;
  if (carries(term, input)) return nullptr;
  const bool is_closed = std::ranges::none_of(bound, [&](auto id) { return term->mentions(id); });
  const core::Application call = core::as_application(term);
  const bool is_call = term->is(Kind::Apply) || term->is(Kind::Global);
  if (term->is(Kind::Variable) || (is_call && consumes(call, input))) {
    return is_closed ? read(term, input, reads) : nullptr;
  }
  for (const core::Id id : core::bound_by(*term)) bound.push_back(id);
  const std::size_t earlier = reads.size();
  bool is_complete = true;
  TermPtr rest = core::map_parts(term, [&](const TermPtr& part) {
    const TermPtr changed = is_complete ? without_reads(part, input, bound, reads) : nullptr;
    is_complete = changed != nullptr;
    return changed ? changed : part;
  });
  if (is_complete) return term->is(Kind::Match) ? with_held_subjects(*term, *rest) : rest;
  reads.erase(reads.begin() + static_cast<std::ptrdiff_t>(earlier), reads.end());
  const bool binds = term->is(Kind::Fun) || term->is(Kind::Let);
  return is_closed && binds && !has_codata(term->type) ? read(term, input, reads) : nullptr;
}

Translation::Typed Translation::by_structure(const TermPtr& term, const Input& input,
                                             const Expected& expected) {
  const auto result = [&] { return expected && !expected->is_data() ? *expected : by_type(term); };
  switch (term->kind) {
    case Kind::Variable: {
      const std::size_t position = position_in(input, term->variable.id).value_or(0);
      return {component(position, input.entries.size()), input.entries[position].ctt};
    }
    case Kind::Annotated: {
      const bool has_scope = term->notation == core::Notation::Scope;
      if (has_scope) scopes_.push_back(term->text);
      Typed inner = any(term->parts.front(), input, expected);
      if (has_scope) scopes_.pop_back();
      return inner;
    }
    case Kind::Fun:
      return abstraction(term, input, result());
    case Kind::Let:
      return binding(term, input, expected);
    case Kind::Match:
      return conditional(term, input, expected);
    case Kind::List:
      return standard(term, input, result());
    case Kind::Global:
    case Kind::Apply:
      return call(term, input, expected);
    default:
      throw Inexpressible{construct_of(term), term->span};
  }
}

Translation::Typed Translation::call(const TermPtr& term, const Input& input,
                                     const Expected& expected) {
  core::Application call = core::as_application(term);
  const core::Global& head = call.global();
  const auto result = [&] { return expected && !expected->is_data() ? *expected : by_type(term); };
  const bool projects = head.known == Known::First || head.known == Known::Second;
  if (call.head->global && !is_operation(head) && !projects) return standard(term, input, result());
  if (head.lacks_parameters) throw Inexpressible{construct_of(term), term->span};

  const std::size_t arity = is_operation(head)
                                ? signature_of(head, reads_in_part_, term->span).arguments.size()
                                : static_cast<std::size_t>(projects);
  if (call.arguments.size() < arity) return abstraction(expanded(term), input, result());
  const core::Terms further(call.arguments.begin() + static_cast<std::ptrdiff_t>(arity),
                            call.arguments.end());
  call.arguments.resize(arity);
  Typed found;
  if (is_operation(head)) {
    found = is_member(head.definition) ? recursive_call(call, input) : operation(call, input);
  } else if (projects) {
    found = any(call.arguments.front(), input, std::nullopt);
    if (!found.ctt.is(Ctt::Kind::Pair)) throw Inexpressible{construct_of(term), term->span};
    const bool is_first = head.known == Known::First;
    found = {compose({is_first ? Is::First : Is::Second}, std::move(found.arrow)),
             found.ctt.parts[is_first ? 0 : 1]};
  } else {
    if (!carries(call.head, input)) throw Inexpressible{construct_of(term), term->span};
    found = any(call.head, input, std::nullopt);
  }
  for (const TermPtr& argument : further) found = applied(std::move(found), argument, input);
  return found;
}

Translation::Typed Translation::operation(const core::Application& call, const Input& input) {
  const core::Global& head = call.global();
  const Signature signature = signature_of(head, reads_in_part_, call.head->span);
  if (!signature.has_input()) throw Inexpressible{construct_of(call.head), call.head->span};
  Reads reads;
  core::Terms data;
  std::vector<Arrow> inputs;
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    TermPtr argument = call.arguments[i];
    if (head.kind == Role::Constructor) {
      argument = in_scope_of(*head.codata->constructors[head.position].fields[i].type, argument);
    }
    if (const std::optional<Ctt>& ctt = signature.arguments[i]) {
      inputs.push_back(any(argument, input, outline(*ctt)).arrow);
      continue;
    }
    const TermPtr rest = without_reads(argument, input, {}, reads);
    if (!rest) throw Inexpressible{"codata inside this argument", argument->span};
    data.push_back(in_scope(rest));
  }
  Arrow function{.kind = Is::Operation,
                 .term = core::make_apply(call.head, data, core::unknown_type(), call.head->span)};
  function.by_induction = head.definition != nullptr && head.definition == recursion_.by_induction;
  std::vector<Arrow> values;
  for (const Read& each : Reversed(reads)) {
    function = {.kind = Is::Uncurry, .parts = {function}, .binder = {each.variable}};
    values.insert(values.begin(), each.value);
  }
  return {compose(std::move(function), before(std::move(values), tuple_of(std::move(inputs)))),
          outline(signature.result)};
}

Translation::Typed Translation::recursive_call(const core::Application& call, const Input& input) {
  const core::Definition& callee = *call.global().definition;
  const Signature signature = signature_of(callee, reads_in_part_, call.head->span);
  if (recursion_.is_second_order) {
    std::vector<Arrow> inputs;
    for (std::size_t arg = 0; arg < call.arguments.size(); ++arg) {
      if (recursion_.is_fixed(arg)) continue;
      const Ctt ctt = outline(signature.arguments[arg].value_or(data_ctt()));
      inputs.push_back(
          any(in_scope_of(*callee.args[arg].type, call.arguments[arg]), input, ctt).arrow);
    }
    return {compose({Is::Self}, tuple_of(std::move(inputs))), outline(signature.result)};
  }
  const auto position = static_cast<std::size_t>(std::ranges::find(recursion_.members, &callee) -
                                                 recursion_.members.begin());
  if (position >= input.entries.size() || input.entries[position].variable != 0) {
    throw Inexpressible{"a recursive call in the function that is mapped", call.head->span};
  }
  Typed found{component(position, input.entries.size()), input.entries[position].ctt};
  for (std::size_t arg = 0; arg < call.arguments.size(); ++arg) {
    if (recursion_.is_fixed(arg)) continue;
    found =
        applied(std::move(found), in_scope_of(*callee.args[arg].type, call.arguments[arg]), input);
  }
  return found;
}

Translation::Typed Translation::applied(Typed function, const TermPtr& argument,
                                        const Input& input) {
  if (function.ctt.is_data()) {
    // Both are data, and their application is too.
    const TermPtr callee =
        core::make_variable(core::new_variable(fresh_("r")), core::unknown_type());
    const TermPtr given = core::make_variable(core::new_variable(fresh_("r")), argument->type);
    const TermPtr body = core::make_apply(callee, {given}, core::unknown_type());
    const Arrow apply{.kind = Is::Data,
                      .term = core::make_fun({callee}, core::make_fun({given}, body)),
                      .arity = 2};
    return {compose(apply, pair(std::move(function.arrow), any(argument, input, data_ctt()).arrow)),
            data_ctt()};
  }
  if (!function.ctt.is(Ctt::Kind::Function)) throw Inexpressible{"this argument", argument->span};
  const Ctt result = function.ctt.parts.front();
  if (!varies(*argument, input)) {
    return {compose({.kind = Is::Project, .term = in_scope(argument)}, std::move(function.arrow)),
            result};
  }
  return {
      compose({Is::Apply}, pair(std::move(function.arrow), any(argument, input, data_ctt()).arrow)),
      result};
}

Translation::Typed Translation::standard(const TermPtr& term, const Input& input,
                                         const Ctt& result) {
  const core::Application call = core::as_application(term);
  const core::Global& head = call.global();
  const std::size_t count = call.arguments.size();
  // The place may not tell Rocq the CTT of a constant part.
  const auto part = [&](const TermPtr& value, const Ctt& ctt) {
    Arrow arrow = any(value, input, ctt).arrow;
    if (arrow.is(Is::Constant)) arrow.ctt = ctt;
    return arrow;
  };
  if (term->is(Kind::List) && result.is(Ctt::Kind::List)) {
    const TermPtr nil = core::make_global({.name = "Datatypes.nil"});
    Arrow list{.kind = Is::Constant, .term = nil};
    for (const TermPtr& item : Reversed(term->parts)) {
      list = compose({Is::Cons}, pair(part(item, result.parts.front()), std::move(list)));
    }
    return {std::move(list), result};
  }
  if (head.known == Known::Cons && count == 2 && result.is(Ctt::Kind::List)) {
    return {compose({Is::Cons}, pair(part(call.arguments[0], result.parts.front()),
                                     any(call.arguments[1], input, result).arrow)),
            result};
  }
  if (head.known == Known::Pair && count == 2 && result.is(Ctt::Kind::Pair)) {
    return {
        pair(part(call.arguments[0], result.parts[0]), part(call.arguments[1], result.parts[1])),
        result};
  }
  const bool is_left = is_standard(head, "inl");
  if ((is_left || is_standard(head, "inr")) && count == 1 && result.is(Ctt::Kind::Sum)) {
    return {compose({is_left ? Is::InjectLeft : Is::InjectRight},
                    part(call.arguments[0], result.parts[is_left ? 0 : 1])),
            result};
  }
  if (is_map(head) && count == 2 && result.parts.size() == 1) return mapped(call, input, result);
  throw Inexpressible{construct_of(term), term->span};
}

Translation::Typed Translation::mapped(const core::Application& call, const Input& input,
                                       const Ctt& result) {
  const TermPtr function = expanded(call.arguments[0]);
  const auto is_mentioned = [&](const Input::Entry& entry) {
    return function->mentions(entry.variable);
  };
  Typed values = any(call.arguments[1], input, std::nullopt);
  if (values.ctt.kind != result.kind || std::ranges::any_of(input.entries, is_mentioned)) {
    throw Inexpressible{"a mapped function that takes codata from outside", function->span};
  }
  const Input element{{{variable_of(function->binder, function->span), values.ctt.parts.front()}}};
  Arrow each = any(function->parts.front(), element, result.parts.front()).arrow;
  return {compose({.kind = Is::Map, .parts = {std::move(each)}, .ctt = result},
                  std::move(values.arrow)),
          result};
}

Translation::Typed Translation::abstraction(const TermPtr& term, const Input& input,
                                            const Ctt& result) {
  if (!result.is(Ctt::Kind::Function)) throw Inexpressible{"this function", term->span};
  const core::Id variable = variable_of(term->binder, term->span);
  const TermPtr& body = term->parts.front();
  // The paper has no swap at the second order, so there the argument joins the input.
  if (recursion_.is_second_order && is_recursive(*term)) {
    return {{Is::Curry, {any(body, input.with(variable, data_ctt()), result.parts.front()).arrow}},
            result};
  }
  return {{.kind = Is::Swap,
           .parts = {any(body, input, result.parts.front()).arrow},
           .binder = term->binder},
          result};
}

Translation::Typed Translation::binding(const TermPtr& term, const Input& input,
                                        const Expected& expected) {
  const core::Id variable = variable_of(term->binder, term->span);
  const TermPtr& value = term->parts[0];
  const TermPtr& body = term->parts[1];
  if (!varies(*value, input)) {
    Typed rest = any(body, input, expected);
    return {{Is::Let, {std::move(rest.arrow)}, in_scope(value), term->binder}, rest.ctt};
  }
  Typed shared = any(value, input, std::nullopt);
  Typed rest = any(body, input.with(variable, shared.ctt), expected);
  return {compose(std::move(rest.arrow), pair({}, std::move(shared.arrow))), rest.ctt};
}

Translation::Typed Translation::conditional(const TermPtr& term, const Input& input,
                                            const Expected& expected) {
  const TermPtr& test = term->parts.front();
  if (term->notation != core::Notation::If) throw Inexpressible{construct_of(term), term->span};
  if (test->type->former != core::Former::Host || test->type->name != "bool") {
    throw Inexpressible{"an `if` whose test is not known to be a `bool`", test->span};
  }
  const Ctt result = expected ? *expected : by_type(term);
  std::vector<Arrow> branches;
  for (const core::Row& row : term->rows) branches.push_back(any(row.body, input, result).arrow);
  if (!varies(*test, input)) return {{Is::When, std::move(branches), in_scope(test)}, result};
  return {compose({Is::Test, std::move(branches)}, pair(any(test, input, data_ctt()).arrow, {})),
          result};
}

TermPtr Translation::expanded(const TermPtr& function) {
  if (core::bare(function)->is(Kind::Fun)) return core::bare(function);
  const TermPtr argument =
      core::make_variable(core::new_variable(fresh_("a")), core::domain_of(function->type));
  return core::make_fun(
      {argument},
      core::make_apply(function, {argument}, core::codomain_of(function->type), function->span));
}

TermPtr Translation::in_scope(TermPtr term) const {
  for (const std::string& key : Reversed(scopes_)) term = scoped(term, key);
  return term;
}

}  // namespace cocogen::rocq::paper
