#include "productivity/quantity.hpp"

#include <algorithm>
#include <charconv>

#include "typing/print.hpp"

namespace cocogen::productivity {
namespace {

using combinators::Application;
using combinators::as_application;
using syntax::Kind;
using syntax::Term;
using typing::Refers;
using typing::TermPtr;

const TermPtr& bare(const TermPtr& term) {
  const bool is_wrapped =
      term->kind == Kind::Ascribe ||
      (term->kind == Kind::Scoped && (term->text == "nat" || term->text == "list"));
  return is_wrapped ? bare(term->children.front()) : term;
}

std::optional<Number> literal(const Term& term) {
  if (term.kind == Kind::Name && term.text == "O") return 0;
  Number value = 0;
  const std::string_view text = term.text;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  const bool is_number = term.kind == Kind::Literal && error == std::errc() && end == text.end();
  return is_number && value <= kMaxValue ? std::optional(value) : std::nullopt;
}

bool is_number(const typing::Type& type) {
  return type.former == typing::Former::Host && type.name == "nat";
}

// The name of a standard or host function. Empty if a spec or a binder defines it.
std::string function_name(const Application& parts, const combinators::Terms& terms) {
  const typing::Reference& head = terms.reference(*parts.head);
  if (head.standard != nullptr) return head.standard->name;
  const bool is_named = parts.head->kind == Kind::Name || parts.head->kind == Kind::Operator;
  return head.to == Refers::Host && is_named ? parts.head->text : "";
}

std::optional<Amount::Kind> operation(const std::string& name, std::size_t operands) {
  using enum Amount::Kind;
  static const std::map<std::string, Amount::Kind> kUnary = {
      {"S", Succ}, {"Nat.succ", Succ}, {"pred", Pred}, {"Nat.pred", Pred}};
  static const std::map<std::string, Amount::Kind> kBinary = {
      {"+", Add},       {"Nat.add", Add}, {"-", Sub},       {"Nat.sub", Sub}, {"*", Mul},
      {"Nat.mul", Mul}, {"/", Div},       {"Nat.div", Div}, {"mod", Mod},     {"Nat.modulo", Mod},
      {"min", Min},     {"Nat.min", Min}, {"max", Max},     {"Nat.max", Max}};
  const auto& table = operands == 1 ? kUnary : kBinary;
  const auto found = table.find(name);
  return found != table.end() && operands <= 2 && operands > 0 ? std::optional(found->second)
                                                               : std::nullopt;
}

// The pattern of the predecessor or of the tail, if the pattern is a successor or a cons.
TermPtr smaller_part(const TermPtr& pattern, const combinators::Terms& terms) {
  const Application parts = as_application(pattern);
  const std::string name = function_name(parts, terms);
  const bool is_step = name == "S" || name == "cons" || name == "::";
  return is_step && !parts.arguments.empty() ? parts.arguments.back() : nullptr;
}

}  // namespace

Amount supposing(const Amount& amount, const Sizes& sizes) {
  if (sizes.empty()) return amount;
  return amount.at(Amount::level(), [&](const Amount& own) {
    const Atom& atom = own.as_atom();
    const auto size =
        atom.kind == Atom::Kind::Other ? sizes.end() : sizes.find(*atom.variables.begin());
    return size == sizes.end() ? own : Amount(size->second);
  });
}

Quantities::Quantities(combinators::Terms& terms, const combinators::Wholes& wholes)
    : terms_(&terms), wholes_(&wholes) {
  const typing::Definition& definition = terms.definition();
  for (std::size_t i = 0; i < definition.args.size(); ++i) {
    const typing::Binding& arg = definition.args[i];
    if (is_number(*arg.type)) {
      sizes_.emplace(arg.id, Amount::atom({Atom::Kind::Variable, placeholder(i), {arg.id}}));
    } else if (arg.type->former == typing::Former::List &&
               combinators::shape_of(arg.type, *definition.module).is_data()) {
      const std::string text = "(Datatypes.length " + placeholder(i) + ")";
      sizes_.emplace(arg.id, Amount::atom({Atom::Kind::Length, text, {arg.id}}));
    }
  }
  learn(definition.body);
}

std::optional<Amount> Quantities::size_of(const typing::Binding& arg) const {
  const auto found = sizes_.find(arg.id);
  return found == sizes_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Amount> Quantities::matched_size(const TermPtr& subject) const {
  const typing::Reference& name = terms_->reference(*bare(subject));
  const auto found = name.to == Refers::Variable ? sizes_.find(name.variable) : sizes_.end();
  return found == sizes_.end() ? std::nullopt : std::optional(found->second);
}

void Quantities::learn(const TermPtr& term) {
  for (const syntax::Row& row : term->rows) {
    for (std::size_t column = 0; column < row.patterns.size(); ++column) {
      if (const std::optional<Amount> size = matched_size(term->children[column])) {
        learn_pattern(row.patterns[column], *size);
      }
    }
  }
  combinators::for_each_child(*term, [&](const TermPtr& child) { learn(child); });
}

void Quantities::learn_pattern(const TermPtr& pattern, const Amount& size) {
  const typing::Reference& name = terms_->reference(*pattern);
  if (name.to == Refers::Variable) sizes_.emplace(name.variable, size);
  if (pattern->kind == Kind::Alias) learn_pattern(pattern->children.front(), size);
  if (const TermPtr rest = smaller_part(pattern, *terms_)) learn_pattern(rest, minus(size, 1));
}

Amount Quantities::stated(const TermPtr& expression) const {
  return arithmetic(expression, true);
}

Amount Quantities::number(const TermPtr& term) const {
  return arithmetic(term, false);
}

Amount Quantities::arithmetic(const TermPtr& term, bool has_level) const {
  const TermPtr& inner = bare(term);
  if (const std::optional<Number> value = literal(*inner)) return *value;
  if (const std::optional<Amount> size = matched_size(inner)) return *size;
  const Application parts = as_application(inner);
  const std::string name = function_name(parts, *terms_);
  if (has_level && name == "level" && parts.arguments.empty()) return Amount::level();
  if (name == "length" && parts.arguments.size() == 1) return length(parts.arguments.front());
  const std::optional<Amount::Kind> kind = operation(name, parts.arguments.size());
  if (!kind) return opaque(inner, has_level, false);
  std::vector<Amount> operands;
  for (const TermPtr& operand : parts.arguments) operands.push_back(arithmetic(operand, has_level));
  return Amount::of(*kind, std::move(operands));
}

Amount Quantities::length(const TermPtr& term) const {
  const TermPtr& inner = bare(term);
  if (inner->kind == Kind::List) return static_cast<Number>(inner->children.size());
  if (const std::optional<Amount> size = matched_size(inner)) return *size;
  const Application parts = as_application(inner);
  const std::string name = function_name(parts, *terms_);
  const std::vector<TermPtr>& arguments = parts.arguments;
  if (name == "nil") return 0;
  if (name == "cons" && arguments.size() == 2) return succ(length(arguments[1]));
  // These lengths are not convertible with their values, so each keeps an atom that is zero.
  Amount whole = opaque(inner, false, true);
  const auto equal_to = [&](const Amount& value) {
    return Amount::of(Amount::Kind::Add, {value, Amount::of(Amount::Kind::Mul, {0, whole})});
  };
  if (name == "app" && arguments.size() == 2) {
    return equal_to(plus(length(arguments[0]), length(arguments[1])));
  }
  if ((name == "map" && arguments.size() == 2) || (name == "rev" && arguments.size() == 1)) {
    return equal_to(length(arguments.back()));
  }
  if ((name == "repeat" || name == "seq") && arguments.size() == 2) {
    return equal_to(number(arguments.back()));
  }
  return whole;
}

Amount Quantities::opaque(const TermPtr& term, bool has_level, bool as_length) const {
  const typing::Definition& definition = terms_->definition();
  Atom atom{Atom::Kind::Other, "", terms_->free(*term).variables};
  std::set<typing::VariableId> locals = atom.variables;
  for (const typing::Binding& param : definition.params) locals.erase(param.id);
  bool mentions_level = false;
  const auto replace = [&](const Term& inner) -> std::optional<Code> {
    if (inner.kind != Kind::Name) return std::nullopt;
    const typing::Reference& name = terms_->reference(inner);
    if (has_level && name.to == Refers::Host && inner.text == "level") {
      mentions_level = true;
      return level_placeholder();
    }
    const auto arg = std::ranges::find(definition.args, name.variable, &typing::Binding::id);
    if (name.to != Refers::Variable || arg == definition.args.end()) return std::nullopt;
    if (wholes_->contains(combinators::source_of(*arg)) ||
        combinators::shape_of(arg->type, *definition.module).is_data()) {
      locals.erase(arg->id);
    }
    return placeholder(static_cast<std::size_t>(arg - definition.args.begin()));
  };
  atom.text = typing::print_atom(term, terms_->facts(), replace).str();
  atom.text = as_length ? "(Datatypes.length " + atom.text + ")" : atom.text;
  atom.over_args = locals.empty() && !terms_->free(*term).definitions.contains(&definition);
  // Two local variables of one name are different atoms.
  for (const typing::VariableId local : locals) atom.text += "(*" + std::to_string(local) + "*)";
  return Amount::atom(std::move(atom),
                      mentions_level ? std::optional(Amount::level()) : std::nullopt);
}

Amount Quantities::at_call(const Amount& demand, const Amount& depth,
                           const combinators::Call& call) const {
  if (call.definition == nullptr) return demand.at(depth);
  const std::vector<typing::Binding>& args = call.definition->args;
  // The depth's own atoms are the caller's, and must not be replaced.
  const Amount instance = demand.at(Amount::level(), [&](const Amount& own) {
    Atom atom = own.as_atom();
    if (atom.kind != Atom::Kind::Other) {
      const auto arg = std::ranges::find(args, *atom.variables.begin(), &typing::Binding::id);
      const TermPtr& given = call.arguments[static_cast<std::size_t>(arg - args.begin())].term;
      return atom.kind == Atom::Kind::Length ? length(given) : number(given);
    }
    atom.variables.clear();
    atom.text = filled(atom.text, [&](std::optional<std::size_t> arg) {
      if (!arg) return level_placeholder();
      const Atom given = opaque(call.arguments[*arg].term, false, false).as_atom();
      atom.variables.insert(given.variables.begin(), given.variables.end());
      atom.over_args = atom.over_args && given.over_args;
      return given.text;
    });
    return Amount::atom(
        atom, own.operands().empty() ? std::nullopt : std::optional(own.operands().front()));
  });
  return instance.at(depth);
}

Quantities::Fit Quantities::fit(const TermPtr& pattern, std::optional<Number> size) const {
  if (pattern->kind == Kind::Alias) return fit(pattern->children.front(), size);
  if (pattern->kind == Kind::Hole || terms_->reference(*pattern).to == Refers::Variable) {
    return Fit::Always;
  }
  if (!size) return Fit::Maybe;
  const Application parts = as_application(pattern);
  std::optional<Number> exact = function_name(parts, *terms_) == "nil" ? 0 : literal(*pattern);
  if (pattern->kind == Kind::List) exact = pattern->children.size();
  if (exact && exact != size) return Fit::Never;
  if (exact) return pattern->children.empty() ? Fit::Always : Fit::Maybe;
  const TermPtr rest = smaller_part(pattern, *terms_);
  if (!rest) return Fit::Maybe;
  if (*size == 0) return Fit::Never;
  const Fit head = parts.arguments.size() == 1 ? Fit::Always : fit(parts.arguments.front(), {});
  return std::min(head, fit(rest, *size - 1));
}

void Quantities::add_tested(const Term& match, std::set<typing::VariableId>& tested) const {
  for (const TermPtr& subject : match.children) {
    const std::set<typing::VariableId>& variables = terms_->free(*subject).variables;
    tested.insert(variables.begin(), variables.end());
    if (match.kind == Kind::If) break;
  }
}

std::vector<bool> Quantities::possible_rows(const Term& match, const Sizes& sizes) const {
  std::vector<bool> possible(match.kind == Kind::If ? 2 : match.rows.size(), true);
  if (sizes.empty()) return possible;
  bool decided = false;
  for (std::size_t row = 0; row < match.rows.size(); ++row) {
    Fit worst = Fit::Always;
    for (std::size_t column = 0; column < match.children.size(); ++column) {
      const std::optional<Amount> size = matched_size(match.children[column]);
      worst = std::min(worst, fit(match.rows[row].patterns[column],
                                  size ? supposing(*size, sizes).constant() : std::nullopt));
    }
    possible[row] = !decided && worst != Fit::Never;
    decided = decided || worst == Fit::Always;
  }
  return possible;
}

}  // namespace cocogen::productivity
