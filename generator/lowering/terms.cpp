#include "lowering/terms.hpp"

#include <algorithm>
#include <charconv>
#include <map>

#include "text/reversed.hpp"
#include "typing/scope.hpp"

namespace cocogen::lowering {
namespace {

using core::Global;
using core::Kind;
using core::Known;
using core::Notation;
using Written = syntax::Kind;
using typing::Refers;

Known known_as(std::string_view name) {
  using enum Known;
  static const std::map<std::string_view, Known> kKnown = {
      {"O", Zero},        {"S", Succ},        {"Nat.succ", Succ},  {"pred", Pred},
      {"Nat.pred", Pred}, {"+", Add},         {"Nat.add", Add},    {"-", Sub},
      {"Nat.sub", Sub},   {"*", Mul},         {"Nat.mul", Mul},    {"/", Div},
      {"Nat.div", Div},   {"mod", Mod},       {"Nat.modulo", Mod}, {"min", Min},
      {"Nat.min", Min},   {"max", Max},       {"Nat.max", Max},    {"nil", Nil},
      {"cons", Cons},     {"::", Cons},       {"app", Append},     {"map", Map},
      {"rev", Reverse},   {"repeat", Repeat}, {"seq", Sequence},   {"length", Length},
      {"pair", Pair},     {"fst", First},     {"snd", Second}};
  const auto found = kKnown.find(name);
  return found == kKnown.end() ? None : found->second;
}

std::optional<std::int64_t> numeral(std::string_view text) {
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  return error == std::errc() && end == text.end() ? std::optional(value) : std::nullopt;
}

// For each argument of `@name` from the first: whether plain `name` would leave it implicit.
std::vector<bool> implicit_positions(const Global& global, const typing::Reference& reference) {
  if (reference.definition != nullptr) {
    return std::vector<bool>(reference.definition->params.size(), true);
  }
  if (reference.codata == nullptr) {
    const bool is_standard = global.standard != nullptr;
    return std::vector<bool>(is_standard ? global.standard->variables.size() : 0, true);
  }
  const typing::Codata& owner = *reference.codata;
  std::vector<bool> implicit(owner.params.size(), true);
  if (reference.to == Refers::Destructor) {
    implicit.insert(implicit.end(), owner.indices.size(), true);
    return implicit;
  }
  for (const typing::Binding& field : owner.constructors[reference.position].fields) {
    implicit.push_back(field.implicit);
  }
  while (!implicit.empty() && !implicit.back()) implicit.pop_back();
  return implicit;
}

}  // namespace

core::TermPtr TermLowering::term(const syntax::TermPtr& written, const core::Variable& reserved) {
  reserved_ = reserved;
  return lower(written);
}

core::TypePtr TermLowering::type(const core::TypePtr& named) {
  if (!named) return core::unknown_type();
  if (const auto found = types_.find(named); found != types_.end()) return found->second;
  core::Type resolved = *named;
  for (core::TypePtr& arg : resolved.args) arg = type(arg);
  const auto found = module_.types_in_scope.find(named->name);
  if (found != module_.types_in_scope.end() &&
      (named->former == core::Former::Codata ||
       (named->former == core::Former::Functor && found->second->source->inductive))) {
    resolved.codata = known_.types.at(found->second);
  }
  return types_[named] = core::make_type(std::move(resolved));
}

core::Binding TermLowering::binding(const typing::Binding& written) {
  return {
      .variable = variable(written.id, written.name),
      .span = written.span,
      .type = type(written.type),
      .term = term(written.written),
      .implicit = written.implicit,
  };
}

const typing::Fact& TermLowering::fact(const syntax::Term& written) const {
  static const typing::Fact kUnknown{core::unknown_type()};
  const auto found = facts_.find(&written);
  return found == facts_.end() ? kUnknown : found->second;
}

core::Variable TermLowering::variable(typing::VariableId id, const std::string& name) {
  const auto found = known_.variables.find(id);
  if (found != known_.variables.end()) return found->second;
  return known_.variables[id] = core::new_variable(name);
}

Global TermLowering::global(const std::string& name, const typing::Reference& reference) {
  Global result{.name = name, .position = reference.position, .standard = reference.standard};
  if (const auto own = known_.parametric.find(result.standard); own != known_.parametric.end()) {
    result.standard = own->second;
  }
  const bool is_described = reference.definition != nullptr || reference.codata != nullptr;
  if (is_described && module_.scope->value(name).to == Refers::Standard) {
    result.name = module_.scope->hidden_by_standard(name);
  }
  if (reference.definition != nullptr) {
    result.kind = Global::Kind::Definition;
    result.definition = known_.definitions.at(reference.definition);
  } else if (reference.codata != nullptr) {
    const bool builds = reference.to == Refers::Constructor;
    result.kind = builds ? Global::Kind::Constructor : Global::Kind::Destructor;
    result.codata = known_.types.at(reference.codata);
  } else if (const typing::Codata* const named = module_.scope->type(name)) {
    result.kind = Global::Kind::Type;
    result.codata = known_.types.at(named);
  } else if (result.standard != nullptr || !module_.scope->redefines(name)) {
    const std::string& usual = result.standard != nullptr ? result.standard->name : name;
    result.known = known_as(usual);
    const std::string_view bare = typing::without_standard_qualifier(usual);
    if (const typing::Family* const family = typing::standard_family(bare)) {
      result.builds_data = true;
      result.position =
          static_cast<std::size_t>(std::ranges::find(*family, bare) - family->begin());
    }
    if (result.known == Known::Cons) result.position = 1;
  }
  return result;
}

core::Binder TermLowering::binder(const syntax::Binder& written) {
  return {lower(written.pattern), lower(written.type), written.implicit, written.destructures};
}

core::TermPtr TermLowering::name(const syntax::Term& written, std::size_t arguments) {
  const typing::Fact& known = fact(written);
  const typing::Reference& reference = known.reference;
  const bool is_reserved = reference.to == Refers::Host && written.text == reserved_.name;
  if (reference.to == Refers::Variable || is_reserved) {
    core::Term used{.kind = Kind::Variable, .type = type(known.type), .span = written.span};
    used.variable = is_reserved ? reserved_ : variable(reference.variable, written.text);
    if (written.at_sign) used.notation = Notation::Explicit;
    return core::make(std::move(used));
  }
  Global named = global(written.text, reference);
  named.is_explicit = written.at_sign;
  named.lacks_parameters =
      written.at_sign && arguments < implicit_positions(named, reference).size();
  // Its type variable is not its first argument.
  if (written.at_sign && named.standard != nullptr && named.standard->name == "Nat.iter") {
    named.lacks_parameters = true;
  }
  return core::make_global(std::move(named), type(known.type), written.span);
}

void TermLowering::add_call(const syntax::Term& written, core::Term& term) {
  const syntax::TermPtr& head = written.children.front();
  term.parts = {head->kind == Written::Name ? name(*head, written.children.size() - 1)
                                            : lower(head)};
  std::vector<bool> implicit;
  if (head->at_sign && term.parts.front()->global) {
    implicit = implicit_positions(*term.parts.front()->global, fact(*head).reference);
  }
  for (std::size_t i = 1; i < written.children.size(); ++i) {
    core::TermPtr argument = lower(written.children[i]);
    if (i <= implicit.size() && implicit[i - 1] && !argument->is(Kind::Parameter)) {
      argument = core::make_parameter(argument);
    }
    term.parts.push_back(std::move(argument));
  }
}

// The parts are the operands so far.
void TermLowering::add_operator(const syntax::Term& written, core::Term& term) {
  if (written.text == "->") {
    term.kind = Kind::Forall;
    term.binder = {core::make_hole(), term.parts.front()};
    term.parts.erase(term.parts.begin());
    return;
  }
  core::TypePtr function = term.type;
  for (const core::TermPtr& operand : Reversed(term.parts)) {
    function = core::arrow(operand->type, function);
  }
  const typing::Reference pair{.to = Refers::Standard, .standard = typing::find_standard("pair")};
  const Global head = written.kind == Written::Tuple
                          ? global("pair", pair)
                          : global(written.text, fact(written).reference);
  term.parts.insert(term.parts.begin(), core::make_global(head, function, written.span));
}

void TermLowering::add_cases(const syntax::Term& written, core::Term& term) {
  if (written.kind == Written::If) {
    term.rows = {{{}, term.parts[1]}, {{}, term.parts[2]}};
    term.parts.resize(1);
    return;
  }
  const syntax::Annotations& notes = written.annotations;
  if (!notes.as.empty() || !notes.in.empty()) term.columns.resize(term.parts.size());
  for (std::size_t i = 0; i < notes.as.size(); ++i) term.columns[i].as = lower(notes.as[i]);
  for (std::size_t i = 0; i < notes.in.size(); ++i) term.columns[i].in = lower(notes.in[i]);
  term.returns = lower(notes.returns);
  for (const syntax::Row& row : written.rows) {
    core::Terms patterns;
    patterns.reserve(row.patterns.size());
    for (const syntax::TermPtr& pattern : row.patterns) patterns.push_back(lower(pattern));
    term.rows.push_back({std::move(patterns), lower(row.body)});
  }
}

core::TermPtr TermLowering::lower(const syntax::TermPtr& written) {
  if (!written) return nullptr;
  if (written->kind == Written::Name) return name(*written, 0);
  core::Term term{.type = type(fact(*written).type), .span = written->span};
  const auto as = [&](Kind kind, Notation notation = Notation::Plain) {
    term.kind = kind;
    term.notation = notation;
  };
  if (!written->binders.empty()) term.binder = binder(written->binders.front());
  if (written->kind != Written::Apply) {
    for (const syntax::TermPtr& child : written->children) term.parts.push_back(lower(child));
  }
  switch (written->kind) {
    case Written::Name:
    case Written::Hole:
      return core::make_hole(term.type, term.span);
    case Written::Literal:
      as(Kind::Data, Notation::Token);
      term.text = written->text;
      term.number = numeral(written->text);
      break;
    case Written::Apply:
      as(Kind::Apply);
      add_call(*written, term);
      break;
    case Written::Named:
      as(Kind::Parameter, Notation::Named);
      term.text = written->text;
      break;
    case Written::Operator:
    case Written::Tuple:
      as(Kind::Apply, written->kind == Written::Tuple ? Notation::Tuple : Notation::Operator);
      add_operator(*written, term);
      break;
    case Written::List:
      as(Kind::List);
      break;
    case Written::Fun:
      as(Kind::Fun);
      break;
    case Written::Forall:
      as(Kind::Forall, written->text == "exists" ? Notation::Exists : Notation::Plain);
      break;
    case Written::Let:
      as(Kind::Let, written->binders.front().positional ? Notation::Positional : Notation::Plain);
      break;
    case Written::If:
    case Written::Match:
      as(Kind::Match, written->kind == Written::If ? Notation::If
                      : written->positional        ? Notation::Positional
                                                   : Notation::Plain);
      add_cases(*written, term);
      break;
    case Written::Ascribe:
      as(Kind::Annotated, Notation::Ascription);
      break;
    case Written::Scoped:
      as(Kind::Annotated, Notation::Scope);
      term.text = written->text;
      break;
    case Written::Alias:
      as(Kind::Alias);
      term.variable = variable(fact(*written).reference.variable, written->text);
      break;
    case Written::Or:
      as(Kind::Data, Notation::Alternatives);
      break;
    case Written::Record:
      as(Kind::Data, Notation::Record);
      break;
  }
  return core::make(std::move(term));
}

}  // namespace cocogen::lowering
